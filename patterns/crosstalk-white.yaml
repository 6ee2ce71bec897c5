family: panel drive
look-for: Even gray, with no shadow above, below or beside the white box
layers:
  - fill: gray:128
  - rectangle: white
    width: 1/3
    height: 1/3
