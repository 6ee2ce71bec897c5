description: Brightness, colour, uniformity, contrast and response time
steps:
  - pattern: white
    prompt: A bright, neutral white, with no tint
  - pattern: black
    prompt: A deep, even black, with no glow
  - pattern: red
    prompt: A full, even red
  - pattern: green
    prompt: A full, even green
  - pattern: blue
    prompt: A full, even blue
  - name: uniformity
    pattern: nine-point
    by-points: [five-point, thirteen-point]
  - name: contrast
    pattern: checker-4x4
  - name: response-time
    pattern: response-flash
