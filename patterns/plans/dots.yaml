description: Dot defects on five plain fields
steps: [white, black, red, green, blue]
