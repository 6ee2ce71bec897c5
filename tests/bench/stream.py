"""Memory and time of export and sync on a large log: stream.py [PROGRAM [RECORDS]].

Exits with 1 if one needs 50 MB or shows no progress. A million records need about 8 GB of disk.
"""
from __future__ import annotations

import os
import pty
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

from million_log import ENVIRONMENT, make_log

sys.path.append(str(Path(__file__).resolve().parents[1] / "system"))
from postgres import Postgres  # noqa: E402

MOST_MEGABYTES = 50


def peak_kilobytes(pid: int) -> int:
    """From /proc, since the figure of wait4 includes this script's memory before the exec."""
    lines = Path(f"/proc/{pid}/status").read_text().splitlines()
    return max((int(line.split()[1]) for line in lines if line.startswith("VmHWM")), default=0)


def measure(name: str, *command: object) -> bool:
    screen, terminal = pty.openpty()
    began, shown, peak = time.monotonic(), b"", 0
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=terminal,
                               env=ENVIRONMENT)
    os.close(terminal)
    with suppress(OSError):  # EIO is how a terminal ends
        while chunk := os.read(screen, 4096):
            shown += chunk
            peak = max(peak, peak_kilobytes(process.pid))
    os.close(screen)
    assert process.wait() == 0, shown[-500:]
    updates = shown.count(b"%)")
    print(f"{name:14} {time.monotonic() - began:6.1f} s {peak / 1000:5.1f} MB "
          f"{updates:5} progress updates", flush=True)
    return updates > 0 and peak < MOST_MEGABYTES * 1000


def main(program: str = "build/panelqc", records: str = "1000000") -> int:
    with tempfile.TemporaryDirectory() as folder, Postgres() as server:
        full, empty = Path(folder, "full.db"), Path(folder, "empty.db")
        make_log(program, full, int(records))
        conninfo = server.conninfo("postgres")
        met = [measure("sync, send", program, "sync", conninfo, "--log", full),
               measure("sync, receive", program, "sync", conninfo, "--log", empty),
               measure("export jsonl", program, "export", "--log", empty),
               measure("export csv", program, "export", "--format", "csv", "--log", empty)]
        assert server.sql("postgres", "SELECT count(*) FROM panelqc.records") == [records]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
