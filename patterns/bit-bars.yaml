family: wiring
look-for: Red, green and blue rows, each bar dimmer than the one to its left
layers:
  - {bits: red, top: 0, height: 1/3}
  - {bits: green, top: 1/3, height: 1/3}
  - {bits: blue, top: 2/3, height: 1/3}
