family: contrast
look-for: Eight light bars, each a little lighter than the one to its left
layers:
  - cells: [227, 231, 235, 239, 243, 247, 251, 255]
