family: contrast
look-for: An even rise from black to blue, with no jump, dip or tint
layers:
  - ramp: [black, blue]
