"""The TCG104VGL, limit by limit. The expectations are model-read from the datasheet."""
from rows import (ALWAYS_FAIL, ANY, PASS, checks, chip, colour, disc, discs, dot, each, expect,
                  fail, found, limit, line, luminance, placed, read, spread, table, without_rule)

STEP_MM = 35
LOOKS, OPTICAL = fail("minor", "Visual.*"), fail("major", "6")


def groups(kind, singles, pairs=0):
    row = 20 if kind == "bright" else 300
    return [dot(kind, 100 * i + offset, row) for i in range(singles + pairs)
            for offset in ((0,) if i < singles else (0, 1))]


def dots():
    for kind, singles, pairs in (("bright", 4, 2), ("dark", 5, 3)):
        yield found(PASS, *groups(kind, singles))
        yield found(LOOKS, *groups(kind, singles + 1))
        yield found(PASS, *groups(kind, 0, pairs))
        yield found(LOOKS, *groups(kind, 0, pairs + 1))
        yield found(LOOKS, {"kind": f"{kind}-dot", "px": [9, 9], "channel": "all"})
        yield found(LOOKS, dot(kind, 9, 9), dot(kind, 10, 10), dot(kind, 11, 11))
        # Dots are 0.11 x 0.33 mm: neighbours are a pair, and others need 5 mm.
        for outcome, steps in ((PASS, [(1, 0), (0, 1), (1, 1), (-1, 1), (46, 0), (0, 16)]),
                               (LOOKS, [(2, 0), (0, 2), (45, 0), (0, 15)])):
            yield from (found(outcome, dot(kind, 11, 9), dot(kind, 11 + across, 9 + down))
                        for across, down in steps)
        yield found(LOOKS, *groups(kind, 0, 1), dot(kind, 46, groups(kind, 1)[0]["px"][1]))
    # A pair is not among the single dots, and is one in the total of 5.
    yield found(PASS, *groups("bright", 4, 1))
    yield found(PASS, *groups("bright", 0, 2), *groups("dark", 0, 3))
    yield found(LOOKS, *groups("bright", 1, 2), *groups("dark", 0, 3))
    yield found(PASS, *groups("bright", 2), *groups("dark", 3))
    yield found(LOOKS, *groups("bright", 3), *groups("dark", 3))
    yield found(PASS, dot("bright", 9, 9), dot("bright", 10, 9), dot("dark", 11, 9))


def blemishes():
    yield from checks(fail("major", None), *ALWAYS_FAIL)
    yield from without_rule()
    for kind, step in (("spot", .4), ("particle", .4), ("bubble", .3)):
        yield from table(kind, LOOKS, STEP_MM, (ANY, discs(.2)), (5, discs(.201, step)),
                         (3, discs(step + .001, .5)), (0, discs(.501)))
        # General note 2: the standard does not apply outside the active area.
        yield found(LOOKS, *placed(kind, disc(.6), (.1, 5)))
        yield found(PASS, *placed(kind, disc(.6), (-1, 5)))
    yield from table("polarizer-scratch", LOOKS, STEP_MM, (ANY, [line(.1, 50), line(.3, 5)]),
                     (0, [line(.101, 5.01), line(.301, 1)]))
    yield from table("line", LOOKS, STEP_MM, (ANY, [line(.03, 50), line(.1, 2)]),
                     (3, [line(.031, 2.01), line(.1, 4)]), (0, [line(.031, 4.01)]))
    # Wider than 0.1 mm, a line is a particle, and shares their count.
    yield from table("line", LOOKS, STEP_MM, (ANY, [line(.101, .299)]), (5, [line(.101, .699)]),
                     (3, [line(.101, .899)]), (0, [line(.101, .901)]))
    yield found(LOOKS, *spread("particle", [disc(.5)] * 3, STEP_MM),
                *placed("line", line(.2, .8), (50, 90)))


