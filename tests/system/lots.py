"""Lots, and records for them: from a scripted station, or made up and imported."""
from __future__ import annotations

import json
import uuid
from datetime import datetime, timedelta
from typing import Any

from product import panelqc, script

PANEL = "formike-kwh070kq38"
EXIT_STATUS = {"accept": 0, "reject": 1, "open": 3}
ANSWERS = {
    "pass": ["pass"] * 5,
    "major": ["fail no-display"],
    "minor": ['mark {"kind": "bright-dot", "px": [400, 240], "channel": "g"}', *["pass"] * 5],
    "aborted": ["abort"],
}


def open_lot(*options: object, lot: str = "L", size: int = 1000, panel: str = PANEL) -> Any:
    return json.loads(panelqc("lot", "open", lot, "--panel", panel, "--size", size, "--json",
                              *options).stdout)


def status(*options: object, lot: str = "L") -> Any:
    done = panelqc("lot", "status", lot, "--json", *options, status=None)
    found = json.loads(done.stdout)
    assert done.returncode == EXIT_STATUS[found["decision"]]
    return found


def defective(found: Any) -> dict[str, int]:
    return {name: each["defective"] for name, each in found["classes"].items()}


def inspect(*units: tuple[str, str], lot: str = "L", options: tuple[object, ...] = ()) -> None:
    """Each unit is a serial and one of ANSWERS."""
    lines = [line for serial, outcome in units for line in [f"serial {serial}", *ANSWERS[outcome]]]
    script(*lines, options=("--panel", PANEL, "--plan", "dots", "--lot", lot, *options))


def record(serial: str, outcome: str, second: int, **fields: object) -> dict[str, object]:
    """`outcome` is a verdict or the class of a fail, and `second` counts from 2026-03-02."""
    failed = outcome in ("minor", "major", "critical")
    ended = datetime(2026, 3, 2) + timedelta(seconds=second)
    return {"id": str(uuid.uuid4()), "serial": serial, "lot": "L", "panel": PANEL, "station": "one",
            "verdict": "fail" if failed else outcome, "class": outcome if failed else None,
            "ended": ended.isoformat(timespec="milliseconds") + "Z", **fields}


def add(*records: object, options: tuple[object, ...] = ()) -> None:
    panelqc("import", "-", *options, stdin="".join(json.dumps(each) + "\n" for each in records))


def add_units(outcomes: list[str], start: int = 0, **fields: object) -> None:
    add(*(record(f"U{i}", outcome, i, **fields) for i, outcome in enumerate(outcomes, start)))
