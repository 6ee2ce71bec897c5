"""tests/logs has a log as each schema's version wrote it, beside what that version read in it.

They stand for users' logs and are never regenerated. Each has the lots L1 and L2, marks, readings,
a trace, a retest, both amendments, an aborted unit, a soak, a hook's result and the unit OPEN,
whose station was killed. The units were scripted, and no panel was there.
"""
import hashlib
import json
import shutil
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path

import pytest

import lots
import released
from product import ROOT, json_lines, panelqc, records, script
from workload import assert_sound

LOG = Path("state/panelqc/log.db")


@pytest.fixture(params=sorted((ROOT / "tests/logs").glob("*.db")), ids=lambda path: path.stem)
def old(request):
    LOG.parent.mkdir(parents=True)
    shutil.copyfile(request.param, LOG)
    return lambda ending: request.param.with_suffix(ending).read_text()


def known_part(found, wanted):
    """A later version may add keys, and nothing else."""
    if isinstance(found, dict) and isinstance(wanted, dict):
        return {key: known_part(found[key], wanted[key]) for key in wanted if key in found}
    if isinstance(found, list) and isinstance(wanted, list) and len(found) == len(wanted):
        return [known_part(*pair) for pair in zip(found, wanted)]
    return found


def report_text(*which):
    panelqc("report", *which, "-o", "report.pdf")
    return " ".join(subprocess.check_output(["pdftotext", "-raw", "report.pdf", "-"],
                                            text=True).split())


def test_it_exports_decides_and_reports_as_it_did(old):
    wanted = json_lines(old(".jsonl"))
    assert known_part(records(), wanted) == wanted
    for name, status in json.loads(old(".lots.json")).items():
        found = lots.status(lot=name)
        # Nobody looked for dots on the unit MEASURED, which once filled a place in the sample.
        if name == "L1":
            assert (found["inspected"], found["only_measured"]) == (status["inspected"] - 1, 1)
            status = {key: status[key] for key in status.keys() - {"inspected", "classes", "why"}}
        assert known_part(found, status) == status
    text = report_text("--lot", "L1")
    assert [line for line in old(".report.txt").splitlines() if line not in text] == []
    assert "To black: 11.0 ms" in report_text("--serial", "MEASURED", "--full")


def test_a_station_goes_on_with_it(old):
    wanted = json_lines(old(".jsonl"))
    lots.inspect(*((f"NEW{i}", "pass") for i in range(3)), ("MEASURED", "pass"), lot="L1")
    assert lots.status(lot="L1")["decision"] == "accept"
    found = records()
    assert known_part(found[:len(wanted)], wanted) == wanted
    assert [(record["serial"], record["verdict"]) for record in found[len(wanted):]] == [
        ("OPEN", "aborted"), *((f"NEW{i}", "pass") for i in range(3)), ("MEASURED", "pass")]
    panelqc("void", "GOOD", "--why", "the wrong unit")
    assert lots.status(lot="L1")["decision"] == "open"
    assert_sound(LOG)


def test_its_export_can_be_imported_and_conflicts_with_nothing_in_it(old):
    # A hook's result is its own station's business, and is not imported.
    wanted = [{key: value for key, value in record.items() if key != "hook"}
              for record in json_lines(old(".jsonl"))]
    for log in (LOG, "new.db"):
        panelqc("import", "-", "--log", log, stdin=old(".jsonl"))
        assert known_part(records("--log", log), wanted) == wanted


def ask(log, sql):
    with closing(sqlite3.connect(log)) as database:
        return database.execute(sql).fetchall()


def test_version_2_gives_the_same_answers_as_it_is_and_upgraded_and_imported():
    folder = ROOT / "tests/logs/version-2"
    wanted = [json_lines((folder / "export.jsonl").read_text()),
              json.loads((folder / "lots.json").read_text())]

    def expect_answers(log, version):
        found = [records("--log", log),
                 json.loads(panelqc("lot", "list", "--json", "--log", log).stdout)]
        assert known_part(found, wanted) == wanted
        assert ask(log, "PRAGMA user_version") == [(version,)]

    shutil.copyfile(folder / "log.db", "old.db")
    before = released.stored("old.db")
    expect_answers("old.db", 2)
    for log in ("old.db", "new.db"):
        panelqc("import", folder / "export.jsonl", "--log", log)
        expect_answers(log, 3)
        assert released.stored(log)["records"] == before["records"]
    kept = "SELECT id, likeness FROM records LEFT JOIN likenesses USING (sequence) " \
           "WHERE verdict = 'pass' ORDER BY id"
    assert ask("old.db", kept) == ask("new.db", kept)
    assert all(likeness for _, likeness in ask("old.db", kept))


def test_a_damaged_pass_does_not_stop_an_upgrade():
    released.copy_log("old.db")
    with closing(sqlite3.connect("old.db")) as log, log:
        log.execute("INSERT INTO records (id, lot, verdict, body) VALUES (1, 'OPEN', 'pass', '{')")
    panelqc("lot", "open", "NEW", "--panel", lots.PANEL, "--size", 9, "--log", "old.db")
    panelqc("lot", "status", "ACCEPTED", "--log", "old.db")
    assert "is damaged" in panelqc("lot", "status", "OPEN", "--log", "old.db", status=4).stderr


def test_a_stored_profile_stays_readable_where_its_file_would_be_refused():
    good, doubtful = "contrast: {typ: 500}", "contrast: 500"
    Path("p.yaml").write_text(f"panel: P\nresolution: 80 x 48\noptical:\n  {good}\n")
    panelqc("lot", "open", "L", "--panel", "p.yaml", "--size", 9, "--aql", "major=1")
    script("serial B", "abort", options=("--lot", "L", "--plan", "dots"))
    exported = panelqc("export").stdout.replace(good, doubtful)
    record = json.loads(exported)
    digest = hashlib.sha256(record["profiles"][0]["source"].encode()).hexdigest()
    panelqc("import", "-", "--log", "l", stdin=exported.replace(record["profile"], digest))
    assert doubtful in records("--log", "l")[0]["profiles"][0]["source"]
    script("serial A", "fail no-display", options=("--lot", "L", "--plan", "dots", "--log", "l"))
    panelqc("report", "--lot", "L", "--log", "l", "-o", "r.pdf")
    Path("p.yaml").write_text(Path("p.yaml").read_text().replace(good, doubtful))
    panelqc("lint", "p.yaml", status=2)
