family: response time
look-for: A bar that moves evenly, with no long trail or tear
layers:
  - fill: black
  - rectangle: white
    left: 0
    width: 10%
    move: 0.5%
