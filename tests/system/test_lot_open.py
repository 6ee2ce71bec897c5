import json

import pytest

from lots import PANEL, add, add_units, inspect, open_lot, record, status
from product import panelqc, records, script


def run_lot(name, accepted, *options):
    """Opens and decides a small lot, and gives its severity."""
    severity = open_lot(*options, lot=name, size=2)["severity"]
    add_units(["pass", "pass" if accepted else "major"], lot=name)
    return severity


def test_the_terms_come_from_the_profile_and_deadlines_become_dates():
    lot = open_lot("--supplier", "深圳 'A'", "--order", "PO-7", "--received", "2026-01-29")
    assert (lot["level"], lot["aql"]) == ("II", {"major": 0.65, "minor": 1.0})
    assert (status()["supplier"], status()["order"]) == ("深圳 'A'", "PO-7")
    assert {each["what"]: each["date"] for each in status()["deadlines"]} == {
        "inspection": "2026-02-18", "claim": "2026-02-03", "warranty": None}


def test_options_replace_the_profiles_level_and_single_aqls():
    lot = open_lot("--level", "i", "--aql", "Minor = 2,5; total=4")
    assert (lot["letter"], lot["aql"]) == ("G", {"major": 0.65, "minor": 2.5, "total": 4})


def test_the_units_to_pull_follow_from_the_recorded_seed():
    splitmix64_of_1234567 = [6457827717110365317, 3203168211198807973, 9817491932198370423]
    pull = open_lot("--seed", 1234567)["pull"]
    assert pull[:3] == [1 + number % 1000 for number in splitmix64_of_1234567]
    assert len(set(pull)) == 80
    assert open_lot(lot="M")["pull"] == status("--pull", lot="M")["pull"] != pull


@pytest.mark.parametrize("words, said", [
    (("open", "M", "--size", 9), "has no AQL"),
    (("open", "M", "--panel", PANEL), "needs --size"),
    (("open", "M ", "--panel", PANEL, "--size", 9), "cannot name a lot"),
    (("open", "L", "--panel", PANEL, "--size", 9), "opened before"),
    (("open", "M", "--size", 0, "--aql", "major=1"), "--size"),
    (("open", "M", "--size", 9, "--aql", "1.0"), "names no class"),
    (("open", "M", "--size", 9, "--aql", "majro=1"), 'did you mean "major"'),
    (("open", "M", "--size", 9, "--aql", "major=0"), "above 0"),
    (("open", "M", "--size", 9, "--aql", "major=0.5"), "major: there is no plan"),
    (("open", "M", "--size", 9, "--aql", "major=1", "--received", "3/4/2026"), "year first"),
    (("status", "M"), "never opened"),
    (("status", "L", "--size", 9), "does not take --size"),
    (("close", "L"), "status LOT"),
])
def test_a_mistake_is_named_and_opens_nothing(words, said):
    open_lot()
    assert said in panelqc("lot", *words, status=2).stderr
    listed = json.loads(panelqc("lot", "list", "--json").stdout)
    assert [(lot["lot"], lot["size"]) for lot in listed] == [("L", 1000)]


def test_rejections_tighten_then_stop_until_the_buyer_resumes():
    assert [run_lot(f"L{i}", False) for i in range(7)] == ["normal"] * 2 + ["tightened"] * 5
    assert "L0 and L1" in status(lot="L2")["severity_why"]
    assert "stop accepting" in panelqc("lot", "status", "L6", status=1).stderr
    assert "5 lots" in panelqc("lot", "open", "M", "--panel", PANEL, "--size", 2, status=2).stderr
    assert open_lot(lot="other", panel="formike-kwh043st12")["severity"] == "normal"
    run_lot("M", True, "--severity", "tightened")
    assert "rules say stop" in status(lot="M")["severity_why"]
    assert [run_lot(f"M{i}", True) for i in range(5)] == ["tightened"] * 4 + ["normal"]


@pytest.mark.parametrize("rejected", [2, 7])
def test_a_reduced_lot_ends_neither_tightened_inspection_nor_a_stop(rejected):
    for i in range(rejected):
        run_lot(f"L{i}", False)
    run_lot("R", True, "--severity", "reduced")
    done = panelqc("lot", "open", "M", "--panel", PANEL, "--size", 2, status=2 * (rejected == 7))
    assert "tightened" in done.stdout + done.stderr


def test_a_reduced_lot_between_two_rejections_does_not_hide_the_first():
    run_lot("A", False)
    run_lot("B", True, "--severity", "reduced")
    run_lot("C", False)
    assert open_lot()["severity"] == "tightened"


def test_an_imported_lot_that_names_no_profile_takes_units():
    open_lot("--log", "other.db")
    add(record("A", "pass", 0), options=("--log", "other.db"))
    [exported] = records("--log", "other.db")
    del exported["lot_terms"]["profile"]
    add(exported)
    inspect(("B", "pass"))
    script("serial C", "fail no-display", options=("--lot", "L"))
    assert status()["inspected"] == 3


def test_a_rehearsal_does_not_tighten():
    for name in "AB":
        open_lot(lot=name, size=2)
        add_units(["major"], lot=name, sample=True)
    assert open_lot()["severity"] == "normal"


def test_a_reduced_count_between_ac_and_re_accepts_and_the_next_lot_is_normal():
    open_lot("--severity", "reduced")
    add_units(["minor"] * 2 + ["pass"] * 30)
    assert status()["decision"] == "accept" and "next lot is normal" in status()["why"]
    following = open_lot(lot="M")
    assert following["severity"] == "normal" and "above Ac" in following["severity_why"]
