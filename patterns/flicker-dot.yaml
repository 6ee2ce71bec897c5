family: panel drive
look-for: The least flicker, on a panel with dot inversion; trim VCOM for it
layers:
  - # Every other sub-pixel at half level: red and blue, then green.
    tile:
      - [rgb:800080, rgb:008000]
      - [rgb:008000, rgb:800080]
