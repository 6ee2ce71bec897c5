family: character module
look-for: Every other dot lit, with no two neighbours alike
layers:
  - tile:
      - [white, black]
      - [black, white]
