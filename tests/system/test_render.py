"""Every still pattern against a formula of its own, written without the pattern files."""
import functools
import math
from pathlib import Path

import pytest
from PIL import Image

from character_module import CHARACTER_PATTERNS
from product import ROOT, panelqc

SIZES = [(1, 1), (7, 3), (131, 77), (301, 2)]
BLACK, WHITE = (0, 0, 0), (255, 255, 255)
COLORS = {"white": WHITE, "yellow": (255, 255, 0), "cyan": (0, 255, 255), "green": (0, 255, 0),
          "magenta": (255, 0, 255), "red": (255, 0, 0), "blue": (0, 0, 255), "black": BLACK}
TARGETS = {
    "any-point": [(.5, .5)],
    "five-point": [(.25, .25), (.75, .25), (.5, .5), (.25, .75), (.75, .75)],
    "nine-point": [(x / 6, y / 6) for y in (1, 3, 5) for x in (1, 3, 5)],
    "thirteen-point": [(x, y) for y in (.1, .5, .9) for x in (.1, .5, .9)]
    + [(x, y) for y in (.25, .75) for x in (.25, .75)],
}
MOVING = {"response-flash", "response-window", "gray-to-gray", "moving-bar"}


def render(name, size, *options):
    panelqc("render", name, "--size", "%dx%d" % size, "-o", "out.png", *options)
    with Image.open("out.png") as image:
        assert image.size == size
        return image.convert("RGB")


def colors(image):
    return {color for _, color in image.getcolors(1 << 24)}


def gray(level):
    return (level,) * 3


def nearest(numerator, denominator):
    return (2 * numerator + denominator) // (2 * denominator)


@functools.cache
def part(at, size, count):
    return sum(at >= nearest(size * edge, count) for edge in range(1, count))


def checker(count, first=0):
    return lambda x, y, w, h: (WHITE, BLACK)[(part(x, w, count) + part(y, h, count) + first) % 2]


def in_half(x, y, w, h):
    return 0 <= x < w and 0 <= y < h and part(x, w, 4) in (1, 2) and part(y, h, 4) in (1, 2)


def zones(x, y, w, h):
    around = [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)]
    edge = in_half(x, y, w, h) and not all(in_half(*place, w, h) for place in around)
    return gray(128) if edge else BLACK


def crosstalk(color):
    return lambda x, y, w, h: color if part(x, w, 3) == part(y, h, 3) == 1 else gray(128)


def ramp(color):
    return lambda x, y, w, h: tuple(nearest(end * x, max(w - 1, 1)) for end in color)


def flicker(polarity):
    return lambda x, y, w, h: tuple(0 if polarity(3 * x + i, y) % 2 else 128 for i in range(3))


