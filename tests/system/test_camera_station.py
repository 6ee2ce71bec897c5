"""`inspect --camera`: the simulated camera over the preview window, and cameras that fail."""
import json
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from desktop import Window, desktop
from product import json_lines, panelqc, records, script
from prompts import PATIENCE_S, wait_for

SIMULATOR = Path(__file__).with_name("simulated_camera.py")
UPSIDE_DOWN = [[0.93, 0.93], [0.06, 0.92], [0.07, 0.08], [0.94, 0.06]]
DOT = {"kind": "dark-dot", "px": [100, 50], "channel": "g", "by": "camera"}
SMALL = ("--panel", "small.yaml", "--plan", "dots", "--settle", 0, "--min-view", 0)


@pytest.fixture(scope="module")
def display():
    with desktop("900x600") as name:
        yield name


@pytest.fixture(autouse=True)
def small_panel():
    Path("small.yaml").write_text(
        "panel: Small\nextends: generic\nresolution: 160 x 96\npixel-pitch: 0.2 x 0.2\n"
        "rules:\n  Dark dots: {clause: 4.1, of: dark-dot, allow: 1}\n"
        "kinds:\n  dark-dot: {whole-pixel: three}\n")


def watching(*faults, **rig):
    Path("rig.json").write_text(json.dumps({
        "panel": [160, 96], "sensor": [660, 396], "corners": UPSIDE_DOWN, "faults": faults,
        **rig}))
    return (*SMALL, "--output", "sdl", "--zoom", 1,
            "--camera", f"cmd:{sys.executable} {SIMULATOR} --rig rig.json {{}}")


def pdf_text(*options):
    panelqc("report", *options, "-o", "r.pdf")
    return " ".join(subprocess.check_output(["pdftotext", "-raw", "r.pdf", "-"], text=True).split())


def test_a_dark_green_dot_under_an_upside_down_camera_ends_in_the_record_and_the_pdf(display):
    camera = watching({"px": [100, 50], "channel": "g", "level": 0})
    with Window(display, "inspect", "--serial", "A1", *camera) as window:
        window.prompts.expect("Dark dot (1 of 1): Dark dot, green at 100, 50")
        window.xdotool("sleep", 0.4, "key", "Right")
        window.prompts.expect("1 confirmed, 0 dismissed")
        window.xdotool("sleep", 0.4, "key", "Right")
        window.prompts.pass_dots(lambda: window.xdotool("key", "Right"))
    [record] = records()
    assert record["defects"] == [DOT]
    assert [each["defect"] for each in record["attachments"]] == [0]
    proof = record["camera"]
    assert (proof["proof"], proof["found"]) == ("passed", proof["planted"])
    assert proof["scale"] == pytest.approx(3.5, abs=0.3)
    text = pdf_text("--serial", "A1")
    assert "Photo 1: Dark dot at" in text and "planted dots" in text
    assert "jpeg" in subprocess.check_output(["pdfimages", "-list", "r.pdf"], text=True)


def test_the_report_explains_the_photo_of_a_dot_that_only_the_second_look_found(display,
                                                                                monkeypatch):
    monkeypatch.setenv("DISPLAY", display)
    dead = [{"px": [0, y], "channel": "r", "level": 0} for y in range(0, 96, 13)]
    panelqc("inspect", "--serial", "A1", "--unattended", *watching(*dead, spill=0), status=3)
    assert sorted(each["px"] for each in records()[0]["defects"]) == [each["px"] for each in dead]
    assert "(missing from the photo's line of dots)" in pdf_text("--serial", "A1")


def test_a_lot_that_a_camera_alone_accepts_says_so(display, monkeypatch):
    monkeypatch.setenv("DISPLAY", display)
    panelqc("lot", "open", "L", "--panel", "small.yaml", "--size", 1, "--aql", "minor=1.0")
    done = panelqc("inspect", "--lot", "L", "--serial", "A1", "--unattended", "--json", *watching())
    assert {step["method"] for step in json_lines(done.stdout)[0]["steps"]} == {"camera"}
    assert "LOT ACCEPTED" in done.stderr and "camera alone" in done.stderr.split("LOT ACCEPTED")[1]
    assert json.loads(panelqc("lot", "status", "L", "--json").stdout)["unattended"] == 1
    assert "A camera alone looked at 1 of the 1 units" in pdf_text("--lot", "L")


@pytest.mark.parametrize("answers, decision", [(["pass"] * 6, "accept"), (None, "accept"),
                                               (["fail no-display"], "reject")])
def test_a_unit_that_the_camera_could_not_judge_holds_its_lot(answers, decision):
    panelqc("lot", "open", "L", "--panel", "small.yaml", "--size", 3, "--aql", "minor=6.5")
    options = (*SMALL, "--lot", "L")
    broken = (*options, "--camera", "cmd:false {}")
    script("serial DEAD", options=(*broken, "--unattended"))
    script("serial A1", *["pass"] * 5, "serial A2", *["pass"] * 5, options=options)
    status = json.loads(panelqc("lot", "status", "L", "--json", status=3).stdout)
    assert status["decision"] == "open" and status["held"][0].endswith("by eye if need be: DEAD.")
    if answers:
        script("serial DEAD", *answers, options=broken)
    else:
        panelqc("void", "DEAD", "--why", "the lens cap was on")
    status = json.loads(panelqc("lot", "status", "L", "--json",
                                status=int(decision == "reject")).stdout)
    assert (status["decision"], status["held"]) == (decision, [])


@pytest.mark.parametrize("command", ["cp small.yaml {}", "false {}"])
def test_a_broken_camera_is_an_error_unattended_and_else_leaves_it_to_the_eye(command):
    options = (*SMALL, "--camera", f"cmd:{command}")
    [answer] = script("serial A1", options=(*options, "--unattended"))
    assert (answer["verdict"], answer["camera"]["proof"]) == ("error", "fault")
    answers = script("serial A2", *["pass"] * 6, options=options)
    assert (answers[0]["state"], answers[-1]["verdict"]) == ("no-camera", "pass")
    assert "sought by eye" in records()[-1]["deviations"][0]


def test_the_keys_and_signals_work_while_the_camera_hangs(display):
    Path("hang").write_text("#!/bin/sh\ntouch asked\nexec sleep 600\n")
    Path("hang").chmod(0o755)
    with Window(display, "inspect", *SMALL, "--camera", "cmd:./hang {}") as window:
        window.xdotool("key", "a", "Return")
        window.prompts.expect("The camera is looking")
        wait_for(Path("asked").exists, window.prompts.text)
        window.xdotool("key", "Down", "Right")
        window.prompts.expect("FAIL")
        window.xdotool("key", "b", "Return")
        window.prompts.expect("The camera is looking")
        window.process.send_signal(signal.SIGTERM)
        window.process.wait(PATIENCE_S)
    assert [each["verdict"] for each in records()] == ["fail", "aborted"]


@pytest.mark.parametrize("options, cause", [
    ((), "needs a --camera"),
    (("--camera", "cmd:true {}", "--panel", "microtips-umsh-3267md"), "character module"),
    (("--camera", "cmd:true {}", "--plan", "optical"), "the plan has no white")])
def test_unattended_is_refused_with_nothing_to_judge_by(options, cause):
    done = panelqc("inspect", "--output", "none", "--serial", "A1", "--unattended", *options,
                   status=2)
    assert cause in done.stderr
