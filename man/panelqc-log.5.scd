panelqc-log(5)

# NAME

panelqc-log - keeping, reading and sharing the records

# SYNOPSIS

*panelqc history* [_SERIAL_] [*--lot* _L_] [*--from* _DATE_] [*--to* _DATE_] [*--verdict* _V_] [*--last* _N_]++
*panelqc attach* _RECORD_ [_PHOTO_] [*--note* _TEXT_] [*--defect* _N_]++
*panelqc export* [*--format* jsonl|csv] [*--lot* _L_] [*--serial* _S_] [*--from* _DATE_] [*--to* _DATE_] [*-o* _FILE_]++
*panelqc import* _FILE.jsonl_|-++
*panelqc sync* _CONNINFO_ [*--timeout* _SECONDS_] [*--full*]

# DESCRIPTION

This page is for the quality engineer who looks after the records. It says how
to keep the log safe, how to get records out of it and between stations, and
what each field means.

The log is an SQLite file. It is that of *--log*, or
_$XDG_STATE_HOME/panelqc/log.db_, or else _~/.local/state/panelqc/log.db_. It
holds one record for each inspection, in the order of writing, whatever the clock
said. A record never changes; *resolve* and *void* add an amendment beside it,
and *attach* a photo or a note.

# LOOKING BACK

*panelqc history* lists records, the newest last: when each ended, in local time,
its serial, its lot, its final verdict and why. A pass names the checks that it
covers, unless it covers all. The reason is folded to fit the terminal (or
_$COLUMNS_), and from 100 columns the operator is shown too. In a pipe, each record
is one line.

With a _SERIAL_, in any spelling that its lot takes for the same, it tells that
unit's story: each run with its findings, amendments and attachments, and then
the verdict that counts in each lot.

*--from* _DATE_, *--to* _DATE_
	The first and the last local day: _2026-01-31_, _today_ or _yesterday_.

*--verdict* _V_
	The final one: _pass_, _fail_, _review_, _void_, _error_ or _aborted_.

*--last* _N_
	How many of the latest to show. Default: 40; with a filter, 300; with a serial,
	or with a filter and *--json*, all. If there are more, it says so.

*--json*
	An array of records, as in an export but without *lot_terms*, *profiles* and
	the photos' *base64*. That there are more is said on standard error.

# ATTACHING PHOTOS AND NOTES

*panelqc attach* adds a photo, a note, or both to a record, with who did it and
when. _RECORD_ is a serial, an id or the start of one, as for *void*. *--defect*
says which defect it is about, by its number in *history* _SERIAL_. An attachment
is never changed or removed. *--json* prints the record.

If a unit has several records in one lot, its serial names the only one that failed
or went to review; if there is none, the only one that passed. Otherwise they are
listed, for you to give an id. The same photo, note and defect again are refused.

A photo is a JPEG or a PNG, whatever its name, of at most 10 MB; a damaged one is
refused. A record's photos may have 100 MB in all. The file is kept byte for
byte, with any place and time that the camera wrote into it. To get one back:

```
panelqc export --serial S | jq -r '.attachments[0].photo.base64' | base64 -d > S.jpg
```

# KEEPING THE LOG SAFE

Keep the log on a local disk. It uses SQLite's write-ahead mode, which does not
work over a network.

While a station runs, and after a crash, the latest records are in the file
_LOG-wal_. Never delete that file, and copy it with the log. Or back up with:

```
sqlite3 LOG ".backup COPY"
```

## After a crash or a power cut

A verdict is synced to the disk before it is shown, and so is the start of a
unit. The next station to start records a unit that was cut off as *aborted*.
After a power cut, that record may lack the latest steps. A verdict that was cut
off, or that the disk refused, before it was shown may still be in the log,
whole.

## Several stations on one machine

They may share a log. Each holds a lock on the log's folder that ends with its
process, so a running station's unit is left alone.

SQLite before 3.51.3, unless patched, has a rare fault (its "WAL-reset bug")
that can damage a log if two programs write to it at the same instant. With one
writer at a time it cannot occur.

## A log that cannot be used

A station does not start on a log that is read-only, full, locked for over
5 seconds, another program's, or from a newer version. It says why, exits with
status 4, and leaves the content as it was. A log on a read-only or full disk
can still be exported.

Damage is reported when the damaged part is read; *PRAGMA integrity_check* reads
it all. SQLite keeps no checksums, so a changed digit within a record goes
unnoticed.

## After an upgrade

Later versions open today's logs. The first command that writes to an older log
brings it up to date, after which the older program refuses it. That reads every
record once, and until then lots take longer to count. A profile that is stored in a log stays
readable, even where a later version would refuse the file as a likely mistake.

