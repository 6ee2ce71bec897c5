family: dot defect
look-for: Dots or lines that are not cyan
layers:
  - fill: cyan
