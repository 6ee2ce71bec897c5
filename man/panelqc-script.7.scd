panelqc-script(7)

# NAME

panelqc-script - driving panelqc from a program

# SYNOPSIS

*panelqc inspect --control* *-*|_SOCKET_ [_OPTION_]...++
*panelqc inspect --hook* _COMMAND_ [*--hook-timeout* _SECONDS_] [_OPTION_]...++
*panelqc judge* [*--panel* _P_] [*--size* _WxH_] [*--json*] _FINDINGS.json_|-

# DESCRIPTION

This page is for the test engineer who builds panelqc into a line. A program can
drive a station with *--control*, be told of each record with *--hook*, or find
the defects itself and have *judge* give the verdict.

# DRIVING A STATION

The station reads one command a line, and answers each with one line of JSON.
The answer comes once the next pattern is on the glass, so a camera can shoot on
it. A verdict is on the disk before it is answered.

```
$ printf '%s\\n' pass 'fail line-defect' |
  panelqc inspect --plan dots --serial A17 --output none --control -
{"ok": true, "step": "black", "state": "step", "number": 2, ...}
{"ok": true, "state": "verdict", "verdict": "fail", ...}
$ echo $?
1
```

*--control -*
	Commands come from standard input, and its end ends the run. Standard output
	carries the answers and nothing else.

*--control* _SOCKET_
	The station makes a Unix socket there that only its owner can use. Clients
	may come and go. A line that a client has not ended when it goes is dropped,
	and a client that reads no answers holds up only itself. There is no TCP
	listener: use *ssh*(1).

Commands and keys drive the same station and can be mixed; the record names each
step's source. A command does not wait for *--min-view*.

A line is UTF-8, of at most 65,536 bytes. Empty lines and lines that start with
"#" get no answer. A bad line is answered with an error, and the unit goes on.

## Commands

*serial* _TEXT_
	Starts a unit. The serial is the rest of the line, at most 256 bytes.

*pass*
	Does what Right does: passes the current step, or with *--meter* takes the
	reading and answers when it is in. After the last step, the unit is judged.
	During a soak, it waits for the end. It skips a measure that has to be typed.

*reading* _VALUE_...
	Gives the step its reading, and goes on to the next point or step. Light
	is _Y_ or _Y x y_. A measure is one number, in its *unit* unless another
	follows: *reading 160*, or *reading 0.16 A*. Viewing
	angles are _left right up down_, response times are _to-black to-white_, and
	a touch panel's response time is one number, in ms. After the last point of
	uniformity the state is _result_, and *pass* goes on.

*trace* _FILE_
	Gives the response-time step an oscilloscope's recording.

*mark* _DEFECT_
	Adds a defect, written as one JSON object; see *FINDINGS*. The unit stays at
	its step.

*undo*
	Takes back the latest mark. If that repeated a dot, the dot stays marked.

*fail* _KIND_
	Fails the unit for this kind of defect, and ends it.

*skip*
	Goes on, and records the step as _skipped_. It is refused in a soak, and once
	the step has a reading or a result.

*back*
	Opens the previous step, or the previous measuring point, again.

*abort*
	Ends the unit as _aborted_; in the state _trouble_, as _error_.

*void* _REASON_
	Voids the unit whose verdict is on the screen, as *panelqc void* does, and
	starts it again.

*show* _PATTERN_
	Shows any pattern, until the next command or key that moves the station.
	The unit, if there is one, stays at its step.

*snapshot* _FILE.png_
	Saves the picture that is on the glass, at 8 bits a colour. For a character
	module it has one pixel a dot.

*state*
	Only answers.

*quit*
	Ends the run. A unit that is under way is recorded as _aborted_.

A measure with an *--instrument* needs no command. The answer to the command that
led to its step comes once it is read, and so may hold the verdict. With
*--serial* there may be no such command: send *state*, which waits likewise.

