"""How well, and how fast, the camera finds dots on simulated units."""
from __future__ import annotations

import json
import math
import random
import statistics
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Iterator

from figure import Figure, processor_ms
from PIL import Image

sys.path.insert(0, str(Path(__file__).parents[1] / "system"))
import surveys  # noqa: E402
from simulated_camera import DEFAULTS, Rig, shoot  # noqa: E402

PROGRAM = "tests/system/programs/survey"
PANEL = [240, 136]
DOTS_A_UNIT = 40


def rig_at(scale: float, chance: random.Random) -> Rig:
    """Turned any way, perhaps mirrored, and a little askew, with at least that scale."""
    angle = chance.choice([0, 1, 2, 3]) * math.pi / 2 + chance.gauss(0, 0.08)
    mirror, size = chance.choice([1, -1]), 1.07 * scale
    corners = []
    for across, down in ((-1, -1), (1, -1), (1, 1), (-1, 1)):
        x = mirror * across * size * PANEL[0] / 2 * chance.uniform(0.99, 1.02)
        y = down * size * PANEL[1] / 2 * chance.uniform(0.99, 1.02)
        corners.append([x * math.cos(angle) - y * math.sin(angle),
                        x * math.sin(angle) + y * math.cos(angle)])
    sensor = [int(2.1 * max(abs(corner[axis]) for corner in corners)) for axis in (0, 1)]
    return {"panel": PANEL, "sensor": sensor, "seed": chance.randrange(1 << 30),
            "corners": [[0.5 + x / sensor[0], 0.5 + y / sensor[1]] for x, y in corners]}


def doubtful_rig(chance: random.Random) -> Rig:
    return rig_at(chance.uniform(2, 4), chance) | {
        "blur": chance.uniform(0.5, 2), "exposure": chance.uniform(0.15, 1.4),
        "full_well": 10 ** chance.uniform(2.7, 4), "quality": chance.randrange(50, 96),
        "sharpen": chance.uniform(0, 1.2), "barrel": chance.uniform(0, 0.12),
        "vignette": chance.uniform(0, 0.6)}


@dataclass
class Unit:
    proved: bool
    dots: int
    missed_exactly: int
    missed_nearly: int
    false: int


def inspect(program: Path, scale: float, count: int, changes: Rig, seed: int) -> Unit:
    chance = random.Random(f"{scale} {count} {seed}")
    rig = rig_at(scale, chance) if scale else doubtful_rig(chance)
    dots = surveys.scatter(PANEL, count, chance)
    result = surveys.survey(program, rig | changes | {"faults": surveys.as_faults(dots)}, seed=seed)
    found = surveys.found(result)

    def near(a: surveys.Dot, b: surveys.Dot) -> bool:
        return bool(abs(a[1] - b[1]) <= 1 and abs(a[2] - b[2]) <= 1)

    return Unit(not result["refusal"], count, len(set(dots) - found),
                sum(not any(near(dot, each) for each in found) for dot in dots),
                sum(not any(near(dot, each) for dot in dots) for each in found))


def missed(units: list[Unit], exactly: bool) -> float:
    proved = [unit for unit in units if unit.proved]
    return 100 * sum(unit.missed_exactly if exactly else unit.missed_nearly
                     for unit in proved) / max(1, sum(unit.dots for unit in proved))


