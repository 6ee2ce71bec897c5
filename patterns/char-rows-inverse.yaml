family: character module
look-for: The other rows of dots lit, with none missing or joined
layers:
  - tile:
      - [black]
      - [white]
