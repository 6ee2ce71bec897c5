panelqc(1)

# NAME

panelqc - inspect LCD panels by their datasheets, and keep the record

# SYNOPSIS

*panelqc* _COMMAND_ [_OPTION_]...

*panelqc* _COMMAND_ *--help*

*panelqc --version*

# DESCRIPTION

panelqc lights a panel with the patterns of its inspection standard, takes what
the operator finds, judges that by the panel's _profile_, and logs the verdict.
A _plan_ is the list of steps. Profiles, plans and patterns are YAML files; the
shipped ones are compiled in and go by their names.

# COMMANDS

*inspect*, *show*, *soak*
	Inspect units, show patterns, or run a unit for hours. See *INSPECTING*.

*lint*, *list*, *render*
	Check a file, list the choices, or save a pattern as a PNG. See *PREPARING*.

*timing*
	Print a panel's timing, or check an output's. See *panelqc-outputs*(7).

*judge*
	Judge a file of findings, or an exported record. See *panelqc-findings*(5).

*trace*
	Measure response time or flicker in a recording. See *panelqc-trace*(1).

*lot*, *sampling*, *yield*
	Open a lot and see its decision, look up a sampling plan, or show the
	first-pass yield. See *panelqc-lots*(7).

*resolve*, *void*, *export*, *import*
	Decide a review, withdraw a mistaken record, write CSV or JSON Lines, or add
	an export to the log. See *panelqc-log*(5).

*report*
	Write a PDF on a lot or a unit, for the supplier. See *panelqc-report*(1).

*sync*
	Share records between stations through PostgreSQL. See *panelqc-sync*(1).

# INSPECTING

## panelqc inspect

Loops over units: serial, steps, verdict. A verdict is on the disk before it is
shown. Every prompt is also a line on standard error, because the panel may be
dead. A log that cannot be written stops the station before the first unit; if
it refuses a record later, the screen says NOT SAVED and offers to try again.

*--panel* _P_
	A shipped profile's name, or a file. The default, _generic_, is whatever is
	connected, at its preferred mode. For a lot that was opened, it is the profile
	as it was then, and a profile of another name is refused.

*--plan* _NAME_
	_incoming_ (the default), _dots_, _line_, _optical_, _touch_, or your own. See
	*panelqc-patterns*(5).

*--lot* _L_, *--operator* _O_, *--station* _NAME_
	For the record. The defaults are no lot, the login name and the host name.
	A lot need not have been opened, but has no sampling plan until it is.

*--serial* _S_
	Starts on this one unit at once, and exits with its verdict.

*--serial-pattern* _REGEX_
	Refuses a serial that this extended regular expression does not match whole.
	It catches a misread code, and a scanner on the wrong keyboard layout.

*--language* en|zh_CN
	Of the screens and prompts. Default: the environment's. See *panelqc-line*(7).

*--min-view* _SECONDS_
	How long a pattern must be on the glass before a pass counts. Default: 0.3.

*--meter* _M_, *--settle* _SECONDS_
	See *panelqc-measuring*(7).

*--attention* _PERCENT_
	Plants a dot on this share of units; see *ATTENTION CHECK*. Default: 0.

*--log* _FILE_
	Default: _$XDG_STATE_HOME/panelqc/log.db_; see *panelqc-log*(5).

*--control* *-*|_SOCKET_
	Takes commands from a script; see *panelqc-control*(7).

*--hook* _COMMAND_, *--hook-timeout* _SECONDS_
	Runs a command for each record; see *panelqc-line*(7).

*--sample*
	Marks the records as a demonstration.

*--json*
	Prints each record on standard output, unless *--control -* has that.

## panelqc show PATTERN...

Shows patterns, with no record, until Esc or a signal. Right and Left turn them.
It takes *--panel* too.

## panelqc soak --serial S --for TIME

Cycles a plan for hours, or tests for image sticking. See *panelqc-line*(7).

## Options of all three

*--output* _OUT_
	_auto_ (a window in a desktop session, else KMS), _kms_[:_CONNECTOR_], _sdl_,
	_lcd_[:_DEVICE_] (see *panelqc-characters*(7)),
	or _none_. A named output never falls back. See *panelqc-outputs*(7).

*--console* _OUT_
	A second display for the prompts, so that the panel shows only patterns. See
	*panelqc-outputs*(7).

*--size* _WxH_
	The size for a profile that has none; each side from 1 to 16384.

*--patterns* _PATH_
	Your own pattern or plan file, or a folder of them. It may be repeated.

*--format* _F_, *--legacy*
	Force a pixel format, or legacy mode setting, on KMS.

*--rotate* _DEGREES_
	Turns the operator's screens clockwise. Patterns stay native.

*--zoom* _N_
	Magnifies the panel in the preview window.

*--backlight* _NAME_
	See *panelqc-line*(7).

*--input* _DEVICES_, *--layout* _L_, *--keys* _MAP_
	Choose input devices, their keyboard layout, and more keys. See
	*panelqc-input*(7).

*--touch-matrix* "_A B C D E F_"
	Calibrate the touch panel. See *panelqc-touch*(7).