With *--camera*, an answer also waits for the survey. If its state is then _find_,
it has that defect as *find*: *pass* confirms it, *back* dismisses it, and *undo*
reopens the one before. In _no-camera_ the *prompt* says why the camera's word does
not count: *pass* goes on by eye, and *back* tries again. With *--unattended* the
answer to *serial* is the verdict. A verdict comes with the record's *camera*, and
with a *caveat* on what it does not cover.

## Answers

*ok*
	False if the command was refused; *error* then says why.

*state*
	_ready_, _step_ or _verdict_; or the name of a screen that an operator has
	opened, such as _reasons_. After a meter's or an instrument's failure *ok* is false and the
	state is _trouble_, where *pass* tries again and *reading* stands in. In
	_zero_, do as the *prompt* says and send *pass*.

*power*, *safe_to_unplug*
	Only with cold swapping: _on_, _off_ or _fault_, and whether the panel may be
	swapped now. A verdict's answer comes while the panel is still on, so a robot
	asks *state* until *safe_to_unplug* is true. See *panelqc-station*(7).

*step*
	The current step's name; null between units.

*pattern*
	The pattern on the glass; null under an operator's screen.

*serial*, *number*, *of*, *prompt*, *marks*
	During a unit: its serial, the step's number from 1, the number of steps,
	what to look for, and the number of marks.

*warning*
	During a unit: that it repeats a check, has already failed, resembles another
	serial, or carries on from a run that was cut off. See *AT THE STATION* in
	*panelqc-lots*(7). After a reading, also with a verdict: that it was taken
	although it is unlikely; see *panelqc-measuring*(7). After *pass*: that the
	step's last reading or trace was not taken, which the record keeps as a deviation.

*reads*, *point*, *px*
	When a reading is wanted: which (_white_, _black_, _red_, _green_, _blue_,
	_uniformity_, _viewing_, _response_ or _measure_), the point's number, and the pixel on
	which the meter belongs.

*measure*, *unit*
	Where *reads* is _measure_: which of the profile's, and its unit.

*verdict*, *class*, *violations*, *metrics*, *reason*, *id*, *serial*
	These fields of the record come once, in the first answer after a unit has
	ended.

*lot*
	Between the units of a lot that was opened: its *decision*, the units
	*inspected* of *n*, and its *progress* in words, with a *detail* if the screen
	has a second line. *checks*, *not_checked* and *held* are as in *lot status*.

*alert*
	Between units, after a hook has failed.

Only *prompt*, *warning*, *caveat* and the lot's *progress* and *detail* follow *--language*.

If the log refuses a record, the answer has *ok* false and no verdict, and the
station exits with status 4.

# ACTING ON EACH RECORD

*--hook* _COMMAND_
	Runs for every record, _aborted_ and _error_ too, once it is on the disk. The
	record is one line of JSON on its standard input. There is no shell: words
	split at blanks, and quotes keep them together.

*--hook-timeout* _SECONDS_
	After this, the hook and its process group are killed. Default: 10.

In the station file, for example:

```
hook: /usr/local/bin/print-label --printer "Line 2"
```

Hooks run one at a time, in order, while the station goes on; 1000 may wait. A
station that is stopping waits for those that are left, until one times out or a
signal comes. No hook runs for a record that is recovered after a crash.

A hook that fails, is too slow, or prints over 1 MB is not run again for that
record. It is reported on the terminal. Between units it is also on the screen
and in a script's *alert*, until a hook succeeds. *panelqc export* gives the
outcome as the record's *hook*.

# JUDGING WITHOUT A STATION

*panelqc judge* reads findings and gives the verdict. It needs no display and no
log. It exits with 0 for *pass*, 1 for *fail*, 3 for *review* and 2 for bad
input. With *--json* it prints the fields that a record has for its verdict:
*verdict*, *class*, *violations*, *metrics*, *measurements* and *not_measured*.

It also reads one line of *panelqc export --format jsonl* as it is. Without
*--panel*, that is judged by the profile that it names, as that profile is now;
a profile for any size takes the record's mode. Only the defects and readings
are judged, so the record of an aborted inspection can pass.

