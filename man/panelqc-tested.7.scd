panelqc-tested(7)

# NAME

panelqc-tested - what has been tested, and the measured figures

# DESCRIPTION

This page is for the engineer who must decide how far to rely on panelqc. It has
every measured figure, with its method. The *make* commands run in the source
tree.

*No physical board, panel, meter or SD card has been tried.* The _virtual board_
is Debian's x86-64 kernel under QEMU, with an emulated CPU.

# WHAT HAS RUN WHERE

*Displays*
	Linux's bochs, virtio-gpu, cirrus and vkms drivers have run on the virtual
	board. What those cannot show (colour properties, other planes, failed links,
	short memory, a hung flip, the BGR formats) is tested only against a stand-in
	for libdrm.

*The framebuffer*
	It has run on the virtual board through the emulation of bochs (one page) and
	vkms (two pages and vertical blanks), in XRGB8888. Every other layout, direct
	colour and a driver that cannot blank are tested only against a stand-in.
	fbtft and ssd1307fb have not run; what is said of them is from their source.

*Character modules*
	The kernel's driver has run on the virtual board, with a simulated
	controller.

*The backlight*
	It has run against a stand-in for sysfs.

*Cold swaps*
	On the virtual board the kernel shows the output off between units, after exit
	and after SIGKILL. The relay was a script, and no supply has been measured. What
	is done for DSI, SPI, eDP, LVDS and amdgpu has run only against a stand-in for libdrm.

*Touch tests*
	They have run on simulated devices only.

*Meters*
	The drivers follow makers' manuals and public drivers, and have run only
	against simulated meters. The real *spotread* has run only with no
	instrument.

*Instruments*
	Only scripts have stood in for them.

*A camera's frames*
	YUYV, GREY and Y16 have come through the kernel's vivid on the virtual board, as
	have a metadata node, a stream that will not start and a disconnect. One unit has
	passed its proof that way, with its one dot, from simulated YUYV frames. MJPEG, the
	exposure and the other controls, stale and broken frames, flicker and a hung
	driver are tested only against a stand-in. No real camera has been tried, nor
	*rpicam-still*.

*find*
	It has run on simulated photos, and on four real ones: three of a sound laptop,
	and one with three specks. Its threshold for dust was chosen with those in view.
	Dots were painted into them; it has seen no photo of a real dead or stuck
	sub-pixel, nor a real black field.

*The service*
	It and the udev rule for _/dev/lcd_ have run on the virtual board, with
	systemd and udev 252 started by hand. That covered an inspection as the user
	_panelqc_, restarts, a bad station file, and the console afterwards. A whole
	boot with the service enabled, its limit on restarts, and the rule for the
	backlight have not run.

*ARM*
	*make cross-test* builds for arm64 and armhf, and runs the unit tests under
	qemu-user, with checks for misaligned access and overflow. It names and
	installs the cross compilers and qemu-user, and unpacks the ARM libraries
	under _build_. *make cross-armhf ONLY=store* runs a part. Debian has no
	Criterion for armhf, so a small runner in _tests/cross_ takes its place.
	Buildroot and Yocto themselves have not run.

*Old logs*
	The source keeps a log in _tests/logs_ that is never regenerated, and tests
	that it reads the same and can be written to.

# RESPONSE TIMES

On synthetic exponential edges with 1 % noise and 20 samples a time constant,
*panelqc trace* has an error of under 1 % rms on one edge. More samples or more
edges make it smaller.

# DURABILITY

After every cut or kill, each answered verdict must be in the log, each record
must be whole, and SQLite's *integrity_check* must be clean. *make test* has a
short run of each of these.

*make power-cuts*
	50 power cuts of a virtual board that writes to ext4 lost 0 of 913 answered
	verdicts. A build that does not sync fails at the first cut. The cut loses the
	kernel's cache, but no disk's own cache and no half-written sector. An SD
	card that ignores a sync can lose records.

*make kills*
	500 kills at random moments lost 0 of 4,840 answered verdicts.

*make endurance*
	100,000 scripted units ran in one lot and one run, at 64x48 with the log in
	memory, on an x86-64 machine. The station stayed at 3,760 kB of its own
	memory, 8 descriptors and about 1.2 ms of CPU a unit. The test also fails if
	_LOG-wal_ keeps growing; that file levels off at 4 MB.

# SPEED

*make bench* installs what it needs, measures each time beside a peer in the same
run, and fails if a target is missed. It takes about fifteen minutes, and needs a
machine that does nothing else. *PARTS*="_part_..." narrows it to some of the parts
that are named under the method. *RELEASE*=_program_ adds an earlier panelqc as a
second peer in the part *log*, with a target of 1.1 times.

## Figures

From a virtual machine with two AMD EPYC cores, Debian 12 and gcc 12. The virtual
board is QEMU 7.2, with an emulated CPU. A range covers the patterns or screens, and
for patterns XRGB8888 and RGB565. One target is missed, so *make bench* fails there.

