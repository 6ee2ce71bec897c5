"""The steps that a station gives each unit, and what it remembers of a serial."""
import json
import socket
import subprocess
import time
from pathlib import Path

import pytest

from lots import PANEL, add, add_units, open_lot, record, status
from product import BINARY, panelqc, records, script

FIELDS = ["card", "white", "black", "red", "green", "blue", "mura"]
LOOK = ["pass"] * 8
DOT = 'mark {"kind": "bright-dot", "px": [400, 240], "channel": "g"}'


def measure(white=370):
    return ["pass", f"reading {white} 0.31 0.33", "reading 0.5", *[f"reading {white}"] * 9,
            "pass"]


def run(*lines, options=(), lot="L"):
    return script(*lines, options=("--lot", lot, *options), status=None)


def names(found):
    return [step["name"] for step in found["steps"]]


def said(*lines, options=(), language="en"):
    """The terminal's lines, which a script on standard input does not get."""
    with subprocess.Popen([BINARY, "inspect", "--output", "none", "--control", "./s", "--lot", "L",
                           "--language", language, *options], stdin=subprocess.DEVNULL,
                          stderr=subprocess.PIPE, text=True) as station:
        with socket.socket(socket.AF_UNIX) as line:
            while line.connect_ex("s"):
                assert station.poll() is None
                time.sleep(0.01)
            with line.makefile("rw") as talk:
                for each in (*lines, "quit"):
                    print(each, file=talk, flush=True)
                    talk.readline()
        return station.communicate(timeout=60)[1]


@pytest.mark.parametrize("panel, plan, checks, of_steps", [
    (PANEL, "visual", ["visual"], {"visual"}),
    (PANEL, "optical", [], {"optical", "viewing", "response", None}),
    (PANEL, "touch", [], {"touch"}),
    ("microtips-umsh-3267md", "visual", ["visual"], {"visual"})])
def test_passing_every_step_completes_only_the_look(panel, plan, checks, of_steps):
    script(*["pass"] * 12, options=("--panel", panel, "--plan", plan, "--serial", "A"), status=None)
    found, = records()
    assert found["checks"] == checks
    assert {step.get("check") for step in found["steps"]} == of_steps


def test_a_lot_that_only_a_measure_rejects_names_that_check():
    open_lot("--check", "optical=1")
    answers = run("serial A", *measure(white=100), options=("--check", "optical"))
    assert [a["lot"]["progress"] for a in answers if "verdict" in a] == [
        "LOT REJECTED: optical failed"]


def test_each_unit_gets_what_the_lot_still_needs():
    open_lot("--check", "optical=1")
    answers = run("serial A", *["pass"] * 7, *measure(), "pass", "serial B", *LOOK)
    first, second = records()
    assert (first["plan"], first["checks"]) == ("visual+optical", ["visual", "optical"])
    assert names(first) == [*FIELDS, "warm-up", "white-level", "black-level", "uniformity",
                            "cosmetic"]
    assert first["deviations"] == ["the warm-up of 30 min was cut short"]
    assert (second["plan"], names(second)) == ("visual", [*FIELDS, "cosmetic"])
    lot = answers[-1]["lot"]
    assert lot["checks"] == {"visual": {"n": 80, "done": 2, "failed": 0},
                             "optical": {"n": 1, "done": 1, "failed": 0}}
    assert (lot["detail"], lot["held"]) == ("Checks: optical 1/1.", [])


def test_the_unlit_step_comes_after_the_warm_up():
    Path("p.yaml").write_text(f"extends: {PANEL}\nkinds:\n"
                              "  dent: {class: minor, sought: unlit, rule: reject}\n")
    open_lot("--check", "viewing=1", panel="p.yaml")
    run("serial A", *["pass"] * 11)
    assert names(records()[0])[7:] == ["warm-up", "viewing-angles", "cosmetic", "unlit"]


def test_a_lot_with_no_checks_keeps_the_plan_incoming():
    open_lot()
    run("serial A", "abort")
    assert [(each["plan"], each["checks"]) for each in records()] == [("incoming", [])]


