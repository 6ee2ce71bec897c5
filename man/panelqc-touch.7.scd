panelqc-touch(7)

# NAME

panelqc-touch - testing and calibrating a touch panel

# DESCRIPTION

The plan *incoming* has these steps for a profile with *touch*. The plan *touch*
has them alone, for any profile. Each is a *task* of the same name.

*touch-accuracy*
	Tap five crosses. *accuracy_mm* is the farthest that a tap's mean place was
	from its cross. A tap that is far off counts only if the next lands in the
	same place.

*touch-linearity*
	Draw along four edges and two diagonals, against a plastic ruler: a free hand
	wanders more than most limits allow. A line may be drawn in pieces.
	*linearity_mm* is the farthest that a report was from the best straight line
	through its whole line, so an offset does not count. *linearity_percent* is
	that error as a share of the axis. *rate_hz* comes from the kernel's
	timestamps of these strokes, with rests left out. Draw briskly: the kernel
	passes on no report that has not moved.

*touch-coverage*
	Wipe every square, with any number of fingers. Squares are about 8 mm, or a
	sixteenth of the longer side if that is more. A narrower dead strip shows as
	a gap in a line; a smaller dead spot off the lines can be missed.

*touch-ghosts*
	Hands off. After a second, the glass is watched for three.

*touch-response*
	Where the profile limits it, type the time in ms that an instrument measured,
	or skip it. A script sends *reading* _MS_.

# KEYS

During a test a touch is only data. Right ends the test, Left starts it again
(or goes back, if nothing was touched), and Down fails the unit. A test also ends
when all is touched, or after a pause of 5 s (20 s before the first touch).

The result is then shown, with buttons, which ignore touches for the first 0.7 s.
Left repeats the test or resumes an unfinished one. Right keeps the result.

# VERDICTS

Readings are judged by the profile's *touch* limits, and only reported where it
has none. A kept result may also add a defect: *no-touch* if nothing was sensed,
*touch-dead-zone* at the first place that stayed untouched, or *touch-ghost*. The
shipped datasheets have no rule for these, so the unit is for review unless the
operator fails it. A profile without these kinds gets *other*, with a note.

With no touch device, Right skips a step. So does Right in the preview, or a
script's *pass*, while nothing has been touched. If the device is unplugged or the
kernel drops events, only the stroke under way is lost; going on from there skips
the step. The record lists each such step as _skipped_ and under *deviations*, and
its limits under *not_measured*. A unit whose every step was skipped is *review*.
A touch controller that is so dead that Linux makes no device for it looks like none
being connected: fail such a unit with Down.

In the preview the mouse stands for a finger. It gives no rate and no ghost test.

# CALIBRATION

*--touch-matrix* "_A B C D E F_"
	libinput's six numbers: x becomes Ax + By + C and y becomes Dx + Ey + F,
	where both run from 0 to 1 across the panel. It applies to the tests and to
	ordinary taps.

To get it, run *panelqc inspect --plan touch* on a good resistive panel and tap the
crosses; tap twice where the station asks again. If the taps miss by more than
1 mm, the result shows the matrix, and so does the terminal. It already includes
the one in use. Put it in the station file as *touch-matrix*.

# THE RECORD

A step's *readings* list its attempts, each with its numbers, the defect kind that
it *found*, the *matrix* in use and the *fitted_matrix*. The record's *touch* holds
what the unit report draws. Places are fractions of the active area.

*targets*
	For each cross its x and y, followed by those of its tap.

*lines*
	Each has its *ends*, a *trace* of x and y in turn, and *gaps*.

*cells*
	A text for each row: "#" was touched and "." was not.

*ghosts*
	The x and y of each of the first twenty.

These tests have run on simulated devices only, not on a real touch panel.

# SEE ALSO

*panelqc*(1), *panelqc-input*(7), *panelqc-profile*(5)
