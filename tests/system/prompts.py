"""The station's prompts, as an operator reads them: in order, and waiting for each."""
from __future__ import annotations

import time
from collections.abc import Callable
from pathlib import Path

PATIENCE_S = 60
SERIAL_PROMPT = "Scan or type a serial"
REASON_PROMPT = "Why does it fail?"
DOTS = ("white", "black", "red", "green", "blue")


def wait_for(condition: Callable[[], object], what: Callable[[], str]) -> None:
    deadline = time.monotonic() + PATIENCE_S
    while not condition():
        assert time.monotonic() < deadline, what()
        time.sleep(0.02)


class Prompts:
    """Follows the file that the station's standard error goes to."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lines_seen = 0
        path.touch()

    def text(self) -> str:
        return self.path.read_text(errors="replace")

    def _next_with(self, part: str) -> str | None:
        lines = self.text().split("\n")[:-1]
        return next((line for line in lines[self._lines_seen:] if part in line), None)

    def expect(self, part: str) -> str:
        """Waits for a line with this text, after the last one expected, and gives it."""
        wait_for(lambda: self._next_with(part), lambda: f"no {part!r} in:\n{self.text()}")
        line = str(self._next_with(part))
        self._lines_seen = self.text().split("\n").index(line, self._lines_seen) + 1
        return line

    def pass_dots(self, press_right: Callable[[], object]) -> None:
        """Passes each step of the dots plan as it comes."""
        for number, name in enumerate(DOTS, 1):
            self.expect(f"{number}/5 {name}")
            press_right()
        self.expect("PASS")
