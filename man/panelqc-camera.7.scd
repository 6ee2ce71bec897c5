panelqc-camera(7)

# NAME

panelqc-camera - finding a panel's dots with a camera, or in a photo

# SYNOPSIS

*panelqc list cameras*++
*panelqc show --panel* _P_ *--camera* _CAMERA_++
*panelqc inspect --panel* _P_ *--camera* _CAMERA_ [*--unattended*]++
*panelqc find* _PHOTO_ *--pattern* _NAME_ (*--panel* _P_ | *--size* _W_x_H_) [*-o* _MARKED.png_]

# DESCRIPTION

This page is for the inspector who wants a camera to find the dots. The station
controls the glass, so it learns where the panel lies and tests the camera on every
unit, and nothing is calibrated by hand. Choose a camera, aim it with *show*, and give
it to *inspect*. With no station, *find* suggests the dots in one photo.

# CHOOSING A CAMERA

The camera needs about three of its pixels for each of the panel's, each way, with
all of the panel in view. So 1920x1080 does for a 480x272 panel, and 8 megapixels
for 800x480. It must focus that close, and its exposure must be manual. Fix it above
the jig, any way up, and shade the glass.

*panelqc list cameras* gives each V4L2 camera with the size and format that would be
used, and says why any other /dev/video node will not do. For *--camera*, prefer its
lasting path, in /dev/v4l/by-id: the number may change when it is plugged in again.
The user must be in the group _video_, as the service is.

# AIMING AND FOCUSING

*panelqc show --camera* shows white, black, and then a pattern of squares, which it
shoots again and again. The terminal, the console and the preview window give:

- the sharpness, from 0 to 100, where it is poor, and the best so far. Turn the lens
  until it is highest. A camera that is tilted stays lower, as its corners blur;
- camera pixels a panel pixel, where they are fewest;
- how much of white is clipped;
- whether all of the panel is in view, and else what to mend.

The console and the window also have the camera's picture. Right sets the exposure
again and forgets the best sharpness. Esc ends. Only a unit's proof shows that the
camera is good enough. The station file's *camera* does not apply to *show*.

An automatic focus may not find a plain white panel. Switch it off first, with
*v4l2-ctl*(1), and set _focus_absolute_ while you watch the figure. A focus that is
set by hand is left alone, but most cameras forget it when they are unplugged.

# SOURCES

## A V4L2 camera

*--camera /dev/video*_N_ takes the largest size that the camera has in YUYV, MJPEG,
Y16 or GREY. Of formats that are as large, it takes the one that the camera is set
to, and else the first of these. Y16 may hold 10, 12, 14 or 16 bits.

On each unit, white is brought to between 60 and 70 % of full scale, and that exposure
is kept for every shot. The frame rate goes down, as far as 5 a second, before the gain
goes up. The search takes some seconds, and is made only if the last exposure no longer
fits. Automatic focus and white balance run on white during a search, and are then
locked. Sharpening, denoising and defective-pixel correction are switched off where
the driver offers that. If the light flickers, each shot is the mean of 8 frames.
The record has the controls as the camera reads them back. They are restored when
panelqc ends, unless it is killed or crashes.

A frame counts only if it began after its picture had settled. One that is marked as
damaged, or is cut short, is passed over. Ten such in a row, 5 s with no frame, a
driver that hangs and an unplugged camera are faults of the station. The camera is
opened again for the next unit.

## A command

*--camera "cmd:*_PROGRAM ARG_ *{}"* runs the program for each shot, with no shell.
It must write a JPEG, a PNG or a binary PGM to *{}*, a new file in a private folder,
and end with status 0 within 30 s. The name ends in .jpg, unless you write *{}.png*
or *{}.pgm*. A PGM of more than 8 bits is taken as linear light. The most is 256 MB.

The command must fix the exposure, gain, white balance and focus itself; choose them
with *show --camera*. A Raspberry Pi's camera, and a laptop's behind an IPU, do not
stream by themselves, so they need a command:

```
--camera "cmd:rpicam-still -n --immediate --shutter 8000 --gain 1
          --awbgains 1.5,1.5 --denoise off --sharpness 0 -o {}"
```

# INSPECTING WITH A CAMERA

With *--camera*, each unit is surveyed when it reaches its first white, black,
red, green or blue field. The plan keeps its steps and their order. A plan with no
such field, and a character module, do without the camera, and the station says so.

The glass shows a dozen pictures and nothing else, each for *--settle* and at
least 0.2 s before it is shot. Some have dots planted at random, which the camera
must find, corners included: that is its proof, on every unit. Where the outermost
pixels are in doubt, three more pictures light them one by one; in such a photo a
dark dot is the one that is missing from a line of dots. Meanwhile Down fails the
unit and Left aborts it. A survey that is interrupted starts again.

If the proof fails, or the camera hangs, is unplugged or sends junk, the station
says why. Up tries again, and Right goes on by eye, which the verdict and the
record then say. A panel that is dark, or dead in part, can fail the proof as a bad
camera does, so look at it.

