"""Both Formike sheets, limit by limit. The expectations are model-read from the datasheets."""
from itertools import product

from rows import (ALWAYS_FAIL, ANY, PASS, checks, chip, colour, discs, dot, each, expect, fail,
                  found, limit, line, luminance, read, table, uniformity, viewing, without_rule)

STEP_MM = 10
SPOT, LINE, BUBBLE, DOTS, GLASS = (fail("minor", f"7.2.{item}") for item in range(1, 6))
BRIGHT_SPACING, DARK_SPACING = (fail("minor", f"7.2.*[Nn]ote {note}") for note in (2, 3))
TOUCH = fail("minor", "8")


def on_both_sheets():
    yield found(PASS)
    yield from without_rule()
    # The items of 7.1 are misnumbered 5.1.1 to 5.1.3.
    yield from checks(fail("major", r"7.1|5.1.\d"), *ALWAYS_FAIL)
    yield from table("bubble", BUBBLE, STEP_MM,
                     (ANY, discs(.25)), (3, discs(.251, .5)), (0, discs(.501)))
    yield from table("corner-chip", GLASS, STEP_MM,
                     (ANY, [chip(3, 3, 1)]), (0, [chip(3.01, 1, .5), chip(1, 3.01, .5)]))
    yield from table("edge-chip", GLASS, STEP_MM,
                     (ANY, [chip(5, 1, 1)]), (0, [chip(5.01, .5, .5), chip(1, 1.01, .5)]))
    yield from table("touch-scratch", TOUCH, STEP_MM,
                     (ANY, [line(.03, 20)]), (3, [line(.031, 1), line(.05, 10)]),
                     (0, [line(.03, 20.1), line(.031, 10.1), line(.05, 10.1), line(.051, 1)]))
    yield from table("touch-lint", TOUCH, STEP_MM,
                     (ANY, [line(.03, 5)]), (2, [line(.031, 1), line(.05, 5)]),
                     (0, [line(.03, 5.1), line(.05, 5.1), line(.051, 1)]))
    yield from table("touch-bump", TOUCH, STEP_MM, (ANY, discs(.4)), (0, discs(.401)))
    yield from table("touch-spot", TOUCH, STEP_MM,
                     (ANY, discs(.199)), (3, discs(.2, .3)), (0, discs(.301)))
    yield from table("touch-haze", TOUCH, STEP_MM, (ANY, discs(.3, .301, .6)), (0, discs(.601)))
    yield from table("touch-corner-chip", TOUCH, STEP_MM, (ANY, [chip(3, 3, .99), chip(1, 1, 1)]),
                     (0, [chip(3.01, 1, .5), chip(1, 3.01, .5),
                          chip(1.01, 1, 1), chip(1, 1.01, 1)]))
    yield from table("touch-edge-chip", TOUCH, STEP_MM, (ANY, [chip(6, 2, .99)]),
                     (0, [chip(6.01, 1, .5), chip(1, 2.01, .5), chip(1, 1, 1)]))
    yield from checks(TOUCH, "touch-crack", "water-stain", "newton-ring")
    yield found(PASS, {"kind": "bright-dot", "px": [10, 10], "channel": "all"})
    yield found(DARK_SPACING, {"kind": "dark-dot", "px": [10, 10], "channel": "all"})
    yield found(PASS, *[dot("dark", 30, 10)] * 5)


def dot_counts(width, height, dark, bright, total):
    """Every mix that 7.2.4 allows, and each with one dot more. Limits are (I, O, total)."""
    def within(limits, inner, outer):
        return inner <= limits[0] and outer <= limits[1] and inner + outer <= limits[2]

    def allowed(mix):
        return (within(dark, *mix[:2]) and within(bright, *mix[2:])
                and within(total, mix[0] + mix[2], mix[1] + mix[3]))

    lanes = ("dark", .35), ("dark", .02), ("bright", .6), ("bright", .98)
    for mix in product(range(4), range(5), range(3), range(4)):
        one_fewer = [mix[:i] + (mix[i] - 1,) + mix[i + 1:] for i in range(4) if mix[i]]
        if all(map(allowed, one_fewer)):
            yield found(PASS if allowed(mix) else DOTS, *(
                dot(kind, int(3 * width * (.3 + .2 * i)), int(height * y))
                for (kind, y), count in zip(lanes, mix) for i in range(count)))


