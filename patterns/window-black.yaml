family: contrast
look-for: A deep black window, with no glow from the white around it
layers:
  - fill: white
  - rectangle: black
    width: 50%
    height: 50%
