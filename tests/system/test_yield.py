import json

from lots import add, inspect, record
from product import panelqc

DAY = 86400


def summary(*options):
    return json.loads(panelqc("yield", "--json", *options).stdout)


def failed(serial, second, clause, text):
    return record(serial, "minor", second, violations=[{"clause": clause, "text": text}])


def test_a_retest_does_not_raise_the_yield_of_a_lot_that_was_never_opened():
    inspect(("A", "major"), ("A", "pass"), ("B", "pass"), ("C", "minor"), ("D", "major"),
            ("E", "aborted"))
    inspect(("A", "pass"), lot="other")
    found = summary("--lot", "L")
    assert (found["units"], found["first_pass_yield_percent"], found["retests"]) == (4, 25, 1)
    assert [(row["reason"], row["units"], row["cumulative_percent"]) for row in found["pareto"]] \
        == [("No display", 2, 66.7), ("Bright dot in area I", 1, 100)]
    assert "25%: 1 of 4 passed" in panelqc("yield", "--lot", "L").stdout


def test_reasons_are_the_same_whatever_their_count_place_and_size():
    add(failed("A", 0, "7", "2 scratches, 0 allowed"), failed("B", 1, "7", "1 scratch, 0 allowed"),
        failed("C", 2, "7", "Scratch at 3, 4 mm (deep), 9 mm: too large"),
        failed("D", 3, "6", "Luminance is 10 cd/m², at least 200 required"),
        failed("E", 4, "6", "Contrast is 5, at least 300 required"), record("F", "major", 5))
    assert [(row["reason"], row["units"]) for row in summary()["pareto"]] == [
        ("Scratch", 3), ("No reason recorded", 1), ("Contrast", 1), ("Luminance", 1)]


def test_dates_are_local_and_inclusive_and_a_later_retest_is_no_first_pass(monkeypatch):
    first = record("A", "major", 0, lot=None, seconds=50)
    add(first, record("A", "pass", DAY, lot=None, retest_of=first["id"]),
        record("B", "pass", DAY, seconds=4), record("C", "review", DAY + 1, seconds=5),
        record("D", "pass", 2 * DAY - 1, seconds=12), record("E", "minor", 2 * DAY))
    monkeypatch.setenv("TZ", "UTC")
    found = summary("--from", "2026-03-03", "--to", "2026-03-03")
    assert (found["units"], found["passed"], found["reviews"], found["retests"]) == (3, 2, 1, 1)
    assert found["seconds_per_unit"] == {"mean": 7, "median": 5}
    monkeypatch.setenv("TZ", "CST-8")
    assert summary("--from", "2026-03-04")["units"] == 2
    assert summary("--to", "2026-03-01")["first_pass_yield_percent"] is None
    assert "before" in panelqc("yield", "--from", "2026-03-02", "--to", "2026-03-01",
                               status=2).stderr


def test_trials_stay_out_of_a_real_yield():
    add(record("A", "major", 0, lot="demo", sample=True))
    assert (summary()["units"], summary()["rehearsal"]) == (1, True)
    add(record("B", "pass", 1))
    assert (summary()["first_pass_yield_percent"], summary()["trials"]) == (100, 1)
