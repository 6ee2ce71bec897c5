panelqc-log(5)

# NAME

panelqc-log - the inspection log, its records, amendments and exports

# SYNOPSIS

*panelqc export* [*--format* jsonl|csv] [*--lot* _L_] [*--serial* _S_] [*-o* _FILE_]

*panelqc import* _FILE.jsonl_|-

*panelqc resolve* _RECORD_ *pass*|*fail* *--why* _TEXT_

*panelqc void* _RECORD_ *--why* _TEXT_

# DESCRIPTION

The log is an SQLite file: *--log*, or _$XDG_STATE_HOME/panelqc/log.db_, or
_~/.local/state/panelqc/log.db_. It holds one record for each inspection, in the
order of writing, whatever the clock said. *resolve* and *void* add who, when
and why to it, and erase nothing.

*export* writes all records, or those of one lot or serial, to standard output or
to _FILE_. The format is JSON Lines, unless *--format* or a name that ends in
_.csv_ asks for CSV. If no record matches, _FILE_ is left as it was and the exit
status is 2.

# RECORD

A JSON object. *panelqc export* writes one a line.

*id*
	A UUID, unique across stations.

*serial*, *lot*, *operator*, *station*
	Which unit, and who inspected it where. *lot* may be null.

*panel*, *profile*, *plan*
	The profile's name, the SHA-256 under which the log keeps its text, and the
	plan's name.

*started*, *ended*, *seconds*
	UTC in ISO 8601, and the duration.

*counts_at*
	Only if the clock was behind the lot's latest record: the time that gives
	this one its place. See *panelqc-lots*(7).

*verdict*, *class*
	*pass*, *fail*, *review*, *error* (the station's fault) or *aborted*; and the
	worst class failed (*critical*, *major*, *minor*), else null.

*violations*
	Each has *clause* (null where the profile names none) and *text*. The
	gravest is first.

*reason*
	Why the verdict is *error* or *aborted*.

*steps*
	Each has *name*, *result*, *seconds* viewed and the *source* of the answer.
	*defects* has the places in the record's list of those marked in that step.
	A measuring step has its *method* and all its *readings*, each with *by*.
	A moving pattern also has *frames*, *missed_frames* and *synchronised*.

*defects*, *readings*
	What was found, as in *panelqc-findings*(5). A defect has *failed* if the
	operator chose it as the reason to fail, and *row* if its size is a row of
	the profile's table and not a measurement.

*metrics*, *measurements*, *not_measured*
	As in a verdict of *panelqc-findings*(5).

*warm_up_s*
	Only with readings: the time from the unit's start to the first of them.

*trace*
	Only with a trace file: its *file*, what *panelqc-trace*(1) found apart from
	the single transitions, and a *plot* of it for the report.

*attention*
	Only with a planted dot: its *step*, its *px*, and the *result*: *found*,
	*missed*, *noticed* (the operator failed the step) or *unanswered*.

*output*, *mode*, *format*, *meter*, *backlight*, *preview*, *sample*, *version*
	How it was taken: display, video mode, pixel format, meter, the backlight that
	was set to full, whether in a preview, whether by a sample script, and the
	program's version.

*edid*
	Who the display said it was when the unit began, or null: *maker*, *product*,
	*name*, *serial*, *week*, *year*, *size_px*, *size_mm*, and *damaged* for a
	wrong checksum.

*deviations*
	Sentences on what was not as it should be.

*retest_of*, *touch*, *soak*, *resumes*, *hook*
	Only where they apply. See *panelqc-lots*(7) for the first, *panelqc-touch*(7)
	for the second, and *panelqc-line*(7) for the rest.

*amendments*, *final_verdict*, *final_class*
	Added on export: the amendments, and the verdict and class that stand after
	them. *final_verdict* is *void* for a withdrawn record. Count by these two.

*lot_terms*, *profiles*
	Added on export, for *import*: the terms of the record's lot, if it was
	opened, and each profile (*digest*, *name*, *source*) that the record or its
	lot names and no earlier line has brought.

# AMENDMENTS

*panelqc resolve* _RECORD_ *pass*|*fail* *--why* _TEXT_ [*--class* _CLASS_]
	Decides a *review*, once. *--verdict* can stand for the second operand. The
	class of a fail is by default the worst that the record's own profile gives
	to what was under review.

*panelqc void* _RECORD_ *--why* _TEXT_
	Withdraws a record of any verdict, for good. To undo a wrong resolution,
	void the record and inspect the unit again.

_RECORD_ is an id, the first 8 or more characters of one, or a serial. It must
name exactly one record that can take the amendment; if it names more, they are
listed and nothing changes. Both commands take *--operator*, *--station* and
*--log*, print the amended record with *--json*, and exit with 0 once the
amendment is on the disk, whatever the verdict.

An amendment has its own *id*, the *record*'s id, an *action* (*resolve* or
*void*), the *verdict* and *class* that it gives, *why*, *operator*, *station*
and *time*. The record itself stays as it was written.

# CSV

RFC 4180 in UTF-8, with a byte-order mark and CRLF. One row a record, with these
columns:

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
touch_accuracy_mm, touch_linearity_mm, touch_linearity_percent, touch_rate_hz,
touch_response_ms

Numbers have a decimal point. Where the spreadsheet expects a decimal comma, use
its import dialog, with the comma as separator and English numbers.

