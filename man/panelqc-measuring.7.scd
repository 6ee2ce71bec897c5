panelqc-measuring(7)

# NAME

panelqc-measuring - luminance, colour, contrast, uniformity and response time

# SYNOPSIS

*panelqc inspect --panel* _P_ *--plan optical* [*--meter* _M_] [*--settle* _SECONDS_]

# DESCRIPTION

The _optical_ plan takes every reading. The _incoming_ plan takes those that the
profile has a limit for, and always uniformity and response time. What was not
measured is not judged: the record lists it under *not_measured*, and each step's
*method* says *meter*, *typed*, *trace*, *mixed* or *eye*.

*--meter* _M_
	See *panelqc-meters*(7). With a meter, Right takes the reading. With none,
	or with _typed_, Right passes the step by eye. Numbers can always be typed.

*--settle* _SECONDS_
	The wait between the pattern reaching the glass and the reading. Default: 0.5.

*--channel*, *--invert*, *--interval*
	For trace files, as in *panelqc-trace*(1). A sensor that needs *--invert*
	swaps the two times without it.

# THE STEPS

*Warm-up*
	Shows the datasheet's conditions, and counts its warm-up down from the start
	of the unit. You may go on sooner; a reading taken too soon is a deviation in
	the record.

*White, red, green, blue*
	At the centre. Type _Y x y_, or _Y_ alone, in cd/m², and Enter. The three
	primaries give the NTSC ratio.

*Black*
	At the centre; with white it gives the contrast. Nothing is ever drawn on it:
	what you type shows on the terminal, and on the next step's card.

*Uniformity*
	Point by point, in the datasheet's order, with corners around the current
	ring. Left goes back a point. A round that is begun must be finished. Then a
	map shows every point, and choosing one takes it again. The centre point
	becomes the panel's luminance; if white read over 10 % differently there,
	that is a deviation.

*Viewing angles*
	Only where the datasheet limits them. Type _left right up down_, in degrees.

*Response time*
	The panel flashes while you record it. Type the times _to black_ and _to
	white_ in ms, or the path of the trace file. With a meter, Right leads to
	that entry.

A reading beyond its limit is announced at once, and Left takes it again. The
latest one is judged; the step's *readings* in the record keep them all. Passing
a step again by eye keeps its reading.

# WHAT THE METER SEES

With no meter a field is bare until you type. Otherwise corners mark the place,
outside a clear circle of 12 % of the panel's shorter side, and a card lies at
the far edge. While a meter settles and reads, both are gone and touch is
ignored. A reading counts only if the pattern stayed on the glass throughout.

# WHEN THE METER FAILS

A reading that is out of range, garbled, late, in unknown units, or 0 on a lit
field is never judged. Try again, type it, do the step without the meter (a
deviation), or end the unit as _error_. Esc cancels a slow reading.

A barcode scanned during a step is not a reading: one word of four or more
characters that comes faster than 25 a second is dropped. A number of up to six
characters with a point or a comma is taken, since gauges that act as a keyboard
type those.

# SEE ALSO

*panelqc*(1), *panelqc-meters*(7), *panelqc-trace*(1), *panelqc-control*(7)
