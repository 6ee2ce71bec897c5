"""The figures that are measured on this machine itself."""
from __future__ import annotations

import json
import resource
import statistics
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any, Iterator

from figure import Figure
from million_log import PANEL, run

SIZES = {"1080p": (1920, 1080), "4K": (3840, 2160)}
FORMATS = {"XRGB8888": "BGRx", "RGB565": "RGB16"}  # and GStreamer's names for them
MOST_MEMSETS = {"white": 2, "color-bars": 2, "checker-1": 2, "checker-4x4": 2, "ramp-white": 2,
                "nine-point": 4}
TEST_SOURCES = {"white": "white", "color-bars": "smpte100"}
FRAME_MS = 1000 / 60
SOURCE_PIXELS = 2_000_000_000  # in one run
UNITS = 200
# With limits for light and touch, so that the plan has those screens too.
SCREENS_PANEL = """\
panel: Every screen
extends: generic
resolution: {} x {}
active-area: 345.6 x 194.4
optical:
  clause: 1
  class: minor
  warm-up: {{minutes: 10, clause: 1}}
  luminance: {{min: 200}}
  uniformity-percent: {{min: 75}}
touch:
  clause: 2
  class: minor
  accuracy-mm: {{max: 1}}
  linearity-mm: {{max: 1}}
"""


def draw(build: Path, *words: object) -> list[Any]:
    printed = subprocess.check_output([build / "tests/bench/drawing", *map(str, words)], text=True)
    return [json.loads(line) for line in printed.splitlines()]


def source_ms(pattern: str, size: tuple[int, int], pixels: str, frames: int) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(["gst-launch-1.0", "-q", "videotestsrc", f"pattern={pattern}",
                    f"num-buffers={frames}", "!",
                    f"video/x-raw,format={pixels},width={size[0]},height={size[1]}", "!",
                    "fakesink"], check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return 1000 * (after.ru_utime - before.ru_utime + after.ru_stime - before.ru_stime)


def source_frame_ms(pattern: str, size: tuple[int, int], pixels: str) -> float:
    """Processor time for one more frame, so that GStreamer's start does not count."""
    more = SOURCE_PIXELS // (size[0] * size[1])
    few, many = (min(source_ms(pattern, size, pixels, frames) for _ in range(3))
                 for frames in (5, 5 + more))
    return (many - few) / more


def patterns(build: Path, _: Path) -> Iterator[Figure]:
    for label, size in SIZES.items():
        for pixels, their_pixels in FORMATS.items():
            for timed in draw(build, *size, pixels, *MOST_MEMSETS, "card"):
                pattern = timed["name"]
                name = f"{pattern}, {label} {pixels}"
                yield Figure(name, timed["ms"], "ms", "memset", timed["memset_ms"], FRAME_MS,
                             MOST_MEMSETS.get(pattern))
                if pattern in TEST_SOURCES:
                    theirs = source_frame_ms(TEST_SOURCES[pattern], size, their_pixels)
                    yield Figure(name, timed["ms"], "ms", "videotestsrc", theirs,
                                 most_ratio=1 / 2.5)


def screens(build: Path, folder: Path) -> Iterator[Figure]:
    """Of the screens that share a name, the slowest."""
    panel = folder / "panel.yaml"
    for label, size in SIZES.items():
        panel.write_text(SCREENS_PANEL.format(*size))
        found = draw(build, *size, "XRGB8888", "--screens", panel)
        found.sort(key=lambda timed: float(timed["ms"]))
        for name, timed in sorted({timed["name"]: timed for timed in found}.items()):
            yield Figure(f"screen {name}, {label}", timed["ms"], "ms", "memset",
                         timed["memset_ms"], FRAME_MS)
        yield Figure(f"slowest first drawing of a screen, {label}",
                     max(timed["first_ms"] for timed in found), "ms")


def run_ms(build: Path, folder: Path, units: int) -> float:
    script = "".join(f"serial S{i}\n" + "pass\n" * 5 for i in range(units))
    with tempfile.TemporaryDirectory(dir=folder) as own:
        began = time.perf_counter()
        answers = run(str(build / "panelqc"), "inspect", "--panel", PANEL, "--plan", "dots",
                      "--output", "none", "--control", "-", "--log", f"{own}/log.db", stdin=script)
        took = time.perf_counter() - began
    assert sum(json.loads(line).get("verdict") == "pass" for line in answers.splitlines()) == units
    return 1000 * took


def unit_ms(build: Path, folder: Path) -> float:
    return statistics.median((run_ms(build, folder, UNITS + 1) - run_ms(build, folder, 1)) / UNITS
                             for _ in range(3))


def unit(build: Path, folder: Path) -> Iterator[Figure]:
    """A log in memory has nothing to sync."""
    yield Figure("a scripted dots unit", unit_ms(build, Path("/dev/shm")), "ms",
                 "the same, synced", unit_ms(build, folder), most=10)
