"""An X server of the tests' own, and the preview window on it."""
from __future__ import annotations

import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PIL import Image

from product import BINARY
from prompts import PATIENCE_S, Prompts, wait_for


@contextmanager
def desktop(size: str) -> Iterator[str]:
    """Gives the value for DISPLAY."""
    with subprocess.Popen(["Xvfb", "-displayfd", "1", "-screen", "0", f"{size}x24", "-noreset",
                           "-nolisten", "tcp"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                          text=True) as server:
        try:
            assert server.stdout
            yield f":{int(server.stdout.readline())}"
        finally:
            server.terminate()


class Window:
    """Runs the program until the `with` block ends, with the keyboard's focus on its window."""

    def __init__(self, display: str, *words: object) -> None:
        self._environment = {**os.environ, "DISPLAY": display}
        self.prompts = Prompts(Path("prompts.txt"))
        with self.prompts.path.open("w") as errors:
            self.process = subprocess.Popen([BINARY, *map(str, words)], env=self._environment,
                                            stdin=subprocess.DEVNULL, stderr=errors)

    def __enter__(self) -> Window:
        try:
            self.id = self.xdotool("search", "--sync", "--onlyvisible", "--name", "panelqc")
            self.xdotool("windowfocus", "--sync", self.id)
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self.process.kill()
        self.process.wait()

    def _run(self, *words: object) -> str:
        return subprocess.check_output(list(map(str, words)), env=self._environment, text=True,
                                       timeout=PATIENCE_S).strip()

    def xdotool(self, *words: object) -> str:
        return self._run("xdotool", *words)

    def click(self, x: int, y: int) -> None:
        self.xdotool("mousemove", "--window", self.id, x, y, "click", 1)

    def screenshot(self) -> Image.Image:
        self._run("import", "-silent", "-window", self.id, "-depth", 8, "window.ppm")
        return Image.open("window.ppm").convert("RGB")

    def expect_at_top_left(self, picture: Image.Image) -> None:
        wanted = picture.convert("RGB").tobytes()
        wait_for(lambda: self.screenshot().crop((0, 0, *picture.size)).tobytes() == wanted,
                 lambda: f"{Path('window.ppm').resolve()} is not the picture")
