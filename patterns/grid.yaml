family: wiring
look-for: Straight, unbroken lines, and a border on all four sides
layers:
  - fill: black
  - grid: white
    spacing: 10%
  - rectangle: white
    outline: 1px
