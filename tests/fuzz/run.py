"""Runs libFuzzer targets one after another. Usage: run.py BUILD SECONDS TARGET...

BUILD/fuzz/TARGET/ keeps a target's corpus, its latest log, its finds and a tally of all its runs.
"""
from __future__ import annotations

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import seeds

# The timeout goes by the wall clock, so it leaves room for a busy machine.
LIMITS = ["-timeout=60", "-rss_limit_mb=1024", "-malloc_limit_mb=512", "-max_len=16384"]


def last_number(pattern: str, log: str) -> int:
    return int(([0] + re.findall(pattern, log, re.MULTILINE))[-1])


def add_to_tally(path: Path, cpu_seconds: float, runs: int) -> float:
    """Gives the CPU seconds of all runs so far."""
    with path.open("a") as tally:
        print(json.dumps({"cpu_seconds": round(cpu_seconds, 1), "runs": runs}), file=tally)
    return sum(float(json.loads(line)["cpu_seconds"]) for line in path.read_text().splitlines())


def run(build: Path, target: str, seconds: int) -> bool:
    folder = build / "fuzz" / target
    for name in ("corpus", "seeds", "finds"):
        (folder / name).mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds.inputs(target, build / "panelqc")):
        (folder / "seeds" / str(number)).write_bytes(seed)
    (folder / "words").write_text(seeds.dictionary(target))
    leaks = f"suppressions={seeds.ROOT}/tests/leaks.supp:print_suppressions=0"
    with (folder / "log").open("w") as output:
        fuzzer = subprocess.Popen(
            [build / "fuzz" / f"fuzz-{target}", f"-max_total_time={seconds}", *LIMITS,
             "-dict=words", "-artifact_prefix=finds/", "-print_final_stats=1", "corpus", "seeds"],
            cwd=folder, stdin=subprocess.DEVNULL, stdout=output, stderr=output,
            env={**os.environ, "LSAN_OPTIONS": leaks, "UBSAN_OPTIONS": "print_stacktrace=1"})
        _, status, usage = os.wait4(fuzzer.pid, 0)
    log = (folder / "log").read_text(errors="replace")
    cpu_seconds = usage.ru_utime + usage.ru_stime
    runs = last_number(r"^stat::number_of_executed_units: (\d+)", log)
    edges = last_number(r"^#\d+.* cov: (\d+)", log)
    in_all = add_to_tally(folder / "tally.jsonl", cpu_seconds, runs)
    print(f"{target:9} {cpu_seconds:5.0f} s of CPU ({in_all:.0f} in all) {runs:10} runs "
          f"{edges:6} edges  {f'FAILED: see {folder}/log' if status else 'ok'}", flush=True)
    return status == 0


def main(build: str, seconds: str, *targets: str) -> int:
    passed = [run(Path(build).resolve(), target, max(1, int(seconds))) for target in targets]
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
