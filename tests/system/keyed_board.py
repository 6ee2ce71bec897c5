"""A station on the virtual board that is driven by its keyboard alone."""
from __future__ import annotations

import shlex
import time
from typing import Any

from board import Board
from product import BINARY, json_lines

# Longer than the 0.3 s that a pattern must be seen.
LOOK_S = 0.4


class KeyedStation:
    """Follows the station by the prompts that it prints, as an operator of a dead panel would."""

    def __init__(self, board: Board, options: str) -> None:
        self.board = board
        self._lines_read = 0
        board.install(BINARY)
        board.check("rm -f /tmp/keyed.*; touch /tmp/keyed.said")
        board.run(f"(panelqc inspect --log /tmp/keyed.db {options} 2>/tmp/keyed.said; "
                  "echo $? >/tmp/keyed.status) &")

    def wait_for(self, prompt: str) -> str:
        """Waits for a new line that holds `prompt`, and gives it."""
        found = self.board.wait_until(f"tail -n +{self._lines_read + 1} /tmp/keyed.said | "
                                      f"grep -n -m1 -F {shlex.quote(prompt)}")
        number, line = found.split(":", 1)
        self._lines_read += int(number)
        return line

    def scan(self, serial: str) -> None:
        self.board.press(*(f"shift-{c.lower()}" if c.isupper() else c for c in serial), "ret")

    def answer(self, prompt: str, *keys: str) -> None:
        self.wait_for(prompt)
        time.sleep(LOOK_S)
        self.board.press(*keys)

    def exit_status(self) -> int:
        return int(self.board.wait_until("grep . /tmp/keyed.status"))

    def records(self) -> list[Any]:
        return json_lines(self.board.check("panelqc export --format jsonl --log /tmp/keyed.db"))
