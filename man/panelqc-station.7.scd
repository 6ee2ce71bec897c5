panelqc-station(7)

# NAME

panelqc-station - setting up an inspection station

# DESCRIPTION

This page is for the test engineer who turns a board into a station. Install
panelqc, get a picture on the panel, connect the keys and the scanner, and have
it start at boot.

```
panelqc list outputs
panelqc timing --panel my-panel.yaml --output kms:DPI-1
panelqc show card --panel my-panel.yaml --output kms:DPI-1
```

The options below are those of *inspect* and *soak*, and all but *--language*,
*--swap* and *--verdict-time* are those of *show* too. Once they are right, put them in the station file,
_/etc/panelqc/station.yaml_.

# INSTALLING

## The Debian package

```
make deb
sudo apt-get install ./build/panelqc_*.deb
```

*make deb* needs root only to install missing build tools. The package is for the
architecture and Debian release that built it, and *DEBFULLNAME* and *DEBEMAIL*
name its maintainer.

It holds the program, this manual, bash completion,
_/usr/share/panelqc/profile-template.yaml_, a station file and a service. It
only suggests _libsdl2-2.0-0_, for the preview window, and _libpq5_, for
*panelqc sync*.

Removing or purging it never deletes a log. An upgrade leaves a running station
alone; restart it between units.

## Buildroot, Yocto and other cross builds

```
make SDL=0 POSTGRES=0 FONT=/path/to/DejaVuSans.ttf \\
    PREFIX=/usr DESTDIR=/path/to/target install-program
```

*CC*, *CFLAGS*, *CPPFLAGS*, *LDFLAGS*, *LDLIBS* and *PKG_CONFIG* are taken from the
command line or the environment. Nothing that is built is run.

*SDL=0*, *POSTGRES=0*
	Leave out the preview window and *sync*, and need no headers for them.

*FONT*
	The TrueType file on the build machine that is compiled in. Ship its
	copyright notice; *make deb* does, or takes it from *FONT_NOTICE*=_FILE_.

*install-program*, *install*
	The first installs the program alone. The second adds the manual (which needs
	scdoc), the completion and the template.

The target needs glibc 2.34 or later, libdrm, cairo (with FreeType, PNG and PDF),
FreeType, fontconfig, SQLite, libyaml, jansson, libevdev, libxkbcommon, libmd,
libpng and libjpeg-turbo.
Files in UTF-16 or Windows-1252 need glibc's gconv modules. The service and the
udev rule are in _assets/packaging_.

# CHOOSING THE DISPLAY

*panelqc list outputs* shows each connector and framebuffer, with the reason if it
cannot be used. For each that is plugged in, it gives the EDID identity, the
size, the modes and the pixel formats. Then it lists the backlights.

*--output* takes one of these. A named output never falls back to another.

*auto*
	The default: a window in a desktop session, else *kms*, or *lcd* for a
	character module. If no card has a connector, it takes *fb* and says so. It
	does not when a card is busy or forbidden, or its panel is unplugged.

*kms*
	The best connector of all cards, leaving out unplugged and writeback ones.
	One whose preferred mode has the profile's size comes first, so that a
	monitor beside the jig is not inspected in the panel's place. Then
	"connected" beats "unknown", modes beat none, and DPI, DSI, LVDS, eDP and
	SPI beat the rest.

*kms:*_CONNECTOR_
	That connector, such as *kms:DPI-1*. The name is looked for on every card,
	as card numbers can change between boots. Name the connector on any station
	that has two.

*fb*[*:*_DEVICE_]
	A framebuffer, such as *fb:/dev/fb1*. By default it is the first of the
	profile's size.

*lcd*[*:*_DEVICE_]
	A character module, by default on _/dev/lcd_.

*sdl*
	The preview window, on a desktop.

*none*
	No display at all.

## A panel on KMS

A pattern is never scaled, so the mode has the profile's size. If no mode has,
the profile's timing is tried. With a profile for any size, the mode has that of
*--size*, or is the connector's preferred one.

*--format* _F_
	Forces a pixel format. The default is the first of XRGB8888, XBGR8888,
	RGB888, BGR888, RGB565 and BGR565 that the driver takes. In five or six bits
	a colour keeps its top bits, undithered. Many SPI drivers offer XRGB8888 but
	send RGB565; *--format RGB565* makes the record say so.

