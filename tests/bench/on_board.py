"""Runs on the virtual board: on_board.py start|keys|still|motion ARGUMENT... Prints JSON."""
from __future__ import annotations

import fcntl
import json
import os
import random
import re
import select
import struct
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

from uinput_devices import EV_KEY, plug, report

KEY_RIGHT = 106
DRM_IOCTL_WAIT_VBLANK, DRM_VBLANK_RELATIVE = 0xC018643A, 1
PAGE = 4096
REFRESH_HZ = 60
STARTS = 21
LOOK_S = 0.4  # longer than a pattern must be seen
DOTS = ("inspect", "--plan", "dots", "--serial", "S", "--log", "/tmp/bench.db")


def launch(*words: str) -> subprocess.Popen[str]:
    return subprocess.Popen(["/run/bin/panelqc", *words, "--output", "kms"], text=True,
                            stdin=subprocess.DEVNULL, stderr=subprocess.PIPE)


def await_prompt(process: subprocess.Popen[str], pattern: str) -> None:
    """A prompt is printed once its pattern is on the glass."""
    assert process.stderr
    said = ""
    for line in process.stderr:
        if re.search(rf"\b{pattern}\b", line, re.I):
            return
        said += line
    raise RuntimeError(f"{pattern} was never shown: {said}")


def stop(process: subprocess.Popen[str]) -> str:
    process.terminate()
    return process.communicate()[1]


def launch_modetest(driver: str, mode: str, *words: str, stdin: int) -> subprocess.Popen[str]:
    return subprocess.Popen(["/usr/bin/modetest", "-M", driver, "-s", f"Virtual-1:{mode}", *words],
                            stdin=stdin, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE,
                            text=True)


def modetest_ms(mode: str) -> float:
    """It reads its input as soon as the mode is set, which makes room in a full pipe."""
    reader, writer = os.pipe()
    fcntl.fcntl(writer, fcntl.F_SETPIPE_SZ, PAGE)
    os.write(writer, b"\n" * PAGE)
    began = time.monotonic()
    process = launch_modetest("bochs-drm", mode, stdin=reader)
    ready = select.select([], [writer], [], 30)[1]
    took = time.monotonic() - began
    complaints = process.communicate()[1]
    assert ready and "failed to set mode" not in complaints and not process.returncode, complaints
    os.close(reader)
    os.close(writer)
    return took * 1000


def first_pattern_ms(pattern: str, *words: str) -> float:
    began = time.monotonic()
    process = launch(*words)
    await_prompt(process, pattern)
    took = time.monotonic() - began
    stop(process)
    return took * 1000


def start(mode: str) -> dict[str, list[float]]:
    """They take turns, and the first round only fills the file cache."""
    rounds = [{"modetest": modetest_ms(mode),
               "show white": first_pattern_ms("white", "show", "white"),
               "show card": first_pattern_ms("card", "show", "card"),
               "inspect --plan dots": first_pattern_ms("white", *DOTS)}
              for _ in range(STARTS + 1)][1:]
    return {name: [each[name] for each in rounds] for name in rounds[0]}


def vblank_count(card: int) -> int:
    request = struct.pack("IIll", DRM_VBLANK_RELATIVE, 0, 0, 0)
    return int(struct.unpack("IIll", fcntl.ioctl(card, DRM_IOCTL_WAIT_VBLANK, request))[1])


def keys(panel: str, units: str) -> list[int]:
    """The vblanks from just before each key until its pattern's prompt has been read."""
    keyboard, phase, counts = plug("scanner"), random.Random(1), []
    for _ in range(int(units)):
        process = launch(*DOTS, "--panel", panel)
        await_prompt(process, "white")
        card = os.open("/dev/dri/card1", os.O_RDWR)
        for pattern in ("black", "red", "green", "blue"):
            time.sleep(LOOK_S + phase.random() / 60)
            before = vblank_count(card)
            report(keyboard, (EV_KEY, KEY_RIGHT, 1), (EV_KEY, KEY_RIGHT, 0))
            await_prompt(process, pattern)
            counts.append(vblank_count(card) - before)
        os.close(card)
        stop(process)
    return counts


def status_of(pid: int) -> dict[str, int]:
    text = Path(f"/proc/{pid}/status").read_text()
    return {name: int(number) for name, number in re.findall(r"^(\w+):\s+(\d+)", text, re.M)}


def rest(process: subprocess.Popen[str], seconds: float) -> dict[str, float]:
    time.sleep(1.5)
    before = status_of(process.pid)
    time.sleep(seconds)
    after = status_of(process.pid)
    stop(process)
    return {"wake-ups": sum(after[name] - before[name] for name in after if "ctxt" in name),
            "megabytes": after["RssAnon"] * 1024 / 1e6}


def still(seconds: str) -> dict[str, dict[str, float]]:
    """The station comes to its pattern from the serial screen, as it does on a line."""
    card = launch("show", "card")
    await_prompt(card, "card")
    found = {"show card": rest(card, float(seconds))}
    keyboard = plug("scanner")
    station = launch("inspect", "--plan", "dots", "--log", "/tmp/still.db")
    await_prompt(station, "serial")
    for key in (2, 3, 4, 28):  # 1, 2, 3, Enter
        report(keyboard, (EV_KEY, key, 1), (EV_KEY, key, 0))
        time.sleep(0.5)
    await_prompt(station, "white")
    return {**found, "inspect, on white": rest(station, float(seconds))}


def bare_flips(mode: str, seconds: float) -> list[int]:
    """modetest flips between two finished buffers, and prints the rate of every 60 flips."""
    process = launch_modetest("vkms", mode, "-v", stdin=subprocess.PIPE)
    time.sleep(seconds)
    rates = [float(hz) for hz in re.findall(r"freq: ([\d.]+)", process.communicate("\n")[1])][1:]
    assert rates, "modetest did not flip"
    vblanks = round(sum(60 / hz for hz in rates) * REFRESH_HZ)
    return [vblanks, max(vblanks - 60 * len(rates), 0)]


def motion(panel: str, mode: str, seconds: str) -> dict[str, list[int]]:
    """Frames, and those that were missed."""
    found = {"modetest": bare_flips(mode, float(seconds))}
    for pattern in ("response-flash", "moving-bar"):
        process = launch("show", pattern, "--panel", panel)
        await_prompt(process, pattern)
        time.sleep(float(seconds))
        said = stop(process)
        counts = re.search(r"(\d+) frames, (\d+) missed$", said, re.M)
        assert counts, said
        found[pattern] = [int(counts[1]), int(counts[2])]
    return found


if __name__ == "__main__":
    parts: dict[str, Any] = {"start": start, "keys": keys, "still": still, "motion": motion}
    print(json.dumps(parts[sys.argv[1]](*sys.argv[2:])))
