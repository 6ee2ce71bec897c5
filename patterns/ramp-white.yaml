family: contrast
look-for: An even rise from black to white, with no jump, dip or tint
layers:
  - ramp: [black, white]
