panelqc-measuring(7)

# NAME

panelqc-measuring - measuring a panel's light, response time, touch, currents and sizes

# SYNOPSIS

*panelqc inspect --panel* _P_ *--plan optical* [*--meter* _M_] [*--settle* _SECONDS_]++
*panelqc inspect --panel* _P_ *--plan touch*++
*panelqc inspect --panel* _P_ *--check* _NAME_ [*--instrument* _NAME_=_COMMAND_]...++
*panelqc trace* _FILE_|- [_OPTION_]...

# DESCRIPTION

This page is for the inspector who holds a panel against the numbers in its
datasheet. Light is read with a luminance meter, response time with a photodiode
and an oscilloscope, and touch with the panel's own touch layer. Any other number
is one of the profile's *measures*.

The plan _optical_ takes every reading of light. The plan _incoming_ takes those
that the profile has a limit for, and always uniformity and response time. It
also has the touch tests if the profile has *touch*. The plan _touch_ has them
alone, for any profile.

What was not measured is not judged, and the record lists it under
*not_measured*.

# CONNECTING A METER

With *--meter*, the station reads the meter itself. *No real meter has been
tried*, so compare the first readings with the meter's display.

*--meter* _NAME_[,_SETTING_]...[:_PORT_ or _COMMAND_]

```
--meter bm-7a:/dev/ttyUSB0
--meter bm-7a,9600,8N1,timeout=20:/dev/ttyUSB0
--meter 'spotread:-y l'
--meter 'cmd:./read-meter --probe "left one"'
```

A port's name under _/dev/serial/by-id_ stays the same when the meter is plugged
in again. Where a meter needs zeroing, the station asks for it.

## Meters

*typed*
	The operator reads any meter and types the numbers.

*bm-7a*:_PORT_, *bm-5a*:_PORT_
	Topcon. Set the meter to cd/m², and to its BM-7A or BM-5A output. The
	default line settings, and the BM-5A's trigger command, are unconfirmed.

*ca-310*:_PORT_, *ca-410*:_PORT_
	Konica Minolta, set to cd/m², x y Lv and universal sync. The CA-310 needs
	its RS-232 port, and is zeroed at the start of each run. Its command for
	the unit is assumed to be the CA-410's; if it refuses that, it is not read.
	Its replies carry no second figure to show a lost digit.

*pr-655*:_PORT_, *pr-670*:_PORT_
	Photo Research, set to cd/m².

*spotread*[:_OPTIONS_]
	Any instrument of ArgyllCMS. The options, such as *-c*, *-y* and *-X*, go
	to *spotread*; give none that changes its emissive mode. It also opens the
	computer's serial ports, and with no instrument may wait on one until the
	time-out.

*cmd*:_PROGRAM_ [_ARGUMENT_]...
	Runs once for each reading. It prints one line, _Y x y_ or _Y_ alone, in
	cd/m² and CIE 1931, and exits with status 0. Otherwise the operator sees
	the last line of its standard error. There is no shell: quotes and
	backslashes group words, and nothing is expanded. Whatever it leaves
	running in its process group is killed.

## Settings

*panelqc list meters* shows each meter's defaults.

*timeout=*_SECONDS_
	How long one reply, or one run of a program, may take.

*9600*, *8N1*, *rtscts*, *noflow*
	A serial line's speed; its data bits, parity and stop bits; and its
	handshake. Match them to the meter's menu. A port that does not take the speed or
	the frame is refused: the Raspberry Pi's mini UART, for one, has no parity.

# MEASURING LIGHT

You can always type a step's numbers, and Enter. With a meter, Right takes the
reading. With none, or with _typed_, Right passes the step by eye.

A reading beyond its limit is announced at once, and Left takes it again. The
latest one is judged, and the record keeps them all. Passing a step again by eye
keeps its reading. Two steps may read one quantity, as white and the centre point
do. If only one of them meets a limit, the unit is *review*, until you go back and
take the wrong one again.