def test_another_check_is_no_retest_and_the_same_one_is():
    open_lot("--check", "optical=5")
    run("serial A", *LOOK, options=("--check", "visual"))
    assert "warning" not in run("serial a", *measure(), options=("--prewarmed",))[0]
    assert "was inspected" in run("serial A", *LOOK)[0]["warning"]
    run("serial A", *measure(), options=("--check", "Optical"))
    look, measured, *again = records()
    assert (measured["plan"], measured["prewarmed"], measured["deviations"]) == (
        "optical", True, [])
    assert "retest_of" not in measured
    assert [each["retest_of"] for each in again] == [look["id"], measured["id"]]


def test_check_filters_a_plan_and_can_stand_in_the_station_file():
    Path("station.yaml").write_text(f"panel: {PANEL}\ncheck: [viewing, response]\n")
    run("serial A", *["pass"] * 3, options=("--config", "station.yaml", "--plan", "optical"))
    assert [(each["plan"], names(each)) for each in records()] == [
        ("optical:response+viewing", ["warm-up", "viewing-angles", "response-time"])]


@pytest.mark.parametrize("options, words", [
    (("--check", "optcal"), 'did you mean "optical"'), (("--check", "visual,"), "no limits"),
    (("--check", "touch", "--plan", "dots"), "no step of the checks")])
def test_a_check_that_cannot_be_done_is_refused(options, words):
    assert words in panelqc("inspect", "--output", "none", "--control", "-", "--panel", PANEL,
                            *options, status=2).stderr


def test_a_station_with_no_touch_device_offers_the_tests_once_and_says_so():
    open_lot("--check", "touch=5")
    answers = run("serial A", *["pass"] * 12, "serial B", *LOOK)
    assert [(each["plan"], each["checks"]) for each in records()] == [
        ("visual+touch", ["visual"]), ("visual", ["visual"])]
    assert answers[-1]["lot"]["detail"] == (
        "Checks: touch 0/5. Touch is left out: no device.")


def test_a_pass_names_its_checks_and_hides_no_earlier_failure():
    open_lot("--check", "optical=5")
    run("serial A", DOT, *LOOK, options=("--check", "visual"))
    lines = said("serial A", *measure(), "serial B", *["pass"] * 12)
    assert "PASS: A (optical) | A has already FAILED: visual." in lines
    assert "PASS: B (visual) | Not completed: optical." in lines
    assert "retest_of" not in records()[1]


@pytest.mark.parametrize("opened", [False, True])
def test_a_review_that_completed_no_check_is_told_at_every_later_run(opened):
    if opened:
        open_lot()
    dots, looks = ("--panel", PANEL, "--plan", "dots"), ["pass"] * 4
    held = run("serial A", 'mark {"kind": "mura", "at": [30, 30]}', "skip", *looks, options=dots)
    assert held[-1]["verdict"] == "review"
    for _ in range(2):
        lines = said("serial A", "pass", *looks, options=dots)
        assert "A counts as REVIEW, by an earlier run." in lines
        assert "With its earlier runs, this unit counts as REVIEW." in lines
        assert "counts as REVIEW" in panelqc("history", "A", status=None).stdout


def test_the_station_says_when_the_lot_counts_a_unit_worse():
    Path("p.yaml").write_text(f"extends: {PANEL}\n")
    open_lot(panel="p.yaml")
    Path("p.yaml").write_text(f"extends: {PANEL}\nrules:\n"
                              "  Bright dots: {allow: {I: 1, O: 2, total: 2}}\n")
    assert "PASS: A (visual) | The lot's profile is stricter" in said(
        "serial A", DOT, *LOOK, options=("--panel", "p.yaml", "--plan", "visual"))


@pytest.mark.parametrize("options, again, words, retest", [
    ((), "sn 001", "was inspected", True), ((), "SN1", "only in leading zeros", False),
    ((), "SN00001", "only in leading zeros", False), ((), "SN010", "", False),
    (("--exact-serials",), "sn001", "", False)])