# KEYS

A whole inspection works on the four arrow keys.

[[ *Key*
:[ *On a pattern*
:[ *In a list*
|  Right, Page Down
:  pass, next
:  choose
|  Down
:  fail: lists the reasons
:  move
|  Up
:  mark a defect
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

Down, Enter fails a dead panel blind, as _no-display_. A held key passes one
step only. A barcode scanned during a unit is ignored, and so is its Enter.
On a measuring step, type the reading and Enter; see *panelqc-measuring*(7).

Between units, scan or type a serial and press Enter or Right; this works on the
verdict screen too. With no scanner, Up offers the number after the last serial
and Down the same one again. Esc on the empty serial screen quits.

The station asks before it inspects a serial that already has a verdict. In a lot
that was opened, the screens between units show its progress, and its decision as
soon as that is certain; see *panelqc-lots*(7).

With touch or a mouse, tap the buttons and rows. A pattern has no buttons: its
right third is Right and its left third Left; between them, the bottom is Down,
the top is Up and the middle is help. On KMS a mouse has an arrow once it has
moved, but never on a pattern.

# MARKING

Choosing a reason with Down fails the unit at once. A mark does not: the unit
goes on, and after the last step the profile decides. The verdict screen then
shows the marks on a map with the zones, and each broken clause.

. *Point.* Up opens a cursor, which never covers its pixel. An arrow moves it by
  one pixel, and faster when held or tapped quickly. A tap or click places it; a
  held finger or the right button on a pattern opens it there. Enter confirms,
  and so does holding Right. To run to the right, tap Right and then hold it.
. *Say what it is.* The likeliest answer for the pattern is first: on black a
  bright dot, on red a dark red one. Within 3 pixels of a mark from another
  pattern, it is "Marked already". The same dot marked twice counts once.
. *Size it*, if it is a spot, line or chip. The list holds the rows of the
  profile's own table, and the selected one is drawn true to scale beside the
  defect, over a rule in millimetres. Or choose "Type the size". A picked row is
  recorded as a row, not as a measurement.

The last line of "What is it?" undoes the mark under the cursor, or else the
latest one. Up reaches it in one press.

The _cosmetic_ step of _incoming_ lists what to check on the glass, bezel and
touch surface; Up there asks what it is before where. The _unlit_ step switches
the panel off, where the output can, for what the datasheet inspects that way.
A profile with no such rules has no such steps.

# ATTENTION CHECK

With *--attention*, the station now and then plants one pixel on a plain field,
and expects it to be marked. Either way it then says so, and shows the step again
without the dot. A miss is a deviation in the record. Marks and fails given while
the dot showed are dropped, so that it never counts against the panel; only
_no-display_ stands. Leave the check off when a camera or a meter reads those
fields.

# PREPARING

## panelqc list patterns|plans|panels|outputs|meters

What there is to choose from. An output that cannot be used comes with the
reason. Takes *--patterns* and *--json*.

## panelqc render PATTERN -o FILE.png

Saves exactly the pixels that the panel would get. Give *--panel* or *--size*.
*--frame* _N_ picks a frame of a moving pattern, counted from 0 at 60 Hz.

## panelqc lint FILE...

Checks profiles, patterns and plans, and gives every complaint with its line.
For a profile, which may also be a shipped name, it finds gaps and overlaps
between rows, and lists the assumed values and the kinds of defect.
Errors give status 2; with *--strict*, warnings do too.

# THE STATION FILE

Options that describe the station can stand in a YAML file, by their long names.
The command line wins. A relative path starts at the file's folder.

```
panel: formike-kwh070kq38
plan: line
output: kms:DPI-1
log: /data/panelqc.db
serial-pattern: 'HA[0-9]{6}'
```

The file is the first of: *--config* _FILE_; _$PANELQC_CONFIG_ (empty means
none); _$XDG_CONFIG_HOME/panelqc/station.yaml_; _/etc/panelqc/station.yaml_.

# TEXT FILES

Files may be UTF-8, UTF-16 or Windows-1252, with any line ends, keys in any
letter case, and decimal commas. Other code pages, and numbers such as 1,000
that read two ways, are refused with their line. A YAML file may have 1 MB, 32
levels, 1000 anchors, 2000 keys in one place and 200 bytes a key; with its
aliases expanded, 100,000 values and 4 MB of text. JSON may have 2048 levels. An
output file is replaced whole or not at all, and never replaces a log, or its
_-wal_ or _-shm_.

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

# SEE ALSO

*panelqc-report*(1), *panelqc-sync*(1), *panelqc-trace*(1),
*panelqc-findings*(5), *panelqc-log*(5), *panelqc-patterns*(5),
*panelqc-profile*(5), *panelqc-characters*(7), *panelqc-control*(7),
*panelqc-deploy*(7), *panelqc-input*(7), *panelqc-line*(7), *panelqc-lots*(7),
*panelqc-measuring*(7), *panelqc-meters*(7), *panelqc-outputs*(7),
*panelqc-speed*(7), *panelqc-touch*(7)
