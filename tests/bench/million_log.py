"""Makes a large log quickly, from records that the program wrote: million_log.py FILE [PROGRAM]."""
from __future__ import annotations

import json
import os
import sqlite3
import subprocess
import sys
import uuid
from contextlib import closing
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any, Iterator

PANEL = "formike-kwh070kq38"
LOT_UNITS = 2000
FAILS_EVERY = 97
ENVIRONMENT = {**os.environ, "PANELQC_CONFIG": ""}
FIELDS = ("id", "lot", "serial", "ended")


def run(program: str, *words: object, stdin: str = "") -> str:
    done = subprocess.run([program, *map(str, words)], input=stdin, capture_output=True, text=True,
                          env=ENVIRONMENT)
    assert done.returncode in (0, 1, 3), done.stderr
    return done.stdout


def copies(passed: dict[str, Any], failed: dict[str, Any], count: int) -> Iterator[tuple[Any, ...]]:
    """The lots L0, L1 and so on take turns, so that each is spread over the whole file."""
    lots = max(count // LOT_UNITS, 1)
    forms = []
    for model in passed, failed:
        marked = {**model, **{field: f"@{field}@" for field in FIELDS}, "started": "@ended@"}
        form = json.dumps(marked).replace("%", "%%")
        for field in FIELDS:
            form = form.replace(f"@{field}@", f"%({field})s")
        forms.append((model, form))
    for i in range(count):
        model, form = forms[i % FAILS_EVERY == 0]
        ended = (datetime(2026, 1, 1) + timedelta(seconds=i)).isoformat() + ".000Z"
        own = {"id": str(uuid.UUID(int=i, version=4)), "lot": f"L{i % lots}", "serial": f"S{i:07}",
               "ended": ended}
        yield (*own.values(), ended, PANEL, model["verdict"], model["class"], model["station"],
               model["seconds"], form % own)


def make_log(program: str, path: Path, count: int = 1_000_000) -> None:
    """Of its lots, L0 is opened, with a sample of all its 2,000 units. It has no amendments."""
    run(program, "lot", "open", "L0", "--panel", PANEL, "--size", 600_000, "--level", "III",
        "--log", path)
    run(program, "inspect", "--panel", PANEL, "--plan", "dots", "--output", "none", "--control",
        "-", "--log", path, stdin="serial A\n" + "pass\n" * 5 + "serial B\nfail no-display\n")
    with closing(sqlite3.connect(path, isolation_level=None)) as log:
        passed, failed = (json.loads(body) for body, in log.execute("SELECT body FROM records"))
        extras = log.execute("SELECT type, name, sql FROM sqlite_master WHERE tbl_name = 'records' "
                             "AND type <> 'table' AND sql IS NOT NULL").fetchall()
        log.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; BEGIN")
        for kind, name, _ in extras:
            log.execute(f"DROP {kind} {name}")
        log.execute("DELETE FROM records")
        log.executemany("INSERT INTO records (id, lot, serial, ended, counts_at, panel, verdict, "
                        "class, station, seconds, body, trial) VALUES (?,?,?,?,?,?,?,?,?,?,?,0)",
                        copies(passed, failed, count))
        # The release has no such table. Copies of a pass have its likeness.
        if log.execute("SELECT 1 FROM sqlite_master WHERE name = 'likenesses'").fetchone():
            (likeness,), = log.execute("SELECT likeness FROM likenesses")
            log.execute("DELETE FROM likenesses")
            log.execute("INSERT INTO likenesses SELECT sequence, ? FROM records "
                        "WHERE verdict = 'pass'", (likeness,))
        for _, _, sql in extras:
            log.execute(sql)
        log.execute("COMMIT")
        log.execute("PRAGMA journal_mode = WAL")
    with path.open("rb") as file:
        os.fsync(file.fileno())


if __name__ == "__main__":
    if len(sys.argv) < 2 or Path(sys.argv[1]).exists():
        sys.exit(f"{__doc__} FILE must be new.")
    make_log(sys.argv[2] if len(sys.argv) > 2 else "build/panelqc", Path(sys.argv[1]))