def dots(build: Path, _: Path) -> Iterator[Figure]:
    def run(scale: float, units: int, count: int = DOTS_A_UNIT, **changes: int) -> list[Unit]:
        with ProcessPoolExecutor() as pool:
            return list(pool.map(partial(inspect, build / PROGRAM, scale, count, changes),
                                 range(units)))

    def refused(units: list[Unit], most: int | None = None) -> Figure:
        return Figure(f"  refused, of {len(units)}", sum(not unit.proved for unit in units),
                      "units", most=most)

    # Light that is cut off at the edge of the glass is the harsher case, so it comes first.
    for name, spill in (("Cut", 0), ("Soft", DEFAULTS["spill"])):
        units = run(3, 25, spill=spill)
        yield Figure(f"{name}: 1,000 dots at 3 px a px, inexact", missed(units, True), "%", most=1)
        yield Figure("  false finds", sum(unit.false for unit in units), "")
        yield refused(units, 3)
        units = run(2, 25, spill=spill)
        yield Figure("  at 2 px a px, not found within a pixel", missed(units, False), "%", most=5)
        yield refused(units)
        units = run(3, 100, 0, spill=spill)
        yield Figure("  100 clean units, false finds", sum(unit.false for unit in units), "",
                     most=0)
        yield refused(units, 8)
        units = run(0, 60, spill=spill)
        yield Figure("  doubtful rigs that pass the proof, missed", missed(units, False), "%",
                     most=1)
        yield Figure("  false finds", sum(unit.false for unit in units), "")
        yield refused(units)


def speed(build: Path, folder: Path) -> Iterator[Figure]:
    each_ns = []
    for name, panel, sensor in (("3", [550, 400], [2000, 1500]), ("12", [1100, 800], [4000, 3000])):
        djpeg_ms = []

        def camera(_: int, glass: Image.Image, rig: Rig) -> Image.Image:
            photo = shoot(glass, rig)
            photo.save(folder / "photo.jpg", quality=rig["quality"], subsampling=1)
            djpeg_ms.append(processor_ms(lambda: subprocess.run(
                ["djpeg", "-outfile", "/dev/null", folder / "photo.jpg"], check=True)))
            return photo

        rig = {"panel": panel, "sensor": sensor, "spill": 0,
               "faults": [{"px": [99, 99], "channel": "g", "level": 0}]}
        result = surveys.survey(build / PROGRAM, rig, camera=camera)
        assert surveys.found(result) == {("dark-dot", 99, 99, "g")}, result
        mean = statistics.mean(result["shot_ms"])
        each_ns.append(1e6 * mean / (sensor[0] * sensor[1]))
        slowest = max(zip(result["shot_ms"], djpeg_ms))
        yield Figure(f"A {name} MP frame, mean of a unit's", mean, "ms", "djpeg",
                     statistics.mean(djpeg_ms), most_ratio=3)
        yield Figure("  the slowest", slowest[0], "ms", "djpeg", slowest[1], most_ratio=3)
        yield Figure("  peak memory", result["peak_kb"] * 1024 / 1e6, "MB", most=200)
    yield Figure("Time a pixel, 12 MP over 3 MP", each_ns[1] / each_ns[0], "x", most=1.3)


def find(build: Path, folder: Path) -> Iterator[Figure]:
    """The whole command, on a full-HD panel, as a phone would save its photo."""
    photo = folder / "photo.jpg"
    for pattern, colour in (("white", "white"), ("green", "lime")):
        rig = DEFAULTS | {"panel": [1920, 1080], "sensor": [4400, 2750], "noise_seed": 1,
                          "corners": [[0.03, 0.07], [0.97, 0.06], [0.97, 0.93], [0.03, 0.92]],
                          "faults": [{"px": [99, 99], "level": 0}]}
        shoot(Image.new("RGB", (1920, 1080), colour), rig).save(photo, quality=90)
        words = [str(build / "panelqc"), "find", str(photo), "--pattern", pattern, "--size",
                 "1920x1080", "--json"]
        done = subprocess.run(["/usr/bin/time", "-qf", "%M", *words], capture_output=True)
        assert [each["px"] for each in json.loads(done.stdout)["defects"]] == [[99, 99]], done

        def least_ms(*command: str) -> float:
            run = partial(subprocess.run, command, stdout=subprocess.DEVNULL)
            return min(processor_ms(run) for _ in range(7))

        yield Figure(f"find on {pattern}, 12 MP", least_ms(*words), "ms", "djpeg",
                     least_ms("djpeg", "-outfile", "/dev/null", str(photo)), most_ratio=3)
        yield Figure("  peak memory", int(done.stderr) * 1024 / 1e6, "MB", most=200)
