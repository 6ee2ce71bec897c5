"""The figures that are measured on the virtual board, by on_board.py."""
from __future__ import annotations

import json
import shutil
import statistics
import sys
from pathlib import Path
from typing import Any, Iterator

from figure import Figure
from million_log import PANEL

TESTS = Path(__file__).resolve().parents[1]
sys.path.append(str(TESTS / "system"))
from board import Board  # noqa: E402

# Loading the libraries and SQLite's first write alone take about three times modetest.
START_MODETESTS = 6
STILL_S = 5
MOTION_S = 60
KEYED_UNITS = 8
NEAREST_STOCK_MODE = "848x480"  # modetest can only set one that vkms lists


def prepare(board: Board, build: Path) -> None:
    for script in ("bench/on_board.py", "system/uinput_devices.py"):
        shutil.copy(TESTS / script, board.folder)
    board.install(build / "panelqc")


def measure(board: Board, *words: object) -> Any:
    status, output = board.run(f"python3 on_board.py {' '.join(map(str, words))}", timeout=600)
    assert status == 0, output
    return json.loads(output)


def start(build: Path, folder: Path) -> Iterator[Figure]:
    with Board(folder) as board:
        prepare(board, build)
        times = measure(board, "start", "800x480")
    peer = min(times.pop("modetest"))
    for name, each in times.items():
        yield Figure(f"start of {name}", min(each), "ms", "modetest", peer,
                     most_ratio=START_MODETESTS if name.startswith("inspect") else None)


def still(build: Path, folder: Path) -> Iterator[Figure]:
    for size in ((800, 480), (3840, 2160)):
        with Board(folder, size=size) as board:
            prepare(board, build)
            found = measure(board, "still", STILL_S)
        for name, rest in found.items():
            label = f"{name}, {size[0]}x{size[1]}"
            yield Figure(label, rest["wake-ups"], "wake-ups", most=0)
            yield Figure(label, rest["megabytes"], "MB", most=12)


def vkms(build: Path, folder: Path) -> Iterator[Figure]:
    with Board(folder, "vkms") as board:
        prepare(board, build)
        counts = measure(board, "keys", PANEL, KEYED_UNITS)
        yield Figure(f"key to glass, the median of {len(counts)}", statistics.median(counts),
                     "vblanks")
        yield Figure(f"key to glass, the worst of {len(counts)}", max(counts), "vblanks", most=2)
        found = measure(board, "motion", PANEL, NEAREST_STOCK_MODE, MOTION_S)
    # What a bare loop of flips misses too is the emulator's doing.
    _, peer = found.pop("modetest")
    for name, (frames, missed) in found.items():
        yield Figure(f"{name}, of {frames} frames", missed, "missed", "modetest -v", peer,
                     most=peer + 1)
