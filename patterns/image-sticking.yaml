family: panel drive
look-for: Leave it on, then look for its ghost on gray
layers:
  - cells:
      - [white, black, white, black, white, black, white, black]
      - [black, white, black, white, black, white, black, white]
      - [white, black, white, black, white, black, white, black]
      - [black, white, black, white, black, white, black, white]
      - [white, black, white, black, white, black, white, black]
      - [black, white, black, white, black, white, black, white]
      - [white, black, white, black, white, black, white, black]
      - [black, white, black, white, black, white, black, white]
