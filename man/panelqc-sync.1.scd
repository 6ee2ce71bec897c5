panelqc-sync(1)

# NAME

panelqc-sync - share records between stations through PostgreSQL

# SYNOPSIS

*panelqc sync* _CONNINFO_ [*--timeout* _SECONDS_] [*--full*] [*--log* _FILE_] [*--json*]

# DESCRIPTION

A station writes only to its own log and never waits for a network. *sync* sends
the log's new records, amendments, lots and profiles to the server, fetches those
of the other stations, and exits. Run it from a timer, beside the station. To
share a lot, open it on one station and sync both.

It works in batches of up to 1000 items or about 1 MB, and takes the log for
about 0.1 s at a time. It may be cut off at any point: the next run carries on,
and nothing arrives twice. Every log receives all that the server holds.

_CONNINFO_ is libpq's: *"host=H dbname=D user=U"* or *postgresql://U@H/D*. Keep
the password in _~/.pgpass_, since other users can see a command line. No part of
_CONNINFO_ is stored or printed; *psql* shows more on a failed connection.

*--timeout* _SECONDS_
	The longest wait to connect to one address, or for one answer: 30 by default.
	Looking up a host name has the system's own limit.

*--full*
	Compares everything again, and retries what was left out.

*--json*
	Gives *sent* and *received* (each with *records*, *amendments*, *lots* and
	*profiles*), the number *refused*, and the latest *reasons*.

It exits with 0 when done, 2 for a malformed _CONNINFO_ or a new conflict (with
*--full*, any), and 4 if the server or the log fails. A program built with *make
POSTGRES=0* cannot sync.

# SETTING UP

The server needs PostgreSQL 13 or later and a UTF8 database. The first sync makes
the schema *panelqc*, so run it as the database's owner. Stations then need only:

```
GRANT USAGE ON SCHEMA panelqc TO station;
GRANT SELECT, INSERT ON ALL TABLES IN SCHEMA panelqc TO station;
```

A server that was restored from a backup or replaced is noticed, and each station
sends it all that it lacks. A log that was restored gets back what it had sent.

# CONFLICTS

An item is left out if it is malformed, or conflicts as under IMPORT in
*panelqc-log*(5). The server keeps the version that came first, the log keeps its
own, and all else is exchanged. Each later sync of that log lists the latest 20
again; its table *sync_refusals* has them all.

If two stations opened one lot with different terms, they share its records but
decide it each by its own terms. To take the server's side, sync into a new log.

# SCHEMA

Version 1, in the schema *panelqc*. Never change or delete its rows. For a
dashboard, these views:

*first_pass_yield*
	For each *lot* and *panel*: *units*, *passed*, *failed*, *in_review*,
	*yield_percent* (passed of all units) and *mean_seconds*.

*pareto*
	For each *lot* and *panel*: *clause*, *reason* and failed *units*. A unit
	counts once, for its gravest violation.

*units*
	Each unit once, by its first verdict after amendments: *lot*, *panel*,
	*serial*, *record*, *station*, *operator*, *ended*, *seconds*, *verdict*,
	*class*, *clause*, *violation*. Retests, previews, samples, soaks, and void, error
	and aborted records are left out. Of first verdicts from stations that did
	not know of each other, the worse stands.

*verdicts*
	All of *records*, with *final_verdict* and *final_class*.

*lots*
	*lot*, and its *terms* as jsonb.

And these tables:

*records*
	*id*, *lot*, *serial*, *panel*, *station*, *operator*, *ended*, *seconds*,
	*verdict*, *class*, *retest_of*, *trial* (a preview, sample or soak), and the
	*clause* and text (*violation*) of the gravest violation.

*amendments*
	*id*, *record*, *action*, *verdict*, *class*, *time*, *why*, *operator*,
	*station*.

*entries*
	What stations exchange, in the order of commit: *position*, a random *mark*,
	*arrived*, *kind*, *key* (an id, name or digest) and *body*, the exact JSON.
	*panelqc.document(body)* gives it as jsonb, with U+FFFD for a NUL. Only
	*panelqc.deposit* adds entries, and it fills the two tables above.

*about*
	The schema's *version*, and the *identity* by which logs know this server.

```
SELECT ended::date, avg((verdict = 'pass')::int) AS yield
FROM panelqc.units GROUP BY 1 ORDER BY 1;
```

# SEE ALSO

*panelqc*(1), *panelqc-log*(5), *panelqc-lots*(7), *psql*(1)
