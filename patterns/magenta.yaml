family: dot defect
look-for: Dots or lines that are not magenta
layers:
  - fill: magenta
