family: dot defect
look-for: Whether a defect lies inside or outside the outline
layers:
  - fill: black
  - rectangle: gray:128
    width: 50%
    height: 50%
    outline: 1px
