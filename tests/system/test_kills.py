"""SIGKILL at random moments, from a station's start to its exit. `make kills` is the long run."""
import random
import shutil
import signal
import subprocess
import time
from collections import Counter
from pathlib import Path

from product import BINARY
from workload import SEED, STATION, Audit, count, summary

KILLS_PER_LOG = 10


def run(audit, units, seconds):
    """Gives the exit status of a station that is killed after that time, unless it is None."""
    Path("script").write_text(audit.script(units))
    with open("script") as script, open("answers", "w") as answers:
        station = subprocess.Popen([BINARY, *STATION, "--log", "live/log.db"], stdin=script,
                                   stdout=answers, stderr=subprocess.DEVNULL)
    try:
        station.wait(seconds)
    except subprocess.TimeoutExpired:
        station.kill()
    status = station.wait()
    audit.hear(Path("answers").read_text())
    return status


def test_no_answered_verdict_is_lost_to_a_kill():
    chance, tally, kills = random.Random(SEED), Counter(), count("KILLS", 20)
    # The moments are shares of a whole run's time, so that they spread over it on any machine.
    began = time.monotonic()
    assert run(Audit(chance, Counter()), 60, None) == 0
    whole_s = time.monotonic() - began
    while tally["kills"] < kills:
        shutil.rmtree("live")
        Path("live").mkdir()
        audit = Audit(chance, tally)
        for _ in range(min(KILLS_PER_LOG, kills - tally["kills"])):
            status = run(audit, chance.choice((3, 60)), whole_s * chance.random() ** 2)
            assert status in (0, -signal.SIGKILL)
            tally["kills"] += status != 0
            shutil.copytree("live", "left")
            audit.check(Path("left/log.db"))
            shutil.rmtree("left")
    assert tally["verdicts answered"] and tally["units recovered as aborted"]
    print(summary(tally))
