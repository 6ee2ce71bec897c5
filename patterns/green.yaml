family: dot defect
look-for: Dark dots, and dots or lines that are not green
layers:
  - fill: green
