family: contrast
look-for: Deep black and clean white in every square, with no glow
layers:
  - cells:
      - [white, black, white, black]
      - [black, white, black, white]
      - [white, black, white, black]
      - [black, white, black, white]
