panelqc-patterns(5)

# NAME

panelqc-patterns - the pattern and plan files of panelqc

# DESCRIPTION

A pattern says what goes on the glass, at any size. A plan lists the patterns of
an inspection. Each is one YAML file, and takes its name from the file:
_ramp-red.yaml_ is *ramp-red*. The shipped ones are such files, compiled in from
_patterns/_ of the source tree; *panelqc list patterns* and *panelqc list plans*
name them. *gray:N* and *rgb:RRGGBB* are plain fields that need no file.

Use a file of your own by its path, or add it with *--patterns* and use its name.
*--patterns* also takes a folder, and reads its _.yaml_ and _.yml_ files and those
in its _plans_ folder; profiles and hidden files there are passed over. A name of
yours hides the shipped one, in shipped plans too.

```
panelqc lint window.yaml
panelqc render window.yaml --size 800x480 -o window.png
```

Keys and names may be in any letter case, with "-", "\_" or a blank between words.

# PATTERNS

```
family: contrast
look-for: An even window, with no glow around it
layers:
  - fill: gray:32
  - rectangle: white
    width: 40mm
    height: 25%
```

*look-for*
	One line that tells the operator what to look for. Required.

*family*
	Its group in *panelqc list patterns*.

*layers*
	Drawn in order, each over those before it, starting from black. Required.

## Colours

*black*, *white*, *red*, *green*, *blue*, *cyan*, *magenta*, *yellow*; *gray:N* or
just *N*, from 0 to 255; *rgb:RRGGBB*, or *"#RRGGBB"* with the quotes. *none* leaves what
lies below. Levels go to the panel as written, with no gamma or dithering.

## Lengths

*12px*, *2.5mm*, *25%*, *1/6* or *0*. Per cent and fractions are of the panel's width
for a length across, of its height for one down, and of its shorter side for one
with no direction (*cell*, *spacing*, *diameter*, *outline*, *size*). Millimetres follow
the profile's pixel pitch; where that is unknown, pixels are square at 96 dpi.

Every edge goes to the nearest pixel boundary, so shapes that meet have no gap
and no overlap. Only a *text* layer is smoothed.

## Boxes

A layer with a box takes up to two of *left*, *right* and *width*, and up to two of
*top*, *bottom* and *height*. *left*, *right*, *top* and *bottom* are margins from that edge
of the panel, and 0 if left out. A *width* or *height* alone is centred.

## Layers

*fill:* _colour_
	The whole panel.

*rectangle:* _colour_
	Fills a box. With *outline*, only a border of that thickness inside the box.
	With *move*, it goes that far to the right in each frame (to the left if
	negative), in whole pixels and at least one, and wraps around.

*cells:* _table_
	Divides a box into equal cells. A table is a list of colours, or a list of
	such rows.

*tile:* _table_
	Repeats the table from the top left of a box. Each colour takes a square of
	side *cell* (default 1px), in whole pixels.

*ramp:* [_from_, _to_]
	The first pixel of a box is _from_ and the last is _to_. *direction* is *right*
	(the default) or *down*.

*bits:* _colour_
	One bar in a box for each data line of that colour, highest bit first: levels
	128, 64, 32 and so on, as many as the profile's depth and at most 8.

*grid:* _colour_
	One-pixel lines, *spacing* apart, two of which cross in the middle of a box.

*rings:* [[_x_, _y_], ...]
	A ring around each point, round in millimetres. *diameter* (default 12%) is the
	clear inside, and *outline* (default 0.2%, at least a pixel) lies around it;
	*color* is black by default. A ring under 2 pixels across is left out.

*targets:* [[_x_, _y_], ...]
	Rings that mark measuring points, each with its number outside it where
	there is room. With *profile-points: true* the profile's points take the place
	of these, if it has as many; with *always*, however many it has. A pattern has one such layer at most.

*zones:* _colour_
	A one-pixel line on the outermost pixels of each of the profile's zones, or
	of the central half where it has none.

*text:* _text_
	One line in a box, or a list of texts in equal columns. It takes *color*
	(default white), *size* (default 5%), *bold* (true or false) and *align* (*left*,
	*center*, the default, or *right*). It shrinks to fit, and is left out under 4
	pixels. *$width*, *$height*, *$depth* and *$panel* stand for the panel's size in
	pixels, its bits a colour and the profile's name.

*png:* _file_
	An image, pixel for pixel and never scaled; its transparency counts. The path
	starts at the pattern file's folder. It is centred, or placed by *left* or
	*right* and *top* or *bottom*.

*frames:* _list_
	Each item has *layers* and *hold*, how long they show: *0.5s*, *500ms*, *2min* or
	*30 frames*. A time becomes the nearest whole number of the panel's frames, at
	least one; *render* counts at 60 Hz. The list repeats. *lint* warns of more than
	three flashes in a second, which can cause seizures.

```
look-for: A crisp change in the window
layers:
  - tile:
      - [white, black]
      - [black, white]
    cell: 2mm
  - frames:
      - hold: 0.5s
        layers: [{rectangle: black, width: 1/3, height: 1/3}]
      - hold: 0.5s
        layers: [{rectangle: white, width: 1/3, height: 1/3}]
```

# PLANS

```
description: Dots, our logo, and uniformity
steps:
  - white
  - gray:64
  - pattern: logo.yaml
    prompt: The logo is upright and sharp
  - name: uniformity
    pattern: nine-point
    by-points: [five-point, thirteen-point]
```

A file with *steps* is a plan; *description* is its line in *panelqc list plans*. A
step is a pattern, or a map with these keys:

*pattern*
	A name, or a path from the plan file's folder. Required.

*name*
	The step's name in the record. The default is the pattern's.

*prompt*
	Takes the place of the pattern's *look-for*.

*task*
	*look* (the default) shows the pattern. *cosmetic* lists the profile's checks
	of the surface instead, and *unlit* switches the panel off; their pattern is
	the ground for marking. *dim* lowers the backlight, and is left out where none
	can be dimmed. *warm-up*, *white*, *black*, *red*, *green*, *blue*,
	*uniformity*, *viewing* and *response* are those of *panelqc-measuring*(7).
	*uniformity* needs a pattern with a target for each of the profile's points.
	The *touch-* tasks are those of *panelqc-touch*(7), and draw no pattern.

*only-if-ruled*
	If true, the step is left out where the profile has no rule for its task.

*by-points*
	Patterns with a *targets* layer. Unless *pattern* has as many targets as the
	profile has measuring points, the first of these that does takes its place.

The shipped plans are *dots* (white, black, red, green, blue), *line* (card, then
dots), *optical* (every reading) and *incoming* (card, dots, the readings that
have a limit, uniformity, contrast, response time, touch, cosmetic checks). *touch*
has the touch tests alone, and *after-image* ends an image-sticking soak.

*character-steps* is a second list, which a character module gets in place of
*steps*. *panelqc-characters*(7) has its patterns and layers.

# LIMITS

A file has at most 1 MiB. A pattern has at most 256 layers, with those in its
frames. A frame holds no frames or targets, and lasts a week at most. A table
has at most 256 rows and 256 columns, a layer 99 points or 64 texts, and a text
1000 bytes. A PNG file has at most 64 MiB and 16384 pixels a side, and a pattern's
images 36 million pixels together. A plan has at most 200 steps, whose images have
140 million pixels together.

# SEE ALSO

*panelqc*(1), *panelqc-profile*(5), *panelqc-characters*(7)
