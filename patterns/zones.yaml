family: dot defect
look-for: Whether a defect lies inside or outside the outline
layers:
  - fill: black
  - zones: gray:128
