import csv
import io
import json
import os
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

from product import panelqc, records, script

MURA = {"kind": "mura", "note": "cloud"}


def inspect(serial, *defects, panel="formike-kwh070kq38"):
    """Logs a unit that is for review if it has defects, and gives the record's id."""
    script(f"serial {serial}", *["pass"] * 5, options=("--panel", panel, "--plan", "dots"))
    with closing(sqlite3.connect("state/panelqc/log.db")) as log, log:
        [(sequence, body)] = log.execute("SELECT max(sequence), body FROM records")
        record = json.loads(body)
        if defects:
            record.update(verdict="review", defects=defects)
            log.execute("DROP TRIGGER IF EXISTS records_no_update")
            log.execute("UPDATE records SET verdict = 'review', body = ? WHERE sequence = ?",
                        (json.dumps(record), sequence))
    return record["id"]


def amend(*words, status=0):
    return panelqc(*words, "--why", "seen again", status=status)


def finals():
    return [(record["final_verdict"], record["final_class"]) for record in records()]


def test_a_resolution_says_who_why_when_and_where_and_leaves_the_record_as_it_was():
    inspect("A1", MURA)
    [before] = records()
    answer = amend("resolve", "A1", "pass", "--operator", "QE", "--station", "S2", "--json")
    [after] = records()
    assert {**json.loads(answer.stdout), "profiles": after["profiles"]} == after
    [amendment] = after["amendments"]
    assert after == {**before, "verdict": "review", "final_verdict": "pass",
                     "amendments": [amendment]}
    assert amendment.pop("id") != before["id"]
    assert before["started"] <= amendment.pop("time")
    assert amendment == {"record": before["id"], "action": "resolve", "verdict": "pass",
                         "class": None, "why": "seen again", "operator": "QE", "station": "S2"}


def test_a_fail_takes_the_class_of_the_profile_as_it_was_unless_one_is_given():
    Path("p.yaml").write_text("extends: formike-kwh070kq38\nkinds:\n  mura: {class: critical}\n")
    inspect("A1", {"kind": "other", "note": "smell"}, MURA, panel="./p.yaml")
    Path("p.yaml").unlink()
    inspect("A2", MURA)
    inspect("A3", MURA)
    assert "A1: review is now fail, critical" in amend("resolve", "A1", "fail").stdout
    amend("resolve", "A2", "--verdict", "fail")
    amend("resolve", "A3", "FAIL", "--class", "major")
    assert finals() == [("fail", "critical"), ("fail", "minor"), ("fail", "major")]


def test_only_a_review_is_resolved_and_only_once():
    inspect("A1")
    inspect("A2", MURA)
    assert "no open review" in amend("resolve", "A1", "fail", status=2).stderr
    amend("resolve", "A2", "fail")
    assert "review, then fail by" in amend("resolve", "A2", "pass", status=2).stderr
    assert finals() == [("pass", None), ("fail", "minor")]


def test_void_withdraws_even_a_resolved_record_and_both_show_in_csv():
    inspect("A1", MURA)
    amend("resolve", "A1", "fail")
    panelqc("void", "A1", "--why", "=屏'; --", "--operator", "QE")
    assert "already void" in amend("void", "A1", status=2).stderr
    [row] = csv.DictReader(io.StringIO(panelqc("export", "--format", "csv").stdout))
    assert (row["verdict"], row["final_verdict"], row["final_class"]) == ("review", "void", "")
    resolved, voided = row["amendments"].split(" | ")
    assert resolved.startswith("fail (minor) by ") and resolved.endswith(": seen again")
    # Where the list separator is a semicolon, "--" would start a cell, and a formula.
    assert voided.startswith("void by QE at 20") and voided.endswith(": =屏';' --")


def test_a_serial_must_name_one_record_that_fits():
    ids = inspect("A1", MURA), inspect("A1")
    listing = amend("void", "A1", status=2).stderr
    assert all(record_id in listing for record_id in ids)
    amend("resolve", "A1", "fail")
    amend("void", ids[1])
    assert finals() == [("fail", "minor"), ("void", None)]


def test_the_start_of_an_id_must_be_long_and_unambiguous():
    ids = inspect("A1"), inspect("A2")
    for name in (ids[0][:2], "%", "", "A"):
        assert "no record has" in amend("void", name, status=2).stderr
    amend("void", os.path.commonprefix(ids), status=2)
    amend("void", ids[1][:23].upper())
    assert finals() == [("pass", None), ("void", None)]


@pytest.mark.parametrize("words, complaint", [
    (["pass"], "needs --why"),
    (["pass", "--why", " "], "blank"),
    (["--why", "x"], "pass or fail"),
    (["review", "--why", "x"], "pass or fail"),
    (["pass", "--verdict", "fail", "--why", "x"], "disagree"),
    (["pass", "--class", "minor", "--why", "x"], "no class"),
    (["fail", "--class", "majr", "--why", "x"], '"major"'),
    (["pass", "--why", "x", "--log", "typo.db"], "there is no log"),
])
def test_bad_usage_changes_nothing(words, complaint):
    inspect("A1", MURA)
    assert complaint in panelqc("resolve", "A1", *words, status=2).stderr
    assert finals() == [("review", None)] and not Path("typo.db").exists()


def test_of_many_resolutions_at_once_exactly_one_is_kept():
    inspect("A1", MURA)
    verdicts = ["pass", "fail"] * 3
    with ThreadPoolExecutor(len(verdicts)) as pool:
        statuses = list(pool.map(lambda verdict: amend("resolve", "A1", verdict,
                                                       status=None).returncode, verdicts))
    assert sorted(statuses) == [0, 2, 2, 2, 2, 2]
    assert [a["verdict"] for a in records()[0]["amendments"]] == [verdicts[statuses.index(0)]]


def test_a_reading_that_is_resolved_as_a_fail_has_the_class_of_its_limit():
    script("serial A", "pass", "reading 350", "reading 0", *["pass"] * 7,
           options=("--panel", "formike-kwh070kq38", "--plan", "optical"))
    amend("resolve", "A", "fail")
    assert finals() == [("fail", "major")]


def test_a_row_that_is_resolved_as_a_fail_has_its_own_class():
    Path("p.yaml").write_text("panel: X\nresolution: 80 x 48\nkinds:\n  spot:\n    rows:\n"
                              "      - {size: d <= 0.3, allow: 3}\n"
                              "      - {size: d > 0.3, allow: review, class: major}\n")
    inspect("A", {"kind": "spot", "length": 1, "width": 1}, panel="p.yaml")
    amend("resolve", "A", "fail")
    assert finals() == [("fail", "major")]
