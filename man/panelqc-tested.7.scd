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
	have a metadata node, a stream that will not start and a disconnect. MJPEG, the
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
for patterns XRGB8888 and RGB565. Some targets are missed, so *make bench* fails there.

[[ *What*
:[ *Measured*
:[ *Target*
|  Field, bars, checker, ramp at 4K
:  1.1 to 1.9 x memset; 1.1 ms at most
:  1.5 x: partly missed
|  The same at 1080p
:  1.2 to 2.2 x memset; 0.15 ms at most
:  1.5 x: partly missed
|  Field, bars
:  0.5 to 0.8 x videotestsrc
:  1 x
|  nine-point, card
:  1.6 and 4.5 ms at most
:  none
|  Operator's screens at 4K
:  1.8 to 4.4 x memset; 4.9 ms at most
:  4 x: partly missed
|  The same at 1080p
:  3.4 to 11 x memset; 1.1 ms at most
:  4 x: mostly missed
|  A cursor's move, a typed letter at 4K
:  0.6 to 1.3 x memset
:  1.5 x
|  The same at 1080p
:  1.9 to 3.8 x memset; 0.33 ms at most
:  1.5 x: missed
|  judge, 10,000 defects
:  0.16 to 0.48 s
:  1 s
|  export
:  7.5 x SQLite alone; 1.0 x the release
:  16 x
|  import
:  8.5 x SQLite alone; 1.0 x the release
:  25 x
|  lot status
:  0.6 to 0.8 x SQLite alone; 2.2 x the release; 12 ms
:  0.6 x: mostly missed
|  Scripted dots units
:  7.2 x SQLite alone; 1.0 x the release; 1.4 ms each
:  17 x
|  Start of show white, show card
:  2.5 x, 4.3 x modetest
:  none
|  Start of inspect
:  5.3 x modetest (345 and 65 ms)
:  3.5 x: missed
|  Key to glass
:  first vblank; second at worst, of 32
:  second
|  response-flash, moving-bar
:  0 and 1 of 3607 frames missed; modetest -v 0
:  modetest -v + 1
|  Still pattern
:  no wake-ups; 1.8 to 3.1 MB; card at 4K 10 MB
:  0; 12 MB

This machine's cache holds a whole 1080p buffer, which *memset* then fills in 0.04 to
0.08 ms. The ratios to it are lower where memory is slower, as scan-out memory is.

Before its first pattern, panelqc loads cairo and its twenty libraries, and
*inspect* opens the log and syncs the start of the unit; *modetest* does neither.
*lot status* loads those libraries too, and reads the lot's profile and each record
that did not pass, to count the lot check by check; the release did none of that.

A screen costs only its rows that are new and unlike each other. Turned by 90
degrees it has more of those, and the slowest screen or change then takes 2.2 ms at
1080p and 5.2 ms at 4K. The first drawing of a screen must fill caches, and takes at
worst 5 ms at 1080p and 8 ms at 4K. Large screens rely on the kernel's transparent
huge pages.

## Method

*patterns*
	Processor time to draw a pattern and write all of it, through the swap chain,
	to ordinary memory in the scan-out format. It is the best of 93, in turns with
	a *memset* of that memory. For GStreamer's *videotestsrc* 1.22, it is the
	processor time of one more frame into *fakesink*.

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
	against it is 1.1 x. The figures are the middle or the range of six runs.

*start*
	From starting the program until its first pattern is up, in turns with
	*modetest* until it has set the mode: the best of 11, with files cached.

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
:  1 of 25 units refused; of the rest, all exact
:  99 %
|  The same, outermost stripes half hidden
:  98 % exact
:  none
|  The same at a scale of 2
:  all 25 units refused
:  95 %, or refused
|  100 clean units
:  no false find; none refused
:  no false find
|  60 doubtful rigs
:  35 refused; the rest missed 0.2 %
:  1 %
|  A unit's 12 MP frames
:  1.7 x djpeg (96 ms), 2.4 x at worst; 134 MB
:  3 x; 200 MB
|  Time a pixel, 12 MP over 3 MP
:  0.8 x
:  1.3 x
|  find, 12 MP of a 1080p panel
:  2.4 to 2.6 x djpeg (85 ms); 53 MB
:  3 x; 200 MB

A unit is a 240x136 panel under a camera that is turned, askew and perhaps mirrored.
It has 40 dots, bright and dark, in all colours; one in five lies on an outermost row
or column. _Exact_ is the pixel, the colour, and bright or dark. A doubtful rig has a
random scale from 2 to 4, and random blur, exposure, noise, sharpening, distortion and
JPEG quality. The noise differs from run to run, and so may a refusal.

Where the outermost stripe is half hidden, a sensor's red or blue cells can miss it
altogether. The planted dots show that, and the record then says that the outermost
pixels were not vouched for. Times are processor time, with the decoding.

# SEE ALSO

*panelqc*(1)
