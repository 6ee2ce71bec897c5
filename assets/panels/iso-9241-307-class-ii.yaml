# Faults allowed per million pixels. The figures come from secondary sources, not the standard's text.
panel: ISO 9241-307 pixel class II
extends: common/iso-9241-307

rules:
  Lit pixels:  {allow: 2}
  Dark pixels: {allow: 2}
  Sub-pixels (2 x bright + dark): {allow: 10}
