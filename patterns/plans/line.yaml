description: The test card for wiring, then dot defects
steps: [card, white, black, red, green, blue]

character-steps:
  - char-address
  - {pattern: white, prompt: "Every dot is lit: none missing or weak, and no spots or pinholes"}
  - {pattern: black, prompt: "No dot is lit, and no light shows through a spot or a scratch"}
  - char-checker
  - char-checker-inverse
