panelqc-characters(7)

# NAME

panelqc-characters - inspecting a character module through /dev/lcd

# SYNOPSIS

*panelqc inspect --panel microtips-umsh-3267md --output lcd*[*:*_DEVICE_]

# DESCRIPTION

A profile with a *characters* section (see *panelqc-profile*(5)) is a character
module. Off a desktop, *--output auto* takes _/dev/lcd_ for it. The kernel's
*hd44780* driver makes that device from the device tree, for GPIO or
I2C-expander wiring. One program can have it open at a time. Cells must have 5x8
or 5x7 dots.

Keys, verdicts and the log are as for any panel, but prompts go to the terminal.
During a unit the module keeps the step's pattern. Between units it shows READY,
PASS, FAIL, REVIEW or NO VERDICT. The controller is reset before each unit, so
modules can be swapped. Cursor and blink stay off, and the module is left blank.
The device cannot be read: a module that is not plugged in looks like a dead one.

This has run against the kernel's driver on a virtual board with a simulated
controller, and not on a real module.

# PATTERNS

*white* lights every dot, *black* none, and *response-flash* alternates them.
On a module with dark dots on a light ground, "lit" means dark, and the shipped
plans take their white and black readings the wrong way round: write your own.

*char-checker*, *char-rows*, *char-columns*
	Every other dot, row or column. Each has an *-inverse* for the other half.

*char-address*
	A different letter in each cell: ABC on the first row, abc on the second. If
	every module has a blank or shifted row, correct *controller-lines* and
	*row-addresses* in the profile. The driver drops what lies beyond its own
	width, so a 20x2 module that is wired as 40x1 needs a width of 40 in the
	device tree too.

*char-set*
	The controller's characters 32 to 127 and 160 to 255, a page every 2 s.

*char-backlight*
	Every dot lit, with the backlight off for one second in three. It stays on
	unless the driver has a backlight line; the Microtips has no pin for one.

*char-points*
	Every dot lit, for uniformity. The prompt names the cell for the meter.

Any other pattern works if it is only black and white, and needs at most 8
different glyphs at once; blank cells and the controller's characters need none.
Otherwise it is refused by name before the first unit. Of a moving pattern the
first 512 changes are checked then; a later one that does not fit ends the unit
as an error.

Cells are written one after another, which takes long over I2C. For a response
time, let the sensor see only one cell.

## Layers

These add to those of *panelqc-patterns*(5), and only a module can show them.

*characters:* _list_
	A line of ASCII for each row, from the left, in the controller's own
	characters; *""* leaves a row blank. What lies beyond the module is left out.

*codes:* _list_
	Characters by number, from 32 to 255, or ranges such as *[65, 90]*. They fill
	the cells in pages, which turn after *page-seconds* (2).

*backlight: on*|*off*
	It is on unless a layer says otherwise.

```
look-for: Our name, and a lit block below it
layers:
  - characters: ["ACME 2000"]
  - {rectangle: white, left: 0px, top: 8px, width: 5px, height: 8px}
```

# PLANS

A module gets a plan's *character-steps*, if it has them, in place of its *steps*.
*dots* is white, black and both checkers, and *line* puts *char-address* first.
*optical* has every reading but colour. *incoming* has all the patterns above, the
readings that have a limit, and the cosmetic checks.

# MARKING

Up starts marking, and the arrows move a dot at a time. The terminal names the
place, counting from 1: "row 2, cell 11, dot 2 across and 1 down". That cell keeps
the pattern. The cells around it go dark, but for lines that aim at the dot's row
and column. Hold Right, or press Enter, to confirm.

If the profile has the kind *missing-dot*, it is offered first for a dot that
should be lit; *extra-dot* is for one that should be dark. The record has the
place in words as its *note*, and as *px*, which counts dots from 0 across the
whole module.

# RENDER AND PREVIEW

*panelqc render* draws the viewing area at 40 pixels a millimetre, with the
profile's dot size and gaps. The preview window shows the same drawing, with the
operator's screen under it; a click on the module while marking chooses a dot.
Lit dots are white, whatever the module's colour. A script's *snapshot* has one
pixel a dot.

The characters in all three are stand-ins, not the controller's: ASCII is drawn in
X11's public-domain 5x8 font, and any other code as a hollow box. The module is
sent the codes, and shows its own shapes. Do not paint over part of a character:
that cell becomes a glyph, with the stand-in's dots.

# SEE ALSO

*panelqc*(1), *panelqc-outputs*(7), *panelqc-patterns*(5), *panelqc-profile*(5)
