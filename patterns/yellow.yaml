family: dot defect
look-for: Dots or lines that are not yellow
layers:
  - fill: yellow
