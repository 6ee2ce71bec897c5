panelqc-profile(5)

# NAME

panelqc-profile - typing in a panel's datasheet

# DESCRIPTION

This page is for the quality engineer who has a datasheet to type in. It begins
with a whole example, and then follows the datasheet: the panel, its defects,
its measured limits, its terms and its timing.

A profile is a YAML file. *--panel* takes its path, or the name of a shipped one
(*panelqc list panels*); a shipped name wins, so write _./name_ for a file called
the same. A profile's name is its file's, without folder or extension. Lots and
records know the panel by that name, so give each panel's file its own.

# FROM PAPER TO PROFILE

Suppose that the datasheet says:

```
1.3  800 x 480 pixels, active area 154.08 x 85.92 mm
7.1  Dots (minor)    bright 1, dark 3, in all 3; at least 5 mm apart
7.2  Spots (minor)   D <= 0.15          ignore
                     0.15 < D <= 0.30   3
                     0.30 < D           0
```

Each item of the table becomes a *kind*, with its size rows. What limits several
defects together becomes a *rule*. For a whole datasheet, start from a copy of
_profile-template.yaml_, which is in the source's _assets_ and is installed in
_share/panelqc_.

```
panel: Acme AC070
resolution: 800 x 480
active-area: 154.08 x 85.92

kinds:
  bright-dot: {clause: 7.1, class: minor}
  dark-dot:   {clause: 7.1, class: minor}
  spot:
    clause: 7.2
    class: minor
    rows:
      - {size: d <= 0.15,        allow: ignore}
      - {size: 0.15 < d <= 0.30, allow: 3}
      - {size: 0.30 < d,         allow: 0}

rules:
  Bright dots: {of: bright-dot, allow: 1}
  Dark dots:   {of: dark-dot, allow: 3}
  All dots:    {of: [bright-dot, dark-dot], allow: 3}
  Spacing:     {of: [bright-dot, dark-dot], apart: at least 5 mm}
```

Check it, judge a defect whose verdict you know, and look at it on the desktop:

```
$ panelqc lint --strict acme.yaml
$ echo '{"defects": [{"kind": "spot", "length":0.4, "width":0.3}]}' |
      panelqc judge --panel acme.yaml -
$ panelqc inspect --panel acme.yaml
```

## Writing values

Write figures as the datasheet prints them, full-width characters included:

- A number may have its unit: *35ms*, *90 um*, *350 cd/m2*, *75 %*, *70°*,
  *400:1*. Another unit of the same kind is converted exactly, and one of another
  kind is an error. A measure's *unit* that is not known matches only itself.
- A limit may be *0.313 ± 0.03* (or *+/-*), *5 V ± 10 %*, *164.9 +0.2/-0.1*,
  *0.26 ~ 0.36*, *≥ 300*, or *300 min, 350 typ*. Both ends of a tolerance or a
  range pass. Quote one that starts with *>*, has a blank after a colon, or has a
  comma between its parts within *{ }*. A dash under *min*, *typ* or *max* is no value.
- *3.0 / 3.3 / 3.6* is *min*, *typ* and *max*. Only *typ*, which is not judged, may
  be *(3.3)* or *TBD*. Write a fraction in a limit as a decimal.
- A count may be *N ≤ 3*, *N < 4* or *3 max*, and *2 dots* or *1 pair* where the rule
  counts those. A spacing may be *≥ 5 mm* or *5 mm min*.
- A size may be *154.08(W) x 85.92(H) mm* or *800 x RGB x 480*, and a square
  *pixel-pitch* one number.

What reads two ways is refused, with both: *72 ± 5 %* of a percentage, *20 min* as
the limit of a time, one number as a sub-pixel's pitch, and *1,000* (but the
contrast *1,000:1* is a thousand).

Join a row's columns with *and*, not with a comma or a blank. A decimal comma is read
everywhere but between the items of a *[ ]* list. Keys ignore letter case, and take
*-*, *\_* or a blank between words.

