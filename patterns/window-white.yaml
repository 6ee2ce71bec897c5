family: contrast
look-for: An even white window, with no glow in the black around it
layers:
  - fill: black
  - rectangle: white
    width: 50%
    height: 50%
