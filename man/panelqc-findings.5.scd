panelqc-findings(5)

# NAME

panelqc-findings - what *panelqc judge* reads, and the verdict that it gives

# SYNOPSIS

*panelqc judge* [*--panel* _P_] [*--size* _WxH_] [*--json*] _FINDINGS.json_|-

# DESCRIPTION

*judge* needs no display and no log, and exits with the verdict.

Findings are one JSON object of at most 1 MB, with at most 10,000 defects.

```
{"defects": [
   {"kind": "bright-dot", "px": [400, 240], "channel": "g"},
   {"kind": "spot", "at": [12.0, 30.5], "length": 0.4, "width": 0.2},
   {"kind": "corner-chip", "x": 2, "y": 2, "z": 0.5, "side": "left"},
   {"kind": "no-display"}],
 "readings": {"white": {"Y": 350, "x": 0.31, "y": 0.33}, "black": {"Y": 0.7}}}
```

Both parts are optional, and *null* is the same as leaving a key out. An unknown
key or kind, a negative size or a place off the module is bad input. Numbers are
held to nine decimals and compared exactly: a spot of 0.1 by 0.2 mm is 0.15 mm.

One line of *panelqc export --format jsonl* is read as it is. Without *--panel*
it is judged by the profile that it names, as that profile is now; a profile for
any size takes the record's mode. Only its defects and readings are judged, so
the record of an aborted inspection can pass.

# DEFECTS

*kind*
	One of the profile's; *panelqc lint* _PANEL_ lists them. A failed yes/no
	check needs nothing else.

*px*
	*[*_X_*,* _Y_*]* in native pixels, from 0 at the top left.

*at*
	*[*_X_*,* _Y_*]* in millimetres from the active area's top left; negative in
	the border. Any kind may give *px* or *at*.

*channel*
	Of a dot: *r*, *g*, *b* or *all*. A dot is one sub-pixel, and *all* is three
	unless the profile counts a whole pixel as one. The same dot given twice
	counts once.

*length*, *width*
	Of a spot or a line, in millimetres. Its diameter is their mean, so for
	a round spot give the diameter as both.

*x*, *y*, *z*, *side*
	Of a chip: *x* and *y* in millimetres, *z* as a fraction of the glass
	thickness, and *left*, *right*, *top* or *bottom*.

*row*
	The size was picked from the profile's table, not measured: the row's label,
	as the station shows it. With no sizes beside it, it stands for a size in
	that row. If the verdict depends on which size in the row it has, that is
	*review*.

*failed*
	*true* if the operator chose this as the reason to fail the unit. It then
	fails, and needs no size or place.

*review*
	*true* if a person must decide on this. It is then *review* whatever the
	profile allows of its kind, counts towards no limit, and needs no size or place.

*note*, *step*
	Free text, and the step at which it was found.

A size that the kind's table reads is required, as are the pixel and channel of
a dot that has a rule. Any other place or side may be left out; if the verdict
could depend on it, the verdict is *review*. A defect with no place is taken to
be in the area where its kind counts.

# READINGS

*white*, *black*, *red*, *green*, *blue*
	*Y* in cd/m², and CIE 1931 *x* and *y*. Only *white.Y* is judged as the
	luminance. A black of 0 gives no contrast: *review*.

*uniformity*
	The luminance at each of the profile's points.

*response*
	*to_black_ms*, *to_white_ms*, and the *warnings* of *panelqc trace*. With any
	warning, a time that has a limit is *review*, within it or beyond.

*viewing*
	*left*, *right*, *up* and *down*, in degrees.

*touch*
	*accuracy_mm*, *linearity_mm*, *linearity_percent*, *rate_hz*, *response_ms*.

# THE VERDICT

*verdict*
	*pass*, *fail* or *review*; the exit status is 0, 1 or 3, and 2 for bad input.
	A size that is too large for every row fails. One between two rows, or a kind
	with no rule, is for review. Fail outranks review.

*class*
	The worst one failed: *critical*, *major* or *minor*; else *null*.

*violations*
	Each with its *clause* and a *text* that gives the value and the limit,
	gravest first. A spacing rule lists up to 100 pairs, and a rule for a circle
	or a window one crowded place. The order of the defects changes nothing.

*metrics*
	What the readings give of *contrast*, *uniformity_percent* (min/max) and
	*ntsc_percent* (of the 1953 triangle, in CIE 1931), and of *uniformity_ratio*,
	*response_sum_ms*, *viewing_horizontal* and *viewing_vertical* where the
	profile states them.

*measurements*
	For each quantity that was read or worked out: *quantity*, *label*, *value*,
	*unit*, *limit* (as text), *clause* and *result*. The result is *reported*
	where the profile has no minimum or maximum.

*not_measured*
	The quantities that have a limit but no reading. They are not judged.

# SEE ALSO

*panelqc*(1), *panelqc-profile*(5), *panelqc-log*(5)
