family: contrast
look-for: Eight dark bars, each a little lighter than the one to its left
layers:
  - cells: [0, 4, 8, 12, 16, 20, 24, 28]