A value over four times the typical one, or under a quarter of it, is unlikely.
With no typical value the limits stand in, and colours and angles are never
unlikely. The station asks before it takes one that was typed or came from a
meter. A script gets a *warning* instead. Either way the record has a deviation.

*Warm-up*
	Shows the datasheet's conditions, and counts its warm-up down from the start
	of the unit. You may go on sooner, which makes the step _skipped_; a reading
	taken too soon is a deviation in
	the record. If the unit was warmed up on a rack, press Up, or give *--prewarmed*
	for all units. The record then has *prewarmed*, as your statement, and no such
	deviation. Up again takes it back.

*White, red, green, blue*
	Measure at the centre. Type _Y x y_, or _Y_ alone, in cd/m². The three
	primaries give the NTSC ratio.

*Black*
	Measure at the centre; with white it gives the contrast. Nothing is ever
	drawn on black, so what you type shows on the terminal, and on the next
	step's card.

*Uniformity*
	Measure point by point, in the datasheet's order. Corners stand around the
	current ring, and Left goes back a point. A round that is begun must be
	finished. Then a map shows every point, and choosing one takes it again. The
	centre point becomes the panel's luminance; if white read over 10 %
	differently there, that is a deviation.

*Viewing angles*
	Type _left right up down_, in degrees. This step is there only if the
	datasheet limits them.

*Response time*
	The panel flashes while you record it. Type the times _to black_ and _to
	white_ in ms, or the path of the trace file. With a meter, Right leads to
	that entry.

A barcode that is scanned during a step is not a reading: one word of four or
more characters that comes faster than 25 a second is dropped. A number of up to
six characters with a point or a comma is taken, since gauges that act as a
keyboard type those.

## What the meter sees

With no meter, a field is bare until you type. Otherwise corners mark the place,
outside a clear circle of 12 % of the panel's shorter side, and a card lies at
the far edge. While a meter settles and reads, both are gone and touch is
ignored. A reading counts only if the pattern stayed on the glass throughout.

*--settle* _SECONDS_
	The wait between the pattern reaching the glass and the reading. Default: 0.5.

## When the meter fails

A reading is never judged if it is out of range, garbled, cut short, late, not
in cd/m², or 0 on a lit field. The station says why. You can then try again,
type the reading, do the step without the meter (a deviation), or end the unit
as _error_. Esc cancels a slow reading. Under 5 cd/m², a reading whose colour is
impossible counts as a luminance alone.

The next try connects afresh, so a meter can be plugged in again. After a try
that got no answer, the next can take a few time-outs longer, while a late reply
is ruled out.

A Topcon's replies do not say which request they answer. So before it exits,
panelqc waits for one that is still due. If it was killed in mid-reading, or the
meter is slower than its time-out, let the meter finish before you start again.
A meter that takes over five time-outs can get out of step: raise *timeout*.

# THE PROFILE'S MEASURES

Each measure that is typed or is a reading of *light* has a step. The plans
_incoming_ and _optical_ have those of the check _optical_. The others come with
*--check*, as in *--check electrical,dimensions*, or when a lot asks for their
check. A check also gets the steps whose readings its formulas need.

A step says what to measure, under which condition, and in which unit. Type the
number and Enter. It may carry a unit: _0.16 A_ is 160 mA. A card would change
the current that a panel draws, so a measure's pattern is bare until you type, and
where the panel is the only screen the words come first. A *light* measure is
read as white is, with the corners at its place.

Right with nothing typed skips a typed measure. One that is skipped, or passed by
eye, is not measured. Unlikely values and taking one again are as under
*MEASURING LIGHT*.

## Instruments

*--instrument* _NAME_[,_UNIT_][,*timeout=*_SECONDS_]=_COMMAND_
	Has a program give the measure _NAME_. Repeat it for each measure; in the
	station file, *instrument* is a list. *No real instrument has been tried.*

