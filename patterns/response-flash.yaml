family: response time
look-for: A crisp change between black and white, with no lag or afterimage
layers:
  - frames:
      - hold: 0.5s
        layers: [fill: black]
      - hold: 0.5s
        layers: [fill: white]
