panelqc-outputs(7)

# NAME

panelqc-outputs - choosing the display to inspect, and what to do when it stays dark

# CHOOSING

*panelqc list outputs* shows each card and connector, and why it cannot be used,
if it cannot; then the EDID identity, size, modes and pixel formats of each that
is plugged in; then the backlights. *--output* takes:

*auto*
	A window in a desktop session, else *kms*, or *lcd* for a character module.

*lcd*[*:*_DEVICE_]
	A character module on _/dev/lcd_. See *panelqc-characters*(7).

*kms*
	The best connector of all cards. Unplugged and writeback connectors are
	left out. One whose preferred mode has the profile's size comes first, so
	that a monitor beside the jig is not inspected in the panel's place. Then
	"connected" beats "unknown", modes beat none, and DPI, DSI, LVDS, eDP and
	SPI beat the rest.

*kms:*_CONNECTOR_
	That one or an error: *kms:DPI-1*. The name is looked for on every card,
	as card numbers can change between boots. Name the connector on any
	station that has two.

*sdl*, *none*
	The desktop preview; no display at all.

# MODE AND FORMAT

A pattern is never scaled. The mode has the profile's size; with a profile for
any size it has that of *--size*, or is the connector's preferred one. If no
mode has the profile's size, the profile's timing is tried.

The pixel format is the first of XRGB8888, XBGR8888, RGB888, BGR888, RGB565 and
BGR565 that the driver takes, or the one that *--format* names. In five or six
bits a colour keeps its top bits, undithered. Many SPI drivers offer XRGB8888
but send RGB565; *--format RGB565* makes the record say so.

Mode setting is atomic where the driver has it, unless *--legacy* is given.

Screens and touch follow the connector's "panel orientation", or *--rotate*
(degrees clockwise). Patterns and pixel positions stay in the panel's own rows
and columns.

While panelqc has the screen, gamma, degamma, the colour matrix, dithering,
variable refresh, HDR metadata, underscan, margins, scaling, rotation and every
other plane are off, and "Broadcast RGB" is Full. If the driver refuses one of
these, that is a station error. What a driver does not offer as a property
cannot be switched off. All is put back afterwards, except other planes under
legacy mode setting, which does not tell where they were.

# TIMING

*panelqc timing --panel* _P_ prints the profile's timing as a *panel-timing* node,
to paste into a panel-dpi or panel-lvds node, with the modeline in a comment. A
row with a range becomes <min typ max>; an end that the datasheet leaves open
is the typical value. Comments give the assumed values, and the limits on sums,
for which the binding has no property. Profiles do not hold *de-active* and
*pixelclk-active*: take them from the datasheet. *--json* prints the timing, or
the check below, as JSON.

A dual-LVDS datasheet counts pairs of pixels. The node and the modeline count
pixels, so their clock and horizontal figures are twice the datasheet's.

With *--output kms*[:_CONNECTOR_] it checks the mode that is on the connector now,
or the one that it offers if it is off, row by row and in the datasheet's units.
It changes nothing, and works while a desktop has the card. The exit status is 0
if every row is within its limits, 1 if one is not, 2 if the profile has no
timing and 4 if the output has none. A row with only a typical value, and a
polarity that is assumed, show "no limit" and cannot fail. These are the
driver's figures, not measurements: a PLL may round the clock.

# A DISPLAY THAT IS NOT THE PROFILE'S

Before the first unit, the terminal and the first screen say so if the display
prefers another resolution, reports a size that is off by more than 10 mm and
5 %, or is driven outside the datasheet's timing. The run goes on. The same is
checked for each unit and kept as a deviation in its record, with the identity
from its EDID. The verdict does not change.

# MOTION

Moving patterns count vblanks. They are paced by the clock instead, and recorded
as not synchronised, if the driver has no vblank or no page flip, or there is
memory for only one buffer. Do not judge response time by eye on such an output.

# SWAPPING PANELS

The connector is probed and the mode set before each unit. DPI, DSI, LVDS, eDP
and SPI cannot tell that their panel was swapped, so they are also switched off
and on, which sends a new panel its start-up sequence. panelqc does not make
such a connector safe to plug under power; the jig must.

An *unlit* step switches the output off until the next picture. The backlight
goes off with it only where the kernel ties it to the panel.

A panel that is unplugged during a unit makes that unit *error*, not *fail*. It
is noticed at once where the kernel sends a hot-plug event, else at the next
picture. Where the connector has no detection it is not noticed.

# A SECOND DISPLAY

*--console* _OUT_ puts every screen of the operator's on another display: another
connector of the same card or of another (*kms:HDMI-A-1*), the best one left
(*kms*), or a window (*sdl*). *none* is no console. During a step it shows the
prompt, the keys, the steps, the defect map and the lot's progress.

The panel then shows only patterns, with the marking cursor, the gauge and the
meter's corner marks. Under a list or the help it keeps the step's pattern,
still. Between units it is black. A touch test keeps its own screens there.

Touch and mouse belong to the console: they press its buttons, and the cursor
moves by the arrows. If the profile says that the panel has a touch screen, or
the console is a window, the board's touch screens and mice stay with the panel.

The console is drawn after the panel's flip, and its own flip is not waited for.
A moving pattern starts to move once the console is drawn. The console is then
redrawn only when its words change, and has no countdown or mouse arrow; a frame
that this costs is counted as missed.

If the console is unplugged or fails, the unit goes on and the screens move to
the panel, until it is plugged in again.

# THE VIRTUAL TERMINAL

The virtual terminal in front is put in graphics mode, if it is the user's own
or the user is root. Ctrl+Alt+Fn gives the screen to another console until
you come back. SIGUSR1 and SIGUSR2 are used for that.

Screen and console are restored at exit, on a signal and on a crash, and keys
typed meanwhile are discarded. After SIGKILL the console stays frozen until
you switch to another and back, or run panelqc once more.

# TROUBLESHOOTING

*cannot open /dev/dri/card1: Permission denied*
	Add the user to the group _video_ (and _input_, for the keys) and log in
	again.

*/dev/dri/card1 is in use by ...*
	One program at a time may drive a card, whichever connector it uses. Stop
	the one that is named, or run panelqc from a text console.

*no display device in /dev/dri has a connector*
	The display's driver or device-tree overlay is not loaded. A GPU alone has
	no connectors.

*no panel is connected*
	Where a jig does not wire the detect pin, force the connector on with
	_video=HDMI-A-1:e_ on the kernel's command line.

*no mode is 800x480*, *the driver refuses the profile's timing*
	This is the wrong connector or profile, or the device tree describes
	another panel. The message lists the sizes on offer.

*a page flip never completed*
	No frame went out for three seconds. Look in *dmesg*(1) for a missing
	clock or interrupt.

*No error, but the panel is dark*
	Look at _/sys/class/backlight_; *--backlight* names the one to set to full.
	See *panelqc-line*(7).

*Colours are swapped, or the picture is sheared or cut*
	*panelqc show card* tells which. The cause is the wiring, bus format or
	timing in the device tree.

# WHAT HAS BEEN TESTED

Linux's bochs, virtio-gpu, cirrus and vkms drivers, under QEMU. What those cannot
show (colour properties, other planes, failed links, short memory, a hung
flip, the BGR formats) is tested only against a stand-in for libdrm. No physical
panel has been driven.

# SEE ALSO

*panelqc*(1), *modetest*(1), *drm-kms*(7)