```
--instrument 'supply-current,A=./ask-supply MEAS:CURR?'
--instrument 'supply-current,mA=cat /sys/class/hwmon/hwmon2/curr1_input'
```

The program runs as the *cmd* meter's does, once the pattern has been on the
glass for *--settle* seconds. It has 10 seconds unless *timeout* says otherwise.
No key is needed, and the station goes on by itself. If you come back to the
step, Right reads it again. The step's *method* in the record is _instrument_,
and its reading names the command.

It prints one number, with a decimal point, and exits with status 0. The number
is in the unit that follows it, or else in _UNIT_, or else in the measure's.
Prefixes of A, V, W, Ω, F, N, Pa, Hz, m, g and s are converted. SCPI instruments
answer in amperes and volts, and hwmon in mA, mV and µW, so *state the unit*.
Where none is stated, a number that is over 30 times too large or too small for
the limit is refused as being in another unit.

Nor is anything else judged: no output, several numbers, _nan_, SCPI's _9.9E37_
for an overload, another unit, a failing exit status, or a value that comes after
the time-out or after the step was left. You then have the choices of *When the
meter fails*. An unlikely value is asked about. Under a script, one that would
pass is refused, since a loose lead draws no current; *reading* can stand in. A
current or a power under a thirtieth of a lone *max* is unlikely too; for a leakage
that may well be nothing, give the profile *min: 0*.

# MEASURING RESPONSE TIME AND FLICKER

*panelqc trace* reads a photodiode's recording, as an oscilloscope or a logger
saved it. It gives the 10-90 % times to black and to white, the overshoot, and
each transition apart. The response-time step of *inspect* reads the same files,
and takes *--channel*, *--invert*, *--no-invert* and *--interval* too.

## Recording

Show *response-flash* with the backlight at full brightness. Couple the sensor
DC, and keep black and white on the scope's screen. Record both edges with a
plateau on each side, and sample 20 or more times an edge.

Save the recording as text, with one sample a row. The data is found by its
shape, so the file may have:

- Headers, comments and footers, also with numbers in them or beside the data.
- Commas, semicolons, tabs, bars or blanks between cells; quotes; decimal commas;
  suffixes such as *1.5ms* and *20 mV*; negatives as *(0.5)* or *0.5-*.
- UTF-8, UTF-16 or a legacy code page.
- A time column, in the unit that its heading names, or as a time of day. With no
  unit it is in seconds, unless it holds only whole numbers: those are an index.
- No time column, but a sample interval or rate that the header states.
- Rounded or uneven times, and missing samples, which are interpolated.
- A label before each value, as in *t_us:500,light:98* or *ms = 0.5 v = 98*, and a
  serial monitor's time before each line, as in *12:00:00.125 -> 500,98*. A board's
  count in no unit is taken for microseconds if it steps by 10 or more, and else
  for milliseconds. That is a warning, unless the monitor's time or *--interval*
  confirms it.

Two other layouts are read. Both have been tried on made-up files only.

*WAV*
	PCM of 8 to 32 bits or floats, with any number of channels. A truncated file
	is read as far as it goes. Most sound cards are AC coupled, so that the
	plateaus droop. The droop is measured and undone, with a warning, since the
	times are then estimates.

*One transition a row*
	As OSRTT saves its raw data: the grey levels from and to, the length in
	microseconds, the count of samples, and 32 or more samples. A header and a few
	more columns do no harm. Only rows between 0 and 255 give the response times.
	A row that is cut short, or whose light goes the wrong way, is a warning.

A file with more than 20 million samples, 2 GiB, 1 MiB a line or 100,000
transitions is refused.

## Options of trace

*--channel* _N_
	The sensor's column of samples, from 1. Times and indexes do not count.
	Without it, channel 1 is measured, and each other channel that holds more
	than noise and hum is named. It is a warning if such a channel cannot be
	measured, if its figures differ by over a quarter, or if the file has more
	than 16 channels. If it is nearer than that but would get another verdict,
	the verdict is *review*.