def test_serials_that_look_alike(options, again, words, retest):
    open_lot(*options)
    warning = run("serial SN001", *LOOK, f"serial {again}", *LOOK,
                  options=("--plan", "visual"))[9].get("warning", "")
    assert words in warning and bool(words) == bool(warning)
    assert ("retest_of" in records()[1]) == retest


def test_marks_come_back_after_an_abort_and_can_be_undone():
    open_lot()
    answers = run("serial A", DOT, "abort", "serial a", "abort", "serial A", *LOOK,
                  "serial B", DOT, "abort", "serial B", "undo", *LOOK, options=("--plan", "visual"))
    assert answers[3]["marks"] == 1 and "Marks brought back: 1" in answers[3]["warning"]
    assert [each["verdict"] for each in records()] == [
        "aborted", "aborted", "fail", "aborted", "pass"]


def test_marks_of_a_void_record_or_another_lot_stay_away():
    open_lot()
    run("serial A", DOT, "abort", "serial B", DOT, "abort")
    panelqc("void", "A", "--why", "wrong label")
    assert run("serial A")[0]["marks"] == 0
    assert run("serial B", options=("--panel", PANEL), lot="M")[0]["marks"] == 0


@pytest.mark.parametrize("check, steps, verdict", [
    ("visual", LOOK, "review"), ("optical", measure(), "pass")])
def test_a_bad_reading_is_not_lost_by_aborting(check, steps, verdict):
    open_lot()
    run("serial A", *measure(100)[:2], "abort", "serial A", "abort", options=("--check", "optical"))
    answers = run("serial A", *steps, options=("--check", check))
    assert "beyond its limit" in answers[0]["warning"] and answers[-1]["verdict"] == verdict


@pytest.mark.parametrize("runs", [
    [[*measure(250)[:2], "abort"], ["pass"] * 4],
    [[*measure(250)[:2], *measure(356)[2:]]]], ids=["cut off", "two that disagree"])
def test_a_doubted_reading_that_is_resolved_as_a_fail_counts_against_its_check(runs):
    open_lot("--check", "optical=5")
    for lines in runs:
        run("serial A", *lines, options=("--check", "optical"))
    assert records()[-1]["violations"][0]["quantity"] == "white.Y"
    panelqc("resolve", "A", "fail", "--why", "dim")
    assert records()[-1]["amendments"][0]["class"] == "major"
    assert status()["checks"]["optical"]["failed"] == 1


def test_an_acceptance_says_what_it_leaves_out():
    open_lot()
    add_units(["pass"] * 80 + ["minor"], output="none")
    lot = run("state")[0]["lot"]
    assert lot["progress"].startswith("LOT ACCEPTED")
    assert lot["detail"] == ("Not checked: optical, response, viewing, touch, electrical, "
                             "dimensions. No display was driven. "
                             "Failed beyond the sample: minor 1.")
    assert lot["not_checked"] == status()["not_checked"]
    assert "未检验：光学" in said("state", language="zh_CN")


@pytest.mark.parametrize("size, more, cause", [
    (1000, [record(f"F{i}", "major", 100 + i) for i in range(9)], "failures beyond the sample"),
    (1000, [record("X", "major", 100, panel="generic")], "another panel's profile"),
    (50, [], "More serials")])
def test_a_held_lot_names_its_cause(size, more, cause):
    open_lot(size=size)
    add_units(["pass"] * 80)
    if more:
        add(*more)
    lot = run("state")[0]["lot"]
    assert lot["progress"].startswith("LOT HELD") and cause in lot["detail"]
    assert (lot["decision"], lot["held"]) == ("open", status()["held"])


def test_a_mark_is_stored_under_its_kinds_own_name():
    mark = json.dumps({"kind": "Dark Dot", "px": [1, 1], "channel": "r"})
    run("serial A", "mark " + mark, "abort", options=("--panel", PANEL))
    assert records()[0]["defects"][0]["kind"] == "dark-dot"


def test_a_check_that_lacks_only_the_colour_says_so():
    open_lot("--check", "optical=5")
    lines = said("serial A", *[each.replace(" 0.31 0.33", "") for each in measure()],
                 options=("--check", "optical"))
    assert "Not completed: optical. It needs the colour too: Y x y, not Y alone." in lines