Where the datasheet is silent, write *{assumed:* _VALUE_*, why:* _TEXT_*}* in
place of any value; *why* is optional. A profile that extends this one and gives
the plain value removes the mark.

Each example below can follow the first three lines of the profile above.

# THE PANEL

*panel*
	Maker and model. The only key that is required.

*resolution*
	_WIDTH_ x _HEIGHT_ in pixels, at most 16384 each. Without it the profile
	takes the size of what is connected, or of *--size*.

*pixel-pitch*, *dot-pitch*, *active-area*
	_WIDTH_ x _HEIGHT_ in millimetres. A dot is a sub-pixel, a third of a
	colour pixel's width. Give one pitch, the area, or both; if both, they must agree
	within 1 %.

*outline*, *viewing-area*
	In millimetres too. A defect placed beyond the outline is bad input. A thickness
	may follow the outline's height. None of these is judged: for that, see MEASURES.

*depth*
	Bits a colour, 1 to 10: a 24-bit panel has 8, the default. Patterns have 8,
	so for a deeper panel *lint* and each record say that the low bits are not
	exercised.

*monochrome*
	*yes* for a graphic panel without colours. A dot is then a whole pixel, in
	*dot-pitch* and in every rule, and needs no channel. Plans lose their red,
	green and blue steps, and the screens are lines of text in black and white,
	laid out for 128 x 64 or more. Its *depth* is 1 unless the profile gives one:
	patterns are then black and white too, and a plain gray is no step. With a
	greater depth they keep their grays.

*hot-plug*
	*no* if the datasheet forbids plugging the panel under power. A station then
	switches a built-in connector off between units; see *panelqc-station*(7).

*shape*
	*rectangular*, the default, or *round*: the active area is the circle inscribed
	in the *resolution*. Places still count from the top left of the whole grid.
	The card, the measuring rings, the touch tests, the cursor and the screens keep
	inside the circle. A dot or a measuring point outside it is bad input, and any
	other defect there is in the border. An *inset* zone is a circle, so
	*{inset: 0 mm}* is the active area.

*characters*
	For a character module, whose *resolution* counts dots: *cells* (20 x 2),
	*font* (5 x 8), *dot-pitch*, *cell-pitch* and *dot-size*. *controller-lines*
	and *row-addresses* say how it is wired, if not in the usual way.

*extends*
	A shipped name, or a path from this file's folder. Maps merge key by key,
	*none* drops an inherited key, and any other value, a list of rows too,
	replaces the inherited one. To lift an *allow*, write *any*: *none* is refused
	there. A chain is at most 8 files deep.

```
extends: formike-kwh070kq38
rules:
  Bright dots: {allow: {O: 0, total: 0}}  # a stricter contract
  Dark dot spacing: none
```

# KINDS OF DEFECT

*kinds* lists the kinds of defect, in the order that the operator is offered
them. Every profile starts with these, whose classes are assumed until it names
them:

- rejected, major: *no-display* (always first), *abnormal-display*,
  *line-defect*, *short-circuit*, *missing-component*, *glass-crack*
- no rule, major: *uneven-brightness*, *low-contrast*, *slow-response*
- no rule, minor: *bright-dot*, *dark-dot*, *spot*, *line*, *mura*,
  *image-sticking*, *other*

A defect passes only because a row ignores it, *only-in* leaves it out, or a count
takes it and holds. *allow: any* is such a count, and a spacing is not. Any other
defect makes the verdict *review*, as does one of a kind with no rule.

*class*
	*minor*, *major* or *critical*. Required of a new kind.

*clause*, *label*, *hint*
	What the verdict cites, what the operator reads in a list, and a line that
	explains it there.

*prompt*
	A sentence for the prompt of each step in which the kind is sought.

*shape*
	What is recorded of it: *check* (nothing; the default), *patch* (a place),
	*dot* (pixel and channel), *round* or *line* (length and width), or *chip*
	(x, y, z and side).