# EXPORTING

*panelqc export* writes all records, or those of one lot or serial or of some
days, to standard output or to _FILE_. If no record matches, _FILE_ is left as it was and the exit
status is 2.

The format is JSON Lines, with one record a line, unless *--format* or a name
that ends in _.csv_ asks for CSV. JSON Lines is the exact form, and only it has
the attachments.

## CSV

The file follows RFC 4180, in UTF-8 with a byte-order mark and CRLF. It has one
row a record, with these columns:

	serial, lot, panel, verdict, class, final_verdict, final_class, amendments,
	violations, reason, started, ended, seconds, operator, station, plan, steps,
	defects, readings, deviations, output, mode, format, meter, preview, sample,
	version, profile, id

Readings and metrics follow, one number a cell, empty where not measured:

	white_luminance, black_luminance, contrast, uniformity_percent,
	uniformity_ratio, ntsc_percent, white_x, white_y, red_x, red_y, green_x,
	green_y, blue_x, blue_y, red_luminance, green_luminance, blue_luminance,
	to_black_ms, to_white_ms, response_sum_ms, viewing_left, viewing_right,
	viewing_up, viewing_down, viewing_horizontal, viewing_vertical,
	touch_accuracy_mm, touch_linearity_mm, touch_linearity_percent,
	touch_rate_hz, touch_response_ms

The next columns say how the row counts, as *lot status* and *yield* have it:

*checks*, *retest_of*
	As in the record.

*counts*
	_yes_ on the one row that stands for each unit. Count those rows.

*role*
	_verdict_ for that row. Otherwise _other check_, _overruled_ (by another
	station), _retest_, _void_, _not judged_, _other panel_ or _trial_.

*unit*
	The unit's place in its lot's order, the same on all its rows.

*unit_verdict*, *unit_class*
	On the row that counts: the unit's, over all its checks and by the lot's
	profile too. They can be worse than *final_verdict* and *final_class*.

*in_sample*
	On that row, in a lot that was opened: _yes_, _no_ or _only measured_.

Last comes a column for each of the profiles' *measures* that an exported record
has a value for, in its profile's unit. It has the measure's name, after
_measures._ if another column has that already. Where the records have one name in
several units, each has its column, as _supply-current (mA)_; a record that was cut
off names no unit, and then has the value only under *readings*.

A measure or a ratio that the meter's floor only bounds is text, such as
_at least 70000.0_, so that no mean takes it for a value.

A list's items are joined by " | ". Control characters other than a line feed
become escapes. Text that would start a formula (*=*, *+*, *-*, *@*) gets an
apostrophe in front, at the start of a cell and after a semicolon or a line feed.

Numbers have a decimal point. Where the spreadsheet expects a decimal comma, use
its import dialog, with the comma as separator and English numbers. Import the
serial column as text if it holds only digits, or the spreadsheet drops its
leading zeros.

# IMPORTING

*panelqc import* adds the records, amendments, attachments, lots and profiles of
an export that the log lacks. Importing twice changes nothing, and a later export adds
just what is new. *--json* gives *read*, *added* and *missing_profiles*.

It checks the whole file first. If a line is broken or in conflict, it names
that line, adds nothing and exits with 2. A _conflict_ is one of these:

- An id that holds another record, amendment or attachment, in the log or on an earlier
  line. The order of keys, and 350 for 350.0, make no difference.
- A lot that was opened with another panel, size, level, severity, AQL or check.
  To take its records alone, and decide them by this log's terms, remove
  *lot_terms* from the lines: *jq -c 'del(.lot_terms)'*.
- A profile or a photo that does not match its digest.

Stations may go on writing, since *import* and *sync* take the log for only
about 0.1 s at a time. If an import is cut off while adding, the log holds some
whole lines, and running it again adds the rest.

To move a part of a log, export it with *--lot* or *--serial*. Lines that are cut
out of an export may lack their profile, and *import* says so. A lot with no
record is exported too, inside the *profiles* of some record. If there is none to
carry it, it has a line of its own, with only *lot_terms* and *profiles*, which an
older panelqc refuses.

A file may have any length, and be UTF-8, UTF-16 or Windows-1252. A line may
have 16 MB (256 MB with attachments) and a million values, and an id or a lot's name 1000 bytes. What is
new waits in a temporary file of about its size, in _$TMPDIR_ or _/var/tmp_.

# SYNCING THROUGH POSTGRESQL

