family: dot defect
look-for: Bright dots, bright lines and light leaking at the edges
layers:
  - fill: black
