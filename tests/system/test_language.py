"""The Chinese screens."""
import os
import subprocess
import tempfile

import pytest
from product import ROOT, json_lines, panelqc


def inspect(*options, **variables):
    names = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
    env = {name: value for name, value in os.environ.items() if name not in names} | variables
    with tempfile.TemporaryDirectory() as folder:
        done = panelqc("inspect", "--output", "none", "--control", "-", "--plan", "dots",
                       "--log", f"{folder}/log.db", *options,
                       stdin="serial A1\n" + "pass\n" * 5, env=env)
    return json_lines(done.stdout), done.stderr


def test_every_marked_text_is_translated(tmp_path):
    template = tmp_path / "po/panelqc.pot"
    subprocess.run(["make", "-s", f"BUILD={tmp_path}", template], cwd=ROOT, check=True)
    subprocess.run(["msgcmp", ROOT / "assets/po/zh_CN.po", template], check=True)


@pytest.mark.parametrize("variables, chinese", [
    ({"LANG": "zh_CN.UTF-8"}, True), ({"LANGUAGE": "zh", "LC_ALL": "C"}, True),
    ({"LANG": "zh_CN", "LC_ALL": "C"}, False), ({"LANG": "zh_TW"}, False), ({}, False)])
def test_the_environment_changes_only_the_prompts(variables, chinese):
    answers, english = inspect(**variables)[0], inspect()[0]
    assert ("暗点" in answers[0]["prompt"]) == chinese
    for answer in answers + english:
        answer.pop("prompt", None)
        answer.pop("id", None)
    assert answers == english


def test_the_option_outranks_the_environment():
    assert "暗点" in inspect("--language", "zh_CN", LANG="C")[0][0]["prompt"]
    assert "Dark dots" in inspect("--language", "en", LANG="zh_CN")[0][0]["prompt"]
    refusal = panelqc("inspect", "--output", "none", "--language", "fr", status=None)
    assert "is not en or zh_CN" in refusal.stderr


def test_without_a_font_it_says_so_and_uses_english(tmp_path):
    (tmp_path / "fonts.conf").write_text("<fontconfig/>")
    answers, said = inspect(LANGUAGE="zh_CN", FONTCONFIG_FILE=str(tmp_path / "fonts.conf"))
    assert "no font has Chinese" in said
    assert answers[0]["prompt"].startswith("Dark dots")
