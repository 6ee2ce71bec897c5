description: Everything that the profile has a rule for, and always dots, uniformity, contrast and response time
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
  - name: cosmetic
    task: cosmetic
    pattern: gray:128
    prompt: Look over the glass, the bezel and the surface.
  - name: unlit
    task: unlit
    pattern: black
    prompt: With the panel off, look over the surface again.
