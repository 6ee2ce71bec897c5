"""Runs one shell command on the virtual board, with the built panelqc on its PATH."""
from __future__ import annotations

import argparse
import sys
import time
from pathlib import Path

from . import DISPLAYS, Board

PROGRAM = Path(__file__).resolve().parents[3] / "build/panelqc"


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="board", description=__doc__)
    parser.add_argument("--display", choices=DISPLAYS, default="bochs")
    parser.add_argument("--size", default="800x480")
    parser.add_argument("--shot", metavar="PNG", help="leave COMMAND running and save the screen")
    parser.add_argument("--wait", type=float, default=3, help="seconds before keys and the shot")
    parser.add_argument("--keys", default="", help="keys to press first, separated by spaces")
    parser.add_argument("command", help="run in the current folder")
    return parser.parse_args()


def main() -> int:
    options = parse_options()
    width, height = map(int, options.size.split("x"))
    with Board(".", options.display, (width, height)) as board:
        if PROGRAM.exists():
            board.install(PROGRAM)
        if not options.shot:
            status, output = board.run(options.command, timeout=600)
            print(output)
            return status
        board.run(f"({options.command}) >/tmp/output 2>&1 &")
        time.sleep(options.wait)
        board.press(*options.keys.split())
        time.sleep(0.5)
        board.screenshot(options.shot)
        print(board.check("cat /tmp/output"))
    return 0


sys.exit(main())
