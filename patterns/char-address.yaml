family: character module
look-for: Each row is full and in order from the left, ABC on the first and abc on the second
layers:
  # No two cells are alike up to 26x2 or 20x4. A wrong line mode leaves a row blank or shifted.
  - characters:
      - "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*/"
      - "abcdefghijklmnopqrstuvwxyz9876543210<=>?"
      - "0123456789UVWXYZ+-*/"
      - "!#$%&():;@uvwxyz<=>?"