*sought*
	Where the operator looks for it: one or a list of *patterns*, *surface* and
	*unlit*. The default is *surface* for a chip, else *patterns*.

*only-in*
	A zone. Elsewhere the kind does not count.

*whole-pixel*
	Whether a pixel with all its dots defective is *three* dots (the default)
	or *one*. Three dots break a rule on spacing, unless it has *joined*.

*rule*
	In place of rows: *reject* (or *NG*), *review*, *ignore*, or *limit-sample*, which
	rejects and has the operator mark only what is worse than the agreed sample.

```
kinds:
  bent-bezel:  {class: minor, sought: surface, rule: reject}
  newton-ring: {class: minor, sought: surface, rule: limit-sample}
```

# SIZE TABLES

A kind's *rows* are its size table. The first row that matches wins, and each
has its own count. Arithmetic is exact: (0.1 + 0.2) / 2 is 0.15.

*size*
	Comparisons with *<*, *<=*, *=*, *>=*, *>* (or ≤, ≥), joined by *and* and
	*or*; *and* binds first. Either side may be a formula: see FORMULAS. *l* is the
	longer side, *w* the shorter and *d* their mean, in millimetres. A chip has *x*
	along its edge, *y* inwards, their mean *d*, and *z*, which counts in glass
	thicknesses: *z <= t/2*, *z <= 2t*. With no *size*, a row takes all that is left.

*allow*
	A number; *0*, *reject* or *not allowed*; *review*; *ignore*, which hides the
	defect from rules too; or *any* or *acceptable*, which do not. "Accept, no
	dense" is *any*, and a rule with *within*.

*judge-as*
	In place of *allow*: another kind, whose rows and counts it joins. Two kinds
	may send to each other. A defect moves once: the *judge-as* rows of the kind
	that it comes to are passed over, and *lint* notes where that happens.

*zone*, *name*, *clause*, *class*
	Where the row applies, what a rule calls it, and what differs from the kind.

A row also takes *apart*, *within*, *per* and *sum*, as a rule does. A size that
is too large, in any dimension, for all the rows that allow something fails. One
in a gap between rows is *review*. So is one below the first row: where a
datasheet lists only the sizes that count, add a row that ignores the rest. The
same goes for a table that only rejects.

```
kinds:
  spot:
    rows:
      - {size: d < 0.1,          allow: ignore}
      - {size: 0.1 <= d < 0.15,  allow: review}  # the sheet's gap
      - {size: 0.15 <= d <= 0.5, allow: 5, apart: more than 10 mm}
      - {size: d > 0.5,          allow: reject, class: major}
  line:
    rows:
      - {size: w <= 0.03,                  allow: ignore}
      - {size: 0.03 < w <= 0.1 and l <= 4, allow: 3}
      - {size: w > 0.1,                    judge-as: spot}
  edge-chip:
    class: minor
    shape: chip
    rows:
      - {size: x <= 5 and y <= 1.5 and z < t, allow: 2, per: side}
```

# FORMULAS

A formula reads like a spreadsheet's: *+ - \* /* (or × ÷), brackets, *min*, *max*,
*mean*, *sum*, *abs*, *sqrt* and *log* (to base 10). A number may stand before a name:
*2w*, *1/3 t*. Names may hold hyphens, so a minus stands between blanks. Put a
formula in quotes if it has a comma or a colon. An error names the term and its
column.

*constants* names numbers for all formulas. Lengths are millimetres, and may have a
unit: *mm*, *um*, *µm*, *cm*, or *mm²* for an area. A constant may use those above it.

A *size* can name the constants, the defect's dimensions, and for a chip:

*side*
	The length of the side that it is on: the *outline*'s, or without one the
	active area's. Where the glass differs from both, use constants.

*t*
	The glass's thickness. A chip's *z* is always recorded as a share of it. To
	compare *z* with millimetres, or *x* or *y* with *t*, give the constant *t*. A
	number beside *z* then needs its *t* or *mm*.

