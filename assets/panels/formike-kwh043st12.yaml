# From the product specification V.2 v1.0 of 2013-01-24.
panel: Formike KWH043ST12-F03
extends: common/formike

# 2.3 Features
resolution: 480 x 272
active-area: 95.04 x 53.856
pixel-pitch: 0.198 x 0.198
depth: 8

timing:
  clause: 7.1
  clock-mhz:  {typ: 9.0, max: 12}  # 5.1 allows 15; this is the stricter
  refresh-hz: {typ: 60, max: 90}   # 5.1
  horizontal:
    period:      {typ: 525}
    sync:        {min: 2, typ: 41}
    back-porch:  {min: 2, typ: 2}  # the porches' typical values are those of note 1
    front-porch: {min: 2, typ: 2}
    polarity: &low {assumed: negative, why: only the timing figure shows it}
  vertical:
    period:      {typ: 286}
    sync:        {min: 1, typ: 10}
    back-porch:  {min: 1, typ: 2}
    front-porch: {min: 1}
    polarity: *low

points:
  clause: 8 note 8
  at:
    assumed: {x: [1/6, 1/2, 5/6], y: [1/6, 1/2, 5/6]}
    why: the datasheet names no points, so these are the 7-inch panel's