def area_edges(width, height, kind, *others):
    """Area I is the central half each way; one more dot of this kind there is too many."""
    left, right, top, bottom = 3 * width // 4, 9 * width // 4, height // 4, 3 * height // 4
    for outcome, places in ((DOTS, [(left, top), (right - 1, bottom - 1)]),
                            (PASS, [(left - 1, top), (left, top - 1), (right, bottom - 1),
                                    (right - 1, bottom)])):
        for place in places:
            yield found(outcome, dot(kind, *place), *others)


def spacing(broken, first, second, columns, rows):
    """`columns` and `rows` are the most that are still too close."""
    for outcome, more in ((broken, 0), (PASS, 1)):
        yield found(outcome, dot(first, 0, 0), dot(second, columns + more, 0))
        yield found(outcome, dot(first, 0, 0), dot(second, 0, rows + more))


def small_sheet():
    yield from on_both_sheets()
    yield from table("spot", SPOT, STEP_MM,
                     (ANY, discs(.15)), (3, discs(.151, .3)), (0, discs(.301)))
    yield from table("line", LINE, STEP_MM, (ANY, [line(.03, 40)]),
                     (3, [line(.031, 1), line(.1, 4)]), (0, [line(.101, 1), line(.031, 4.01)]))
    yield from dot_counts(480, 272, dark=(1, 3, 3), bright=(1, 1, 1), total=(2, 4, 4))
    yield from area_edges(480, 272, "dark", dot("dark", 720, 136))
    for kind in ("dark", "bright"):  # dots of 0.066 x 0.198 mm
        yield from spacing(DARK_SPACING, kind, "dark", 75, 25)
    yield found(DARK_SPACING, dot("dark", 0, 0), dot("dark", 46, 20))  # 4.99 mm
    yield found(PASS, dot("dark", 0, 0), dot("dark", 47, 20))  # 5.03 mm
    optical = fail("major", "8")
    yield from luminance(optical, 200, 450)
    yield from uniformity(optical, 75)
    yield from colour(optical, "white", (.26, .36), (.28, .38))
    yield from viewing(optical, left=50, right=50, up=40, down=50)
    yield read(PASS, response={"to_black_ms": 200, "to_white_ms": 200})


def large_sheet():
    yield from on_both_sheets()
    yield from table("spot", SPOT, STEP_MM,
                     (ANY, discs(.25)), (3, discs(.251, .5)), (0, discs(.501)))
    yield from table("line", LINE, STEP_MM, (ANY, [line(.03, 40)]),
                     (4, [line(.031, 1), line(.05, 5)]), (0, [line(.051, 1), line(.031, 5.01)]))
    yield from dot_counts(800, 480, dark=(2, 3, 4), bright=(0, 2, 2), total=(2, 4, 5))
    yield from area_edges(800, 480, "bright")
    for kind in ("dark", "bright"):  # dots of 0.0642 x 0.179 mm
        yield from spacing(DARK_SPACING, kind, "dark", 77, 27)
    yield from spacing(BRIGHT_SPACING, "bright", "bright", 233, 83)
    optical, backlight = fail("major", "4"), fail("major", "3.1.3")
    yield from limit(backlight, "white", "Y", 320, 319.9)
    yield from limit(optical, "response", "to_black_ms", 20, 20.1)
    yield from limit(optical, "response", "to_white_ms", 30, 30.1)
    yield read(PASS, white={"Y": 400}, black={"Y": 1})
    yield read(optical, white={"Y": 399.9}, black={"Y": 1})
    yield from uniformity(backlight, 75)
    yield from colour(optical, "white", (.26, .36), (.28, .38))
    yield from viewing(optical, left=60, right=60, up=40, down=60)


@each(small_sheet())
def test_the_4_inch_panel_is_judged_as_its_sheet_says(cases):
    expect("formike-kwh043st12", cases)


@each(large_sheet())
def test_the_7_inch_panel_is_judged_as_its_sheet_says(cases):
    expect("formike-kwh070kq38", cases)
