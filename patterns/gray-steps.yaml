family: contrast
look-for: Sixteen distinct grays from black to white, none tinted
layers:
  - cells: [0, 17, 34, 51, 68, 85, 102, 119, 136, 153, 170, 187, 204, 221, 238, 255]
