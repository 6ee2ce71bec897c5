"""Logs and exports for the tests of import and sync."""
import json
from pathlib import Path

from product import panelqc, records, script

PANEL = "formike-kwh070kq38"


def made_up(serial, verdict="pass", **fields):
    return {"id": f"id-{serial}", "serial": serial, "lot": "L", "panel": "p", "station": "s",
            "ended": "2026-01-31T08:15:00.250Z", "seconds": 2.0, "verdict": verdict,
            "class": "minor" if verdict == "fail" else None, **fields}


def write_lines(*lines):
    Path("in.jsonl").write_text("".join(
        (line if isinstance(line, str) else json.dumps(line)) + "\n" for line in lines))
    return "in.jsonl"


def load(log, *lines, status=0):
    return panelqc("import", write_lines(*lines), "--log", log, "--json", status=status)


def open_lot(log, size=1000):
    panelqc("lot", "open", "L", "--panel", PANEL, "--size", size, "--log", log)


def inspect(log, passing=(), failing=()):
    lines = [line for serial in passing for line in (f"serial {serial}", *["pass"] * 5)]
    lines += [line for serial in failing for line in (f"serial {serial}", "fail no-display")]
    script(*lines, options=("--panel", PANEL, "--plan", "dots", "--lot", "L", "--log", log,
                            "--station", log))


def lot_status(log):
    return json.loads(panelqc("lot", "status", "L", "--json", "--log", log, status=None).stdout)


def content(log):
    """The records in an order that does not depend on their arrival."""
    return sorted(({**record, "profiles": None} for record in records("--log", log)),
                  key=lambda record: record["id"])


def counts(**some):
    return {"records": 0, "amendments": 0, "lots": 0, "profiles": 0, **some}
