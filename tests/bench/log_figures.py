"""The commands that use the log, beside SQLite alone parsing the same records."""
from __future__ import annotations

import json
import os
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path
from typing import Callable, Iterator

from figure import Figure, processor_ms
from million_log import ENVIRONMENT, LOT_UNITS, PANEL, make_log, run

RECORDS = 4000
UNITS = 200
ROUNDS = 5
# Each is half as much again as was measured, since machines differ.
MOST_SQLITES = {"export": 16, "import": 25, "lot status": 1, "scripted units": 17}
MOST_RELEASES = 1.1  # Two runs of one program can differ by this much.

Jobs = dict[str, Callable[[], None]]


def remove_database(path: Path) -> None:
    for file in path.parent.glob(f"{path.name}*"):
        file.unlink()


def count_records(path: Path) -> int:
    with closing(sqlite3.connect(path)) as database:
        return int(database.execute("SELECT count(*) FROM records").fetchone()[0])


def program_jobs(program: str, folder: Path) -> Jobs:
    """The import reads what the export wrote. Each job checks that its work was done."""
    folder.mkdir()
    full, new, lines = folder / "full.db", folder / "new.db", folder / "lines.jsonl"
    make_log(program, full, RECORDS)

    def export() -> None:
        with lines.open("wb") as file:
            subprocess.run([program, "export", "--log", full], stdout=file, env=ENVIRONMENT,
                           check=True)

    def import_() -> None:
        remove_database(new)
        run(program, "import", lines, "--log", new)
        assert count_records(new) == RECORDS

    def lot_status() -> None:
        status = json.loads(run(program, "lot", "status", "L0", "--json", "--log", full))
        assert status["inspected"] == LOT_UNITS

    def units() -> None:
        remove_database(new)
        run(program, "inspect", "--panel", PANEL, "--plan", "dots", "--output", "none", "--control",
            "-", "--log", new, stdin="".join(f"serial S{i}\n" + "pass\n" * 5 for i in range(UNITS)))
        assert count_records(new) == UNITS

    return {"export": export, "import": import_, "lot status": lot_status, "scripted units": units}


def sqlite_jobs(folder: Path) -> Jobs:
    """They use the files of the program_jobs in that folder."""
    full, new, lines = folder / "full.db", folder / "peer.db", folder / "lines.jsonl"

    def read(where: str) -> None:
        with closing(sqlite3.connect(full)) as database, open(folder / "peer.jsonl", "w") as file:
            file.writelines(body for body, in database.execute(
                f"SELECT json(body) FROM records WHERE {where}"))

    def write(count: int, each_commit: int) -> None:
        remove_database(new)
        with closing(sqlite3.connect(new)) as database, lines.open() as file:
            database.executescript("PRAGMA journal_mode = WAL; CREATE TABLE kept (id UNIQUE, body)")
            for _ in range(count // each_commit):
                database.executemany("INSERT INTO kept VALUES (json_extract(?1, '$.id'), json(?1))",
                                     ((next(file),) for _ in range(each_commit)))
                database.commit()

    return {"export": lambda: read("true"), "import": lambda: write(RECORDS, RECORDS),
            "lot status": lambda: read("lot = 'L0'"), "scripted units": lambda: write(UNITS, 1)}


def log(build: Path, folder: Path) -> Iterator[Figure]:
    contenders = {"panelqc": program_jobs(str(build / "panelqc"), folder / "ours"),
                  "SQLite": sqlite_jobs(folder / "ours")}
    if release := os.environ.get("RELEASE"):
        contenders["the release"] = program_jobs(release, folder / "release")
    for name, most_sqlites in MOST_SQLITES.items():
        rounds = [{who: processor_ms(jobs[name]) for who, jobs in contenders.items()}
                  for _ in range(ROUNDS)]
        best = {who: min(each[who] for each in rounds) for who in contenders}
        ours = best.pop("panelqc")
        for peer, theirs in best.items():
            yield Figure(name, ours, "ms", peer, theirs,
                         most_ratio=most_sqlites if peer == "SQLite" else MOST_RELEASES)