*--legacy*
	Forces legacy mode setting. Otherwise it is atomic, where the driver has that.

*--rotate* _DEGREES_
	Turns the operator's screens clockwise, and their buttons with them. By default
	they follow the connector's "panel orientation". Patterns and pixel positions stay in the panel's own rows and
	columns.

While panelqc has the screen, gamma, degamma, the colour matrix, dithering,
variable refresh, HDR metadata, underscan, margins, scaling, rotation and every
other plane are off, and "Broadcast RGB" is Full. If the driver refuses one of
these, that is a station error. What a driver does not offer as a property
cannot be switched off. All is put back afterwards, except other planes under
legacy mode setting, which does not tell where they were.

amdgpu's adaptive backlight, which makes the luminance follow the picture, is off
too. Where it is on through _panel_power_savings_ in sysfs, only root can change that.

Some drivers alter the picture with no property to stop them. sun4i and Rockchip
dither for a 6-bit panel, and i915 and amdgpu may. Those two may also send YCbCr over
HDMI, and i915 may lower an eDP panel's refresh rate while the picture is still.
panelqc cannot see any of this: check it once on a new board, with a good panel.

Moving patterns count vblanks. If the driver has no vblank or no page flip, or
there is memory for only one buffer, the clock paces them instead, and they are
recorded as not synchronised. Do not judge response time by eye on such an
output.

## A panel on a framebuffer

This is for a board with no KMS driver: fbtft, ssd1307fb, or a vendor's kernel.
Prefer KMS where there is both. A framebuffer has no EDID, cannot tell that its
panel is unplugged, and does not say whether the hardware behind it scales,
dithers or applies a gamma. Check a new station with *panelqc show card*.

The mode is left as it is, and must have the profile's size. So is the format,
and *--format* only insists on it. It may be RGB of 16, 24 or 32 bits in any
order, or one bit a pixel for a profile that is *monochrome*. A format that is
shallower than the panel is a deviation in the record. Alpha is opaque, and a
direct-colour map is made linear. fbtft offers RGB565 even for a black-and-white
panel, which only the profile can then tell.

Leave the driver's own rotation at 0, so that positions are the panel's rows and
columns, and use *--rotate*. By default the screens turn as the text console does.

Moving patterns are synchronised where the driver can flip between two pages and
really waits for the vertical blank. Otherwise the clock paces them, and the
record says so. A driver that sends its memory over SPI or I2C is made to send
each picture at once, and a step's time starts when it has. It does not report
a transfer that failed.

A framebuffer counts as built in, and is switched off by blanking it. Where the
driver cannot do that, a cold swap needs *--power*. fbtft and ssd1307fb send a
panel its start-up sequence only when they are bound, so have that command unbind
and bind the driver after _on_; panelqc opens the device again.

panelqc refuses a framebuffer that the text console draws on, unless it can stop
that: run it from a text console, as the service, or as root. With *--console kms*
it cannot, so move the text console to that display with _fbcon=map:N_ on the
kernel's command line. The old picture, colour map and console return at the end, and on any signal but SIGKILL.

## A character module

A profile with a *characters* section is a character module. Its cells must have
5x8 or 5x7 dots. The kernel's *hd44780* driver makes _/dev/lcd_ from the device
tree, for GPIO or I2C-expander wiring.

```
panelqc inspect --panel microtips-umsh-3267md --output lcd
```

One program can have the device open at a time. It cannot be read, so a module
that is not plugged in looks like a dead one. Cursor and blink stay off, and the
module is left blank at the end.

Cells are written one after another, which takes long over I2C. For a response
time, let the sensor see only one cell.

## The preview window

The panel is at the top left, with the prompt to its right. One panel pixel is
one screen pixel, unless *--zoom* _N_ magnifies it. A panel that does not fit is
never scaled down: the title says that a part is shown, and the wheel, Shift
with the wheel, or Ctrl with the arrows scrolls it. A character module is drawn
as *panelqc render* draws it, with the operator's screen under it. Closing the
window quits.