A station writes only to its own log, and never waits for a network. *panelqc
sync* sends the log's new records, amendments, lots, waivers, closings and
profiles to a server, and fetches all that the other stations have sent. It then
counts the lots that have changed, for the server's views, exchanges attachments,
and exits. Run it from a timer, beside the station.

It works in batches of up to 1000 items or about 1 MB. It may be cut off at any
point: the next run carries on, and nothing arrives twice.

_CONNINFO_
	This is libpq's: *"host=H dbname=D user=U"* or *postgresql://U@H/D*. Keep the
	password in _~/.pgpass_, since other users can see a command line. No part of
	it is stored or printed; *psql* shows more on a failed connection.

*--timeout* _SECONDS_
	The longest wait to connect to one address, or for one answer. Default: 30.
	A photo must cross the network in that time. Looking up a host name has the system's own limit.

*--full*
	Compares everything again, and retries what was left out.

*--json*
	Gives *sent* and *received* (each with *records*, *amendments*,
	*attachments*, *lots* and *profiles*), the number *refused*, and the latest *reasons*.

It exits with 0 when done, 2 for a malformed _CONNINFO_ or a new conflict (with
*--full*, any), and 4 if the server or the log fails. A program that was built
with *make POSTGRES=0* cannot sync.

## Setting up the server

The server needs PostgreSQL 13 or later and a UTF8 database. The first sync makes
the schema *panelqc*, so run it as the database's owner. Stations then need only:

```
GRANT USAGE ON SCHEMA panelqc TO station;
GRANT SELECT, INSERT ON ALL TABLES IN SCHEMA panelqc TO station;
```

After an update of panelqc, sync once as the schema's owner. That revises the
views, and gives each role the rights on new tables and views that it has on the
old. Until then, *sync* says that the views count by older rules, and
attachments stay in their logs. Older stations can go on using the server. They do
not see attachments, they leave out waivers and closings, and resolutions
with *beside_verdict*, and fetch those once they are updated.

A server that was restored from a backup or replaced is noticed, and each station
sends it all that it lacks. A log that was restored gets back what it had sent.

## Conflicts

An item is left out if it is malformed, or in conflict as for *import*. The
server keeps the version that came first, the log keeps its own, and all else is
exchanged. Each later sync of that log lists the latest 20 again, and its table
*sync_refusals* has them all.

If two stations opened one lot with different terms, they share its records, but
each decides it by its own terms. A log that differs from the server on a lot or
on one of its records does not count that lot for the views, and says so. To take
the server's side, sync into a new log.

# THE RECORD

A record is a JSON object.

## Which unit, and how it was inspected

*id*
	A UUID, unique across stations.

*serial*, *lot*, *operator*, *station*
	Which unit, and who inspected it where. *lot* may be null.

*panel*, *profile*, *plan*
	The profile's name, the SHA-256 under which the log keeps its text, and the
	plan's name.

*started*, *ended*, *seconds*
	UTC in ISO 8601, and the duration.

*output*, *mode*, *format*, *meter*, *backlight*, *version*
	The display, its video mode and pixel format, the meter, the backlight that
	was set to full, and the program's version.

*preview*, *sample*
	Whether it was taken in the preview window, and whether as a demonstration.

*edid*
	Who the display said it was when the unit began, or null: *maker*, *product*,
	*name*, *serial*, *week*, *year*, *size_px*, *size_mm*, and *damaged* for a
	wrong checksum.

## What was found

*checks*
	Those that it completed; see *panelqc-lots*(7). For an older record, which
	lacks this, they follow from its readings and the names of its steps.

*steps*
	Each has *name*, *result*, *seconds* viewed, the *source* of the answer, and
	the *check* that it belongs to, if any.
	Its *defects* are the places in the record's list of those marked there.
	A moving pattern also has *frames*, *missed_frames* and *synchronised*.

	The *result* is _pass_, also by eye; _skipped_; _aborted_ or _error_ where the
	unit was cut off; or _open_ for a step that was left by going back. It is _fail_
	where the operator failed the unit. It is _fail_ or _review_, with *judged*, where
	the operator went on and the step's own marks or readings are behind such a
	violation. An older record has _pass_ there.

	A measuring step has its *method* (*meter*, *typed*, *trace*, *instrument*,
	*mixed* or *eye*) and all its *readings*, each with *by*; an instrument's has its
	command as *instrument*. A touch test's *readings* are
	its attempts, each with its numbers, the kind of defect that it *found*, the
	*matrix* in use and the *fitted_matrix*.

*defects*, *readings*
	As under FINDINGS in *panelqc-script*(7).

*deviations*
	Sentences on what was not as it should be.

## The verdict

