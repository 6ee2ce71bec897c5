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
