panelqc-line(7)

# NAME

panelqc-line - the backlight, the verdict hook, soak tests and Chinese screens

# BACKLIGHT

The station sets the backlight to full, to 20 % for the _dimming_ step of
_incoming_, and to 0 for an unlit step. The old value returns when it exits, when
another console comes to the front, and on any signal but SIGKILL. With no
backlight, or one that is only on or off, there is no dimming step.

*--backlight* _NAME_
	A name in _/sys/class/backlight_, the path of such a folder, _none_, or _auto_
	(the default). On KMS, _auto_ takes the connector's own backlight, or the
	machine's only one unless the panel is on a monitor cable. One that is named
	and cannot be written stops the station; with _auto_ that is a warning.

This has run against a stand-in for sysfs, and not on a real backlight.

# THE VERDICT HOOK

*--hook* _COMMAND_
	Runs for every record, _aborted_ and _error_ too, once it is on the disk. The
	record is one line of JSON on its standard input. There is no shell: words
	split at blanks, and quotes keep them together.

*--hook-timeout* _SECONDS_
	After this the hook and its process group are killed. Default: 10.

```
hook: /usr/local/bin/print-label --printer "Line 2"
```

Hooks run one at a time, in order, while the station goes on; 1000 may wait. One
that fails, is too slow, or prints over 1 MB is reported on the terminal, and
between units on the screen and as a script's *alert*, until one succeeds. It is
not run again.

*panelqc export* gives each such record a *hook*: _ok_, what went wrong, or
_unfinished_ if the station died first. That stays in the station's own log:
*import* and *sync* leave it out. A station that is stopping waits for the hooks
that are left, until one times out or a signal comes. No hook runs for a record
that is recovered after a crash.

# SOAK

*panelqc soak --serial* _S_ *--for* _TIME_ [*--plan* _NAME_] [*--each* _TIME_]
	Cycles the plan's patterns (_dots_, 10 s each, by default). When the time is
	over, the operator goes through the plan, and that gives the verdict.

*panelqc soak --serial* _S_ *--for* _TIME_ *--sticking*
	Holds _image-sticking_. When the time is over the pattern stays, since its
	ghost soon fades. Right then shows gray: pass it, or fail it for
	_image-sticking_.

A _TIME_ is a number with _s_, _min_, _h_ or _d_, up to 1000 h. Only time on the
glass counts. Until it is over, Right shows what is left, and a script's *pass*
waits for the end. Down fails the unit at any time. The other options and the
exit status are those of *inspect*.

*--unattended*
	Ends as _review_ when the time is over, for *panelqc resolve* to decide
	later. So does a soak that has no terminal, input device or script.

Progress is synced at least every 30 s. After a signal, a crash or a power cut,
the same command carries on from there: the first part stays in the log as
_aborted_, and the new record *resumes* it, with its marks, and with the break as
a deviation. A soak that somebody aborted starts again, and so does any with
*--afresh*, or with *--sticking*, since a ghost fades during the break.

The record's *soak* says what it was *of*, its *required_s* and its *done_s*. A
soak belongs to no lot, and is no first verdict or retest in a yield.

# LANGUAGE

The operator's screens and prompts are in Simplified Chinese with *--language*
_zh_CN_ or, without that option, when the first of
*LANGUAGE*, *LC_ALL*, *LC_MESSAGES* and *LANG* that is set starts with _zh_CN_
or is _zh_:

	LANGUAGE=zh_CN panelqc inspect

The translation is model-made, and no native speaker has reviewed it. It is
compiled in and needs no locale. It needs a font such as fonts-wqy-microhei;
with none, the station says so and uses English.

Records, exports and reports are the same in every language. Of a control
answer, only *prompt*, *warning* and the lot's *progress* are translated.

The reasons for a verdict are the record's own sentences and stay English,
unless one is just the name of a defect. A line above them counts what was
marked, within the limits or not, and another says if a measurement failed.
Error messages, warnings about the hardware or the hook, size rows,
counted allowances, the names of measured quantities and the values of
conditions stay English too. Your own text shows as written, unless it equals a
shipped text.

# SEE ALSO

*panelqc*(1), *panelqc-log*(5), *panelqc-outputs*(7)
