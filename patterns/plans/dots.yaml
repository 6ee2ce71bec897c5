description: Dot defects on five plain fields
steps: [white, black, red, green, blue]

character-steps:
  - {pattern: white, prompt: "Every dot is lit: none missing or weak, and no spots or pinholes"}
  - {pattern: black, prompt: "No dot is lit, and no light shows through a spot or a scratch"}
  - char-checker
  - char-checker-inverse
