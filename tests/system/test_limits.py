"""Each limit in the manual holds in little memory and little time, and its refusal names it."""
import json
import resource
import struct
import zlib
from pathlib import Path

import pytest

from product import json_lines, panelqc

MB = 1 << 20
PANEL = ("--panel", "formike-kwh070kq38")
INSPECT = ("inspect", "--output", "none", "--control", "-")
YAML_READERS = {
    "profile": ("judge", "-", "--panel"),
    "pattern": ("render", "--size", "8x8", "-o", "out.png"),
    "plan": (*INSPECT, *PANEL, "--plan"),
    "station file": (*INSPECT, "--config"),
}


def cap():
    resource.setrlimit(resource.RLIMIT_AS, (256 * MB, 256 * MB))
    resource.setrlimit(resource.RLIMIT_CPU, (10, 10))


def capped(*words, status=2, stdin="{}"):
    done = panelqc(*words, stdin=stdin, status=status, preexec_fn=cap)
    return done.stderr if status else done.stdout


def write(name, text):
    Path(name).write_text(text)
    return name


def many(form, count, separator=", "):
    return separator.join(form.replace("#", str(i)) for i in range(count))


def write_png(width, height, rows=0):
    chunks = [b"IHDR" + struct.pack(">IIBBBBB", width, height, 1, 0, 0, 0, 0),
              b"IDAT" + zlib.compress(bytes(rows * (1 + (width + 7) // 8))), b"IEND"]
    Path("a.png").write_bytes(b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
        for chunk in chunks))


YAML_EXCESSES = {
    "over the limit of 1 MB": "#" * (MB + 1),
    "nested more than 32 deep": "[" * 500_000,
    "more than 100000 values": "k0: &a0 [x, x]\n" + "".join(
        f"k{i + 1}: &a{i + 1} [*a{i}, *a{i}, *a{i}]\n" for i in range(25)),
    "more than 4 MB of text": f"a: &a {'x' * 500_000}\nb: {{assumed: [{many('*a', 50_000)}]}}",
    "*a has no &a before it": "a: &a [*a]",
    "more than 1000 anchors": f"[{many('&a# x', 1001)}]",
    "more than 2000 keys": many("k#: x", 2001, "\n"),
    "longer than 200 bytes": f"? {'k' * 500_000}\n: [{many('{assumed: 1}', 1000)}]",
    '"1" is already set': "{a: 1" + ",1" * 40_000 + "}",
}


@pytest.mark.parametrize("kind", YAML_READERS)
@pytest.mark.parametrize("cause", YAML_EXCESSES)
def test_every_kind_of_yaml_file_has_the_same_limits(kind, cause):
    message = capped(*YAML_READERS[kind], write("big.yaml", YAML_EXCESSES[cause]))
    assert "big.yaml" in message and cause in message


@pytest.mark.parametrize("words, cause", [
    *((words, "1 MB") for words in YAML_READERS.values()),
    (("judge", *PANEL), "1 MB"), (("trace",), "not a text file"), (("import",), "/dev/zero:1"),
])
def test_a_file_with_no_end_is_refused(words, cause):
    assert cause in capped(*words, "/dev/zero")


PROFILE_EXCESSES = {
    "16384": "resolution: 16385 x 1",
    "200": f"kinds: {{{many('k#: {class: minor}', 201)}}}",
    "64": f"kinds: {{k: {{shape: spot, rows: [{many('{size: D <= #, allow: 1}', 65)}]}}}}",
    "500": "kinds: {k: &k {class: minor, shape: round, rows: ["
           f"{many('{size: d <= #.5, allow: 1}', 64)}]}}, {many('k#: *k', 8)}}}",
    "32": f"zones: {{{many('z#: {inset: 1}', 33)}}}",
    "100": f"points: {{at: [{many('[1%, 1%]', 101)}]}}",
    "1000": f"points: [{many('{assumed: 1}', 30_000)}]",
}


@pytest.mark.parametrize("limit", PROFILE_EXCESSES)
def test_a_profile_has_its_limits(limit):
    message = capped("lint", write("p.yaml", f"panel: P\n{PROFILE_EXCESSES[limit]}\n"))
    assert f" {limit}" in message, message[:500]


def test_extends_ends_at_its_depth_and_at_a_circle():
    for i in range(9):
        write(f"{i}.yaml", f"extends: {i + 1}.yaml")
    write("9.yaml", "panel: P")
    capped("lint", "1.yaml", status=0)
    assert "more than 8 files deep" in capped("lint", "0.yaml")
    Path("link.yaml").symlink_to("7.yaml")
    write("9.yaml", "extends: link.yaml")
    assert "goes in a circle" in capped("lint", "7.yaml")
    assert "1 MB" in capped("lint", write("9.yaml", "extends: /dev/zero"))


PATTERN_EXCESSES = {
    "layers": (256, f"layers: [{many('{fill: red}', 257)}]"),
    "texts": (64, f"layers: [{{text: [{many('t#', 65)}]}}]"),
    "text": (1000, f"layers: [{{text: {'x' * 1001}}}]"),
    "columns": (256, f"layers: [{{tile: [[{many('red', 257)}]]}}]"),
    "rows": (256, f"layers: [{{tile: [{many('[red]', 257)}]}}]"),
    "image file": (64, "layers: [{png: /dev/zero}]"),
    "steps": (200, f"steps: [{many('{pattern: red, name: s#}', 201)}]"),
}


@pytest.mark.parametrize("what", PATTERN_EXCESSES)
def test_patterns_and_plans_have_their_limits(what):
    limit, text = PATTERN_EXCESSES[what]
    assert f" {limit}" in capped("lint", write("p.yaml", text))


@pytest.mark.parametrize("width, height, cause", [
    (16385, 1, "16384 pixels a side"), (16384, 16384, "36000000 in all"),
    (65536, 65536, "a side"), (2 ** 31 - 1, 2 ** 31 - 1, "a side"),
    (6000, 6000, "damaged or cut short"), (0, 0, "damaged"),
])
def test_a_small_png_that_claims_to_be_huge_is_refused(width, height, cause):
    write_png(width, height)
    assert cause in capped("lint", write("p.yaml", "layers: [{png: a.png}]"))


def test_a_plan_holds_one_copy_of_an_image_that_all_its_steps_show():
    write_png(1920, 1080, rows=1080)
    write("p.yaml", "look-for: dust\nlayers: [{png: a.png}]")
    steps = [{"pattern": "./" * i + "p.yaml", "name": f"s{i}"} for i in range(200)]
    capped("lint", write("plan.yaml", json.dumps({"steps": steps})), status=0)


def test_a_plan_cannot_be_its_own_step():
    assert "is a plan" in capped("lint", write("plan.yaml", "steps: [plan.yaml]"))


@pytest.mark.parametrize("words, text, cause", [
    (("judge", *PANEL), "[" * 2049, "depth"),
    (("import",), '{"a":' * 2049, "depth"),
    (("import",), "x" * (16 * MB + 1), "16 MB"),
    (("import",), '{"a": [' + "{}," * (5 * MB) + "{}]}", "more than 1000000 values"),
    (("trace",), "1," * MB, "over 1 MiB"),
    (("trace", "--interval", "1us"), "1\n" * 20_000_001, "20 million samples"),
], ids=range(6))
def test_findings_exports_and_traces_have_their_limits(words, text, cause):
    assert cause in capped(*words, write("in", text))


def test_a_control_line_over_a_limit_is_answered_and_the_next_is_obeyed():
    lines = ["x" * 4 * MB, "serial " + "x" * 257, "serial A", "mark " + "[" * 2049,
             "fail no-display"]
    answers = json_lines(capped(*INSPECT, *PANEL, stdin="\n".join(lines) + "\n", status=0))
    assert [answer["ok"] for answer in answers] == [False, False, True, False, True]
    assert "65536" in answers[0]["error"] and "256" in answers[1]["error"]


def test_a_plan_stops_reading_images_at_its_limit():
    write_png(6000, 6000, rows=6000)
    for i in range(5):
        write(f"p{i}.yaml", f"look-for: x\nlayers: [{{png: {'a' if i < 4 else 'absent'}.png}}]")
    said = panelqc("lint", write("plan.yaml", f"steps: [p0.yaml, {many('p#.yaml', 5)}]"),
                   status=2).stderr
    assert "at most 140000000 pixels" in said and "absent" not in said
