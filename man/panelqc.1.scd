panelqc(1)

# NAME

panelqc - inspect LCD panels by their datasheets, and keep the record

# SYNOPSIS

*panelqc* _COMMAND_ [_OPTION_]...

*panelqc* _COMMAND_ *--help*

*panelqc --version*

# DESCRIPTION

panelqc lights a panel with the patterns of its inspection standard, takes what
the operator finds, judges that by the panel's datasheet, and logs the verdict.
That is _pass_, _fail_, or _review_ where a person must decide.

A _unit_ is one panel, known by its serial. A _profile_ is a datasheet as data,
and a _plan_ is the list of steps that a unit goes through. Profiles, plans and
patterns are YAML files. The shipped ones are compiled in, and *panelqc list*
*panels*|*plans*|*patterns* names them.

This page is for the operator, who inspects units with *inspect*, *soak* and
*show*. Every other task has its own page:

*panelqc-lots*(7)
	Accept or reject a delivery: *lot*, *sampling*, *resolve*, *void*, *report*,
	*yield*.

*panelqc-measuring*(7)
	Measure light, response time and touch: *trace*, and the meters.

*panelqc-camera*(7)
	Let a camera seek the dots, or search one photo with *find*.

*panelqc-profile*(5)
	Type in a datasheet, and check it with *lint*.

*panelqc-patterns*(5)
	Write a pattern or a plan, and look at it with *render*.

*panelqc-log*(5)
	Keep, read and share the records: *history*, *attach*, *export*, *import*, *sync*.

*panelqc-station*(7)
	Set up a station on a board: *timing*, *list outputs*.

*panelqc-script*(7)
	Drive panelqc from a program: the control commands, the hook, *judge*.

*panelqc-tested*(7)
	See what has been tested, and how fast and how durable it proved.

# INSPECTING A UNIT

```
panelqc inspect --panel formike-kwh070kq38 --plan dots
```

. Scan or type the serial, and press Enter or Right. With no scanner, Up offers
  the number after the last serial, and Down the same one again. If the serial
  already has a verdict on one of these checks, the station asks before it goes on.
. Look at each pattern. Press Right if it is good, Up to mark a defect, or Down
  to fail the unit. On a measuring step, type the reading and Enter.
. Read the verdict. The next serial can be scanned or typed right there. Esc on
  the empty serial screen quits.

In a lot that was opened, the screens between units show its progress, and its
decision as soon as that is certain. *AT THE STATION* in *panelqc-lots*(7) says which
steps a unit gets, and what the station remembers of a serial.

With no second display, a card says what is wanted before a field that looks like
an earlier one. It goes after 2.5 s, or at any key; Right then passes nothing, and
digits are kept. A step that a script opens has no card.

To skip a step, press Down, choose the last row, and confirm. A step that has a
reading cannot be skipped, and going back to a step takes its skip back. A unit
with a skipped look has not completed its _visual_ check. The verdict screen always
says what was skipped or not measured, and after a retest which verdict counts.
A PASS is amber if the run completed no check, or if the unit counts as worse.

A verdict is on the disk before it is shown. If the log refuses a record, the
screen says NOT SAVED and offers to try again.

The panel may be dead, so every prompt is also a line on standard error. Down,
Enter fails a dead panel blind, as _no-display_.

## Keys

A whole inspection works on the four arrow keys.

