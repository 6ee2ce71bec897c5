family: character module
look-for: All cells equally bright, with no dim end
layers:
  # A module has too few glyphs for rings, so these are white on white and the prompt names the cell.
  - fill: white
  - targets: [[1/8, 1/4], [7/8, 1/4], [1/8, 3/4], [7/8, 3/4]]
    profile-points: always
    color: white
