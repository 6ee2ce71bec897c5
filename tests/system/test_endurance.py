"""Many units in one run use no more at the end than at the start. `make endurance` is long."""
import json
import os
import sqlite3
import subprocess
from collections import namedtuple
from contextlib import closing
from pathlib import Path

from product import BINARY, panelqc
from workload import assert_sound, count

PARTS = 10
BATCH = 20  # its commands, and its answers, fit in a pipe
# SQLite's page cache fills as the log grows, and then stays at 2,000 kB.
GROWTH_KB = 256
Usage = namedtuple("Usage", "memory_kb descriptors cpu_ns side_file_kb")


def usage(pid):
    process = Path(f"/proc/{pid}")
    status = dict(line.split(":") for line in (process / "status").read_text().splitlines())
    return Usage(int(status["RssAnon"].split()[0]), len(os.listdir(process / "fd")),
                 int((process / "schedstat").read_text().split()[0]),
                 Path("log.db-wal").stat().st_size // 1024)


def inspect(station, numbers):
    """One unit in ten fails."""
    lines = [line for i in numbers
             for line in (f"serial U{i}", *["pass"] * 4, "pass" if i % 10 else "fail line-defect")]
    station.stdin.write("".join(f"{line}\n" for line in lines))
    station.stdin.flush()
    answers = [station.stdout.readline() for _ in lines]
    assert [json.loads(answer)["verdict"] for answer in answers[5::6]] == [
        "pass" if i % 10 else "fail" for i in numbers]


def test_memory_descriptors_and_time_per_unit_stay_flat():
    units = count("UNITS", 2400)
    each, seen = units // PARTS, []
    Path("small.yaml").write_text("extends: generic\nresolution: 64 x 48\n")
    panelqc("lot", "open", "L", "--panel", "small.yaml", "--size", 500, "--aql", "major=1.0",
            "--log", "log.db")
    with subprocess.Popen([BINARY, "inspect", "--output", "none", "--control", "-", "--plan",
                           "dots", "--lot", "L", "--log", "log.db"], stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as station:
        for part in range(PARTS):
            for first in range(part * each, (part + 1) * each, BATCH):
                inspect(station, range(first, min(first + BATCH, (part + 1) * each)))
            seen.append(usage(station.pid))
    assert station.returncode == 0
    times_ms = [(b - a) / each / 1e6 for a, b in zip([0] + [u.cpu_ns for u in seen],
                                                     [u.cpu_ns for u in seen])]
    print("\n   units  memory kB  descriptors  LOG-wal kB  CPU ms a unit")
    for part, (used, time_ms) in enumerate(zip(seen, times_ms), 1):
        print(f"{part * each:8} {used.memory_kb:10} {used.descriptors:12} "
              f"{used.side_file_kb:11} {time_ms:14.2f}")

    assert_sound(Path("log.db"))
    with closing(sqlite3.connect("log.db")) as log:
        assert log.execute("SELECT count(DISTINCT serial) FROM records").fetchone() == (
            each * PARTS,)
    assert len({used.descriptors for used in seen}) == 1
    assert seen[-1].memory_kb - seen[PARTS // 2].memory_kb < GROWTH_KB
    assert seen[-1].side_file_kb < 1.1 * seen[1].side_file_kb
    # Only the long run lasts long enough for its times to mean something on a busy machine.
    if "UNITS" in os.environ:
        assert min(times_ms[-3:]) < 1.5 * min(times_ms[:3])
