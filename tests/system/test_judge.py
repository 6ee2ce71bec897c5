"""panelqc judge, as a script or a person runs it."""
import json
from pathlib import Path

import pytest

from product import json_lines, panelqc, records, reference, script

STATUS = {"pass": 0, "fail": 1, "review": 3}


def test_every_reference_case_agrees():
    cases = json_lines(reference("cases/verdicts.jsonl").read_text())
    assert cases
    for case in cases:
        done = panelqc("judge", "--panel", case["panel"], "--json", "-",
                       stdin=json.dumps(case["findings"]), status=STATUS[case["verdict"]])
        verdict = json.loads(done.stdout)
        assert (verdict["verdict"], verdict["class"]) == (case["verdict"], case["class"]), case


def judge(panel, findings, *options, status):
    return panelqc("judge", "--panel", panel, *options, "-", stdin=json.dumps(findings),
                   status=status)


def dots(kind, count, channel):
    return [{"kind": kind, "px": [i % 100 * 9, i // 100 * 9], "channel": channel}
            for i in range(count)]


def test_a_person_reads_the_clause_the_numbers_and_what_was_not_measured():
    findings = {"defects": [{"kind": "bright-dot", "px": [400, 240], "channel": "g"}],
                "readings": {"white": {"Y": 350}, "black": {"Y": 0.7}}}
    text = judge("formike-kwh070kq38", findings, status=1).stdout
    assert text.startswith("FAIL (minor): Formike KWH070KQ38-F03\n")
    assert "7.2.4: 1 bright dot in area I, 0 allowed" in text
    assert "Contrast ratio: 500.0 (at least 400; clause 4)" in text
    assert "Not measured: Uniformity; White x" in text


@pytest.mark.parametrize("name, lit, dark, sub_pixels", [
    ("0", 0, 0, 0), ("i", 1, 1, 5), ("ii", 2, 2, 10), ("iii", 5, 15, 100), ("iv", 50, 150, 1000)])
def test_a_pixel_class_allows_its_faults_on_a_million_pixels(name, lit, dark, sub_pixels):
    for kind, channel, allowed in (("bright-dot", "all", lit), ("dark-dot", "all", dark),
                                   ("dark-dot", "r", sub_pixels),
                                   ("bright-dot", "g", sub_pixels // 2)):
        for over in (0, 1):
            judge(f"iso-9241-307-class-{name}", {"defects": dots(kind, allowed + over, channel)},
                  "--size", "1000x1000", status=over)


def test_a_pixel_class_needs_a_size():
    assert "--size" in judge("iso-9241-307-class-ii", {}, status=2).stderr


def test_an_exported_record_is_judged_as_it_is_by_its_own_panel(tmp_path):
    log = tmp_path / "log.db"
    script("fail no-display", status=1,
           options=("--panel", "microtips-umsh-3267md", "--serial", "A1", "--plan", "dots",
                    "--log", log))
    line = panelqc("export", "--format", "jsonl", "--log", log).stdout
    verdict = json.loads(panelqc("judge", "--json", "-", stdin=line, status=1).stdout)
    assert verdict["class"] == "critical"
    assert verdict["violations"] == json.loads(line)["violations"]


def test_ten_thousand_defects_are_judged_and_more_are_refused():
    crowd = [{"kind": "touch-spot", "at": [9, 9], "length": 0.3, "width": 0.3}] * 10000
    judge("kyocera-tcg104vgl", {"defects": crowd}, status=1)
    assert "10000" in judge("kyocera-tcg104vgl", {"defects": crowd + crowd[:1]}, status=2).stderr
    large = {"defects": [{"kind": "other", "note": "x" * 2 ** 20}]}
    assert "standard input" in judge("generic", large, status=2).stderr


@pytest.mark.parametrize("parent, child", [("{assumed: {min: 300, max: 500}}", "{min: 350}"),
                                           ("{min: 300, max: 500}", "{assumed: {min: 350}}")])
def test_an_assumed_limit_merges_key_by_key(parent, child):
    Path("a.yaml").write_text(f"panel: A\noptical: {{class: major, luminance: {parent}}}")
    Path("b.yaml").write_text(f"extends: ./a.yaml\npanel: B\noptical: {{luminance: {child}}}")
    for luminance, status in ((320, 1), (400, 0), (900, 1)):
        panelqc("judge", "--panel", "b.yaml", "-", status=status,
                stdin=json.dumps({"readings": {"white": {"Y": luminance}}}))


def test_a_record_is_judged_by_its_own_panel_whatever_the_station_file_names():
    script("serial A", 'mark {"kind": "bright-dot", "px": [400, 240], "channel": "g"}',
           *["pass"] * 5, options=("--panel", "formike-kwh070kq38", "--plan", "dots"))
    Path("station.yaml").write_text("panel: kyocera-tcg104vgl\nsize: 640x480\n")
    panelqc("judge", "-", "--config", "station.yaml", stdin=json.dumps(records()[0]), status=1)


def test_a_record_finds_its_own_profile_through_the_station_file():
    Path("mine.yaml").write_text("panel: Mine\nresolution: 80 x 48")
    Path("station.yaml").write_text("panel: mine.yaml")
    script("serial A", "fail no-display", options=("--config", "station.yaml"))
    panelqc("judge", "-", "--config", "station.yaml", stdin=json.dumps(records()[0]), status=1)
