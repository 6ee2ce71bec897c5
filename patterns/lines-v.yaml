family: wiring
look-for: Fine, even vertical lines, none missing, doubled or coloured
layers:
  - tile: [white, black]