The window opens on Wayland or X11. SDL's other drivers are used only if
*SDL_VIDEODRIVER* names one.

# GETTING THE TIMING RIGHT

*panelqc timing --panel* _P_ prints the profile's timing as a *panel-timing* node,
to paste into a panel-dpi or panel-lvds node of the device tree. A row with a
range becomes <min typ max>, and an end that the datasheet leaves open is the
typical value. Comments give the modeline, the assumed values, and the limits on
sums, for which the binding has no property. Profiles do not hold *de-active*
and *pixelclk-active*: take them from the datasheet.

A dual-LVDS datasheet counts pairs of pixels. The node and the modeline count
pixels, so their clock and horizontal figures are twice the datasheet's.

With *--output kms*[:_CONNECTOR_], it checks the mode that is on the connector
now, or the one that it offers if it is off, row by row and in the datasheet's
units. It changes nothing, and works while a desktop has the card. These are the
driver's figures, not measurements: a PLL may round the clock. A row with only a
typical value, and a polarity that is assumed, show "no limit" and cannot fail.

The exit status is 0 if every row is within its limits, 1 if one is not, 2 if
the profile has no timing and 4 if the output has none. *--json* prints the
timing, or the check, as JSON.

A station checks its display too, for each unit. It is a deviation in the record
if the display prefers another resolution, reports a size that is off by more
than 10 mm and 5 %, or is driven outside the datasheet's timing. Before the
first unit, the terminal and the first screen warn of the same. The run goes on,
and the verdict does not change. The record has the display's identity from its
EDID, except on eDP and LVDS.

# THE BACKLIGHT

The station sets the backlight to full, to about a fifth of its light for the
_dimming_ step of the plan _incoming_, and to 0 for an unlit step. A fifth is 20 %
of _max_brightness_ if its _scale_ says _linear_, and otherwise 52 %, which is visibly
dimmed but not dark on either kind. _bl_power_ is switched with it. The old values return
when another console comes to the front, at exit, and on any signal but SIGKILL;
a station that leaves the panel off leaves the backlight off too. With no
backlight, or one that is only on or off, there is no dimming step.

*--backlight* _NAME_
	A name in _/sys/class/backlight_, the path of such a folder, _none_, or _auto_
	(the default). On KMS, _auto_ takes the connector's own backlight, or the
	machine's only one unless the panel is on a monitor cable. On a framebuffer it
	takes the device's own, or the only one if there is no other framebuffer. One that is named
	and cannot be written stops the station; with _auto_ that is a warning.

An unlit step also switches the output off, after the backlight, until the next picture. That alone
darkens the backlight only where the kernel ties it to the panel.

# SWAPPING PANELS

*--swap* cold|hot
	With _cold_ the panel is off between units. That is the default with
	*--power*, and where the profile has *hot-plug: no* and the connector is built
	in (DPI, DSI, LVDS, eDP, SPI) or the output is *fb*. Otherwise it is _hot_.

*--verdict-time* _SECONDS_
	How long the verdict stays before a cold swap. Default: 3.

*--power* _COMMAND_
	Switches the jig's relay. It is run with no shell and with _on_ or _off_ added,
	has 10 seconds, and must end with 0 only once the relay has switched. It may be
	asked for the state that it is already in. With *--swap hot*, and for *show*, the
	relay is on for the whole run.

*Switching the output off cuts the panel's supply only where its driver controls
that*, through a regulator in the device tree. Measure it once on a new jig. On
any other, "safe to unplug" is true only with *--power*. A character module always
needs that.

## A cold swap

. The station starts with the panel off. Plug a panel in, and then scan it.
. The relay, the output and, 0.2 s after the first picture, the backlight go on.
. The verdict says that the panel is about to go off. Left voids it, also later;
  Right switches off at once.
. The backlight goes off, and 0.2 s later the output and then the relay.
. After 1.5 s more, since the kernel keeps a panel's supply up for a second, the
  terminal and the console say "safe to unplug", and a script gets
  *safe_to_unplug*. With neither, wait as long after the panel is dark as the verdict
  said: 2 s, or more for a relay that has been slow.

With no console, a relay that is later than that brings a picture back in time, which
says not to unplug. The supply may then go before the output does.

