family: panel drive
look-for: The least flicker, on a panel with row inversion; trim VCOM for it
layers:
  - tile:
      - [gray:128]
      - [black]
