family: character module
look-for: Page after page, each character as in the datasheet's table
layers:
  - codes: [[32, 127], [160, 255]]
    page-seconds: 2
