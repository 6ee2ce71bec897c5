description: Wiring, dot defects, uniformity, contrast and response time
steps:
  - card
  - white
  - black
  - red
  - green
  - blue
  - name: uniformity
    pattern: nine-point
    by-points: [five-point, thirteen-point]
  - name: contrast
    pattern: checker-4x4
  - name: response-time
    pattern: response-flash