# FINDINGS

Findings are one JSON object of at most 1 MB, with at most 10,000 defects.

```
{"defects": [
   {"kind": "bright-dot", "px": [400, 240], "channel": "g"},
   {"kind": "spot", "at": [12.0, 30.5], "length": 0.4, "width": 0.2},
   {"kind": "corner-chip", "x": 2, "y": 2, "z": 0.5, "side": "left"},
   {"kind": "no-display"}],
 "readings": {"white": {"Y": 350, "x": 0.31, "y": 0.33},
              "black": {"Y": 0.7}}}
```

Both parts are optional, and *null* is the same as leaving a key out. An unknown
key or kind, a negative size or a place off the module is bad input. Numbers are
held to nine decimals and compared exactly. The order of the defects changes
nothing.

## Defects

*kind*
	One of the profile's; *panelqc lint* _PROFILE_ lists them. A failed yes/no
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
	Of a spot or a line, in millimetres. The longer is taken for the length. Its
	diameter is their mean, so for a round spot give the diameter as both.

*x*, *y*, *z*, *side*
	Of a chip: *x* and *y* in millimetres, *z* as a fraction of the glass
	thickness, and *left*, *right*, *top* or *bottom*.

*row*
	The label of a row of the profile's table, as the station shows it, if the
	size was picked and not measured. With no sizes beside it, it stands for any
	size in that row. If the verdict depends on which, it is *review*.

*failed*
	*true* if the operator chose this as the reason to fail the unit. It then
	fails, and needs no size or place.

*review*
	*true* if a person must decide on this. It is then *review* whatever the
	profile allows of its kind, counts towards no limit, and needs no size or place.

*by*, *unconfirmed*
	_camera_ for what a camera found; and *true* if no person has looked at it. A
	limit that is broken only with unconfirmed defects is *review*, not *fail*.

*photo_px*
	Where *find* saw it in its photo. It is not judged.

*note*, *step*
	Free text, and the step at which it was found.

A size that the kind's table reads is required, as are the pixel and channel of
a dot that has a rule. Any other place or side may be left out; if the verdict
could depend on it, the verdict is *review*. A defect with no place is taken to
be in the area where its kind counts.

## Readings

*white*, *black*, *red*, *green*, *blue*
	*Y* in cd/m², and CIE 1931 *x* and *y*. *white.Y* is the
	luminance. A black of 0 gives no contrast, and so *review*, unless the
	profile has a *meter-floor*.

*uniformity*
	The luminance at each of the profile's points. If the centre point is beyond
	the luminance limit, the unit fails; it is *review* if *white.Y* is within.
	Where the profile has no centre point, that takes every point; if only some
	are beyond it and there is no *white.Y*, the verdict is *review*.

*response*
	*to_black_ms*, *to_white_ms*, and the *warnings* of *panelqc trace*. With any
	warning, a time that has a limit is *review*. *missing* says why a trace gave
	only one time; a limit that needs the other is then *review*.

*viewing*
	*left*, *right*, *up* and *down*, in degrees.

*touch*
	*accuracy_mm*, *linearity_mm*, *linearity_percent*, *rate_hz* and
	*response_ms*.

*measures*
	The profile's measures by name, each in its unit: *{"supply-current": 160}*.
	A name that the profile lacks, or works out, is bad input.

*superseded*
	A list of readings in this same form, which other steps took of the same
	quantities. A limit that is met with one set and not with the other is *review*.

*suspect*
	The quantities that did not pass in a run of this unit that was cut off. One
	that has no reading now is *review*.

A limit that lacks a reading is listed in *not_measured*. It fails all the same if
no further reading could save it: *to_black_ms* of 50 alone, where the sum may be
at most 35. Its measurement then has no value.

# SEE ALSO

*panelqc*(1) for the other options and the exit status, and *panelqc-log*(5) for
the fields of a record.
