family: panel drive
look-for: Even gray, with no shadow above, below or beside the black box
layers:
  - fill: gray:128
  - rectangle: black
    width: 1/3
    height: 1/3
