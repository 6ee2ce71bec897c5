panelqc-control(7)

# NAME

panelqc-control - driving a panelqc station from a script

# SYNOPSIS

*panelqc inspect --control -* [_OPTION_]...

*panelqc inspect --control* _SOCKET_ [_OPTION_]...

# DESCRIPTION

The station reads one command a line, in UTF-8, and answers each with one line
of JSON. The answer comes once the next pattern is on the glass, so a camera can
shoot on it. A verdict is on the disk before it is answered.

With *-*, commands come from standard input, standard output carries the answers
and nothing else, and the end of input ends the run. With a path, the station
makes a Unix socket there that only its owner can use; clients may come and go.
A line that a client has not ended when it goes is dropped, and one that reads no
answers holds up only itself.
There is no TCP listener: use *ssh*(1).

Commands and keys drive the same station and can be mixed. A command does not
wait for *--min-view*, and the record names each step's source.

Empty lines and lines that start with # get no answer. A line may have 65,536
bytes. A bad line is answered with an error, and the unit goes on.

# COMMANDS

*serial* _TEXT_
	Starts a unit. The serial is the rest of the line, at most 256 bytes.

*pass*
	Does what Right does: passes the current step, or with *--meter* takes the
	reading and answers when it is in. After the last step, the unit is judged.

*reading* _Y_ [_x y_]
	Gives the step its reading, and goes on to the next point or step. Viewing
	angles are _left right up down_, and response times _to-black to-white_. After
	the last point of uniformity the state is _result_, and *pass* goes on.

*trace* _FILE_
	Gives the response-time step a recording; see *panelqc-trace*(1).

*fail* _KIND_
	Fails the unit for this reason and ends it. *panelqc lint* _PROFILE_ lists
	the kinds.

*mark* _DEFECT_
	Adds a defect, written as one of the JSON objects in *panelqc-findings*(5).
	The unit stays at its step.

*undo*
	Takes back the latest mark. If that repeated a dot, the dot stays marked.

*back*
	Opens the previous step, or the previous measuring point, again.

*abort*
	Ends the unit as _aborted_; in the state _trouble_, as _error_.

*show* _PATTERN_
	Shows any pattern, until the next command or key that moves the station.
	The unit, if there is one, stays at its step.

*snapshot* _FILE.png_
	Saves the picture that is on the glass, at 8 bits a colour.

*state*
	Only answers.

*quit*
	Ends the run. A unit that is under way is recorded as _aborted_.

# ANSWERS

*ok*
	False if the command was refused; *error* then says why.

*step*
	The current step's name; null between units.

*state*
	_ready_, _step_ or _verdict_; or the name of a screen that an operator has
	opened, such as _reasons_. After a meter's failure *ok* is false and it is
	_trouble_, where *pass* tries again and *reading* stands in. In _zero_, do as
	the *prompt* says and send *pass*.

*pattern*
	The pattern on the glass; null under an operator's screen.

*serial*, *number*, *of*, *prompt*, *marks*
	During a unit: its serial, the step's number from 1, the number of steps,
	what to look for, and the number of marks.

*warning*
	During a unit whose serial was inspected before: when, and with what verdict.

*lot*
	Between the units of a lot that was opened: its *decision*, the units
	*inspected* of *n*, and its *progress* in words.

*alert*
	Between units, after a hook has failed; see *panelqc-line*(7).

*reads*, *point*, *px*
	When a reading is wanted: which (_white_, _black_, _red_, _green_, _blue_,
	_uniformity_, _viewing_ or _response_), the point's number, and the pixel on
	which the meter belongs.

*verdict*, *class*, *violations*, *metrics*, *reason*, *id*
	Once, in the first answer after a unit has ended. They are the record's
	fields; see *panelqc-log*(5).

If the log refuses a record, the answer has *ok* false and no verdict, and the
station exits with status 4.

# EXAMPLE

```
$ printf '%s\\n' pass 'fail line-defect' |
    panelqc inspect --plan dots --serial A17 --output none --control -
{"ok": true, "step": "black", "state": "step", "pattern": "black", ...}
{"ok": true, "step": null, "state": "verdict", "verdict": "fail", ...}
$ echo $?
1
```

# SEE ALSO

*panelqc*(1), *panelqc-findings*(5), *panelqc-log*(5)