[[ *Key*
:[ *On a pattern*
:[ *In a list*
|  Right, Page Down
:  pass, next
:  choose
|  Up
:  mark a defect
:  move
|  Down
:  fail: lists the reasons
:  move
|  Left, Page Up
:  back; on the first step, abort
:  back
|  Enter
:  nothing
:  choose
|  F1
:  help, until the next key
:  help
|  Esc
:  abort (asks first)
:  cancel

Right held for 0.6 s confirms, as Enter does. A held direction repeats, on
buttons too. That moves a cursor, but passes one step only. Ctrl+C quits.

## After a slip

If another serial is scanned during a unit, the station asks which unit is on the
jig, and the record keeps the scan as a deviation. Pick a row and press Right, or
tap it; Enter never answers. Choosing the new serial records the old unit as
_aborted_ and starts the new one. The unit's own serial, in any spelling, asks
nothing. Where a reading is expected, text is a scan if it comes faster than
fingers type, and is either one word of four or more characters (but not a short
number with a point, as gauges send) or the unit's serial with other digits.
Where a trace is expected, text that holds a slash or ends in _.csv_, _.tsv_, _.txt_,
_.dat_, _.log_ or _.wav_ is a path, unless it is like the unit's serial.
Elsewhere, a number typed by hand is no serial, unless the unit's own is a number.
On the serial screen, a scan that follows a stray key is refused: scan it again.

If a reading or a trace was refused, was called a slip, or was swept away half typed
by a scan, Right no longer passes that step by eye. Give the reading again, or confirm
that it is skipped. Unless a later reading replaces it, the record has a deviation
that says what became of it. What you have typed is still there after Up or Down.

Left on the verdict screen voids the unit just done, as *panelqc void* does. Pick
a reason or type one, and press Right; Enter does not void. The lot's count
follows, and the unit starts again, unless the reason is a wrong serial or
something was scanned on the list of reasons. A run of one unit,
with *--serial*, does not offer this.

## Touch and mouse

Tap the buttons and rows. A tap is a finger, or the left button, going down and
up in one place; a wipe is not one. Of several fingers, the first counts.

A pattern has no buttons. Its right third is Right, and its left third is Left.
Between them, the top is Up, the middle is help and the bottom is Down. Only a
tap of under 0.3 s is such a key: a finger that rests longer opens the cursor
there. With something to touch, the serial screen shows a map of these zones. On
a board, a mouse has an arrow once it has moved, but never on a pattern.

With something to touch, whatever can be typed has a keypad, behind the button
with a keyboard on it: a serial, a reading, a size or a note. Once it is open, it
comes back during that unit until its cross is tapped. A reading's keypad stands
beside the meter's place, and takes the place of a pattern that moves.

It never opens by itself on a bare field. On a measuring step without *--meter*,
its button is on the help, which a tap in the middle opens.
With *--meter typed*, a tap on the right third of the
black or the flashing field opens it; read the meter first.

## Steps without a pattern

The _cosmetic_ step of the plan _incoming_ lists what to check on the glass, the
bezel and the touch surface. There, Up asks what the defect is before it asks
where. The _unlit_ step switches the panel off, where the output can, for what
the datasheet inspects that way. A profile with no such rules has no such steps.

# MARKING A DEFECT

Choosing a reason with Down fails the unit at once. A mark does not: the unit
goes on, and after the last step the profile decides. The verdict screen then
shows each broken clause, and the marks on a map with the zones.

. *Point.* Up opens a cursor, which never covers its pixel. An arrow moves it by
  one pixel, and faster when held or tapped quickly. A tap or a click places it.
  On a pattern, the right button or a resting finger opens it at that
  place. Enter confirms, and so does holding Right; to run to the right, tap
  Right first and then hold it.
. *Find the pixel.* After a touch, four corners frame the cursor, and a magnifier
  on the far side of the panel shows that frame enlarged, with earlier marks in
  yellow. The defect is in the glass, so the magnifier cannot show it. See where
  it lies in the small frame, and tap that place in the large one.
. *Say what it is.* The likeliest answer for the pattern is first: on black a
  bright dot, on red a dark red one. Within 3 pixels of a mark from another
  pattern, it is "Marked already". Further off, up to 3 mm, the station first
  asks "The same dot?", and a yes moves the cursor onto the earlier mark. The same
  dot marked twice counts once.
. *Size it*, if it is a spot, a line or a chip. The list holds the rows of the
  profile's own table. The selected row is drawn true to scale beside the
  defect, over a rule in millimetres. It is recorded as a row, not as a
  measurement; to give one, choose "Type the size". The list starts with no row
  selected, and Left goes back to the kinds with the place kept.

The last line of "What is it?" undoes the mark under the cursor, or else the
latest one. Up reaches that line in one press.

## The attention check

With *--attention*, the station now and then plants one pixel on a plain field,
and expects you to mark it. Either way it then says so, and shows the step again
without the dot. A miss is a deviation in the record.

The dot never counts against the panel: marks and fails given while it showed
are dropped, and only _no-display_ stands. Leave the check off when a script's
own camera or a meter reads those fields.

# CHARACTER MODULES

Keys, verdicts and the log are as for any panel, but the prompts go to the
terminal. During a unit the module keeps the step's pattern. Between units it
shows READY, PASS, FAIL, REVIEW or NO VERDICT. An amber PASS, which does not clear
the unit, is REVIEW there.

While you mark, the arrows move a dot at a time, and the terminal names the
place, counting from 1: "row 2, cell 11, dot 2 across and 1 down". That cell
keeps the pattern. The cells around it go dark, but for lines that aim at the
dot's row and column. In the preview window, a click chooses a dot.

If the profile has these kinds, *missing-dot* is offered first for a dot that
should be lit, and *extra-dot* for one that should be dark. The record has the
place in words as the defect's *note*, and as *px*, which counts dots from 0
across the whole module.

# SOAKING A UNIT

*panelqc soak --serial* _S_ *--for* _TIME_ [*--plan* _NAME_] [*--each* _TIME_]
	Cycles the plan's patterns: by default those of _dots_, for 10 s each. When
	the time is over, you go through the plan, and that gives the verdict.

*panelqc soak --serial* _S_ *--for* _TIME_ *--sticking*
	Holds the pattern _image-sticking_. It stays when the time is over, since its
	ghost soon fades. Right then shows gray: pass it, or fail it for
	_image-sticking_.

A _TIME_ is a number with _s_, _min_, _h_ or _d_, from 0.5 s to 1000 h. Only
time on the glass counts. Until it is over, Right shows what is left. Down fails
the unit at any time.

With *--unattended*, the soak ends as _review_ when the time is over, for
*panelqc resolve* to decide later. So does a soak that has no terminal, input
device or script.

Progress is saved to the disk at least every 30 s. After a signal, a crash or a
power cut, the same command carries on from there. The first part stays in the
log as _aborted_. The new record resumes it, keeps its marks, and has the break
as a deviation. A soak starts again from nothing if somebody aborted it, with
*--afresh*, and with *--sticking*, since a ghost fades during the break.

A soak belongs to no lot, and is neither a first verdict nor a retest in a
yield. It takes the options of *inspect*, apart from *--lot*,
*--serial-pattern*, *--attention* and those for measuring.

# SHOWING PATTERNS

*panelqc show* browses every pattern that suits the panel, from the test card
on. *panelqc show* _NAME_... shows only those patterns, or those of a plan. Right and
Left turn them, and Esc or a signal ends. The terminal, and the side of the preview,
name each and say what to look for; nothing is written on the pattern, and nothing is
recorded. It takes *--panel*, *--size*, *--patterns*
and the options for the hardware, but not *--language*.

# OPTIONS OF INSPECT

*--panel* _P_
	A shipped profile's name, or a file. The default, _generic_, is whatever is
	connected, at its preferred mode. In a lot that was opened, the default is
	the lot's profile, and one of another name is refused.

*--size* _WxH_
	The size in pixels, for a profile that has none. Each side is from 1 to 16384.

*--plan* _NAME_
	_incoming_, _visual_, _dots_, _line_, _optical_, _touch_, or your own. The
	default is _incoming_, or in a lot that asks for checks the steps that it needs.

*--check* _NAME_,...
	Limits the station to these checks, in a lot or not: _visual_, _optical_,
	_response_, _viewing_, _touch_, or the profile's own, such as _electrical_;
	*panelqc lint* lists them. With *--plan*, it leaves out that plan's other steps.

*--prewarmed*
	States that the units were warmed up elsewhere, so that there is no waiting.

*--patterns* _PATH_
	Your own pattern or plan file, or a folder of them. It may be repeated.

*--lot* _L_, *--operator* _O_, *--station* _NAME_
	For the record. The defaults are no lot, the login name and the host name.
	A lot need not have been opened, but has no sampling plan until it is.

*--serial* _S_
	Starts on this one unit at once, and exits with its verdict.

*--serial-pattern* _REGEX_
	Refuses a serial that this extended regular expression does not match whole.
	It catches a misread code, and a scanner on the wrong keyboard layout.

*--min-view* _SECONDS_
	How long a pattern must be on the glass before a pass counts. Default: 0.3.

*--attention* _PERCENT_
	Plants a dot on this share of the units. Default: 0.

*--log* _FILE_
	The log. The default is _$XDG_STATE_HOME/panelqc/log.db_, or else
	_~/.local/state/panelqc/log.db_. Every command that uses the log takes this.

*--sample*
	Marks the records as a demonstration.

*--json*
	Prints each record on standard output, unless *--control -* has that. Most
	other commands take it too, and print their result as JSON.

The other options are described with their task:

The hardware, in *panelqc-station*(7)
	*--output*, *--format*, *--legacy*, *--rotate*, *--zoom*, *--backlight*,
	*--console*, *--input*, *--layout*, *--keys*, *--touch-matrix*, *--language*,
	*--swap*, *--verdict-time*, *--power*

Measuring, in *panelqc-measuring*(7)
	*--meter*, *--instrument*, *--settle*,
	*--channel*, *--invert*, *--no-invert*, *--interval*

A camera, in *panelqc-camera*(7)
	*--camera*, *--unattended*

Scripts, in *panelqc-script*(7)
	*--control*, *--hook*, *--hook-timeout*

# FILES

## The station file

Options that describe the station can stand in a YAML file, by their long names.
The command line wins. A relative path starts at the file's folder.

```
panel: formike-kwh070kq38
plan: line
output: kms:DPI-1
log: /data/panelqc.db
serial-pattern: 'HA[0-9]{6}'
```

The station file is the first of these:

. *--config* _FILE_
. _$PANELQC_CONFIG_, where an empty value means none
. _$XDG_CONFIG_HOME/panelqc/station.yaml_
. _/etc/panelqc/station.yaml_

## Files that panelqc reads

A text file may be UTF-8, UTF-16 or Windows-1252, with any line ends and with
decimal commas. Other code pages, and numbers such as 1,000 that read two ways,
are refused with their line. Keys may be in any letter case.

A YAML file may have 1 MiB, 32 levels, 1000 anchors, 2000 keys in one place and
200 bytes a key. With its aliases expanded, it may have 100,000 values and 4 MiB
of text. JSON may have 2048 levels.

## Files that panelqc writes

An output file (*-o* or *--out*) is replaced whole or not at all. It never
replaces a log, or a log's _-wal_ or _-shm_ file.

# EXIT STATUS

[[ 0
:[ pass, or done
|  1
:  fail
|  2
:  bad usage or input
|  3
:  review
|  4
:  station error, or aborted

Without *--serial*, *inspect* exits with 0 whatever the verdicts were, or with 4
if stopping it cut a unit off.
