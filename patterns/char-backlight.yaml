family: character module
look-for: An even backlight with no dark patch; it blinks if the jig can switch it
layers:
  - fill: white
  - frames:
      - hold: 2s
        layers: [backlight: on]
      - hold: 1s
        layers: [backlight: off]
