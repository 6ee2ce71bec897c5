import json
import sqlite3
import subprocess
import time
from contextlib import closing
from pathlib import Path

import pytest

from exchanged import content, counts, inspect, load, lot_status, made_up, open_lot, write_lines
from product import BINARY, panelqc, records


@pytest.fixture
def exported():
    open_lot("a")
    inspect("a", passing=["屏1"], failing=["B", "C"])
    panelqc("void", "C", "--why", "loose cable", "--log", "a")
    return records("--log", "a")


def added(log, lines):
    return json.loads(load(log, *lines).stdout)["added"]


def test_an_export_brings_everything_once_and_a_later_one_only_the_news(exported):
    assert added("b", exported) == counts(records=3, amendments=1, lots=1, profiles=1)
    assert records("--log", "b") == exported and lot_status("b") == lot_status("a")
    assert added("b", exported) == counts()
    panelqc("void", "B", "--why", "wrong key", "--log", "a")
    assert added("b", records("--log", "a")) == counts(amendments=1)
    assert content("b") == content("a")


def test_judge_reads_each_line(exported):
    for line, status in zip(exported, (0, 1, 1)):
        panelqc("judge", "-", stdin=json.dumps(line), status=status)


def test_lines_cut_from_an_export_are_told_to_lack_their_profile(exported):
    assert "import the whole export" in load("b", *exported[1:]).stderr
    assert added("b", exported) == counts(records=1, profiles=1)


def test_conflicts_are_refused_with_all_else_in_the_file(exported):
    first, _, voided = exported
    for line, message in [
        ({**first, "operator": "X"}, '"operator" differs'),
        ({**first, "lot_terms": {**first["lot_terms"], "size": 7}}, "lot L conflicts"),
        ({**first, "profiles": [{**first["profiles"][0], "source": "[]"}]}, "match its digest"),
        ({**voided, "amendments": [{**voided["amendments"][0], "why": "?"}]}, '"why" differs'),
        (made_up("N", "fail"), "conflicts with the one on line 1"),
    ]:
        problem = load("a", made_up("N"), line, status=2).stderr
        assert "in.jsonl:2: " in problem and message in problem
    assert records("--log", "a") == exported


RESOLUTION = {"id": "r", "record": "id-B", "action": "resolve", "verdict": "pass", "why": "ok",
              "time": "2026-02-01T00:00:00Z"}


@pytest.mark.parametrize("line, message", [
    ('{"id": "x", "ser', "not JSON"),
    ("serial,lot,panel", "each line must be one record"),
    pytest.param("[" + " " * (16 << 20), "longer than 16 MB", id="long"),
    (made_up("B", "good"), '"verdict" must be'),
    (made_up("B", ended="2026-02-30T00:00:00Z"), '"ended" must be'),
    (made_up("B", metrics={"contrast": "n/a"}), '"metrics" must be'),
    (made_up("B", "fail", violations=[{"clause": "7"}]), '"violations" must be'),
    (made_up("B", lot="L\0x"), "no NUL"),
    ({**made_up("B", "fail"), "class": None}, 'no "class"'),
    (made_up("B", "fail", final_verdict="pass"), "does not follow"),
    (made_up("B", "fail", amendments=[RESOLUTION]), "not a review"),
    (made_up("C", "review", amendments=[RESOLUTION]), "for another record"),
])
def test_a_broken_line_is_named_and_nothing_is_imported(line, message):
    problem = load("b", *map(made_up, map(str, range(1100))), "", line, status=2).stderr
    assert "in.jsonl:1102: " in problem and message in problem
    assert records("--log", "b") == []


def test_numbers_and_keys_as_other_tools_write_them_are_no_conflict():
    record = made_up("A", metrics={"contrast": 0.1 + 0.2})
    load("b", record)
    assert added("b", [dict(reversed({**record, "seconds": 2}.items()))]) == counts()


@pytest.mark.parametrize("encoding, end", [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"),
                                           ("utf-16-be", "\r"), ("utf-32", "\n\n")])
def test_a_file_reads_the_same_however_it_was_saved(encoding, end):
    lines = [made_up("上ഊ"), made_up("é")]  # their code units hold the bytes of CR and LF
    Path("in.jsonl").write_bytes(
        end.join(json.dumps(line, ensure_ascii=False) for line in lines).encode(encoding))
    panelqc("import", "in.jsonl", "--log", "b")
    assert [record["serial"] for record in records("--log", "b")] == ["上ഊ", "é"]


def test_a_station_writes_in_the_middle_of_a_long_import():
    inspect("b", passing=["first"])
    path = write_lines(*map(made_up, map(str, range(15000))))
    with subprocess.Popen([BINARY, "import", path, "--log", "b"]) as process, \
            closing(sqlite3.connect("b")) as log:
        while process.poll() is None and not list(log.execute("SELECT 1 FROM records LIMIT 1, 1")):
            time.sleep(0.005)
        inspect("b", passing=["meanwhile"])
        assert process.wait() == 0
        [(place,)] = log.execute("SELECT sequence FROM records WHERE serial = 'meanwhile'")
    assert 2 < place < 15002
