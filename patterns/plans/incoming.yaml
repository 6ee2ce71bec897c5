description: The profile's visual, optical and touch rules, and always dots, uniformity, contrast and response time. Other limits, such as electrical ones and dimensions, need --check
steps:
  - card
  - white
  - black
  - red
  - green
  - blue
  - {name: warm-up, task: warm-up, pattern: white, only-if-ruled: true}
  - name: white-level
    task: white
    pattern: white
    prompt: A bright, neutral white, with no tint
    only-if-ruled: true
  - name: black-level
    task: black
    pattern: black
    prompt: A deep, even black, with no glow
    only-if-ruled: true
  - {name: red-primary, task: red, pattern: red, prompt: "A full, even red", only-if-ruled: true}
  - {name: green-primary, task: green, pattern: green, prompt: "A full, even green", only-if-ruled: true}
  - {name: blue-primary, task: blue, pattern: blue, prompt: "A full, even blue", only-if-ruled: true}
  - name: uniformity
    task: uniformity
    pattern: nine-point
    by-points: [five-point, thirteen-point, any-point]
  - measures: optical
  - name: contrast
    pattern: checker-4x4
  - name: viewing-angles
    task: viewing
    pattern: checker-4x4
    prompt: The squares stay distinct from the left, the right, above and below
    only-if-ruled: true
  - name: response-time
    task: response
    pattern: response-flash
  - name: dimming
    task: dim
    pattern: white
    prompt: The backlight is dimmed. It is darker, even and steady
  - {name: touch-accuracy, task: touch-accuracy, pattern: black, only-if-ruled: true}
  - {name: touch-linearity, task: touch-linearity, pattern: black, only-if-ruled: true}
  - {name: touch-coverage, task: touch-coverage, pattern: black, only-if-ruled: true}
  - {name: touch-ghosts, task: touch-ghosts, pattern: black, only-if-ruled: true}
  - {name: touch-response, task: touch-response, pattern: black, only-if-ruled: true}
  - name: cosmetic
    task: cosmetic
    pattern: gray:128
    prompt: Look over the glass, the bezel and the surface.
    only-if-ruled: true
  - name: unlit
    task: unlit
    pattern: black
    prompt: With the panel off, look over the surface again.
    only-if-ruled: true

character-steps:
  - char-address
  - {pattern: white, prompt: "Every dot is lit: none missing or weak, and no spots or pinholes"}
  - {pattern: black, prompt: "No dot is lit, and no light shows through a spot or a scratch"}
  - char-checker
  - char-checker-inverse
  - char-rows
  - char-rows-inverse
  - char-columns
  - char-columns-inverse
  - char-set
  - char-backlight
  - {name: warm-up, task: warm-up, pattern: white, only-if-ruled: true}
  - {name: white-level, task: white, pattern: white, prompt: "Bright, evenly lit dots", only-if-ruled: true}
  - {name: black-level, task: black, pattern: black, prompt: "Dark dots, with no glow", only-if-ruled: true}
  - {name: uniformity, task: uniformity, pattern: char-points}
  - measures: optical
  - {name: contrast, pattern: char-checker, prompt: Lit dots stand out sharply from dark ones}
  - name: viewing-angles
    task: viewing
    pattern: char-address
    prompt: The letters stay legible from the left, the right, above and below
    only-if-ruled: true
  - {name: response-time, task: response, pattern: response-flash}
  - name: cosmetic
    task: cosmetic
    pattern: white
    prompt: Look over the glass, the bezel, the labels and the package.
    only-if-ruled: true
  - name: unlit
    task: unlit
    pattern: black
    prompt: With the module off, look over the surface again.
    only-if-ruled: true