*verdict*
	*pass*, *fail* or *review*, where fail outranks review. With no judgement it
	is *error* (the station's fault) or *aborted*, and *reason* says why.

*class*
	The worst class that failed: *critical*, *major* or *minor*; else null.

*violations*
	Each has its *clause* (null where the profile names none), and a *text* that
	gives the value and the limit. The gravest is first. A spacing rule lists up
	to 100 pairs, and a rule for a circle or a window lists one crowded place.

	The same facts stand in fields, which an older record lacks: the *result*
	(*fail* or *review*) and *class*; the *kind* of defect, the *rule* or the
	*quantity*; a *value* and its *limit*, or a defect's sizes *d*, *w*, *l*, *x*,
	*y* and *z*; and the *reason* under which a Pareto lists it.

*metrics*
	What the readings give of *contrast*, *uniformity_percent* (min/max) and
	*ntsc_percent* (of the 1953 triangle, in CIE 1931). Where the profile states
	them, it also has *uniformity_ratio*, *response_sum_ms*, *viewing_horizontal*
	and *viewing_vertical*.

*measurements*
	For each quantity that was read or worked out: *quantity*, *label*, *value*,
	*unit*, *limit* (as text), *clause* and *result*. The result is *reported*
	where the profile has no minimum or maximum. *bound* is _at least_ or _at
	most_ if a light was below the meter's floor. The profile's measures come last.

*not_measured*
	The quantities that have a limit but no reading. They are not judged.

*measure_checks*
	The *name* and *check* of each of the profile's measures, if it has any.

## Only where they apply

*retest_of*
	The id of an earlier verdict on one of its checks, if the station knew one.

*counts_at*
	If the clock was behind the lot's latest record: the time that gives this
	one its place in the lot.

*prewarmed*
	True if the operator stated that the unit was warmed up elsewhere. The station
	did not see that.

*warm_up_s*
	The time from the unit's start to its first reading.

*trace*
	A trace's *file*, what *panelqc trace* found apart from the single
	transitions, and a *plot* of it for the report.

*touch*
	What the report draws of the touch tests, in fractions of the active area.
	*targets* has each cross's x and y, followed by those of its tap. Each of the
	*lines* has its *ends*, a *trace* of x and y in turn, and *gaps*. *cells* has
	a text for each row, where "#" was touched and "." was not. *ghosts* has the
	x and y of each of the first twenty.

*attention*
	A planted dot's *step*, its *px*, and the *result*: *found*, *missed*,
	*noticed* (the operator failed the step) or *unanswered*.

*camera*
	Only with *--camera*: its *name* and *settings*, and the *scale* in camera pixels
	a panel pixel. The *proof* is *passed*, *not-used*, *unfinished*, *fault*, or a
	refusal such as *out-of-focus*, and *why* gives the cause in a sentence. Of the
	dots *planted* it *found* so many.
	*unattended* is true if no operator was there; the steps that the camera passed
	then have the *method* *camera*.

	Its confirmed finds are among the *defects*, with *by*. The others are
	*dismissed*, or *undecided* if the unit ended first. Their photos are attachments.

*soak*, *resumes*
	What a soak was *of*, its *required_s* and its *done_s*; and the record of
	the part before a break.

## Added on export

*amendments*
	Each has its own *id*, the *record*'s id, an *action* (*resolve* or *void*),
	the *verdict* and *class* that it gives, *why*, *operator*, *station* and
	*time*. A *void* outranks all. Of two resolutions of one record, the worse
	stands. One with *beside_verdict* decides a review that was open on a record
	that passed or failed, and can only make it graver.

*final_verdict*, *final_class*
	What stands after the amendments. *final_verdict* is *void* for a withdrawn
	record. To count units, use the CSV or *yield*, since these leave in retests.

*hook*
	If a hook was to run: _ok_, what went wrong, or _unfinished_ if the station
	died first. It stays in the station's own log: *import* and *sync* leave it
	out.

*attachments*
	If it has any, the oldest first. Each has its own *id*, the *record*'s id,
	*time*, *operator*, *station* and *note* (or null). *defect* is a place in the
	record's *defects*, from 0. A *photo* has its *type* (_image/jpeg_ or
	_image/png_), its size in *bytes*, its *sha256*, and the file as *base64*.
	Import such an export with a current panelqc: an older one takes them for a
	part of the record.

*lot_terms*, *profiles*
	For *import*: the terms of the record's lot, if it was opened, and each
	profile (*digest*, *name*, *source*) that the record or its lot names and no
	earlier line has brought. The terms carry the lot's waivers and closings as
	*amendments*, and a profile the terms of any *lots* that have no record.

# QUERYING WITH SQL

## The server's views

