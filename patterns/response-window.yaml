family: response time
look-for: A crisp change in the window, with no lag or afterimage
layers:
  - frames:
      - hold: 0.5s
        layers: [fill: black]
      - hold: 0.5s
        layers: [{rectangle: white, width: 50%, height: 50%}]