def grid(x, y, w, h):
    step = max(nearest(min(w, h), 10), 1)
    line = (x - w // 2) % step == 0 or (y - h // 2) % step == 0
    return WHITE if line or x in (0, w - 1) or y in (0, h - 1) else BLACK


FORMULAS = {
    **{name: lambda x, y, w, h, color=color: color for name, color in COLORS.items()},
    **{f"ramp-{name}": ramp(COLORS[name]) for name in ("white", "red", "green", "blue")},
    "gray:77": lambda x, y, w, h: gray(77),
    "rgb:01Fe80": lambda x, y, w, h: (1, 254, 128),
    "zones": zones,
    "checker-4x4": checker(4),
    "checker-4x4-inverse": checker(4, 1),
    "window-white": lambda *place: WHITE if in_half(*place) else BLACK,
    "window-black": lambda *place: BLACK if in_half(*place) else WHITE,
    "near-black": lambda x, y, w, h: gray(4 * part(x, w, 8)),
    "near-white": lambda x, y, w, h: gray(255 - 4 * (7 - part(x, w, 8))),
    "gray-steps": lambda x, y, w, h: gray(17 * part(x, w, 16)),
    "color-bars": lambda x, y, w, h: list(COLORS.values())[part(x, w, 8)],
    "bit-bars": lambda x, y, w, h: tuple(
        128 >> part(x, w, 8) if channel == part(y, h, 3) else 0 for channel in range(3)),
    "checker-1": lambda x, y, w, h: (WHITE, BLACK)[(x + y) % 2],
    "lines-h": lambda x, y, w, h: (WHITE, BLACK)[y % 2],
    "lines-v": lambda x, y, w, h: (WHITE, BLACK)[x % 2],
    "grid": grid,
    "flicker-dot": flicker(lambda column, row: column + row),
    "flicker-2line": flicker(lambda column, row: column + row // 2),
    "flicker-column": flicker(lambda column, row: column),
    "flicker-row": flicker(lambda column, row: row),
    "crosstalk-black": crosstalk(BLACK),
    "crosstalk-white": crosstalk(WHITE),
    "image-sticking": checker(8),
}


def test_no_shipped_pattern_goes_unchecked():
    shipped = {path.stem for path in (ROOT / "patterns").glob("*.yaml")}
    checked = {*TARGETS, *MOVING, "card", *CHARACTER_PATTERNS}
    assert shipped == {name for name in FORMULAS if ":" not in name} | checked


@pytest.mark.parametrize("name", FORMULAS)
def test_a_still_pattern_equals_its_formula(name):
    for w, h in SIZES:
        expected = bytes(v for y in range(h) for x in range(w) for v in FORMULAS[name](x, y, w, h))
        assert render(name, (w, h)).tobytes() == expected, (w, h)


def test_the_widest_ramp_has_every_level_in_order():
    levels = list(render("ramp-white", (16384, 1)).getchannel("G").tobytes())
    assert levels == sorted(levels) and set(levels) == set(range(256))


@pytest.mark.parametrize("name", TARGETS)
@pytest.mark.parametrize("size", [(481, 273), (241, 321)])
def test_each_target_is_a_ring_on_white_with_a_number_beside_it(name, size):
    image = render(name, size)
    assert colors(image) == {BLACK, WHITE}
    radius = 0.06 * min(size)
    centres = [(x * size[0], y * size[1]) for x, y in TARGETS[name]]
    ring, number = [0] * len(centres), [0] * len(centres)
    for at, level in enumerate(image.getchannel("G").tobytes()):
        if level == 0:
            pixel = (at % size[0] + .5, at // size[0] + .5)
            distance, i = min((math.dist(pixel, centre), i) for i, centre in enumerate(centres))
            assert radius - .4 < distance < radius + 22
            (ring if distance < radius + 1.4 else number)[i] += 1
    assert ring == pytest.approx([2 * math.pi * (radius + .5)] * len(centres), rel=.15)
    assert min(number) >= 8


def test_the_card_has_a_whole_border_one_marked_corner_and_its_bars():
    w, h = 481, 273
    card = render("card", (w, h))
    for side in (0, 0, w, 1), (0, h - 1, w, h), (0, 0, 1, h), (w - 1, 0, w, h):
        assert colors(card.crop(side)) == {WHITE}
    assert colors(card.crop((1, 1, w - 1, 2))) == {BLACK}
    corners = [card.getpixel((x, y)) for y in (4, h - 5) for x in (4, w - 5)]
    assert [color == COLORS["yellow"] for color in corners] == [True, False, False, False]
    bars = [card.getpixel((round(w * (.17 + .66 * (i + .5) / 7)), h * 2 // 5)) for i in range(7)]
    assert bars == list(COLORS.values())[:7]


def test_frame_chooses_the_moment_of_a_moving_pattern():
    def at(name, frame):
        return render(name, (800, 4), "--frame", frame)

    assert [colors(at("response-flash", n)) for n in (29, 30, 60)] == [{BLACK}, {WHITE}, {BLACK}]
    assert [at("response-window", n).getbbox() for n in (0, 30)] == [None, (200, 1, 600, 3)]
    assert [at("moving-bar", n).getbbox() for n in (0, 5)] == [(0, 0, 80, 4), (20, 0, 100, 4)]
    grays = [at("gray-to-gray", 30 * n).getpixel((0, 0))[0] for n in range(7)]
    levels = (64, 128, 192)
    assert set(zip(grays, grays[1:])) == {(a, b) for a in levels for b in levels if a != b}


@pytest.mark.parametrize("mode", ["RGB", "RGBA", "P", "L", "1"])
def test_a_users_pattern_finds_its_png_beside_it_however_it_was_saved(mode):
    Path("ours").mkdir()
    logo = Image.linear_gradient("L").resize((9, 5)).convert(mode)
    logo.save("ours/logo.png")
    text = "Look-For: Logo\r\nlayers:\r\n  - PNG: logo.png\r\n"
    Path("ours/logo.yaml").write_text(text, encoding="utf-16")
    for words in ("ours/logo.yaml",), ("logo", "--patterns", "ours"):
        assert render(words[0], (9, 5), *words[1:]).tobytes() == logo.convert("RGB").tobytes()


@pytest.mark.parametrize("words, message", [
    (["whte", "--size", "8x8"], 'did you mean "white"'),
    (["white"], "--size"),
    (["white", "--size", "0x8"], "16384"),
    (["white", "--size", "16385x8"], "16384"),
    (["white", "--size", "8x8", "--frame", "-1"], "--frame"),
    (["broken.yaml", "--size", "8x8"], "broken.yaml:3: "),
])
def test_bad_input_is_named_and_leaves_the_old_picture(words, message):
    Path("broken.yaml").write_text("look-for: Nothing\nlayers:\n  - fill: whte\n")
    Path("out.png").write_text("old")
    assert message in panelqc("render", *words, "-o", "out.png", status=2).stderr
    assert Path("out.png").read_text() == "old"
