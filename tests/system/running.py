"""A station with no display that goes on running while a test does other things."""
from __future__ import annotations

import json
import subprocess
import time
from collections.abc import Callable
from typing import Any

from product import BINARY


class Running:
    """A station that is asked one command at a time."""

    def __init__(self, command: str, *options: str) -> None:
        self.process = subprocess.Popen(
            [BINARY, command, "--output", "none", "--size", "64x48", "--control", "-", *options],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def __enter__(self) -> Running:
        return self

    def __exit__(self, *_: object) -> None:
        self.process.kill()
        self.process.communicate()

    def ask(self, *lines: str) -> Any:
        assert self.process.stdout
        for line in lines:
            print(line, file=self.process.stdin, flush=True)
            answer = json.loads(self.process.stdout.readline())
        return answer

    def wait_until(self, wanted: Callable[[Any], object]) -> Any:
        deadline = time.monotonic() + 60
        while not wanted(answer := self.ask("state")):
            assert time.monotonic() < deadline, answer
            time.sleep(0.02)
        return answer
