# What Formike's incoming inspection standards share. Clauses are those of the
# "Inspection Specifications" at the end of each datasheet.
viewing:
  Distance:     {is: 35 ± 5 cm,                    clause: 3.2}
  Angle:        {is: perpendicular to the surface, clause: 3.3}
  Time:         {is: at most 20 s,                 clause: 3.4}
  Illumination: {is: 300 to 700 lux,               clause: 3.1}
  Temperature:  {is: 25 ± 5 °C,                    clause: 3.1}
  Humidity:     {is: 65 ± 5 % RH,                  clause: 3.1}

sampling:
  clause: 2
  standard: MIL-STD-105E, normal inspection, single sampling
  level: II
  aql: {major: 0.65, minor: 1.0}

deadlines:
  inspection: {within: 20 days,         from: arrival,    clause: Liability 2.1}
  claim:      {within: 3 business days, from: receipt,    clause: Liability 2.2}
  warranty:   {within: 12 months,       from: acceptance, clause: Limited Warranty 4}

optical:
  class: {assumed: major, why: the datasheet names no class}

touch: yes

zones:  # 7.2 note 4
  I:
    label: area I
    centred: {assumed: 1/2 x 1/2, why: only a figure shows the inner area}
  O: {label: area O, outside: I}

kinds:
  # The table of 7.1 numbers its rows 5.1.1 to 5.1.3.
  no-display:        {clause: 7.1, class: major}
  abnormal-display:  {clause: 7.1, class: major}
  short-circuit:     {clause: 7.1, class: major}
  line-defect:       {clause: 7.1, class: major}
  missing-component: {clause: 7.1, class: major}
  glass-crack:       {clause: 7.1, class: major}

  # 7.2 Minor defect. The rows for spots and lines, and the dot counts, are each panel's own.
  spot:
    clause: 7.2.1
    class: minor
    sought: [patterns, surface]
    hint: Black or white spot, pinhole, foreign particle, polarizer dirt
  line:
    clause: 7.2.2
    class: minor
    sought: [patterns, surface]
    hint: Black or white line, scratch
  bubble:
    label: Polarizer bubble
    clause: 7.2.3
    class: minor
    shape: round
    sought: [patterns, surface]
    hint: A dent or a bubble in the polarizer
    rows:
      - {size: d <= 0.25,       allow: ignore}
      - {size: 0.25 < d <= 0.5, allow: 3}
      - {size: 0.5 < d,         allow: 0}
  bright-dot:
    clause: 7.2.4
    class: minor
    prompt: &half A dot counts only if over half of its area is defective
    whole-pixel: {assumed: one, why: note 2 names white as a colour of a bright dot}
  dark-dot:
    clause: 7.2.4
    class: minor
    prompt: *half
    whole-pixel: {assumed: three, why: a dot is a sub-pixel}
  corner-chip:
    label: Corner chip
    clause: 7.2.5
    class: minor
    shape: chip
    rows:
      - {size: x <= 3 and y <= 3 and z <= t, allow: ignore}
  edge-chip:
    label: Edge chip
    clause: 7.2.5
    class: minor
    shape: chip
    rows:
      - {size: x <= 5.0 and y <= 1 and z <= t, allow: ignore}

  # 8. Inspection Standard of touch screen
  touch-scratch:
    label: Touch panel scratch
    clause: 8
    class: &minor {assumed: minor, why: section 8 names no class}
    shape: line
    sought: surface
    rows:
      - {size: w <= 0.03 and l <= 20,        allow: ignore}
      - {size: 0.03 < w <= 0.05 and l <= 10, allow: 3}
      - {size: w > 0.05 or w <= 0.03 and l > 20 or 0.03 < w <= 0.05 and l > 10, allow: reject}
  touch-lint:
    label: Touch panel fibre
    clause: 8
    class: *minor
    shape: line
    sought: surface
    hint: Lint, fibre or hair
    rows:
      - {size: w <= 0.03 and l <= 5,        allow: ignore}
      - {size: 0.03 < w <= 0.05 and l <= 5, allow: 2}
      - {size: w > 0.05 or l > 5,           allow: reject}
  touch-bump:
    label: Touch panel bump
    clause: 8
    class: *minor
    shape: round
    sought: surface
    hint: A hollow or a protuberance
    rows:
      - {size: d <= 0.4, allow: any}
      - {size: d > 0.4,  allow: reject}
  touch-spot:
    label: Touch panel opaque spot
    clause: 8
    class: *minor
    shape: round
    sought: [patterns, surface]
    rows:
      - {size: d < 0.2,         allow: ignore}
      - {size: 0.2 <= d <= 0.3, allow: 3}
      - {size: d > 0.3,         allow: reject}
  touch-haze:
    label: Touch panel translucent spot
    clause: 8
    class: *minor
    shape: round
    sought: [patterns, surface]
    rows:
      - {size: d <= 0.3,        allow: ignore}
      - {size: 0.3 < d <= 0.60, allow: any}
      - {size: d > 0.6,         allow: reject}
  water-stain:
    label: Water stain
    clause: 8
    class: *minor
    sought: surface
    hint: In the viewing area
    rule: {assumed: reject, why: "the sheet rejects any in the viewing area, yet allows some in the active area"}
  newton-ring:
    label: Newton ring
    clause: 8
    class: *minor
    sought: surface
    hint: Compare with the limit sample from 30 cm, at 60° to a light of 500 lux
    rule: limit-sample
  touch-corner-chip:
    label: Touch panel corner chip
    clause: 8
    class: *minor
    shape: chip
    rows:
      - {size: x <= 3.0 and y <= 3.0 and z < t, allow: any}
      - {size: x <= 1.0 and y <= 1.0 and z = t, allow: any}
  touch-edge-chip:
    label: Touch panel edge chip
    clause: 8
    class: *minor
    shape: chip
    rows:
      - {size: x <= 6.0 and y <= 2.0 and z < t, allow: any}
  touch-crack: {label: Touch panel crack, clause: 8, class: *minor, sought: surface, rule: reject}

  # What the touch tests find. The datasheet has no rule for these, so they are for review.
  no-touch:
    label: No touch response
    class: &touch-fault {assumed: major, why: the datasheet names no class}
  touch-dead-zone: {label: Touch dead zone, shape: patch, class: *touch-fault}
  touch-ghost:     {label: Ghost touch,     shape: patch, class: *touch-fault}

rules:
  Bright dot spacing: {clause: 7.2.4 note 2, of: bright-dot, apart: more than 15 mm}
  Dark dot spacing:   {clause: 7.2.4 note 3, of: dark-dot, from: [dark-dot, bright-dot], apart: more than 5 mm}
