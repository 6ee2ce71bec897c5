"""Typed files, as Windows and editors save them. test_trace and test_import have their own."""
import subprocess
from pathlib import Path

import pytest

from product import BINARY, json_lines, panelqc, records, script

PANEL = "formike-kwh070kq38"
WORDS = "Prüfung, 5 µm"
WAYS = {
    "plain": lambda text: text.encode(),
    "notepad": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "no last line end": lambda text: text.rstrip().encode(),
    "blanks and empty lines": lambda text: text.replace("\n", "  \n\n").encode(),
    "returns": lambda text: text.replace("\n", "\r").encode(),
    "powershell": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-be"),
    "windows-1252": lambda text: text.encode("cp1252"),
}


def by_profile(name):
    return panelqc("judge", "--panel", name, "-", stdin="{}").stdout


def by_pattern(name):
    Path("plan.yaml").write_text(f"steps: [{name}]")
    return by_plan("plan.yaml")


def by_plan(name):
    answers = script("serial A", "fail no-display", options=("--panel", PANEL, "--plan", name))
    return answers[0]["prompt"]


def by_station_file(name):
    script("serial A", "fail no-display", options=("--config", name))
    return records()[0]["operator"]


def by_findings(name):
    return panelqc("judge", "--panel", PANEL, name, status=2).stderr


KINDS = {
    "profile": (f"extends: {PANEL}\npanel: {WORDS}\n", by_profile),
    "pattern": (f"layers:\n  - fill: red\nlook-for: {WORDS}\n", by_pattern),
    "plan": (f"steps:\n  - pattern: red\n    prompt: {WORDS}\n", by_plan),
    "station file": (f"panel: {PANEL}\nplan: dots\noperator: {WORDS}\n", by_station_file),
    "findings": (f'{{"defects": [\n{{"kind": "{WORDS}"}}]}}\n', by_findings),
}


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("way", WAYS)
def test_its_last_words_arrive_however_a_file_was_saved(kind, way):
    text, read = KINDS[kind]
    Path("saved.yaml").write_bytes(WAYS[way](text))
    assert WORDS in read("saved.yaml")


@pytest.mark.parametrize("content, cause", [
    (b" \r\n", "it is empty"), (b"// lot 7\n{}", "1: not JSON: it cannot have comments"),
    (b'{"defects": [],\n}', "2: not JSON: take away the comma"),
    (b'{"a": "\\u0000"}', "zero byte"),
    ('{\n"a": "Пятно"}'.encode("cp1251"), "2: not UTF-8"),
])
def test_findings_that_cannot_be_read_name_the_cause(content, cause):
    Path("saved.json").write_bytes(content)
    assert cause in by_findings("saved.json")


@pytest.mark.parametrize("way", WAYS)
def test_a_script_is_obeyed_or_told_how_to_be_saved(way):
    saved = WAYS[way](f"serial {WORDS}\nfail no-display\n")
    answers = json_lines(subprocess.run(
        [BINARY, "inspect", "--output", "none", "--control", "-", "--panel", PANEL],
        input=saved, capture_output=True, timeout=60, check=True).stdout.decode())
    cause = {"powershell": "UTF-8", "utf-16 unmarked": "UTF-8", "windows-1252": "UTF-8",
             "returns": "line feed"}.get(way)
    if cause:
        assert cause in answers[0]["error"] and not records()
    else:
        assert [(each["serial"], each["verdict"]) for each in records()] == [(WORDS, "fail")]