These are for a dashboard, in the schema *panelqc*. For the yield by day:

```
SELECT ended::date, avg((verdict = 'pass')::int) AS yield
FROM panelqc.units GROUP BY 1 ORDER BY 1;
```

They count as *yield --lot* does, by the rules in *panelqc-lots*(7), with two
differences. Trials never count, even in a rehearsal. Records of another panel
than the lot's count under their own.

What an older station sends counts at once, by each record's own verdict and its
amendments. The lot's profile, and a retest's verdict on a further check, count
from the next sync of any current station.

*units*
	Each unit once, with the record whose verdict stands: *lot*, *panel*,
	*serial*, *record*, *station*, *operator*, *ended*, *seconds*, *verdict*,
	*class*, *clause* and *violation*. The view *counted_units*, on which it
	rests, is for internal use.

*first_pass_yield*
	For each *lot* and *panel*: *units*, *passed*, *failed*, *in_review*,
	*yield_percent* (passed of all units) and *mean_seconds*.

*pareto*
	For each *lot* and *panel*: *clause*, *reason* and failed *units*. A unit
	counts once, for its gravest violation.

*verdicts*
	All of *records*, with *final_verdict* and *final_class* as in an export.

*lots*
	*lot*, and its *terms* as jsonb.

*lot_amendments*
	Each waiver and closing: *id*, *lot*, *action*, *waived*, *decision*, *time*,
	*why*, *operator* and *station*. *in_force* is false for a closing that a
	later one has replaced.

## The server's tables

The schema's version is 1. Never change or delete its rows.

*records*
	*id*, *lot*, *serial*, *panel*, *station*, *operator*, *ended*, *seconds*,
	*verdict*, *class*, *retest_of*, *trial* (a preview, sample or soak), and the
	*clause* and text (*violation*) of the gravest violation.

*amendments*
	*id*, *record*, *action*, *verdict*, *class*, *time*, *why*, *operator* and
	*station*.

*entries*
	What stations exchange, in the order of commit: *position*, a random *mark*,
	*arrived*, *kind*, *key* (an id, name or digest) and *body*, the exact JSON.
	*panelqc.document(body)* gives it as jsonb, with U+FFFD for a NUL. Only
	*panelqc.deposit* adds entries, and it fills the two tables above.

*attachment_entries*
	Likewise for attachments, with their photos, through
	*panelqc.deposit_attachments*.

*standings*, *countings*
	What stations have counted for the views, through *panelqc.publish*. The
	counts are exact up to the greatest *position* in *countings* that is
	*finished*, which is a position in *entries*.

*about*
	The schema's *version*, and the *identity* by which logs know this server.
	The table's comment names the revision.

## The log's tables

*application_id* is 0x506e5143, and *user_version* is the schema's version, 3.
Triggers refuse to change or delete a record, an amendment, an attachment or a
profile. They
stop accidents, not someone who drops them.

*records*
	*sequence* orders them, and *body* is the JSON. *id*, *lot*, *serial*,
	*panel*, *verdict* and *class* repeat it and are indexed; *ended*, *station*,
	*retest_of* and *seconds* repeat it too. *counts_at* is the body's, or else
	*ended*, and *trial* is 1 for a preview, a sample or a soak.

*amendments*
	*sequence* and *body* likewise; *id*, *record*, *action*, *verdict*, *class*
	and *time* repeat the body.

*lots*
	*sequence* and *body*, which is a lot's terms as *lot status --json* has
	them; *name* and *panel* repeat it.

*lot_amendments*
	*sequence* and *body* of each waiver and closing, with its *id*, its *lot*,
	and the *counts_at* that orders them.

*attachments*, *photos*
	*sequence* and *body* of each attachment, with its *id*, *record* and *time*;
	and each photo's *file*, once, under its *digest*.

*spellings*
	Each *serial* that is not in capitals without blanks, under the *unit* that
	it names.

*likenesses*
	For the *sequence* of each pass, a number that it shares with the passes that
	completed the same checks in the same way. Counting a lot reads only one of those.

*profiles*
	*digest*, *name* and *source*: a JSON list of the *file* and *text* of a
	profile and of all that it extends.

*sync_servers*, *sync_refusals*
	How far *sync* has come with each server, and what it had to leave out.
	Neither holds an address or a password.

*hook_results*
	For a *record*, the *result* of its hook.

*open_units*
	For each unit under way: its *id*, its *owner*, and the *body* to record if
	that station dies.

# SEE ALSO

*panelqc-lots*(7) for amendments, reports and the yield, and *panelqc-tested*(7)
for the power cuts that the log has been through.

*sqlite3*(1), *psql*(1)
