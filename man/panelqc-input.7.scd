panelqc-input(7)

# NAME

panelqc-input - keys, scanners, mouse and touch

# DESCRIPTION

*panelqc* takes input from the devices in _/dev/input_ (evdev), from the
terminal on standard input, and from the preview window. All become the same
actions, through one key map.

# KEYS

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

A d-pad that reports two hat axes counts as the BTN_DPAD keys. Right held for
0.6 s confirms, as Enter does. A held direction repeats, on buttons too; a
repeat moves a cursor but is never a pass. Ctrl+C quits. Ctrl+Alt+F1 to F12
switch the console.

*--keys* _KEY_=_ACTION_,... adds to the table. _KEY_ is the name that
*evtest*(1) prints, in any case, with or without *KEY\_*. _ACTION_ is one of the
above, or *none*.

	panelqc inspect --keys BTN_0=right,BTN_1=down,F5=up,ESC=none

A key that a barcode scanner sends (a printable character, the keypad, Enter,
Tab, a modifier) cannot be mapped to a direction, since a scan must never give a
verdict. Set a foot switch that types a letter to send Page Down or a function
key.

# SCANNERS AND LAYOUTS

Set a scanner to end each code with Enter or Tab alone. Some send a line feed as
the Down key, which cannot be told from the operator's.

A scanner sends keys, not characters. If *HA112* arrives as *HQ112* or *HA&&é*,
give *--layout* the xkb name of the layout that the scanner is set to, such as
*fr* or *de(nodeadkeys)*. It holds for every evdev device; the terminal and the
window use the desktop's. *us*, the default, is built in. Any other needs the
package xkb-data, and is checked at the start. *--serial-pattern* catches a
wrong layout before a unit is recorded under it.

Each device has its own Shift and Caps Lock. Keypad keys type digits whatever
Num Lock says, and Alt with a keypad number types that ASCII character. A dead
key types its accent, and accents are not composed. Where the kernel dropped
keys, U+FFFD is typed in their place.

# DEVICES AND PERMISSIONS

Every device that has a mapped key, digits or a pointer is grabbed, so that
nothing typed reaches a shell. Others, such as a power button, are left alone. A
key that is already down does nothing until it is pressed again. While another
console is in front, the devices are let go. Devices may come and go at any
time; udev is not needed. The terminal names one that goes, and the unit waits.

*--input* _PATH_,... uses only the named devices, which may be links in
_/dev/input/by-id_ or glob patterns, and may be plugged in later.

The user must be able to read the devices, which on Debian means being in the
group *input*. If none can be used, *panelqc* says why before it takes the
screen.

# MOUSE AND TOUCH

A tap is the left button, or a finger, going down and up in one place; a wipe
across the glass is not one. The right button, or a finger held for 0.6 s, opens
the marking cursor. Of several fingers the first counts. Laptop touchpads work only in the
window.

A touch layer is bonded to the glass, so its axes span the panel's native pixels
however the screens are turned (*--rotate*, or the connector's panel
orientation), and a finger hits what is drawn under it. The same goes for other
absolute devices. A layer whose axes differ from its panel's needs
*touchscreen-swapped-x-y* or *touchscreen-inverted-x* and *-y* in the device
tree, or *--touch-matrix*; see *panelqc-touch*(7). A mouse moves in the upright frame.

# THE TERMINAL

Keys are read without echo. Ctrl+C still sends its signal; Ctrl+Z and Ctrl+S are
off. A hang-up quits.

A terminal does not mark auto-repeat, so timing does: the same direction again
within 110 ms is a repeat. One that comes within about 2 s could be the first
repeat, and takes effect 110 ms late, when no more have followed. Presses 150 ms
apart are separate, unless they are delayed on the way and read together. A key
released after exactly one repeat, or one that repeats more slowly than nine
times a second, looks like separate presses. A terminal also sends the keypad as
arrows while Num Lock is off, so keep a scanner there on the main row's digits.

# THE WINDOW

The panel is at the top left, one panel pixel to one screen pixel or at
*--zoom*, with the prompt to its right. A panel that does not fit is never
scaled down: the title says that a part is shown, and the wheel, Shift with the
wheel, or Ctrl with the arrows scrolls it. Closing the window quits.

The window opens on Wayland or X11. SDL's other drivers are used only if
*SDL_VIDEODRIVER* names one.

# SEE ALSO

*panelqc*(1), *xkeyboard-config*(7)
