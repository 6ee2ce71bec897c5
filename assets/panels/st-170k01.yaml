# From the final specification 1.0 of 2019-08-09.
panel: ST-170K01

# 2.1 Display Characteristics
resolution: 1280 x 1024
active-area: 337.920 x 270.336
pixel-pitch: 0.264 x 0.264
depth: 8

timing:
  clause: 6.4.1
  pixels-per-clock: 2  # dual LVDS: the horizontal figures count pairs of pixels
  clock-mhz:  {min: 40, typ: 54, max: 91}
  refresh-hz: {min: 51, typ: 60, max: 76}
  horizontal:
    period:      {min: 750, typ: 844, max: 2048}
    blanking:    {min: 110, typ: 204, max: 400}
    sync:        {assumed: 56, why: &vesa "the panel uses DE only, so this is VESA's 1280x1024"}
    front-porch: {assumed: 24, why: *vesa}
    polarity:    {assumed: positive, why: *vesa}
  vertical:
    period:      {min: 1034, typ: 1066, max: 1150}
    blanking:    {min: 10, typ: 42, max: 126}
    sync:        {assumed: 3, why: *vesa}
    front-porch: {assumed: 1, why: *vesa}
    polarity:    {assumed: positive, why: *vesa}

points:
  clause: 2.2 note 2
  at:
    assumed: {x: [10 %, 50 %, 90 %], y: [10 %, 50 %, 90 %]}
    why: only a figure shows them, so these are those of the maker's sibling panels

viewing:
  Distance:     {is: at least 30 cm,              clause: 10.1 D}
  Angle:        {is: 30 ± 15°,                    clause: 10.1 E}
  Time:         {is: 15 ± 5 s,                    clause: 10.1 F}
  Illumination: {is: 1000 ± 300 lux fluorescent,  clause: 10.1 C}
  Temperature:  {is: 23 to 27 °C,                 clause: 10.1 B}
  Humidity:     {is: 40 to 60 % RH,               clause: 10.1 B}
  Room:         {is: class 10000 or cleaner,      clause: 10.1 A}

kinds:
  glass-crack: {clause: 10.2}
