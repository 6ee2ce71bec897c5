family: dot defect
look-for: Dark dots, spots, lines and dust
layers:
  - fill: white
