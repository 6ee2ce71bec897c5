"""What the board's panel gets, beside what it should get."""
from __future__ import annotations

import json
import time
from collections.abc import Callable

from PIL import Image, ImageChops

from product import panelqc

from .guest import Board
from .station import Station

CONSOLE_RED = (170, 0, 0)


def screen(board: Board) -> Image.Image:
    path = board.folder / "screen.png"
    board.screenshot(path)
    with Image.open(path) as image:
        return image.convert("RGB")


def rendered(board: Board, pattern: str, panel_options: str) -> Image.Image:
    panelqc("render", pattern, *panel_options.split(), "-o", "wanted.png", cwd=board.folder)
    with Image.open(board.folder / "wanted.png") as image:
        return image.convert("RGB")


def assert_same(seen: Image.Image, wanted: Image.Image, what: str) -> None:
    assert seen.size == wanted.size, what
    box = ImageChops.difference(seen, wanted).getbbox()
    assert not box, f"{what} differs within {box}"


def still_patterns() -> list[str]:
    listed = json.loads(panelqc("list", "patterns", "--json").stdout)
    names = [pattern["name"] for pattern in listed
             if not pattern["moves"] and pattern["family"] != "character module"]
    assert {"white", "card", "nine-point", "checker-1"} <= set(names)
    return names + ["gray:127", "rgb:0180fe"]


def assert_shows(station: Station, patterns: list[str], panel_options: str,
                 as_held: Callable[[Image.Image], Image.Image] = Image.Image.copy) -> None:
    """Shoots as soon as each is answered, as a camera would."""
    for pattern in patterns:
        station.ask(f"show {pattern}")
        seen = screen(station.board)
        wanted = rendered(station.board, pattern, panel_options)
        assert_same(as_held(seen), as_held(wanted), pattern)


def wait_for_colour(board: Board, colour: tuple[int, int, int]) -> None:
    """Until the middle of the screen has it."""
    deadline = time.monotonic() + 60
    while True:
        image = screen(board)
        seen = image.getpixel((image.width // 2, image.height // 2))
        if seen == colour:
            return
        assert time.monotonic() < deadline, f"the screen is {seen}, not {colour}"
        time.sleep(0.05)


def paint_console(board: Board, number: int = 1) -> None:
    """Fills a console with CONSOLE_RED."""
    board.check(rf"printf '\033[41m\033[2J\033[0m' >/dev/tty{number}")


def assert_console_works(board: Board) -> None:
    """It draws, and what it reads is what is typed now and nothing from before."""
    board.check(r"printf '\033[2J' >/dev/tty1")
    wait_for_colour(board, (0, 0, 0))
    paint_console(board)
    wait_for_colour(board, CONSOLE_RED)
    board.check("exec 6</dev/tty1")
    board.press("o", "k", "ret")
    assert board.check("timeout 60 head -n 1 <&6; exec 6<&-") == "ok"
