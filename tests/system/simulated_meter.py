"""A serial meter on a pseudo-terminal, which gives a list of readings in turn."""
from __future__ import annotations

import os
import select
import threading
import tty
from typing import Iterable, Tuple, Union

# (Y, x, y), or bytes to send as they are; b"" is silence.
Reading = Union[Tuple[float, float, float], bytes]

TRIGGERS = {"bm-7a": b"ST\r\n", "bm-5a": b"ST\r\n", "ca-310": b"MES\r", "ca-410": b"MES,2\r",
            "pr-655": b"M1\r", "pr-670": b"M1\r"}
KONICA_MINOLTA = dict.fromkeys(
    (b"COM,1\r", b"COM,0\r", b"LUS,1\r", b"SCS,3\r", b"MDS,0\r", b"ZRC\r"), b"OK00\r")
PHOTO_RESEARCH = {b"Q": b"", b"PHOTO": b" REMOTE MODE\r\n", b"SU1\r": b"0000\r\n"}


def reply(model: str, luminance: float, x: float, y: float) -> bytes:
    big = (luminance * x / y, luminance, luminance * (1 - x - y) / y)
    if model == "bm-7a":
        lines = ["OK D0 TS MA X3 Y3 Z3 UC F4 K0 FG0 GK0", *(f"{v:.3E}" for v in (luminance, *big)),
                 f"{x:.4f} {y:.4f} 0.1978 0.4683 6504 0.0032 END "]
        text = " ".join(lines).replace(" ", "\r\n")
    elif model == "bm-5a":
        text = "D0TFRAR3UCF4 x= {:.4f} y= {:.4f} X= {:.3E} Y= {:.3E} Z= {:.3E}\r".format(x, y, *big)
    elif model == "ca-310":
        text = f"OK00,P1 {x * 1e4:04.0f};{y * 1e4:04.0f};{luminance:#.4g}\r"
    elif model == "ca-410":
        text = "OK00,P1,0,{:.7f},{:.7f},{:.7f},+0.02,-99999999,{:.7f},{:.7f},{:.7f}\r".format(
            x, y, luminance, *big)
    else:
        text = f"00000,0,{luminance:.3e},{x:.4f},{y:.4f}\r\n"
    return text.encode()


class SimulatedMeter:
    """Use it in a `with`, and pass `spec` to --meter. With no readings left it is silent."""

    def __init__(self, model: str, readings: Iterable[Reading], delay_s: float = 0) -> None:
        self.model, self.delay_s = model, delay_s
        self.readings = list(readings)
        self.commands: list[bytes] = []
        self._ours, self._theirs = os.openpty()
        tty.setraw(self._theirs)
        self.port = os.ttyname(self._theirs)
        self.spec = f"{model}:{self.port}"
        self._done = threading.Event()
        self._thread = threading.Thread(target=self._serve, daemon=True)

    def __enter__(self) -> SimulatedMeter:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._done.set()
        self._thread.join()
        os.close(self._ours)
        os.close(self._theirs)

    def _answer(self, command: bytes) -> bytes | None:
        """None while the command is not whole."""
        konica_minolta, zeroed = self.model.startswith("ca"), b"ZRC\r" in self.commands
        if command == TRIGGERS[self.model]:
            if konica_minolta and not zeroed:
                return b"ER10\r"
            reading = self.readings.pop(0) if self.readings else b""
            return reading if isinstance(reading, bytes) else reply(self.model, *reading)
        if self.model == "ca-410" and command == b"STR,23\r":
            return b"OK00,2\r" if zeroed else b"OK00,0\r"
        if konica_minolta:
            return KONICA_MINOLTA.get(command)
        return PHOTO_RESEARCH.get(command) if self.model.startswith("pr") else None

    def _serve(self) -> None:
        command = b""
        while not self._done.is_set():
            if not select.select([self._ours], [], [], 0.02)[0]:
                continue
            command += os.read(self._ours, 1)
            answer = self._answer(command)
            if answer is not None:
                self.commands.append(command)
                command = b""
                self._done.wait(self.delay_s)
                for start in range(0, len(answer), 16):
                    os.write(self._ours, answer[start:start + 16])
