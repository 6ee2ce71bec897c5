panelqc-meters(7)

# NAME

panelqc-meters - the luminance meters that panelqc reads

# SYNOPSIS

*panelqc inspect --meter* _NAME_[,_SETTING_]...[:_PORT_ or _COMMAND_]

*panelqc list meters*

# DESCRIPTION

*No real meter has been tried.* The drivers follow makers' manuals and public
drivers, and have run only against simulated meters. The real *spotread* has run
only with no instrument. Compare the first readings with the meter's display.

A reading that is out of range, garbled, cut short, late or not in cd/m² is never
judged; the station says why. The next try connects afresh, so a meter can be
plugged in again. After a try that got no answer, the next can take a few time-outs
longer, while a late reply is ruled out. Under 5 cd/m², a reading whose colour is
impossible counts as a luminance alone.

A Topcon's replies do not say which request they answer. So panelqc waits, before
it exits, for one that is still due. If it was killed in mid-reading, or the meter
is slower than its time-out, let the meter finish before you start again. A meter
that takes over five time-outs can get out of step: raise *timeout*.

Where a meter needs zeroing, the station asks for it.

# SETTINGS

They stand before the colon. *panelqc list meters* shows the defaults.

*timeout=*_SECONDS_
	How long one reply, or one run of a program, may take.

*9600*, *8N1*, *rtscts*, *noflow*
	A serial line's speed, its data bits, parity and stop bits, and its
	handshake. Match them to the meter's menu.

```
--meter bm-7a:/dev/ttyUSB0
--meter bm-7a,9600,8N1,timeout=20:/dev/ttyUSB0
--meter 'spotread:-y l'
--meter 'cmd:./read-meter --probe "left one"'
```

A name under _/dev/serial/by-id_ stays the same when a meter is plugged in again.

# METERS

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

# SEE ALSO

*panelqc*(1), *panelqc-measuring*(7), *panelqc-control*(7)
