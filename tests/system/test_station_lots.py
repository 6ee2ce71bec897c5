"""What the station says of its lot, and of a serial that it has seen before."""
from pathlib import Path

from product import panelqc, records, script

PANEL = "formike-kwh070kq38"
GOOD = ["pass"] * 5
MINOR = ['mark {"kind": "bright-dot", "px": [400, 240], "channel": "g"}', *GOOD]


def inspect(*units, options=("--lot", "L1")):
    lines = [line for serial, steps in units for line in (f"serial {serial}", *steps)]
    return script(*lines, options=("--plan", "dots", *options))


def open_lot():
    panelqc("lot", "open", "L1", "--panel", PANEL, "--size", 1000)


def test_progress_and_the_decision_come_with_each_verdict():
    open_lot()
    answers = inspect(("A", GOOD), ("B", MINOR), ("C", MINOR), ("D", MINOR))
    assert [(a["lot"]["decision"], a["lot"]["progress"]) for a in answers if "verdict" in a] == [
        ("open", "1 of 80, none defective"),
        ("open", "2 of 80, minor 1 of 2 allowed"),
        ("open", "3 of 80, minor 2 of 2 allowed"),
        ("reject", "LOT REJECTED: 4 of 80, minor 3, only 2 allowed")]
    assert {(r["panel"], *r["deviations"]) for r in records()} == {(PANEL,)}


def test_a_serial_scanned_again_warns_and_its_first_verdict_counts():
    open_lot()
    answers = inspect(("A", MINOR), ("A", GOOD))
    assert "warning" not in answers[0]
    assert ": FAIL." in answers[len(MINOR) + 1]["warning"]
    assert answers[-1]["lot"]["progress"] == "1 of 80, minor 1 of 2 allowed"
    first, second = records()
    assert second["retest_of"] == first["id"] and "retest_of" not in first


def test_a_unit_that_was_aborted_or_voided_is_no_retest():
    inspect(("A", ["abort"]), ("B", GOOD))
    panelqc("void", "B", "--why", "wrong label")
    assert not any("warning" in answer for answer in inspect(("A", GOOD), ("B", GOOD)))


def test_a_serial_from_another_lot_warns_but_is_a_first_verdict_here():
    inspect(("A", GOOD), options=("--lot", "L0"))
    assert "in lot L0" in inspect(("A", GOOD))[0]["warning"]
    assert "retest_of" not in records()[1]


def test_another_panel_is_refused_before_any_unit():
    open_lot()
    done = panelqc("inspect", "--output", "none", "--control", "-", "--lot", "L1",
                   "--panel", "st-170k01", stdin="serial A\n", status=2)
    assert PANEL in done.stderr and not records()


def test_another_model_under_the_same_file_name_is_refused_but_a_corrected_profile_is_not():
    def run(text, status):
        Path("acme.yaml").write_text(text)
        return script("serial A", *GOOD, status=status,
                      options=("--plan", "dots", "--lot", "L1", "--panel", "acme.yaml"))

    Path("acme.yaml").write_text("panel: Acme 5\nresolution: 80 x 48\n")
    panelqc("lot", "open", "L1", "--panel", "acme.yaml", "--size", 9, "--aql", "major=1")
    assert run("panel: Acme 7\nresolution: 100 x 60\n", 2) == []
    run("panel: Acme 5\nresolution: 80 x 48\ndepth: 6\n", 0)
    assert records()[0]["deviations"] == ["the profile has changed since the lot was opened"]


def test_a_lot_that_looks_mistyped_is_pointed_out():
    panelqc("lot", "open", "L-1042", "--panel", PANEL, "--size", 1000)
    for lot, warned in (("L1042", True), ("night-shift", False)):
        done = panelqc("inspect", "--output", "none", "--control", "-", "--lot", lot)
        assert ("Did you mean L-1042?" in done.stderr) == warned


def test_the_status_names_the_units_to_resolve_and_the_csv_places_their_defects():
    open_lot()
    inspect(("A", GOOD), ("B7", ['mark {"kind": "mura", "at": [12.5, 30]}', *GOOD]))
    assert 'resolve": B7' in panelqc("lot", "status", "L1", status=3).stdout
    assert "mura at 12.5, 30 mm" in panelqc("export", "--format", "csv").stdout


def test_a_touch_step_that_is_skipped_is_not_recorded_as_passed():
    script("serial A", *["pass"] * 4, options=("--plan", "touch", "--panel", PANEL))
    assert {step["result"] for step in records()[0]["steps"]} == {"skipped"}
