family: dot defect
look-for: Dark dots, and dots or lines that are not blue
layers:
  - fill: blue
