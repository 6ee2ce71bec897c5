"""Times `panelqc trace` on long recordings: trace.py [PROGRAM]. Fails on a missed target."""
from __future__ import annotations

import json
import math
import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

MOST_SECONDS = 2.0
MOST_MEGABYTES = 200
MOST_GROWTH = 1.5  # of the time a sample, from the shorter recording to the longer
PERIOD = 500_000  # samples, a microsecond apart
TAU = 4000


def write_recording(path: Path, samples: int) -> None:
    noise = random.Random(1)
    with path.open("w") as file:
        file.write("Time (s),CH1 (V)\n")
        for start in range(0, samples, PERIOD // 2):
            rising = start % PERIOD > 0
            for i in range(PERIOD // 2):
                left = math.exp(-i / TAU) if start else 0
                light = (1 - left if rising else left) + 0.035 * (noise.random() - 0.5)
                file.write(f"{(start + i) * 1e-6:.6f},{light:.4f}\n")


def measure(program: str, path: Path) -> tuple[float, float]:
    """Processor seconds, which other work on the machine disturbs least, and peak megabytes."""
    with subprocess.Popen([program, "trace", str(path), "--json"], stdout=subprocess.PIPE) as child:
        assert child.stdout
        result = json.load(child.stdout)
        usage = os.wait4(child.pid, 0)[2]
    assert math.isclose(result["to_white_ms"], TAU * math.log(9) / 1000, rel_tol=0.02), result
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e6


def main() -> int:
    program = sys.argv[1] if len(sys.argv) > 1 else "build/panelqc"
    per_sample = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "trace.csv"
        for samples in (2_000_000, 10_000_000):
            write_recording(path, samples)
            seconds, megabytes = min(measure(program, path) for _ in range(3))
            per_sample.append(seconds / samples)
            print(f"trace, {samples:,} samples: {seconds:.2f} s, {megabytes:.0f} MB")
    met = (seconds < MOST_SECONDS and megabytes < MOST_MEGABYTES
           and per_sample[1] < MOST_GROWTH * per_sample[0])
    print(f"target: {MOST_SECONDS} s, {MOST_MEGABYTES} MB, linear: {'met' if met else 'MISSED'}")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
