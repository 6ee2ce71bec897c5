family: wiring
look-for: Fine, even horizontal lines, none missing or doubled
layers:
  - tile:
      - [white]
      - [black]
