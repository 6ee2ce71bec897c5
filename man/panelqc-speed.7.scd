panelqc-speed(7)

# NAME

panelqc-speed - how fast panelqc is, and how that is measured

# SYNOPSIS

*make bench* [*PARTS*="_part_..."]

*make bench-large*

# DESCRIPTION

*make bench* installs what it needs, measures each figure beside its peer in the
same run, and fails if a target is missed. It takes about five minutes, and needs a
machine that does nothing else. *make bench-large* times long traces and a log of a
million records.

# FIGURES

From one run on a virtual machine with two AMD EPYC cores, Debian 12 and gcc 12. The
virtual board is QEMU 7.2, with an emulated CPU. A range covers 1080p and 4K, and for
patterns XRGB8888 and RGB565.

[[ *What*
:[ *Measured*
:[ *Target*
|  Field, bars, checker, ramp
:  1.1 to 1.7 x memset; 1.1 ms at 4K
:  2 x
|  Field, bars
:  0.95 to 1.9 x as fast as videotestsrc
:  2.5 x: missed
|  nine-point
:  1.8 to 2.7 x memset; 4.4 x at 1080p RGB565
:  4 x: missed once
|  card
:  1.8 to 6.6 ms
:  16.7 ms
|  Operator's screens
:  1.5 to 10 ms
:  16.7 ms
|  Scripted dots unit
:  0.9 ms; 1.6 ms with the sync
:  10 ms
|  Start of show white
:  1.6 x modetest (115 and 73 ms)
:  2 x
|  Start of show card, of inspect
:  3.1 x, 3.5 x modetest
:  2 x: missed
|  Key to glass
:  first vblank; second at worst, of 32
:  second
|  response-flash
:  0 of 3607 frames missed
:  0
|  moving-bar
:  1 of 3607 frames missed; modetest 0
:  0: missed
|  Still pattern
:  no wake-ups; 1.7 to 4.3 MB; card at 4K 12.1 MB
:  12 MB: missed once

*videotestsrc* 1.22 takes only 1.1 to 2.2 times a memset, so its target would mean
beating memset. *nine-point* has rings and numbers to draw, which weigh most against the
smallest frame. *card* must load cairo and its twenty libraries, and *inspect* opens the
log, before the first pattern. At 4K, *card* keeps about 10 MB of rows. Whether the
emulator or panelqc lost the one frame is not known.

The first drawing of a screen is slower than the table says, since it may load cairo and
fill caches: at worst 12 ms at 1080p and 75 ms at 4K. Large screens rely on the kernel's
transparent huge pages.

From the scripts of *make bench-large*, on the same machine while it had other work. The
log has a million records, and memory is the process's peak.

[[ *What*
:[ *Measured*
:[ *Target*
|  trace, ten million samples
:  1.4 s, 123 MB
:  2 s, 200 MB
|  Start of a station
:  40 ms
:  50 ms
|  lot status, 2,000 units
:  18 ms
:  50 ms
|  export, JSON Lines and CSV
:  41 s and 34 s, 6.4 MB
:  50 MB
|  sync, sending and receiving
:  102 s and 395 s, 15 MB
:  50 MB

# METHOD

*patterns*
	Processor time to draw a pattern and write all of it to ordinary memory in
	the scan-out format: the median of 101, in turns with a *memset* of the same
	bytes. For GStreamer's *videotestsrc*, the processor time of one more frame
	into *fakesink*.

*screens*
	The same, the median of 15, for each screen on a walk through the *incoming*
	plan.

*unit*
	The time that one more *dots* unit adds to a script on *--output none*, with
	the log in memory, and again on disk.

*start*
	From starting the program until its first pattern is up, in turns with
	*modetest* until it has set the mode: the median of 11, with files cached.

*still*
	The process's context switches in five seconds, and its anonymous resident
	memory, which leaves out libraries and the driver's two buffers.

*vkms*
	The vblanks from a key event until the next pattern is up. Then the frames
	missed in 60 s at 800x480, beside *modetest -v*, which only flips, at 848x480.

The last three run on the virtual board, whose CPU is emulated. They show ratios and
counts; they say nothing of the times on a real board, where none was measured.

# SEE ALSO

*panelqc*(1), *panelqc-outputs*(7), *panelqc-deploy*(7)
