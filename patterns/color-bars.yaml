family: wiring
look-for: From the left, white, yellow, cyan, green, magenta, red, blue, black
layers:
  - cells: [white, yellow, cyan, green, magenta, red, blue, black]
