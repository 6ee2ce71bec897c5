"""Units that end badly at a Chinese station: the operator reads no English, the log no Chinese."""
import contextlib
import json
import os
import re
import subprocess
from pathlib import Path

import pytest
import yaml
from product import BINARY, ROOT, records
from test_trace import DOUBTS, flash, plain, rows

PANELS = ROOT / "assets/panels"
FORMIKE = ("--panel", "formike-kwh070kq38")
# Options, files, keys and the trade's terms are the same in every language.
NO_WORDS = re.compile(r"--[a-z-]+|\S+\.(csv|yaml)|response-flash|t_[um]s|"
                      r"\b(Enter|Esc|CSV|WAV|PWM|NTSC|Mura|true|false|[0-9]+us)\b")
CHINESE = re.compile("[\u4e00-\u9fff]")


def said(lines, *options, plan="steps: [white]"):
    """What the terminal is told, which is the words of each screen."""
    Path("p.yaml").write_text(plan)
    Path("script").write_text("".join(line + "\n" for line in lines))
    screen, terminal = os.openpty()
    text = b""
    with open("script") as script, subprocess.Popen(
            [BINARY, "inspect", "--output", "none", "--control", "-", "--plan", "p.yaml",
             "--language", "zh_CN", "--settle", "0", *options],
            stdin=script, stdout=subprocess.DEVNULL, stderr=terminal):
        os.close(terminal)
        with contextlib.suppress(OSError):
            while part := os.read(screen, 65536):
                text += part
    os.close(screen)
    return text.decode()


def expect_chinese(text, count, own=()):
    """`own` is what stays as it was typed; a record's clauses do too."""
    kept = records()
    assert len(kept) == count
    assert not CHINESE.search(json.dumps(kept, ensure_ascii=False))
    clauses = {each.get("clause") for record in kept for each in record.get("violations") or []}
    for typed in sorted({*own, *clauses} - {None}, key=len, reverse=True):
        text = text.replace(f"({typed})", "") if typed in clauses else text.replace(typed, "")
    assert not set(re.findall(".{0,20}[A-Za-z]{3}.{0,40}", NO_WORDS.sub("", text)))


def units(*scripts):
    return [line for number, lines in enumerate(scripts) for line in [f"serial A{number}", *lines]]


def kinds_of(path):
    profile = yaml.safe_load(path.read_text())
    parent = profile.get("extends", "base")
    parent_path = next(PANELS.rglob(f"{Path(parent).stem}.yaml"))
    inherited = [] if path == parent_path else kinds_of(parent_path)
    return {*profile.get("kinds", {}), *inherited}


@pytest.mark.parametrize("path", sorted(PANELS.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_kind_of_defect_of_a_shipped_profile(path):
    sizes = [{}, {"channel": "g"}, {"length": 0.3, "width": 0.3}, {"length": 4, "width": 0.04},
             {"length": 30, "width": 3}, {"x": 1, "y": 1, "z": 0.4}, {"x": 9, "y": 9, "z": 1}]
    scripts = [[*(f"mark {json.dumps({'kind': kind, 'px': [20 + 2 * i, 3], **size})}"
                  for size in sizes for i in range(3)), "pass"] for kind in sorted(kinds_of(path))]
    size = ("--size", "480x272") if path.stem.startswith(("generic", "iso")) else ()
    text = said(units(*scripts), "--panel", path.stem, *size)
    expect_chinese(text, len(scripts))
    assert any(record["violations"] for record in records())


@pytest.mark.parametrize("panel", ["formike-kwh043st12", "kyocera-tcg104vgl", "st-170k01"])
def test_steps_that_are_skipped_not_measured_or_beyond_their_limits(panel):
    plan = (ROOT / "patterns/plans/incoming.yaml").read_text()
    readings = [f"reading {each}" for each in ("9 0.2 0.2", "9", "90 90", "9 9 9 9")]
    scripts = [["skip"] * 80, ["pass"] * 80, [*readings, "pass"] * 80, ["abort"], ["pass"]]
    text = said(units(*scripts), "--panel", panel, "--prewarmed", plan=plan)
    expect_chinese(text, len(scripts), ["Topcon"])
    assert len(records()[2]["violations"]) > 5
    assert [record.get("reason") for record in records()][3:] == [
        "aborted by the script", "the station was stopped"]


RESPONSE = "steps: [{name: response-time, task: response, pattern: response-flash}]"


def test_a_doubted_trace():
    flash_slow = flash(1.5)
    traces = [*DOUBTS.values(), rows(plain, flash()[:2000]),
              rows(lambda i, t, v: f"{plain(i, t, v)},{flash_slow[i][1]:.4f}")]
    for number, content in enumerate(traces):
        Path(f"{number}.csv").write_text(content)
    text = said(units(*([f"trace {number}.csv"] for number in range(len(traces)))), *FORMIKE,
                plan=RESPONSE)
    expect_chinese(text, len(traces))
    assert {record["verdict"] for record in records()} == {"review"}
    assert "波形在白电平处削顶或饱和" in text and "通道 2 的结果不同" in text


@pytest.mark.parametrize("options, plan, lines, words", [
    (("--camera", "cmd:false {}", "--unattended"), "steps: [white]", ["state"], "以状态 1 退出"),
    (("--camera", "cmd:true {}", "--unattended"), "steps: [white]", ["state"], "没有把照片写入"),
    (("--meter", "cmd:false"), "steps: [{task: white, pattern: white}]", ["pass", "abort"],
     "仪器的程序以状态 1 退出")])
def test_a_fault_of_the_station(options, plan, lines, words):
    text = said(units(lines), *FORMIKE, "--prewarmed", *options, plan=plan)
    expect_chinese(text, 1)
    assert records()[0]["verdict"] == "error" and words in text


def test_a_camera_that_gives_way_to_the_eye():
    text = said(units(["state", "pass", "pass"]), *FORMIKE, "--camera", "cmd:false {}")
    expect_chinese(text, 1)
    assert "以状态 1 退出" in text


@pytest.mark.parametrize("note", ["cable was unplugged", "Scratch", "see: white (to black)"])
def test_a_typed_note_stays_as_it_is(note):
    mark = json.dumps({"kind": "other", "note": note, "review": True})
    assert f"（{note}）" in said(units([f"mark {mark}", "pass"]), *FORMIKE)
