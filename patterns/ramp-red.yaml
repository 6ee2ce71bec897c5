family: contrast
look-for: An even rise from black to red, with no jump, dip or tint
layers:
  - ramp: [black, red]
