family: contrast
look-for: An even rise from black to green, with no jump, dip or tint
layers:
  - ramp: [black, green]
