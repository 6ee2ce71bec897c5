panelqc-profile(5)

# NAME

panelqc-profile - a panel's datasheet as data

# DESCRIPTION

A profile is a YAML file. *--panel* takes its path, or the name of a shipped one
(*panelqc list panels*); a shipped name wins, so write _./name_ for a file called
the same. *panelqc lint* reports every mistake with its line, and lists the
assumed values.

Keys ignore letter case, and take *-*, *\_* or a blank between words. A decimal
comma is read everywhere but inside *[ ]* and *{ }*, where YAML splits at it.

# EXAMPLE

```
panel: Acme AC070
resolution: 800 x 480
active-area: 154.08 x 85.92
dot-pitch: 0.0642 x 0.1790
depth: 8

timing:
  clause: 3.3
  clock-mhz: {min: 26.4, typ: 33.3, max: 46.8}
  horizontal:
    period:      {min: 862, typ: 1056, max: 1200}
    sync:        {min: 1, typ: {assumed: 20, why: no typical}, max: 40}
    front-porch: {min: 16, typ: 210, max: 354}
  vertical: {period: 525, sync: 10, front-porch: 22}

points:
  at: {x: [1/6, 1/2, 5/6], y: [1/6, 1/2, 5/6]}

viewing:
  Distance: {is: 35 ± 5 cm, clause: 3.2}

kinds:
  no-display: {clause: 7.1, class: major}
  bent-frame: {label: Bent frame, clause: 7.3, class: minor, rule: reject}
```

# KEYS

*panel*
	Maker and model. The only key that is required.

*resolution*
	_WIDTH_ x _HEIGHT_ in pixels, at most 16384 each. Without it the profile
	takes the size of what is connected, or of *--size*.

*pixel-pitch*, *dot-pitch*, *active-area*
	_WIDTH_ x _HEIGHT_ in millimetres. A dot is a sub-pixel, a third of a
	pixel's width. Give one pitch, the area, or both; if both, they must agree
	within 1 %.

*depth*
	Bits a colour, 1 to 10. The default is 8.

*extends*
	A shipped name, or a path from this file's folder. Maps merge key by key,
	*none* drops an inherited key, and any other value replaces the inherited
	one. A chain is at most 8 files deep. Every chain ends in the shipped
	*common/base*, which holds the common kinds.

# TIMING

The video mode to try when the output offers none of the panel's size. Each row
is *{min:, typ:, max:}*, any of which may be left out, or a typical value alone.

*clock-mhz*
	Needs a typical value.

*horizontal*, *vertical*
	In clocks and in lines. The rows are *period*, *blanking* (the period less
	the active part), *sync-and-back-porch*, *sync*, *back-porch* and
	*front-porch*. Give those that the datasheet has. Their typical values must
	settle the sync and both porches, add up, and lie within the ranges.
	*polarity* is that of the sync: *negative* (the default) or *positive*.

*pixels-per-clock*
	2 for dual LVDS, whose clock and horizontal rows count pairs of pixels.

*refresh-hz*
	*lint* warns if the typical timing falls outside it.

*clause*
	Where the datasheet says so.

# POINTS

Where luminance is measured, with an optional *clause*. *at* is a list of
*[*_X_*,* _Y_*]* in the datasheet's order, or a grid *{x: [...], y: [...]}*, which
is numbered row by row. There may be 100.

A coordinate is a fraction of the active area (*1/6*, *0.25*, *10 %*), pixels
(*160 px*) or millimetres (*10 mm*). It counts from the left or the top, unless it
ends in *from right* or *from bottom*.

# VIEWING

The conditions that the operator is shown, in order: _LABEL_*:* _TEXT_, or
_LABEL_*: {is:* _TEXT_*, clause:* _CLAUSE_*}*.

# KINDS

The kinds of defect, in the order that the operator is offered them.

*class*
	*minor*, *major* or *critical*. Required of a new kind.

*rule*
	*reject*: one such defect fails the unit. *review*, the default: it makes
	the verdict *review*, unless the operator chose it as the reason to fail.

*clause*
	Cited in the verdict.

*label*
	What the operator reads. The default is the kind's name.

Every profile starts with these, whose classes are assumed until it names them:

- rejected, major: *no-display* (always first), *abnormal-display*,
  *line-defect*, *short-circuit*, *missing-component*, *glass-crack*
- no rule, major: *uneven-brightness*, *low-contrast*, *slow-response*
- no rule, minor: *bright-dot*, *dark-dot*, *mura*, *other*

Profiles hold no size tables, dot counts or optical limits.

# ASSUMED VALUES

Where the datasheet is silent, write *{assumed:* _VALUE_*, why:* _TEXT_*}* in
place of any value; *why* is optional. A profile that extends this one and gives
the plain value removes the mark.

# SEE ALSO

*panelqc*(1), *panelqc-log*(5)
