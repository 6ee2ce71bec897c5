panelqc-report(1)

# NAME

panelqc-report - a PDF on a lot or a unit, for the supplier

# SYNOPSIS

*panelqc report* *--lot* _L_ *-o* _FILE.pdf_ [*--log* _FILE_]

*panelqc report* *--serial* _S_ *-o* _FILE.pdf_ [*--log* _FILE_]

# DESCRIPTION

Writes an A4 report with searchable text. It cites the clauses of the supplier's
datasheet, from the profile that the log kept with each record, so editing a
profile never changes a report. It shows the log as of one moment, and stations
may go on working meanwhile. Times are UTC.

*--lot* _L_, *--serial* _S_
	The lot or the unit, spelled exactly as in the log. Give one of them.

*-o*, *--out* _FILE_
	The PDF. An old file is replaced whole or not at all.

*--log* _FILE_
	The log; see *panelqc-log*(5).

The exit status is 0 once the file is written, whatever the verdict; 2 for an
unknown lot or serial; and 4 if the log or the disk fails.

# A LOT'S REPORT

- The decision and why, the sampling plan and the supplier's deadlines. A lot
  that was never opened has its first-pass yield instead.
- A map of every mark, and a Pareto of the reasons for failing.
- Each unit that failed or waits for review, with its clauses and defects.
- The least, mean and greatest of each measurement, against its limit.
- What was not measured, and deviations from the procedure.
- Voids and resolutions, with who and why; retests and other records that do not
  count.
- A place to sign.
- Appendices: the prescribed conditions, assumed values, and every record.

The map, the Pareto and the measurements take one record a unit, as in
*panelqc-lots*(7), and include units beyond the sample. Each version of a profile
that was used has its own map and appendices. All of the lot's records are held
in memory; for a very large lot, use *panelqc export*.

# A UNIT'S REPORT

The headline is the verdict that counts in the unit's latest lot, by the
stations' clocks. Neither a retest nor a soak changes it, but the headline says if
a unit that passed has failed one. A unit that was only soaked has the soak's
verdict.

The history follows, then each inspection: findings, defects and their map,
measurements, the uniformity map, the response plot, deviations and steps.

# MARKS

Records from a preview or a sample script are marked where they are listed, at
the top of the first page, and in the header of the others. A size that the
inspector picked from the datasheet's table says "table row, not measured".

# FONTS

DejaVu Sans is built in. Other characters come from the system's fonts and are
embedded; for Chinese, install Debian's *fonts-wqy-microhei*. If no font has a
character, the report shows a box and a warning names it. Control characters are
shown as escapes. Text is not shaped, so Arabic, Hebrew and Indic scripts do not
come out right.

# SEE ALSO

*panelqc*(1), *panelqc-lots*(7), *panelqc-log*(5)