*--invert*, *--no-invert*
	More light is more negative, as with a phototransistor under a pull-up and
	with some sound cards; or it is more positive. If that is wrong, the times to
	black and to white change places. To find out, cover the sensor and watch the
	signal. In the station file, write *invert: yes* or *invert: no*.

	With neither, more positive is assumed, and the verdict is *review* where the
	other way would change it. Only a file with one transition a row tells this
	itself. The result, the plot and the unit's report say which way was taken.

*--interval* _TIME_
	The time between rows, such as *50us*, *0.5ms* or *1e-4* (seconds). It
	overrides the file's own, and is asked for if the file has none.

*--panel* _P_
	Judges the times by that profile, and exits with the verdict.

*--levels* *settled*|*median*
	What counts as 0 % and 100 %: where the light settles (the default), or the
	median of each plateau from half way up its edge. Use *median* to compare with
	a tool that works that way. On a short plateau the edge's tail pulls the median
	in, and the time comes out short: by about 5 % when the plateau lasts eight time
	constants. So *--panel* does not take it, and other channels are only named.

*--plot* _FILE.png_
	Draws the recording and a typical edge each way, with levels, thresholds,
	times and warnings. A recording that is read but refused is drawn too, with
	the reason.

*--flicker*
	Measures a steady field instead. It does not go with *--panel*.

Without *--panel*, the exit status is 0 when the trace was measured, even with
warnings, and 2 when it was refused.

## Warnings and refusals

A bad recording neither passes a panel nor fails it. With any warning, a time
that has a limit is *review*, within the limit or beyond it. These give a
warning:

- Backlight ripple or hum. It is averaged out over its period, which can lengthen
  the times, unless it is small and slow. Holds of 4 ms or more that keep no steady
  period are the pattern's, and not ripple.
- A plateau that is short, drifts, is over range, or is clipped. An edge that stops
  dead counts as saturated, unless it overshoots.
- A third level that might be the true black or white; see below.
- A change that pauses on its way, and so looks like two edges and a grey.
- Times over 500 ms, unless *--interval* confirms them.
- An edge of under 5 samples, or with samples missing.
- Much noise, few converter levels, or edges that disagree.

The verdict is also *review* for edges under 6 ms apart, which are more likely
the backlight's, and for times under 0.5 ms, which are more likely in another
unit.

A limit that needs an edge which the trace lacks, as that on the sum does, is
*review*. The time that is there can still fail the panel.

A trace is refused if it has no transition, no plateau, or slow ripple that is
larger than the step.

## How the times are found

A plateau's level is the mean of its late part, after any overshoot. Each crossing
is found on a parabola fitted to the samples near it, so noise and the converter's
steps do not shift it. Where an exponential explains a noisy edge, its 90 %
crossing is that curve's, which is less noisy. The time each way is the median of
the edges that go all the way between black and white. Edges to or from a grey are
only listed.

Black and white are the lowest and the highest level, unless the light goes back
and forth more often between two others. With three or more such edges, a darker
level at the start or the end is taken for the lamp being off, if its edge is not
much slower than theirs. It is left out, with a note. Any other third level is a
warning, unless it is plainly a grey:

- The full edges come twice or more each way, and either far outnumber the grey's
  or take turns with edges that join the grey to both black and white.
- Or the light never goes to that level and back, and its edges are not much
  slower than the full ones.

Where one way has a single edge, levels that differ by about 3 % of the step or more
are a warning too. A lamp that goes off nearer to black than that shows only by its
speed. So with a panel and fewer than three edges one way, times that would pass are
*review* if that one is under 0.5 ms, under a quarter of its typical value or, with none,
under a sixteenth of its maximum. A slower lamp cannot be told from the panel: record
three flashes or more, which outvote it.