The camera seeks dots, lines and specks. It measures no luminance, colour or mura:
an uncalibrated photo of an ordinary panel read 51 % uniformity. A bright dot under
about a third of full light is not promised, nor a line that is lit under a tenth or
dimmed by under a quarter. Dust on the outermost pixels may be listed as several dots.
Bright dots that touch there may come with one too many, or a pixel off. A mirrored
panel looks like a mirrored camera. No real camera has been tried.

## The finds

The cursor jumps to each find, on the field that shows it. Its enlarged photo is on
the console, or beside the preview.

Right, Left
	Confirm it, or dismiss it. A key that is held, or comes within 0.3 s, does nothing.

Up
	Takes back the last answer.

Down
	Confirms or dismisses all that are left, looks again after the glass has been
	wiped, or fails the unit.

The operator then sees each field as usual, and can mark more. Near a find, the
station asks whether it is the same one. Every find is recorded, confirmed or not,
with its photo, which the report prints. Only the first 24 on a field have a photo.

A dot becomes a *dark-dot* or a *bright-dot*, and a dead or lit line a *line-defect*.
A speck, which is dark in every colour, becomes a *spot* with its size in
millimetres. That is good to about 20 %, so the spot is for review if a limit lies
within that, if it is long or faint, or if the profile has no pitch or no rule. To
decide at once, dismiss it and mark it with a measured size. A large part that is
dark or lit is for review.

# UNATTENDED

With *--unattended*, which needs *--camera*, the station needs only a serial: from
*--serial*, a scanner or a script. It passes the plain fields on the camera's word.

- Finds within the limits pass, with their marks.
- Dots or specks beyond them are *review*, since only a person can wipe the glass.
- A line fails. It is *review* if it is faint; or if it is dark and either at the
  edge, where a bezel may hide up to four lines, or under half the panel long, as a hair is.
- With no proof the unit is an *error*. So is a panel that stays dark. Its lot is held
  until that unit has been inspected again, or the record is void.
- Every other step is *skipped*, even one that a meter or an instrument could read,
  and the verdict names them.

A unit completes the *visual* check only if no step of that check was skipped. So
the *dots* plan fills a lot's sample, but *line*, *visual* and *incoming* do not:
they have steps for a person. A lot that is accepted says on how many units mura and
the surface were not checked, because a camera alone saw them.

# FINDING DOTS IN A PHOTO

	panelqc find photo.jpg --pattern white --size 1920x1080 -o marked.png

*find* searches one JPEG, PNG or PGM of a plain field for dark and bright dots,
specks and lines. *--pattern* names the field: _white_, _black_, _red_, _green_,
_blue_ or _gray:N_. *-o* writes the photo with the panel's outline and each
find's number.

One photo has no proof, so *find* can only suggest. A phone's denoiser may erase a
dot and leave no sign: *nothing found is no pass*. It stores nothing in the log.

The exit status is 0 if nothing was found, 3 if something was, and 2 if the photo
is of no use.

## Taking the photo

Wipe the glass. Fill the frame with the panel, with all four edges in view, and
have at least two camera pixels for each of the panel's, each way. Turn the
exposure down until the field is not at its brightest. A dead red or blue sub-pixel
shows far better on its own colour than on white.

A photo with no outline is taken as cropped to the panel, if it is evenly lit and
has the panel's shape. A round panel must be cropped so. Black shows an outline
only in a dark room; otherwise crop it.

A photo is refused, with the cause, if it has no panel, the wrong colour or shape,
under half a camera pixel for a panel pixel, no focus, or over 100 megapixels; or
if it is mostly clipped, and is blurred or shows nothing. Lesser faults get a
warning.

Focus is read from the panel's edges, as the deviation of their blur in the panel's
pixels. Above 0.8, or 0.7 on white and gray, a dead sub-pixel may hide, and *find*
warns. Above 1.8 it refuses. A cropped photo has no edges, so its focus is not known.

## What it reports

The panel's top is taken to be at the top of the photo, once that is turned as its
EXIF says; or at the right, if the panel's shape fits only so. Stripes are taken to
run red, green, blue. Places come from the panel's edges, and *find* estimates how
far off they may be. A bezel that hides pixels moves them further, and so does a
narrow dead band along an edge, which is taken for the bezel.

It does not search the outermost few pixels, nor the corners, which may be rounded,
and says how many. It may miss a faint line along an edge.
Joined dots may count as one, and bright ones always do. It leaves out, and
counts in its warnings, gray specks that are fainter than a dead pixel, points of
light that are too small for a dot, and reflections. A camera's hot pixel may still
pass for a bright dot: in a second photo, from a little aside, it has another place.

*--json* gives:

*corners*
	The panel's four in the photo, clockwise from its top left.

*scale*
	Camera pixels a panel pixel, where they are fewest.

*within_px*, *margin_px*
	How far off a place may be, or null for a cropped photo; and how many of the
	outermost pixels were not searched.

*corner_px*
	How far along its two edges the triangle in each corner reaches that was not
	searched.

*warnings*
	Sentences.

*defects*
	As in *panelqc-script*(7), *by* the camera and *unconfirmed*, each also with
	its place in the photo as *photo_px*. *judge* reads a file that has them as its
	only key.

# SEE ALSO

*panelqc-station*(7) for the rest of a station, and *panelqc-tested*(7) for what
the camera has been tried on.
