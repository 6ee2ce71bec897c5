# From the product specification of 2013-12-28 and inspection standard IQM-0892007A.
panel: Formike KWH070KQ38-F03
extends: common/formike

# 1.3 Features
resolution: 800 x 480
active-area: 154.08 x 85.92
dot-pitch: 0.0642 x 0.1790
depth: 8

timing:
  clause: 3.3.3
  clock-mhz: {min: 26.4, typ: 33.3, max: 46.8}
  horizontal:
    period:              {min: 862, typ: 1056, max: 1200}
    sync:                {min: 1, typ: {assumed: 20, why: only a range is given}, max: 40}
    sync-and-back-porch: {min: 46, typ: 46, max: 46}  # "HS Blanking"
    front-porch:         {min: 16, typ: 210, max: 354}
    polarity: &low {assumed: negative, why: only the timing figure shows it}
  vertical:
    period:              {min: 510, typ: 525, max: 650}
    sync:                {min: 1, typ: {assumed: 10, why: only a range is given}, max: 20}
    sync-and-back-porch: {min: 23, typ: 23, max: 23}  # "VS Blanking"
    front-porch:         {min: 7, typ: 22, max: 147}
    polarity: *low

points:
  clause: 4 note 7
  at: {x: [1/6, 1/2, 5/6], y: [1/6, 1/2, 5/6]}