A serial that is scanned before that starts nothing. It is kept: swap the panel,
and press Right or scan again. A unit that is voided in that time waits likewise, so
that its cable can be put right. A script's *serial* is not kept waiting; the panel is
switched off and on for it, and is never called safe meanwhile.

With no console, the panel comes on to show a refused serial, a retest question or
the reasons for voiding, and then goes off again. It does not for a serial that was
refused before it was safe to unplug.

To give a serial with no scanner, plug the panel in and wake it: press Up, Down or F1, or
tap it three times quickly in one place. It shows the screen between units, until 10 s
after the last key or tap. A dark panel takes no other taps. A touch screen that goes off
with the panel cannot wake it, so that jig needs a button, a scanner or a console.

If the relay fails to go on, the unit does not start. If it fails to go off, the
picture returns with "Power fault: do not unplug", Right tries again, and no unit
starts until that works. At the start or the end of a run, the exit status is 4.

The panel is left off when the station exits, crashes or is killed, even by
SIGKILL: a second process waits for that. If both are killed at once, as by
*systemctl kill -s KILL*, nothing is switched.

*The kernel's text console lights the output whenever it gets the display*: at boot,
while another console is in front, and for an instant at exit, before panelqc blanks
it. A key on that console wakes it again. So do not stop the station during a swap, and
boot a jig with _drm_kms_helper.fbdev_emulation=0_, which leaves it no text console.

## What the drivers do

Before each unit, the first included, the connector is probed and the mode is set.
A built-in connector cannot tell that its panel was swapped, so it is switched off
and on, which sends a new panel its start-up sequence. A character module's
controller is reset likewise. With *--swap hot* that is too short to cut the
supply, and the jig must make the plugging safe.

Drivers read the EDID of an eDP or LVDS panel only once, so records from such a
connector have none.

A display whose whole device goes, as a USB panel's does, is opened again when it
returns to the same port or under the same connector name.

An I2C touch controller that was absent at boot gets no driver, and the touch test
then says "No touch device". Have the *--power* command bind it after _on_, which
needs root's rights:

```
echo 1-005d >/sys/bus/i2c/drivers/Goodix-TS/bind
```

A panel that is unplugged during a unit makes that unit *error*, not *fail*. It
is noticed at once where the kernel sends a hot-plug event, and otherwise at the
next picture. Where the connector has no detection, it is not noticed.

# A SECOND DISPLAY FOR THE OPERATOR

*--console* _OUT_
	Puts all the operator's screens on another display: a connector of the same
	card or of another (*kms:HDMI-A-1*), the best one left (*kms*), or a window
	(*sdl*). *none* is no console.

During a step the console shows the prompt, the keys, the steps, the defect map
and the lot's progress. The panel then shows only patterns, with the marking
cursor, the gauge and the meter's corner marks. Under a list or the help, it
keeps the step's pattern, still. Between units it is black. A touch test keeps
its own screens on the panel.

There, and in the bar under any screen's heading, a step has the result that the
record would give it now: green for pass, red for fail, amber for review and violet
for skipped. The current step is white.

Touch and mouse belong to the console: they press its buttons, and the cursor
moves by the arrows. But if the profile says that the panel has a touch screen,
or the console is a window, the board's touch screens and mice stay with the
panel.

The console is drawn after the panel's flip, and its own flip is not waited for.
A moving pattern starts to move once the console is drawn. The console is then
redrawn only when its words change, and has no countdown or mouse arrow; a frame
that this costs is counted as missed.

If the console is unplugged or fails, the unit goes on, and the screens move to
the panel until it is plugged in again.

# CONNECTING KEYS, SCANNER AND TOUCH

Input comes from the devices in _/dev/input_ (evdev), from the terminal on
standard input, and from the preview window, all through one key map. The user
must be able to read the devices, which on Debian means being in the group
_input_. If none can be used, panelqc says why before it takes the screen.

Every device that has a mapped key, digits or a pointer is grabbed, so that
nothing typed reaches a shell. Others, such as a power button, are left alone. A
key that is already down does nothing until it is pressed again. Devices may
come and go at any time, and udev is not needed. The terminal names one that
goes, and the unit waits.

