family: wiring
look-for: A fine, still, even texture, with no bands or shimmer
layers:
  - tile:
      - [white, black]
      - [black, white]
