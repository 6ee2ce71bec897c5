family: character module
look-for: The other half of the dots lit, with no two neighbours alike
layers:
  - tile:
      - [black, white]
      - [white, black]