*--input* _PATH_,...
	Uses only these devices, or with *none* no device. They may be links in
	_/dev/input/by-id_ or glob patterns, and may be plugged in later.

## Buttons and foot switches

[[ *Action*
:[ *Keys, by evdev name*
|  right
:  RIGHT, PAGEDOWN, BTN_DPAD_RIGHT
|  left
:  LEFT, PAGEUP, BTN_DPAD_LEFT
|  up
:  UP, BTN_DPAD_UP
|  down
:  DOWN, BTN_DPAD_DOWN
|  enter
:  ENTER, KPENTER, TAB, OK, SELECT
|  escape
:  ESC
|  help
:  F1
|  erase
:  BACKSPACE

A d-pad that reports two hat axes counts as the BTN_DPAD keys.

*--keys* _KEY_=_ACTION_,...
	Adds to the table, as in *--keys BTN_0=right,BTN_1=down,F5=up,ESC=none*.
	_KEY_ is the name that *evtest*(1) prints, in any case, with or without
	*KEY\_*. _ACTION_ is one of the above, or *none*.

A scan must never give a verdict, so a key that a barcode scanner sends (a
printable character, the keypad, Enter, Tab, a modifier) cannot be mapped to a
direction, except on one device alone:

*--keys* _KEY_@_DEVICE_=_ACTION_,...
	For a foot switch that types a letter, as in
	*--keys "B@PCsensor FootSwitch=right"*. The same letter from any other device
	stays a letter. _DEVICE_ is the whole name from _/proc/bus/input/devices_, or
	a path. Use a link in _/dev/input/by-id_ or _by-path_ if the name has a
	comma, or if the scanner has the same name. Beside a window or a terminal,
	give the device to *--input* as well.

## The barcode scanner

Set the scanner to end each code with Enter or Tab alone. Some send a line feed
as the Down key, which cannot be told from the operator's.

Control characters, as Ctrl with a key or Alt with a keypad number, are read alike
from a device, the terminal and the window:

[[ *Character*
:[ *Means*
|  CR, LF, CR LF, Tab
:  Enter
|  GS, RS, FS, US, EOT
:  Part of the serial, as with *--control*. Only GS can begin one.
|  BS
:  Erase
|  STX, ETX, Esc and the rest
:  Nothing

ETX is Ctrl+C. It and Esc are a person's only with a pause of 0.1 s on either side,
so they take effect that much later. A scanner must not be set to pause as long.

A scanner sends keys, not characters. If *HA112* arrives as *HQ112* or *HA&&é*,
its layout is not the station's. *--serial-pattern* catches that before a unit
is recorded under the wrong serial.

*--layout* _L_
	The xkb name of the layout that the scanner is set to, such as *fr* or
	*de(nodeadkeys)*. It holds for every evdev device; the terminal and the
	window use the desktop's. *us*, the default, is built in. Any other needs
	xkeyboard-config (on Debian, xkb-data), and is checked at the start.

Each device has its own Shift and Caps Lock. Keypad keys type digits whatever
Num Lock says, and Alt with a keypad number types that ASCII character. A dead
key types its accent, and accents are not composed. Where the kernel dropped
keys, U+FFFD is typed in their place.

## Touch and mouse

A touch layer is bonded to the glass, so its axes span the panel's native pixels
however the screens are turned, and a finger hits what is drawn under it. The
same goes for other absolute devices. A mouse moves in the upright frame. Laptop
touchpads work only in the preview window.

A layer whose axes differ from its panel's needs *touchscreen-swapped-x-y* or
*touchscreen-inverted-x* and *-y* in the device tree, or a matrix:

*--touch-matrix* "_A B C D E F_"
	libinput's six numbers: x becomes Ax + By + C and y becomes Dx + Ey + F,
	where both run from 0 to 1 across the panel. It applies to the touch tests
	and to ordinary taps.

To calibrate, run *panelqc inspect --plan touch* on a good resistive panel and
tap the crosses; tap twice where the station asks again. If the taps miss by
more than 1 mm, the result and the terminal show the matrix. It already includes
the one in use. Put it in the station file as *touch-matrix*.

## A terminal

Keys are read without echo, and none sends a signal: Ctrl+C quits as a key. A
hang-up quits too. A terminal sends the keypad as arrows while Num Lock is off,
and passes on no Alt codes, so keep a scanner there on the main row's digits. Esc
before *[* or *O* is taken for the start of a special key.

A terminal does not mark auto-repeat, so timing does: the same direction again
within 110 ms is a repeat. One that comes within about 2 s could be the first
repeat, so it takes effect 110 ms late, when no more have followed. Presses
150 ms apart are separate, unless they are delayed on the way and read together.
A key that is released after exactly one repeat, or repeats more slowly than
nine times a second, looks like separate presses.

# THE OPERATOR'S LANGUAGE

*--language* en|zh_CN
	The language of the screens and prompts. Without it they are in Simplified
	Chinese if the first of *LANGUAGE*, *LC_ALL*, *LC_MESSAGES* and *LANG* that
	is set starts with _zh_CN_ or is _zh_, as in *LANGUAGE=zh_CN panelqc inspect*.

The translation is model-made, and no native speaker has reviewed it. It is
compiled in and needs no locale. It does need a font such as
fonts-wqy-microhei; with none, the station says so and uses English.

Records, exports and reports are the same in every language. The screens give the
reasons for a verdict, a trace's warnings, the usual faults during a unit and the
test card's words in Chinese.

Errors at the start and in a script's answers, the terminal's warnings about the
hardware or the hook, the names of timing rows, and what another program prints
stay English. Your own text shows as written, unless it equals a shipped text.

# STARTING AT BOOT

The package's service is not enabled on install. Disable any display manager,
edit _/etc/panelqc/station.yaml_, and then:

```
sudo systemctl enable --now panelqc
```

The service switches to virtual terminal 7, and runs *panelqc inspect* there as
the user _panelqc_. That user has the groups _video_, _input_, _dialout_ (for
a meter's port) and _colord_ (for a USB colorimeter), and
a udev rule gives _video_ the backlight and _/dev/lcd_.

Prompts and errors go to *journalctl -u panelqc*. A control socket can go in
_/run/panelqc_. Records go to _/var/lib/panelqc/log.db_:

```
sudo -u panelqc panelqc export --log /var/lib/panelqc/log.db \\
    >all.jsonl
```

A station that quits, fails or is killed starts again after 5 seconds. It stays
stopped, with the cause on the screen, after bad input such as a mistake in the
station file, and after 12 starts within 150 seconds, as with no display.
Once that is put right:

```
sudo systemctl reset-failed panelqc
sudo systemctl start panelqc
```

*systemctl edit panelqc* adapts the service:

_RequiresMountsFor=/data_, under [Unit]
	For a log on another disk. The user must be able to write its folder, which
	cannot be under _/usr_, _/boot_ or _/etc_.

_StartLimitIntervalSec=0_, under [Unit]
	Never stops trying, for a panel that may be unplugged at boot.

_StandardError=tty_, under [Service]
	Puts the prompts on the terminal, for a character module.

## Leaving the station's screen

panelqc puts the virtual terminal in front in graphics mode, if it is the user's
own or the user is root. Ctrl+Alt+F1 to F12 give the screen and the input
devices to another console until you come back; SIGUSR1 and SIGUSR2 are used for
that. Under the service, Ctrl+Alt+F1 gives a login, and Alt+F7 the station again.

Screen and console are restored at exit, on a signal and on a crash, and keys
typed meanwhile are discarded. After SIGKILL, unless the panel is to be left off, the console stays frozen until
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

There is no error, but the panel is dark.
	Look in _/sys/class/backlight_, and name the right one with *--backlight*.

Colours are swapped, or the picture is sheared or cut.
	*panelqc show card* tells which. The cause is the wiring, bus format or
	timing in the device tree.

Every character module has a blank or shifted row.
	Correct *controller-lines* and *row-addresses* in the profile. The driver
	drops what lies beyond its own width, so a 20x2 module that is wired as 40x1
	needs a width of 40 in the device tree too.

# SEE ALSO

*panelqc*(1) for the station file, and *panelqc-tested*(7) for what has run
where: no physical board or panel has been tried.

*modetest*(1), *drm-kms*(7), *xkeyboard-config*(7), *systemd.service*(5)
