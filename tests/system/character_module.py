"""The Microtips 20x2 module, and what each of its patterns must put in its cells."""
from __future__ import annotations

from collections.abc import Callable

PANEL = "microtips-umsh-3267md"
# A cell is the code of one of the controller's characters, or eight rows of five dots.
Cell = int | tuple[int, ...]

DOTS: dict[str, Callable[[int, int], bool]] = {
    "white": lambda x, y: True,
    "black": lambda x, y: False,
    "char-checker": lambda x, y: (x + y) % 2 == 0,
    "char-checker-inverse": lambda x, y: (x + y) % 2 == 1,
    "char-rows": lambda x, y: y % 2 == 0,
    "char-rows-inverse": lambda x, y: y % 2 == 1,
    "char-columns": lambda x, y: x % 2 == 0,
    "char-columns-inverse": lambda x, y: x % 2 == 1,
    "char-backlight": lambda x, y: True,
    "char-points": lambda x, y: True,
}
CHARACTER_PATTERNS = {*DOTS, "char-address", "char-set"} - {"white", "black"}


def cells_of(lit: Callable[[int, int], bool]) -> list[Cell]:
    glyphs = [tuple(sum(lit(5 * column + x, 8 * row + y) << 4 - x for x in range(5))
                    for y in range(8)) for row in range(2) for column in range(20)]
    return [glyph if any(glyph) else ord(" ") for glyph in glyphs]


def text(first: str, second: str = "") -> list[Cell]:
    return list(f"{first:20}{second:20}".encode("latin-1"))


def pictures(pattern: str) -> list[list[Cell]]:
    """All that the pattern shows, in order."""
    if pattern == "char-address":
        return [text("ABCDEFGHIJKLMNOPQRST", "abcdefghijklmnopqrst")]
    if pattern == "char-set":
        codes: list[Cell] = [*range(32, 128), *range(160, 256), *b" " * 8]
        return [codes[first:first + 40] for first in range(0, 200, 40)]
    if pattern == "response-flash":
        return pictures("black") + pictures("white")
    return [cells_of(DOTS[pattern])]


def pointer_on_white(at_x: int, at_y: int) -> Callable[[int, int], bool]:
    """The dot's cell is whole; those around it have only the dot's row and column."""
    def lit(x: int, y: int) -> bool:
        apart = abs(x // 5 - at_x // 5), abs(y // 8 - at_y // 8)
        return max(apart) != 1 or x == at_x or y == at_y
    return lit


# Each step's pattern.
INCOMING = {
    **{name: name for name in (
        "char-address", "white", "black", "char-checker", "char-checker-inverse", "char-rows",
        "char-rows-inverse", "char-columns", "char-columns-inverse", "char-set", "char-backlight")},
    "warm-up": "white", "white-level": "white", "black-level": "black",
    "uniformity": "char-points", "contrast": "char-checker", "viewing-angles": "char-address",
    "response-time": "response-flash", "cosmetic": "white",
}
