"""How long patterns and screens take to draw, on this machine itself."""
from __future__ import annotations

import json
import subprocess
from pathlib import Path
from typing import Any, Iterator

from figure import Figure, processor_ms

SIZES = {"1080p": (1920, 1080), "4K": (3840, 2160)}
FORMATS = {"XRGB8888": "BGRx", "RGB565": "RGB16"}  # and GStreamer's names for them
FIELDS = ("white", "color-bars", "checker-1", "checker-4x4", "ramp-white")
TEST_SOURCES = {"white": "white", "color-bars": "smpte100"}
FIELD_MEMSETS, SCREEN_MEMSETS, CHANGE_MEMSETS = 1.5, 4, 1.5
RUNS = 3
SOURCE_PIXELS = 1_000_000_000  # in one run
KEPT_BYTES = 128 << 20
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
    """The best of several runs, since other load can last through all the rounds of one."""
    command = [str(build / "tests/bench/drawing"), *map(str, words)]
    runs = [map(json.loads, subprocess.check_output(command).splitlines()) for _ in range(RUNS)]
    return [{key: min(timed[key] for timed in alike) for key in alike[0]} for alike in zip(*runs)]


def source_ms(pattern: str, size: tuple[int, int], pixels: str, frames: int) -> float:
    """The queue keeps frames back, so that these too go to memory that is not in the cache."""
    return processor_ms(lambda: subprocess.run(
        ["gst-launch-1.0", "-q", "videotestsrc", f"pattern={pattern}", f"num-buffers={frames}", "!",
         f"video/x-raw,format={pixels},width={size[0]},height={size[1]}", "!", "queue",
         "max-size-buffers=0", "max-size-time=0", f"min-threshold-bytes={KEPT_BYTES}",
         f"max-size-bytes={2 * KEPT_BYTES}", "!", "fakesink"],
        check=True))


def source_frame_ms(pattern: str, size: tuple[int, int], pixels: str) -> float:
    """Processor time for one more frame, so that GStreamer's start does not count."""
    more = SOURCE_PIXELS // (size[0] * size[1])
    few, many = (min(source_ms(pattern, size, pixels, frames) for _ in range(RUNS))
                 for frames in (more, 2 * more))
    return (many - few) / more


def patterns(build: Path, _: Path) -> Iterator[Figure]:
    for label, size in SIZES.items():
        for pixels, their_pixels in FORMATS.items():
            for timed in draw(build, *size, pixels, *FIELDS, "nine-point", "card"):
                pattern = timed["name"]
                name = f"{pattern}, {label} {pixels}"
                yield Figure(name, timed["ms"], "ms", "memset", timed["memset_ms"],
                             most_ratio=FIELD_MEMSETS if pattern in FIELDS else None)
                if pattern in TEST_SOURCES:
                    theirs = source_frame_ms(TEST_SOURCES[pattern], size, their_pixels)
                    yield Figure(name, timed["ms"], "ms", "videotestsrc", theirs, most_ratio=1)


def memsets(timed: Any) -> float:
    return float(timed["ms"] / timed["memset_ms"])


def screens(build: Path, folder: Path) -> Iterator[Figure]:
    """Of the screens that share a name, the slowest is given."""
    panel = folder / "panel.yaml"
    for label, size in SIZES.items():
        panel.write_text(SCREENS_PANEL.format(*size))
        found = sorted(draw(build, *size, "XRGB8888", "--screens", panel, 0), key=memsets)
        for name, timed in sorted({timed["name"]: timed for timed in found}.items()):
            yield Figure(f"{name if timed['change'] else 'screen ' + name}, {label}", timed["ms"],
                         "ms", "memset", timed["memset_ms"],
                         most_ratio=CHANGE_MEMSETS if timed["change"] else SCREEN_MEMSETS)
        yield Figure(f"slowest first drawing of a screen, {label}",
                     max(timed["first_ms"] for timed in found), "ms")
        turned = draw(build, *size, "XRGB8888", "--screens", panel, 1)
        for change, name in enumerate(("screen", "change")):
            timed = max((timed for timed in turned if timed["change"] == change), key=memsets)
            yield Figure(f"slowest {name} turned by 90 degrees, {label}", timed["ms"], "ms",
                         "memset", timed["memset_ms"])
