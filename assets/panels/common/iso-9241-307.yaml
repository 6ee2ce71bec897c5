# What the pixel classes share; each adds its three numbers. They fit a panel of any size.
viewing:
  Limits: {is: {assumed: from secondary sources, why: the text of ISO 9241-307 was not consulted}}

kinds:
  bright-dot: {whole-pixel: one}
  dark-dot:   {whole-pixel: one}

rules:
  Lit pixels:
    clause: ISO 9241-307 type 1
    of: bright-dot
    channel: all
    per: million pixels
    round: &down {assumed: down, why: the sources give no rounding rule}
  Dark pixels:
    clause: ISO 9241-307 type 2
    of: dark-dot
    channel: all
    per: million pixels
    round: *down
  Sub-pixels (2 x bright + dark):
    clause: ISO 9241-307 type 3
    of: 2 x bright-dot + dark-dot
    channel: [r, g, b]
    per: million pixels
    round: *down