Sums, products and quotients are exact at a limit. A row with no answer for a defect
makes it *review*: after a division by 0, a root or logarithm that has no value or is
too near the limit to tell, or with a chip's side missing where it would decide. So
does a size in no row, unless it is sure that no larger one is allowed.

The operator's list shows constants by their values. A picked row is judged as that
row; a rule that needs more than the row says gives *review*. If some row has no
size that suits every side, there is no list, and sizes are typed.

```
constants: {seal: 1.2, t: 0.7}
kinds:
  spot:
    rows:
      - {size: l > 2w,             judge-as: line}
      - {size: sqrt(l * w) <= 0.1, allow: ignore}
      - {size: l * w <= 0.2 mm²,   allow: 5}
  line:
    rows:
      - {size: l <= 2w,             judge-as: spot}
      - {size: w < 30 um,           allow: ignore}
      - {size: w <= 0.1 and l <= 3, allow: 4}
  pad-chip:
    class: minor
    shape: chip
    rows:
      - {size: x * y <= 4 and z <= 0.3 mm, allow: any}
      - {size: x <= side / 8 and y <= seal / 3 and z <= 2t, allow: 2}
rules:
  Chipped length: {of: pad-chip, sum: x, allow: side / 8}
```

# ZONES

A zone is a part of the panel that has limits of its own. A length here is a
fraction of the active area (*1/4*, *25 %*), or has *px* or *mm*. A zone's edge
belongs to it.

A defect is in the zone of its centre, and reaches half its length in every
direction. If it would break a limit in another zone that it reaches, the verdict
is *review*. So it is for a defect in no zone, where every count names a zone.

*zone* and *only-in* may name several, as *A + B* or *[A, B]*. They are then one
zone, with one count. For a count in each, give *allow* a map.

A zone has an optional *label*, and:

*inset*
	From the active area's edges: one length, _ACROSS_ x _DOWN_, or a map of
	*left*, *right*, *top* and *bottom*. Negative millimetres reach outwards.

*centred*
	A rectangle of _WIDTH_ x _HEIGHT_.

*circle*
	A diameter; a fraction is of the shorter side. *centre* (_X_ x _Y_) moves it.

*outside*
	Zones to leave out, alone or with one of the above.

```
zones:
  A: {circle: 60 mm}
  B: {inset: 5 mm, outside: A}
  C: {outside: B}
kinds:
  spot:
    rows:
      - {zone: C,        allow: ignore}
      - {size: d <= 0.3, allow: {A: 1, B: 3, total: 3}}
```

# RULES

A rule selects defects, may group them, and limits them. Its key is its name.
Unless it has its own, it takes the first *clause* and the gravest *class* of
what it selects. If a place, side or channel that could decide is missing from
the findings, the verdict is *review*.

## Selecting

