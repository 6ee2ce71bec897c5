description: The test card for wiring, then dot defects
steps: [card, white, black, red, green, blue]
