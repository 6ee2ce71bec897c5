panelqc-trace(1)

# NAME

panelqc-trace - response time and flicker from a photodiode's recording

# SYNOPSIS

*panelqc trace* _FILE_|- [*--channel* _N_] [*--invert*] [*--interval* _TIME_] [*--panel* _P_ | *--flicker*] [*--plot* _FILE.png_] [*--json*]

# DESCRIPTION

Reads a recording as an oscilloscope or a logger saved it, and gives the 10-90 %
times to black and to white, the overshoot, and each transition apart.

Show *response-flash* with the backlight at full brightness. Couple the sensor
DC, keep black and white on the scope's screen, and record both edges with a
plateau on each side. Sample 20 or more times an edge.

# OPTIONS

*--channel* _N_
	The column of samples, from 1. Times and indexes do not count. The default
	is 1.

*--invert*
	More light is more negative. The file cannot tell this: if it is wrong, black
	and white change places.

*--interval* _TIME_
	The time between rows, such as *50us*, *0.5ms* or *1e-4* (seconds). It
	overrides the file's own, and is asked for if the file has none.

*--levels* *settled*|*median*
	What counts as 0 % and 100 %: where the light settles (the default), or the
	median of each plateau from half way up its edge. Use *median* to compare with
	a tool that works that way. On a short plateau the edge's tail pulls the median
	in, and the time comes out short: by about 5 % when the plateau lasts eight time
	constants. So *--panel* does not take it.

*--panel* _P_
	Judges the times by that profile, and exits with the verdict. With any
	warning, a time that has a limit is *review*, within it or beyond: a bad
	recording neither passes a panel nor fails it. So are edges under 6 ms apart,
	which are more likely the backlight's, and times under 0.5 ms, which are more
	likely in another unit.

*--flicker*
	Measures a steady field instead. See *FLICKER*.

*--plot* _FILE.png_
	Draws the recording and a typical edge each way, with levels, thresholds,
	times and warnings.

*--json*
	See *JSON*.

# FILES IT READS

Text with one sample a row. The data is found by its shape:

- Headers, comments and footers, also with numbers in them or beside the data.
- Commas, semicolons, tabs, bars or blanks between cells; quotes; decimal commas;
  suffixes such as *1.5ms* and *20 mV*; negatives as *(0.5)* or *0.5-*. UTF-8,
  UTF-16 or a legacy code page.
- A time column, in the unit that its heading names, or as a time of day. With no
  unit it is in seconds, unless it holds only whole numbers: those are an index.
- With no time column, a sample interval or rate that the header states.
- Rounded or uneven times, and missing samples, which are interpolated.

The limits are 20 million samples, 2 GiB, 1 MiB a line and 100,000 transitions.
More is refused.

# METHOD

A plateau's level is the mean of its late part, after any overshoot. Each crossing
is found on a parabola fitted to the samples near it, so noise and the converter's
steps do not shift it. Where an exponential explains a noisy edge, its 90 %
crossing is that curve's, which is less noisy. The time each way is the median of
the edges that go all the way between black and white. Edges to or from a grey are
only listed.

On synthetic exponential edges with 1 % noise and 20 samples a time constant, the
error of one edge is under 1 % rms; more samples or more edges make it smaller.

# WARNINGS AND REFUSALS

A warning says why the times are in doubt:

- Backlight ripple or hum. It is averaged out over its period, which can lengthen
  the times, unless it is small and slow.
- A plateau that is short, drifts, is over range, or is clipped. An edge that stops
  dead counts as saturated, unless it overshoots.
- A change that pauses on its way, and so looks like two edges and a grey.
- Times over 500 ms, unless *--interval* confirms them.
- An edge of under 5 samples, or with samples missing.
- Much noise, few converter levels, or edges that disagree.

A trace with no transition, with no plateau, or with slow ripple larger than the
step is refused.

# FLICKER

The recording needs three or more cycles, and darkness must read zero. Cycles are
averaged, so that noise does not count as flicker. Per cent flicker is
100 (max - min) / (max + min). The flicker index is the area above the mean, over
the whole area. The figures are those of the strongest frequency; a second one
is a warning.

# JSON

*samples*, *interval_s*, *channel*, *channels*
	What was read.

*to_black_ms*, *to_white_ms*
	Null with no such edge.

*overshoot_percent*
	Of the step; the larger of the two ways.

*transitions*, *transition_count*
	The first 1000, each with *direction* (*rising* or *falling* light), *at_ms*
	from the first sample, *from_percent* and *to_percent* of white, *time_ms*,
	*overshoot_percent*, *full* and *settled*.

*warnings*
	Sentences. Empty for a clean trace.

*--panel* adds the fields of *panelqc judge*. *--flicker* gives *frequency_hz*
(null if nothing repeats), *percent_flicker* and *flicker_index* in place of the
times and transitions.

# EXIT STATUS

0 when measured, even with warnings, and 2 when refused. With *--panel*: 0 pass,
1 fail, 3 review.

# SEE ALSO

*panelqc*(1), *panelqc-findings*(5)
