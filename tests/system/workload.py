"""Seeded units for the long runs, and the audit of a log whose station was cut off."""
from __future__ import annotations

import json
import os
import random
import sqlite3
from collections import Counter
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from product import json_lines, panelqc, records

SEED = int(os.environ.get("SEED") or 1)
FIELDS = ["white", "black", "red", "green", "blue"]
PANEL = "formike-kwh070kq38"
STATION = ("inspect", "--output", "none", "--control", "-", "--panel", PANEL, "--plan", "dots")
# Clause 7.2.4 allows no bright dot in the inner area.
BRIGHT = {"kind": "bright-dot", "px": [400, 240], "channel": "g"}


def count(variable: str, short: int) -> int:
    """The make target of a long run sets the variable."""
    return int(os.environ.get(variable) or short)


@dataclass
class Unit:
    serial: str
    commands: list[str]
    verdict: str
    results: list[str]
    note: str | None = None

    def lines(self) -> str:
        return "".join(f"{line}\n" for line in (f"serial {self.serial}", *self.commands))


def random_unit(chance: random.Random, serial: str) -> Unit:
    kind, passes = chance.random(), ["pass"] * chance.randrange(len(FIELDS))
    if kind < 0.6:
        return Unit(serial, ["pass"] * 5, "pass", ["pass"] * 5)
    if kind < 0.8:
        return Unit(serial, [*passes, "fail line-defect"], "fail", [*passes, "fail"])
    # A long note spreads a record over several pages, of which a cut could keep some.
    note = chance.randbytes(chance.randrange(1, 5000)).hex()
    mark = f"mark {json.dumps({**BRIGHT, 'note': note})}"
    return Unit(serial, [mark, *["pass"] * 5], "fail", ["pass"] * 5, note)


def assert_sound(log: Path) -> None:
    with closing(sqlite3.connect(log)) as database:
        assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        assert database.execute(
            "SELECT id FROM records WHERE id IS NOT body ->> 'id' OR serial IS NOT "
            "body ->> 'serial' OR verdict IS NOT body ->> 'verdict' OR "
            "body ->> 'profile' NOT IN (SELECT digest FROM profiles)").fetchall() == []


def assert_whole(record: Any, unit: Unit) -> None:
    assert record["verdict"] == unit.verdict
    assert [step["name"] for step in record["steps"]] == FIELDS[:len(unit.results)]
    assert [d["note"] for d in record["defects"] if "note" in d] == [unit.note] * bool(unit.note)
    assert bool(record["violations"]) == (unit.verdict == "fail")


class Audit:
    """What was asked of the stations on one log, and what they answered."""

    def __init__(self, chance: random.Random, tally: Counter[str]) -> None:
        self.chance, self.tally = chance, tally
        self.units: dict[str, Unit] = {}
        self.begun: set[str] = set()
        self.answered: dict[str, Any] = {}
        self.kept: list[Any] = []

    def script(self, length: int) -> str:
        units = [random_unit(self.chance, f"U{len(self.units) + i}") for i in range(length)]
        self.units.update((unit.serial, unit) for unit in units)
        return "".join(unit.lines() for unit in units)

    def hear(self, text: str) -> None:
        for answer in json_lines(text[:text.rfind("\n") + 1]):
            assert answer["ok"], answer
            self.begun.add(answer["serial"])
            if "verdict" in answer:
                self.answered[answer["serial"]] = answer
                self.tally["verdicts answered"] += 1

    def check(self, log: Path) -> None:
        """Give it a copy, so that the next station finds the log as the cut left it."""
        panelqc(*STATION, "--log", log)
        assert_sound(log)
        found = records("--log", log)
        by_serial = {record["serial"]: record for record in found}
        assert len(by_serial) == len(found), "a unit has two records"
        lost = [serial for serial, answer in self.answered.items()
                if any(by_serial.get(serial, {}).get(key) != answer[key]
                       for key in ("id", "verdict", "class", "violations"))]
        assert not lost, f"{len(lost)} of {len(self.answered)} answered verdicts are lost"
        assert self.begun <= set(by_serial), "a unit that had begun left no record"
        assert found[:len(self.kept)] == self.kept, "an earlier record has changed"
        for record in found[len(self.kept):]:
            if record["verdict"] == "aborted":
                assert record["reason"]
                self.tally["units recovered as aborted"] += 1
            else:
                assert_whole(record, self.units[record["serial"]])
                self.tally["verdicts saved but not yet answered"] += (
                    record["serial"] not in self.answered)
        self.kept = found


def summary(tally: Counter[str]) -> str:
    return f"seed {SEED}: " + ", ".join(f"{number} {what}" for what, number in tally.items())
