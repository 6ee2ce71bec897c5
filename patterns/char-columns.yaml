family: character module
look-for: Every other column of dots lit, with none missing or joined
layers:
  - tile: [white, black]