## Flicker

The recording needs three or more cycles or even pulses, and darkness must read
zero. Up to 3 % of the peak below zero counts as darkness. Cycles are
averaged, so that noise does not count as flicker. Per cent flicker is
100 (max - min) / (max + min). The flicker index is the area above the mean, over
the whole area. The figures are those of the strongest frequency, and a second
frequency is a warning.

## The result with --json

*samples*, *interval_s*, *channel*, *channels*
	What was read.

*inverted*, *polarity*
	Whether more light was read as more negative, and whether that was *stated*,
	*recorded* in the file, or *assumed*.

*other_channels*
	Without *--channel*, each other live *channel* and its figures; null where
	it gave none.

*to_black_ms*, *to_white_ms*
	The times; null with no such edge.

*overshoot_percent*
	Of the step; the larger of the two ways.

*transitions*, *transition_count*
	The first 1000, each with *direction* (*rising* or *falling* light), *at_ms*
	from the first sample, *from_percent* and *to_percent* of white, *time_ms*,
	*overshoot_percent*, *full* and *settled*.

*warnings*
	Sentences. A clean trace has none.

*note*
	Only if a level was taken for the lamp being off.

*--panel* adds the fields of *panelqc judge*. *--flicker* gives *frequency_hz*
(null if nothing repeats), *percent_flicker* and *flicker_index* in place of the
times and transitions.

# TESTING TOUCH

During a test, a touch is only data. Right ends the test, Left starts it again
(or goes back, if nothing was touched), and Down fails the unit. A test also ends
when all is touched, or after a pause of 5 s (20 s before the first touch).

The result is then shown, with buttons that ignore touches for the first 0.7 s.
Right keeps the result. Left repeats the test, or resumes an unfinished one.

*touch-accuracy*
	Tap five crosses. *accuracy_mm* is the farthest that a tap's mean place was
	from its cross. A tap that is far off counts only if the next lands in the
	same place.

*touch-linearity*
	Draw along four edges and two diagonals, against a plastic ruler: a free hand
	wanders more than most limits allow. A line may be drawn in pieces. Draw
	briskly, since the kernel passes on no report that has not moved.

	*linearity_mm* is the farthest that a report was from the best straight line
	through its whole line, so an offset does not count. *linearity_percent* is
	that error as a share of the axis. *rate_hz* comes from the kernel's
	timestamps of these strokes, with rests left out.

*touch-coverage*
	Wipe every square, with any number of fingers. Squares are about 8 mm, or a
	sixteenth of the longer side if that is more. A narrower dead strip shows as
	a gap in a line; a smaller dead spot off the lines can be missed.

*touch-ghosts*
	Keep your hands off. After a second, the glass is watched for three.

*touch-response*
	Where the profile limits it, type the time in ms that an instrument measured,
	or skip it.

In the preview window the mouse stands for a finger. It gives no rate and no
ghost test.

## The verdict

Readings are judged by the profile's *touch* limits, and only reported where it
has none. A kept result may also add a defect: *no-touch* if nothing was sensed,
*touch-dead-zone* at the first place that stayed untouched, or *touch-ghost*. The
shipped datasheets have no rule for these, so the unit is for review unless the
operator fails it. A profile without these kinds gets *other*, with a note.

## Skipped tests

With no touch device, Right skips a step. A touch controller that is so dead
that Linux makes no device for it looks the same: fail such a unit with Down.

While nothing has been touched, Right in the preview and a script's *pass* skip
the step too. If the device is unplugged or the kernel drops events, only the
stroke under way is lost; going on from there skips the step.

The record lists each such step as _skipped_ and under *deviations*, and its
limits under *not_measured*. A unit whose every step but the warm-up was skipped is *review*.

# SEE ALSO

*panelqc-station*(7) to calibrate a touch panel, and *panelqc-tested*(7) for
what these measurements have been tried on.
