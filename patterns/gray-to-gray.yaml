family: response time
look-for: A crisp change between grays, with no lag or overshoot
layers:
  - # Each of the six changes between three grays, once.
    frames:
      - hold: 0.5s
        layers: [fill: 64]
      - hold: 0.5s
        layers: [fill: 128]
      - hold: 0.5s
        layers: [fill: 192]
      - hold: 0.5s
        layers: [fill: 128]
      - hold: 0.5s
        layers: [fill: 64]
      - hold: 0.5s
        layers: [fill: 192]