*of*
	A kind, _KIND_*/*_ROW_ for the rows of that *name*, a list of these, or
	*all*. A weight goes in front: *2 x bright-dot + dark-dot*. A defect
	that two terms take has the larger weight.

*size*, *zone*, *channel*, *side*
	Narrow it. Channels are *red*, *green*, *blue* (or *r*, *g*, *b*), and *all* for a pixel that counts as
	one; sides are *left*, *right*, *top* and *bottom*. Both take a list.

*with-ignored*
	*yes* takes the sizes that the table ignores, too.

## Counting

*allow*
	The most that pass, or a map of that by zone, with *total* for the whole
	panel. A total is a limit of its own, and need not be the sum. *ignore* in a
	zone's column only lifts that count; to hide a zone from other rules too, give
	it a row of its own.

*per*
	*side* or *colour* for a count on each. *million pixels* needs *round*:
	*down*, *nearest* or *up*.

*sum*
	Adds up *length*, *width*, *diameter*, *x* or *y* instead of counting, or a
	formula of them such as *l \* w*. *allow* may then be a formula too. If it
	names *side*, as in *side / 8*, it holds for each side.

```
zones:
  inner: {centred: 1/2 x 1/2}
  outer: {outside: inner}
rules:
  Dark dots:   {of: dark-dot, allow: {inner: 2, outer: 3, total: 4}}
  Bright dots: {of: bright-dot, allow: 2, per: colour}
  Green dots:  {of: bright-dot, channel: g, allow: 1}
```

A count can be shared by rows, by tables or by all kinds, and lengths can be summed:

```
kinds:
  spot:
    rows:
      - {size: d <= 0.1,       allow: any}
      - {size: 0.1 < d <= 0.2, allow: 3, name: large}
      - {size: 0.2 < d <= 0.3, allow: 2, name: large}
  line:
    rows:
      - {size: w <= 0.1 and l <= 8, allow: any}
rules:
  Large spots:     {of: spot/large, allow: 4}
  Spots and lines: {of: [spot, line], allow: 6}
  All defects:     {of: all, allow: 8}
  Line length:     {of: line, sum: length, allow: 20 mm}
```

This counts whole pixels apart from sub-pixels, with weights, on a panel of any size:

```
kinds:
  bright-dot: {whole-pixel: one}
  dark-dot:   {whole-pixel: one}
rules:
  Whole pixels:
    of: [bright-dot, dark-dot]
    channel: all
    allow: 2
    per: million pixels
    round: up
  Sub-pixels:
    of: 2 x bright-dot + dark-dot
    channel: [r, g, b]
    allow: 10
    per: million pixels
    round: nearest
```

## Grouping dots

*joined*
	Which dots form a group: those that share *edges*, or *corners* too; those
	that touch *across* or *down*; those of one *pixel*; or any two that fit in
	a window such as *5 x 5 px*; or those *under* or *at most* a distance apart,
	as in *under 2.5 mm edge to edge*. A distance also joins spots, lines and chips.
	Only defects of one kind join, unless *mixed* is *yes*.

*members*
	Keeps the groups of that many: *1*, *2*, *3 or more*, *2 to 4*.

*count*
	*groups* (the default) or *members*.

A group of more than six dots is *review*, unless a count takes its dots one by one,
names its size (*members: 2 to 9*), or allows *any* or none. And where other rules of
the kind have *members*, a count with no *members* takes no group larger than they
name: with rules for singles and pairs only, three joined dots are *review*.

Whatever else counts its dots, a group that is larger than a rule's *members* is
*review*, unless another count names it by *members*. If the rule allows none,
the larger group fails too, or is *review* where another count allows it.

```
rules:
  Singles:    {of: dark-dot, joined: edges, members: 1, allow: 4}
  Pairs:      {of: dark-dot, joined: edges, members: 2, allow: 1}
  All dots:   {of: dark-dot, joined: edges, count: members, allow: 5}
  Lit pixels: {of: bright-dot, joined: pixel, allow: 2}
  Chains:
    of: dark-dot
    joined: corners
    members: 3 or more
    allow: 0
  Clusters:
    of: [bright-dot, dark-dot]
    joined: 5 x 5 px
    mixed: yes
    members: 2 or more
    allow: 1
```

## Spacing and crowding

*apart*
	*more than* or *at least* a distance. With *from*, it holds
	between those kinds and the kinds of *of*. With *joined*, it does not hold
	within a group.

*within*
	With *allow*: the most in any circle of that diameter, or in any window of
	up to *16 x 16 px*. "5 in 600 mm²" does not say what shape the area has, so
	agree on one: a circle of that area is *within: 27.64 mm*.

A distance may be a formula of constants. It is from centre to centre, unless that
of *apart* or *joined* ends in *edge to edge*. A dot's edges are those of its share of
the pitch, and a chip lies along its side. The way that a spot or a line lies is not
recorded, so its edge is between half its width and half its length from its centre;
that of a picked size may be anywhere that its row allows. Where this could decide,
the verdict is *review*.

```
kinds:
  spot:
    rows:
      - {size: d <= 0.1,       allow: ignore}
      - {size: 0.1 < d <= 0.3, allow: 2, within: 20 mm}
rules:
  Bright dots: {of: bright-dot, allow: 2, apart: more than 15 mm}
  Mixed dots:  {of: bright-dot, from: dark-dot, apart: at least 5 mm}
  Dark dots:   {of: dark-dot, allow: 8}
  Dark crowds: {of: dark-dot, allow: 2, within: 5 x 5 px}
  Dust:        {of: spot, with-ignored: yes, allow: 3, within: 5 mm}
```

# OPTICAL AND TOUCH LIMITS

A limit has *min* or *above*, *max* or *below*, and *typ*; a number alone is
refused. Or it is a phrase, such as *0.313 ± 0.03*, which stands under *limit* if
it needs a *clause* or *class* beside it. With only *typ* it is reported, not judged. It takes its section's
*clause* and *class*, unless it has its own. One that is judged needs a class.

*optical*
	*luminance*, *black-luminance*, *contrast*; *uniformity-percent* (min/max)
	or *uniformity-ratio* (max/min); *white-x*, *white-y*, and the same for
	*red*, *green* and *blue*; *ntsc-percent*; *to-black-ms*, *to-white-ms* and
	their *response-sum-ms*; *viewing-left*, *viewing-right*, *viewing-up*,
	*viewing-down*, and the sums *viewing-horizontal* and *viewing-vertical*.
	*warm-up* (*20 min*, or *minutes* with a *clause*) and *conditions* say how to measure.

	*meter-floor* is the least luminance that the meter reads, in cd/m². A black
	below it says only that, so the contrast is "at least white / floor": a pass
	if that meets the limit, else *review*. The same goes for a measure's
	*light*, and for any formula over either.

*touch*
	*accuracy-mm*, *linearity-mm*, *linearity-percent*, *rate-hz*,
	*response-ms*; or just *yes*, for a touch panel with no such limits.

```
optical:
  clause: 4
  class: major
  warm-up: {minutes: 30, clause: 4 note 2}
  conditions: {Backlight: 180 mA}
  luminance:          {min: 320, typ: 370}
  white-x:            0.313 ± 0.03
  white-y:            {limit: 0.28 ~ 0.38, class: minor}
  ntsc-percent:       {typ: 72}
  response-sum-ms:    {max: 50}
  uniformity-percent: {min: 75}
  uniformity-ratio:   {max: 1.25, class: minor}
touch:
  class: minor
  rate-hz: {above: 100}
```

## Measuring points

*points* says where luminance is measured, with an optional *clause*. *at* is a
list of *[*_X_*,* _Y_*]* in the datasheet's order, or a grid
*{x: [...], y: [...]}*, which is numbered row by row. There may be 100.

A coordinate is a fraction of the active area (*1/6*, *0.25*, *10 %*), pixels
(*160 px*) or millimetres (*10 mm*). It counts from the left or the top, unless it
ends in *from right* or *from bottom*.

```
points:
  at:
    - [1/2, 50 %]
    - [160 px, 120 px]
    - [10 mm from right, 10 mm from bottom]
```

# MEASURES

*measures* holds any other limit that is a number: a current, a dimension, a
formula over the points. Each has a name, of letters, digits and hyphens, and is
typed, read by the meter (*light*), or worked out (*is*).

```
measures:
  supply-current: {check: electrical, unit: mA, pattern: black,
                   condition: VDD = 3.3 V, max: 185, class: major, clause: 5-1}
  vgl:  {check: electrical, label: VGL, unit: V, min: -7.5, max: -6.5, class: major}
  warp: {check: dimensions, unit: mm, max: 0.3, class: minor}
  ya:   {check: optical, light: {pattern: "gray:128", at: [1/6, 1/2]}}
  yb:   {check: optical, light: {pattern: crosstalk-black, at: [1/6, 1/2]}}
  crosstalk:      {check: optical, unit: "%", is: 100 * abs(yb - ya) / ya,
                   max: 2, class: minor}
```

*check*
	The equipment that it needs: *optical*, *electrical*, *dimensions* or any
	other name but *visual*. The plan *incoming* takes those of *optical*; the
	others come with *--check*. With a *light* it may be left out, for *optical*.

*min*, *max* and the rest of a limit, *class*, *clause*
	As above, but nothing is taken from *optical*. With no limit, the value is
	only reported. Values may be negative, and are held to nine decimals. One
	that is under a lone *max* only by its sign, as -190 mA is under 185, is
	*review*: give a *min* too where such values are meant.

*label*, *unit*
	For screens and reports. The label is made from the name if left out.

*pattern*, *prompt*, *condition*
	What is on the glass while it is read, what the operator is told to do, and
	the datasheet's condition, which the reports repeat.

*light*
	The meter reads it on this *pattern*, *at* a place like a point's, or else at
	the centre. It is the luminance, unless *read* is *x* or *y*.

*is*
	A formula: see FORMULAS. Its value cannot be given in its place. It takes each
	reading in that reading's own *unit* and converts none, so volts times
	milliamperes need *unit: mW*. A limit that names a reading, such as "at least
	0.9 VCC", is one on a formula: *is: voh / vcc* with *min: 0.9*.

A formula can name:

- *constants*, and other measures in any order, but not in a circle;
- the luminance at the *points*: *p1*, *p2* and so on, a range such as *p1:p5*
  in a function, and *points.min* and *points.max*;
- *white.Y*, *white.x*, *white.y*, and the same of *black*, *red*, *green* and *blue*;
- the other optical and touch quantities by their keys: *contrast*, *to-black-ms*.

Sums, products and quotients are exact at a limit. A division by 0, or a root or
logarithm that has no value, is *review*; so is one too near its limit to tell.
With a reading missing, the measure is not measured, unless the others fail it
whatever that one is.

```
points: {at: {x: [1/6, 1/2, 5/6], y: [1/6, 1/2, 5/6]}}
measures:
  mean-luminance: {check: optical, unit: cd/m², is: "mean(p1:p9)",
                   min: 190, class: major}
  spread: {check: optical, is: "max(p1, p3, p7, p9) / min(p1, p3, p7, p9)",
           max: 1.25, class: minor}
  grey:   {light: {pattern: "gray:128"}}
  gamma:  {check: optical, is: log(grey / white.Y) / log(128 / 255),
           min: 2.0, max: 2.4, class: minor}
  edge-x: {light: {pattern: white, at: [1/10, 1/2], read: x}}
  tint:   {check: optical, is: abs(edge-x - white.x), max: 0.01, class: minor}
```

A profile has at most 200 measures, in 20 checks of its own naming. At most 20
may each be worked out from the next.

# CONDITIONS, SAMPLING AND DEADLINES

*viewing*
	What the operator is shown, in order: _LABEL_*:* _TEXT_, or with a clause.

*sampling*
	*standard*, *level* (*I* to *III*, *S-1* to *S-4*), and an *aql* for any of
	*critical*, *major*, *minor* and *total*, where 0 accepts on none. *checks*
	gives the units to measure, as *lot open --check* does:
	*checks: {optical: 5, touch: S-2}*.

*deadlines*
	*inspection*, *claim*, *first-claim* and *warranty*, in *days*, *business
	days*, *weeks*, *months* or *years*. The time may stand alone:
	*warranty: 1 year*.

```
viewing:
  Distance: {is: 35 ± 5 cm, clause: 3.2}
sampling: {clause: 2, level: II, aql: {major: 0.65, minor: 1.0}}
deadlines:
  claim: {within: 3 business days, from: receipt, clause: 2.2}
```

# TIMING

*timing* is the video mode to try when the output offers none of the panel's
size. Each row is *{min:, typ:, max:}*, any of which may be left out, a
phrase such as *33.3 MHz ± 10 %*, or a typical value alone.

*clock-mhz*
	Needs a typical value.

*horizontal*, *vertical*
	In clocks and in lines. The rows are *period*, *blanking* (the period less
	the active part), *sync-and-back-porch*, *sync*, *back-porch* and
	*front-porch*. Give those that the datasheet has. Their typical values must
	settle the sync and both porches, add up, and lie within the ranges.
	Where the back porch falls as the sync grows, give *sync-and-back-porch*.
	*polarity* is that of the sync: *negative* (the default) or *positive*.

*pixels-per-clock*
	2 for dual LVDS, whose clock and horizontal rows count pairs of pixels.

*refresh-hz*
	*lint* warns if the typical timing falls outside it.

*clause*
	Where the datasheet says so.

```
timing:
  clock-mhz: {min: 26.4, typ: 33.3, max: 46.8}
  horizontal:
    period:      {min: 862, typ: 1056, max: 1200}
    sync:        {min: 1, typ: {assumed: 20, why: silent}, max: 40}
    front-porch: {min: 16, typ: 210, max: 354}
  vertical: {period: 525, sync: 10, front-porch: 22}
```

# CHECKING THE PROFILE

*panelqc lint* takes files, or the names of shipped profiles. It gives every
complaint with its file and line, and then lists the assumed values, the kinds and the checks.
The assumed values in _base.yaml_ are the classes that every profile
starts with; give such a kind a *class* to settle it.

Errors make a profile unusable, and give exit status 2: an unknown key, kind or
zone, a value that cannot be read, a minimum above its maximum, a pitch that
disagrees with the area.

Warnings are probably typing mistakes, and give 2 only with *--strict*:

- A gap between rows, or before the row that rejects. If the datasheet itself
  has it, add a row with *allow: review*; below the first row, it is mostly
  *allow: ignore* that is meant.
- Rows that overlap. The order may decide, with no warning, between rows that
  give only upper limits, after a zone's own row, and before a row that rejects
  by another dimension. A *judge-as* row may cut across formulas of other things.
- A row or a rule that can never match, a part of an *or* that never decides, or a
  zone that holds nothing.
- A gross defect that passes. In every zone and between them, *lint* tries spots of
  4 and 20 mm, chips of 10 x 10 and 30 x 20 mm, and a 50 mm scratch of any width
  over 0.03 mm (over 0.1 mm where a row ignores it).
- A hundred defects that pass: dots, joined and apart; round flaws over 0.6 mm, or
  a *spot* over 0.2 mm that no row ignores; and lines over 0.05 mm wide (if ignored,
  0.1 mm, or 0.3 mm up to 5 mm long). *within* is limit enough for spots and lines.
  Both trials leave alone a kind with *rule: ignore*, a zone that ignores a kind or
  lifts its count while another does not, and the size of a count per million pixels.
- A size, a place in the active area, a colour or a group that no count takes.
- A group that is larger than a rule's *members*, and has no rule of its own or
  a laxer one than *allow: 0*.
- A spacing that fails the joined dots which another rule allows, or that holds in
  a zone whose column says *ignore*.
- A measure's pattern that is unknown, or that the panel cannot show. Give your own
  with *--patterns*.
- An AQL that the sampling tables do not have.
- A limit that faces the wrong way, such as a *max* alone on *uniformity-percent*.
- A figure in the wrong unit, a measure's formula that plainly mixes units such as
  A and mA, or a distance on a panel with no pitch.

Plain rows are checked exactly. A table with formulas is tried with sizes on both
sides of its limits, to a micrometre, and a note says that *lint* cannot tell what
lies between those.

# LIMITS

A formula has at most 500 characters, 20 brackets within each other, and 1000 names
with its ranges written out. It has no powers: write *l \* l*. A defect is known by
its length and width, so an area is a formula of those.

A profile has at most 200 kinds, 64 rows a table, 500 counts and spacings in all,
32 zones, 100 constants, 100 points and 1000 assumed values.

# SEE ALSO

*panelqc*(1) for the encodings and limits of any YAML file, and *panelqc-script*(7)
for the findings that *judge* reads.
