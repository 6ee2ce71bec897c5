import csv
import json
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path

import pytest

from product import BINARY, panelqc, records, script

RECORDS = [
    {"id": "1", "serial": "=1+1", "lot": "L1", "verdict": "pass", "seconds": 0.1},
    {"id": "2", "serial": '屏 7", B', "lot": "L2", "verdict": "fail", "class": "major",
     "violations": [{"clause": "7.1", "text": "No display"}]},
    {"id": "3", "serial": "C", "lot": "L1", "verdict": "aborted", "reason": "two\nlines"},
]
EXPORTED = [{**record, "amendments": [], "final_verdict": record["verdict"],
             "final_class": record.get("class")} for record in RECORDS]


def add(bodies):
    with closing(sqlite3.connect("log.db")) as log, log:
        log.executemany("INSERT INTO records (lot, serial, body) VALUES (?, ?, ?)", bodies)


@pytest.fixture(autouse=True)
def log(own_home):
    """As much of a version 1 log as the manual lets a reader count on."""
    with closing(sqlite3.connect("log.db")) as log:
        log.executescript("""
            PRAGMA application_id = 0x506e5143; PRAGMA user_version = 1; PRAGMA journal_mode = WAL;
            CREATE TABLE records (sequence INTEGER PRIMARY KEY, id, lot, serial, body);
            CREATE TABLE lots (name, body);
            CREATE TABLE hook_results (record, result);
            CREATE TABLE amendments (id, record, action, time, body);""")
    add((record["lot"], record["serial"], json.dumps(record)) for record in RECORDS)


def export(*words, **options):
    return panelqc("export", "--log", "log.db", *words, **options)


def test_json_lines_are_the_default_and_hold_the_records_in_order():
    assert [json.loads(line) for line in export().stdout.splitlines()] == EXPORTED


@pytest.mark.parametrize("body", ['{"id":\n"4"}', '{"id": "4\x9b"}', '{"id": "4"} ', "{}",
                                  '{"id": "4", "final_class": "minor"}'])
def test_any_stored_text_makes_one_safe_line_with_each_key_once(body):
    add([(None, None, body)] * 2)
    *_, earlier, last = export().stdout.splitlines()
    assert earlier == last and earlier.isascii() and earlier.count("final_class") == 1
    assert json.loads(earlier).get("id") == json.loads(body).get("id")


def test_lot_and_serial_narrow_the_export():
    assert records("--log", "log.db", "--lot", "L1") == [EXPORTED[0], EXPORTED[2]]
    assert records("--log", "log.db", "--lot", "L1", "--serial", "C") == [EXPORTED[2]]
    nothing = export("--lot", "L3")
    assert nothing.stdout == "" and "no record matches" in nothing.stderr


def test_csv_reads_back_with_no_formula():
    export("-o", "out.CSV")
    assert Path("out.CSV").read_bytes().startswith(b"\xef\xbb\xbfserial,lot,panel,verdict,")
    with open("out.CSV", encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file, strict=True))
    assert [row["serial"] for row in rows] == ["'=1+1", '屏 7", B', "C"]
    assert rows[1]["violations"] == "No display [7.1]"
    assert rows[2]["reason"] == "two\nlines"


def test_csv_has_a_number_for_each_reading_and_metric():
    add([("L1", "D", json.dumps({
        "id": "4", "metrics": {"contrast": 500.5},
        "readings": {"white": {"Y": 350, "y": 0.33}, "response": {"to_white_ms": 14.1}}}))])
    *_, row = csv.DictReader(export("--format", "csv").stdout.splitlines(keepends=True))
    assert [row[name] for name in ("white_luminance", "white_y", "contrast", "to_white_ms",
                                   "white_x")] == ["350", "0.33", "500.5", "14.1", ""]


def test_a_missing_log_or_unknown_format_is_bad_usage():
    assert "there is no log" in panelqc("export", status=2).stderr
    assert not Path("state").exists()
    assert "csv" in export("--format", "xlsx", status=2).stderr


def test_the_log_is_never_its_own_output():
    for name in ("log.db", "log.db-wal", "log.db-shm"):
        export("-o", name, status=2)
    assert records("--log", "log.db") == EXPORTED


def test_a_damaged_record_leaves_the_old_output_whole():
    add([("L1", "D", '{"id": "4", "ser')])
    Path("out.jsonl").write_text("old")
    assert "damaged" in export("-o", "out.jsonl", status=4).stderr
    assert Path("out.jsonl").read_text() == "old"


def test_a_reader_that_leaves_early_is_no_error():
    add([("L1", "D", json.dumps(RECORDS[0]))] * 5000)
    with subprocess.Popen([BINARY, "export", "--log", "log.db"], stdout=subprocess.PIPE,
                          stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""
        assert process.wait() == 0


def test_standard_output_by_name_is_appended_to_and_a_wrong_filter_empties_no_file():
    script("serial A", "fail no-display")
    Path("all.jsonl").write_text("old\n")
    with open("all.jsonl", "a") as appended:
        subprocess.run([BINARY, "export", "-o", "/dev/stdout"], stdout=appended, check=True)
    assert "not written" in panelqc("export", "--lot", "typo", "-o", "all.jsonl", status=2).stderr
    assert Path("all.jsonl").read_text() == "old\n" + panelqc("export").stdout


def test_an_options_value_is_never_a_call_for_help():
    script("fail no-display", options=("--serial", "-h"), status=1)


@pytest.mark.parametrize("name", ["L\udce4", "L" * 1001], ids=["latin-1", "long"])
def test_a_lot_name_that_could_not_be_found_again_is_refused(name):
    script(options=("--lot", name), status=2)
