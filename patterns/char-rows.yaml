family: character module
look-for: Every other row of dots lit, with none missing or joined
layers:
  - tile:
      - [white]
      - [black]
