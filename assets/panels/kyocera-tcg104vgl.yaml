# From specification TQ3C-8EAF0-E1YAG29-01 and its visuals specification.
panel: Kyocera TCG104VGLAAAFA-AA20

# 3-1 LCD
resolution: 640 x 480
active-area: 211.2 x 158.4
dot-pitch: 0.11 x 0.33
depth: 6

timing:
  clause: 8-1
  clock-mhz: {min: 22.66, typ: 25.18, max: 27.69}
  horizontal:
    period: {min: 770, typ: 800, max: 850}
    sync:   {min: 2, typ: 96, max: 200}
    sync-and-back-porch:  # 8-2; the maximum is the period less 664
      min: 44
      typ: {assumed: 104, why: the display starts there when ENAB is held low}
      max: 136
    polarity: negative
  vertical:
    period: {min: 515, typ: 525, max: 560}
    sync:   {min: 2, typ: {assumed: 2, why: only a range is given}, max: 34}
    sync-and-back-porch: {min: 34, typ: 34, max: 34}  # 8-3
    polarity: negative

points:
  clause: 6-4
  at:
    - [160 px, 120 px]
    - [160 px, 360 px]
    - [320 px, 240 px]
    - [480 px, 120 px]
    - [480 px, 360 px]

viewing:
  Distance:     {is: 300 mm,           clause: Visuals 1) General 3}
  Angle:        {is: directly above,   clause: Visuals 1) General 3}
  Illumination: {is: at least 500 lux, clause: Visuals 1) General 3}
  Temperature:  {is: 25 ± 5 °C,        clause: Visuals 1) General 3}

kinds:
  # What the standard does not define is settled with the maker.
  mura:  {clause: Visuals 1) General 1}
  other: {clause: Visuals 1) General 1}