A list's items are joined by " | ". A cell that would start a formula (*=*, *+*,
*-*, *@*) gets an apostrophe in front, as does such text after a semicolon or a
line feed, and control characters other than a line
feed become escapes. Import the serial column as text if it holds only digits,
or the spreadsheet drops its leading zeros. JSON Lines is the exact form.

# IMPORT

*panelqc import* _FILE.jsonl_ checks the whole file first. If a line is broken or
in conflict, it names that line, adds nothing and exits with 2. Otherwise it adds
the records, amendments, lots and profiles that the log lacks: importing twice changes nothing, and a later export adds just
its new records and amendments. *--json* gives *read*, *added* and
*missing_profiles*.

A conflict is an id that holds another record or amendment, in the log or on an
earlier line; a lot that was opened with another panel, size, level, severity or
AQL; or a profile whose text does not match its digest. The order of keys, and
350 for 350.0, make no difference.

Stations may go on writing: the import takes the log for about 0.1 s at a time.
If it is cut off while adding, the log holds some whole lines, and running it
again adds the rest.

A line may have 16 MB and a million values, an id or a lot's name 1000 bytes,
and a file any length.
What is new waits in a temporary file of about its size, in _$TMPDIR_ or
_/var/tmp_. Encodings are those of TEXT FILES in *panelqc*(1).

A lot with no record is not exported. Lines cut out of an export may lack their
profile, and *import* says so; use *--lot* or *--serial* to export a part.

# SCHEMA

*application_id* is 0x506e5143 and *user_version* is the schema's version, 1.

*records*
	*sequence* orders them, and *body* is the JSON. *id*, *lot*, *serial*,
	*panel*, *verdict* and *class* repeat it and are indexed; *ended*, *station*,
	*retest_of* and *seconds* repeat it too. *counts_at* is the body's, or else
	*ended*, and *trial* is 1 for a preview or a sample.

*amendments*
	*sequence* and *body* likewise; *id*, *record*, *action*, *verdict*, *class*
	and *time* repeat the body. A *void* outranks all. Of two resolutions of one
	record, the earlier by *time*, then *id*, stands.

*lots*
	*sequence* and *body*, a lot's terms as in *panelqc-lots*(7); *name* and
	*panel* repeat it.

*profiles*
	*digest*, *name* and *source*: a JSON list of the *file* and *text* of a
	profile and of all that it extends.

*sync_servers*, *sync_refusals*
	How far *panelqc-sync*(1) has come with each server, and what it had to leave
	out. Neither holds an address or a password.

*hook_results*
	For a *record*, the *result* of its hook; see *panelqc-line*(7).

*open_units*
	For each unit under way: its *id*, its *owner*, and the *body* to record if
	that station dies.

Triggers refuse to change or delete a record, an amendment or a profile. They
stop accidents, not someone who drops them.

# DURABILITY

A verdict is synced to the disk before it is shown, and so is the start of a
unit. The next station to start records a unit that was cut off as *aborted*.
After a power cut that record may lack the latest steps. A verdict that was cut
off, or that the disk refused, before it was shown may still be in the log, whole.

Stations on one machine may share a log. Each holds a lock on the log's folder
that ends with its process, so a running station's unit is left alone. Keep the
log on a local disk: it uses SQLite's write-ahead mode, which does not work over
a network. SQLite before 3.51.3, unless patched, has a rare fault (its "WAL-reset
bug") that can damage a log if two programs write to it at the same instant; with
one writer at a time it cannot occur.

While a station runs, and after a crash, the latest records are in the file
_LOG-wal_. Never delete it, and copy it with the log; or back up with
*sqlite3* _LOG_ *".backup* _COPY_*"*. A log on a read-only or full disk can be
exported.
*-o* refuses the name of a log and of its side files.

A station does not start on a log that is read-only, full, locked for over
5 seconds, another program's, or from a newer version. It says why, exits with
status 4, and leaves the content as it was. Damage is reported when the damaged
part is read; *PRAGMA integrity_check* reads it all. SQLite keeps no checksums,
so a changed digit within a record goes unnoticed.

A profile that is stored in a log stays readable, even where a later version would
refuse the file as a likely mistake. Later versions open today's logs. The source
keeps one in _tests/logs_, which is never regenerated, and tests that it reads the
same and can be written to.

## What was tested

Each is a make target, and *make test* has a short run of it. After every cut or
kill, each answered verdict must be in the log, each record whole, and
*integrity_check* clean.

*make power-cuts*
	50 cuts of a virtual board that writes to ext4: none of 825 answered verdicts
	was lost. A build that does not sync fails at the first cut. The cut loses the
	kernel's cache, but no disk's own cache and no half-written sector. No real
	SD card was tried, and one that ignores a sync can lose records.

*make kills*
	500 kills at random moments: none of 10,365 answered verdicts was lost.

*make endurance*
	100,000 scripted units in one lot and one run, at 64x48 with the log in
	memory. From unit 10,000 to the last, the station held 3,800 kB of its own
	and 8 descriptors, and _LOG-wal_ 4 MB. A unit took 1.7 ms of CPU in the first
	tenth, 1.8 ms in the last, and at most 2.5 ms between, on a busy x86-64
	machine.

# SEE ALSO

*panelqc*(1), *panelqc-findings*(5), *panelqc-lots*(7), *panelqc-sync*(1),
*sqlite3*(1)
