description: The touch panel's accuracy, linearity, report rate, dead zones and ghost touches
steps:
  - {name: touch-accuracy, task: touch-accuracy, pattern: black}
  - {name: touch-linearity, task: touch-linearity, pattern: black}
  - {name: touch-coverage, task: touch-coverage, pattern: black}
  - {name: touch-ghosts, task: touch-ghosts, pattern: black}
  - {name: touch-response, task: touch-response, pattern: black, only-if-ruled: true}
