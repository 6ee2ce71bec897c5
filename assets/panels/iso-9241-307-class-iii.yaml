# Faults allowed per million pixels. The figures come from secondary sources, not the standard's text.
panel: ISO 9241-307 pixel class III
extends: common/iso-9241-307

rules:
  Lit pixels:  {allow: 5}
  Dark pixels: {allow: 15}
  Sub-pixels (2 x bright + dark): {allow: 100}
