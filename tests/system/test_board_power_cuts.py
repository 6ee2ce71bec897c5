"""The board loses its power while a station writes to ext4. `make power-cuts` is the long run."""
import random
import shutil
import time
from collections import Counter
from pathlib import Path

from board import Board, make_disk
from product import BINARY
from workload import SEED, STATION, Audit, count, summary

CUTS_PER_LOG = 10
PATIENCE_S = 120


def check_what_is_left(board, audit, folder):
    board.check(f"mkdir -p {folder} && cp -r {folder} left")
    audit.check(Path("left/log.db"))
    shutil.rmtree("left")


def work_until_the_cut(board, audit, folder, chance):
    """The answers go straight to this machine, so the cut takes none of them."""
    Path("script").write_text(audit.script(400))
    answers = Path("answers")
    answers.write_text("")
    board.install(BINARY)
    board.check(f"panelqc {' '.join(STATION)} --log {folder}/log.db <script >answers 2>errors &")
    wanted, deadline = chance.choice((1, 1, 5, 20, 60)), time.monotonic() + PATIENCE_S
    while answers.read_text().count('"id"') < wanted:
        assert time.monotonic() < deadline, Path("errors").read_text()
        time.sleep(0.01)
    time.sleep(chance.uniform(0, 0.3))
    board.cut_power()
    audit.hear(answers.read_text())


def test_no_answered_verdict_is_lost_to_a_power_cut():
    chance, tally, cuts = random.Random(SEED), Counter(), count("CUTS", 1)
    disk, audit, folder = make_disk("disk.img", megabytes=256), None, None
    for cut in range(cuts + 1):
        with Board(disk=disk) as board:
            if audit:
                check_what_is_left(board, audit, folder)
            if cut == cuts:
                break
            # A new log in new folders is the hardest case: their names must be on the disk too.
            if cut % CUTS_PER_LOG == 0:
                audit, folder = Audit(chance, tally), f"/data/{cut}/panelqc"
            work_until_the_cut(board, audit, folder, chance)
            tally["power cuts"] += 1
    print(summary(tally))
