family: character module
look-for: The other columns of dots lit, with none missing or joined
layers:
  - tile: [black, white]