[[ *What*
:[ *Measured*
:[ *Target*
|  Field, bars, checker, ramp
:  0.5 to 0.9 x memset; 1 ms at most
:  1.5 x
|  Field, bars
:  0.3 to 0.7 x videotestsrc
:  1 x
|  nine-point, card
:  1.2 and 5 ms at most
:  none
|  Operator's screens
:  1.6 to 3.7 x memset; 0.8 ms at 1080p and 4.4 ms at 4K at most
:  4 x
|  A cursor's move, a typed letter
:  0.5 to 1.1 x memset
:  1.5 x
|  judge, 10,000 defects
:  0.17 to 0.6 s
:  1 s
|  export
:  5.4 to 8.8 x SQLite alone; 1.0 x the release
:  16 x
|  import
:  8.3 x SQLite alone; 0.9 to 1.2 x the release
:  25 x
|  lot status
:  0.5 to 0.8 x SQLite alone; 2 x the release; 14 ms
:  1 x SQLite
|  Scripted dots units
:  6.7 to 9.1 x SQLite alone; 1.1 x the release; 2 ms each
:  17 x
|  Start of show white, show card
:  2.0 to 2.4 x, 3 to 4 x modetest
:  none
|  Start of inspect
:  4.4 to 5.2 x modetest; 320 ms
:  6 x
|  Key to glass
:  first vblank; second at worst, of 32
:  second
|  response-flash, moving-bar
:  0 to 2, and 2 to 4, of 3607 frames missed; modetest -v 0 to 1
:  modetest -v + 1: missed by moving-bar
|  Still pattern
:  no wake-ups; 1.8 to 3.1 MB; card at 4K 10 MB
:  0; 12 MB

Before its first pattern, panelqc loads cairo and its twenty libraries, and
*inspect* opens the log and syncs the start of the unit; *modetest* does neither.
The loader and SQLite alone take about three times as long as *modetest*.
*lot status* loads those libraries too, and reads the lot's profile and each record
that did not pass, to count the lot check by check. The release did none of that, so
this row misses its target against the release.

A screen costs only its rows that are new and unlike each other. Turned by 90
degrees it has more of those, and the slowest screen or change then takes 1.9 ms at
1080p and 6.3 ms at 4K. The first drawing of a screen must fill caches, and takes at
worst 10 ms. Large screens rely on the kernel's transparent
huge pages.

## Method

*patterns*
	Processor time to draw a pattern and write all of it, through the swap chain,
	to memory in the scan-out format: the best of 93. Scan-out memory is not cached,
	so each write goes to the next place in 512 MB, and so does the peer's *memset*,
	which is timed at its best steady rate. Into a buffer that this processor's cache
	holds, *memset* is up to four times as fast. For GStreamer's *videotestsrc* 1.22, it
	is the processor time of one more frame into a queue that keeps 128 MB of them.

*screens*
	The same in XRGB8888, the best of 33, for each screen on a walk through the
	*incoming* plan. Each follows a gray field; the cursor and its lists follow the
	pattern that they lie over. A move or a letter follows the one before it.

*judge*
	Processor time for flaws, and for whole pixels, which are 30,000 dots; spread out
	and crowded together; by formula rows, and by groups and spacings from edge to edge.

*log*
	Processor time, the best of 5, for a log of 4,000 records, a lot of 2,000 and
	a script of 200 units. The peer is SQLite, called from Python, which parses the
	same records as JSON and writes them to a file or a table. The release is the
	program of commit 92b92ea, named in _$RELEASE_, on a log of its own; the target
	against it is 1.1 x.

*start*
	From starting the program until its first pattern is up, in turns with
	*modetest* until it has set the mode: the best of 21, with files cached.

*still*
	The process's context switches in five seconds, and its anonymous resident
	memory, which leaves out libraries and the driver's two buffers.

*vkms*
	The vblanks from a key event until the next pattern is up. Then the frames
	missed in 60 s at 800x480, beside *modetest -v*, which only flips, at 848x480.

The last three run on the virtual board, whose CPU is emulated. They show ratios and
counts; they say nothing of the times on a real board, where none was measured.

# LARGE INPUTS

*make bench-large* times long traces and a log of a million records. These
figures are from its scripts, on a virtual machine with two AMD EPYC cores; for
all but the trace it had other work too. Memory is the process's peak.

[[ *What*
:[ *Measured*
:[ *Target*
|  trace, ten million samples
:  1.0 s, 126 MB
:  2 s, 200 MB
|  Start of a station
:  47 ms
:  50 ms
|  lot status, 2,000 units
:  18 ms
:  50 ms
|  history, by each filter
:  7 to 33 ms
:  100 ms
|  export, JSON Lines and CSV
:  41 s and 34 s, 6.4 MB
:  50 MB
|  sync, sending and receiving
:  102 s and 395 s, 15 MB
:  50 MB

# THE CAMERA

*make bench* measures these in its parts *camera-dots*, *camera-speed* and
*camera-find*, on the same machine. Every photo is simulated, with no denoiser and
no flicker, which is kinder than a webcam. The scale is in camera pixels a panel pixel.

[[ *What*
:[ *Measured*
:[ *Target*
|  1,000 dots at a scale of 3
:  all exact; no unit of 25 refused
:  99 %
|  The same at a scale of 2
:  all 25 units refused
:  95 %, or refused
|  100 clean units
:  no false find; 2 and 0 refused
:  no false find
|  60 doubtful rigs
:  39 and 30 refused; the rest missed none, with 4 and 1 false finds
:  1 %
|  A unit's 12 MP frames
:  1.5 x djpeg (80 ms); the slowest, timed once, 1.8 to 3.1 x; 134 MB
:  3 x; 200 MB
|  Time a pixel, 12 MP over 3 MP
:  0.7 to 1.0 x
:  1.3 x
|  find, 12 MP of a 1080p panel
:  2.4 to 2.7 x djpeg (80 ms); 52 MB
:  3 x; 200 MB

A unit is a 240x136 panel under a camera that is turned, askew and perhaps mirrored.
It has 40 dots, bright and dark, in all colours; one in five lies on an outermost row
or column. _Exact_ is the pixel, the colour, and bright or dark. A doubtful rig has a
random scale from 2 to 4, and random blur, exposure, noise, sharpening, distortion and
JPEG quality. The noise differs from run to run, and so may a refusal.

The first four rows run twice: with the light cut off in the middle of the outermost
stripes, which is harsher than a bezel, and with it spilling past the edge. Where two
figures stand, they are in that order. Times are processor time, with the decoding.

# SEE ALSO

*panelqc*(1)