def crowd(kind, size, most, diameter):
    """One more than `most`, on a line as long as the circle is wide, or a little longer."""
    yield found(PASS, *placed(kind, size, *[(50 + i, 50) for i in range(most)]))
    for outcome, length in ((LOOKS, diameter), (PASS, diameter + .02)):
        yield found(outcome, *placed(kind, size, *[(50 + length * i / most, 50)
                                                   for i in range(most + 1)]))


def touch_screen():
    for kind, size in (("touch-scratch", line(.03, 20)), ("touch-lint", line(.05, 50)),
                       ("touch-spot", disc(.2))):
        yield found(PASS, *spread(kind, [size] * ANY, 1))
    for kind, most, diameter, sizes in (
            ("touch-scratch", 2, 20, [line(.031, 1), line(.05, 10), line(.051, 1), line(.08, 6)]),
            ("touch-scratch", 1, 30, [line(.081, 1), line(.1, 4)]),
            ("touch-lint", 2, 30, [line(.051, 1), line(.1, 5)]),
            ("touch-spot", 2, 30, discs(.201, .3))):
        for size in sizes:
            yield from crowd(kind, size, most, diameter)
        yield found(PASS, *spread(kind, sizes[-1:] * ANY, STEP_MM))
    yield found(PASS, *spread("touch-scratch", [line(.05, 1), line(.08, 1)] * 2 + [line(.1, 1)], 1))
    # Each pair is within 30 mm; the circles through all three are 29.0 and 32.2 mm across.
    yield found(LOOKS, *placed("touch-spot", disc(.3), (50, 50), (75, 50), (62.5, 71.8)))
    yield found(PASS, *placed("touch-spot", disc(.3), (50, 50), (78, 50), (64, 74)))
    yield from table("touch-scratch", LOOKS, STEP_MM, (0, [
        line(.03, 20.1), line(.031, 10.1), line(.051, 6.1), line(.081, 4.1), line(.101, 1)]))
    yield from table("touch-lint", LOOKS, STEP_MM, (0, [line(.051, 5.1), line(.101, 1)]))
    yield from table("touch-spot", LOOKS, STEP_MM, (0, discs(.301)))
    yield from table("touch-corner-chip", LOOKS, STEP_MM, (2, [chip(3, 3, .99)]),
                     (0, [chip(3.01, 1, .5), chip(1, 3.01, .5), chip(1, 1, 1)]))
    yield from table("touch-edge-chip", LOOKS, STEP_MM, (2, [chip(5, 1.5, .99)]),
                     (0, [chip(5.01, 1, .5), chip(1, 1.51, .5), chip(1, 1, 1)]))
    for outcome, kind in ((PASS, "touch-edge-chip"), (LOOKS, "touch-corner-chip")):
        yield found(outcome, *({"kind": kind, **chip(x, 1, .5), "side": side} for x in (1, 2)
                               for side in ("left", "right", "top", "bottom")))
    yield from checks(LOOKS, "touch-crack")


def readings():
    yield from luminance(OPTICAL, 220, 350)
    yield from colour(OPTICAL, "red", (.555, .655), (.285, .385))
    yield from colour(OPTICAL, "green", (.290, .390), (.490, .590))
    yield from colour(OPTICAL, "blue", (.105, .205), (.055, .155))
    yield from colour(OPTICAL, "white", (.255, .355), (.265, .365))
    yield read(PASS, response={"to_black_ms": 200, "to_white_ms": 200},
               viewing={"left": 5, "right": 5, "up": 5, "down": 5},
               uniformity=[50, 300, 320, 300, 300])
    yield from limit(fail("minor", "5-3"), "touch", "linearity_percent", 1.99, 2)


@each([*dots(), *blemishes(), *touch_screen(), *readings()])
def test_the_10_inch_panel_is_judged_as_its_sheet_says(cases):
    expect("kyocera-tcg104vgl", cases)
