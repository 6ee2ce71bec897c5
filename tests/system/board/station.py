"""`panelqc inspect` running on a board, driven by the control protocol."""
from __future__ import annotations

import json
import shlex
from typing import Any

from .guest import Board

LOG = "/tmp/station.db"


class Station:
    """Use it in a `with` block, one at a time. It is ready once its first screen is up."""

    def __init__(self, board: Board, options: str = "", log: str = LOG) -> None:
        """The default log starts empty."""
        self.board, self.log = board, log
        self.status: int | None = None
        # The trap keeps the guest's shell alive if it writes to a station that has gone.
        board.check(f"trap : PIPE; rm -f {LOG}* /tmp/ask /tmp/answer; mkfifo /tmp/ask /tmp/answer")
        self.pid = int(board.check(
            f"panelqc inspect --output kms --control - --log {log} {options} "
            "</tmp/ask >/tmp/answer 2>/tmp/errors & echo $!; exec 7>/tmp/ask 8</tmp/answer"))
        self.ask("state")

    def __enter__(self) -> Station:
        return self

    def __exit__(self, *_: object) -> None:
        if self.status is None:
            self.end()

    def ask(self, line: str, ok: bool = True) -> Any:
        """Sends a command, checks whether it was taken, and gives the answer."""
        text = self.board.check(f"printf '%s\\n' {shlex.quote(line)} >&7 && read -r answer <&8 && "
                                "printf '%s\\n' \"$answer\" || ! cat /tmp/errors")
        answer = json.loads(text)
        assert answer["ok"] == ok, answer
        return answer

    def end(self, signal: str | None = None) -> int:
        """Ends the run by a signal, or else by end of input, and gives the exit status."""
        close = "exec 7>&-"
        stop = f"kill -{signal} {self.pid}" if signal else close
        self.status = self.board.run(f"{stop}; wait {self.pid}")[0]
        self.board.check(f"{close} 8<&-")
        return self.status

    def records(self) -> list[Any]:
        text = self.board.check(f"panelqc export --format jsonl --log {self.log}")
        return [json.loads(line) for line in text.splitlines()]
