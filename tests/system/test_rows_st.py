"""The ST-170K01, limit by limit. The expectations are model-read from the datasheet."""
from rows import (ALWAYS_FAIL, ANY, PASS, REVIEW, checks, chip, colour, disc, discs, dot, each,
                  expect, fail, found, limit, line, luminance, placed, read, table, uniformity,
                  viewing, without_rule)

STEP_MM = 30
LOOKS, OPTICAL, TOUCH = fail("minor", "10.2"), fail("major", "2.2"), fail("minor", "5.1.4")


def appearance():
    yield from checks(fail("major", None), *ALWAYS_FAIL)
    yield from checks(LOOKS, "light-leak")
    yield from without_rule()
    yield from (found(REVIEW, dot(kind, 30, 10)) for kind in ("bright", "dark"))
    yield from table("spot", LOOKS, STEP_MM,
                     (ANY, discs(.5)), (6, discs(.501, .7)), (0, discs(.701)))
    yield from table("line", LOOKS, STEP_MM, (ANY, [line(.1, 100)]),
                     (5, [line(.101, 1), line(.15, 15)]), (0, [line(.151, 1), line(.101, 15.1)]))
    yield from table("bump", LOOKS, STEP_MM,
                     (ANY, discs(.1)), (5, discs(.151, .5)), (0, discs(.501)))
    yield from (found(REVIEW, *placed("bump", size, (5, 5))) for size in discs(.101, .15))
    yield from table("edge-chip", LOOKS, STEP_MM, (2, [chip(.2, .1, .5), chip(.1, .2, .1)]),
                     (0, [chip(.2, .102, .5), chip(.1, .1, .51)]))
    yield from table("corner-chip", LOOKS, STEP_MM, (2, [chip(.15, .15, .5)]),
                     (0, [chip(.151, .1, .5), chip(.1, .151, .5), chip(.1, .1, .51)]))
    yield from table("back-edge-chip", LOOKS, STEP_MM, (ANY, [chip(.7, .3, .5)]),
                     (0, [chip(.7, .302, .5), chip(.1, .1, .51)]))
    yield from table("back-corner-chip", LOOKS, STEP_MM, (2, [chip(2, 2, 1)]),
                     (0, [chip(2.01, 1, .5), chip(1, 2.01, .5)]))


def distances():
    for kind, size, near, far in (("spot", disc(.6), (16, 8), (16, 8.01)),
                                  ("bump", disc(.3), (16, 8), (16, 8.01)),
                                  ("line", line(.12, 2), (19, 11.99), (19, 12)),
                                  ("edge-chip", chip(.1, .1, .1), (34.99, 0), (35, 0))):
        yield found(LOOKS, *placed(kind, size, (10, 0), near))
        yield found(PASS, *placed(kind, size, (10, 0), far))
    # "DS" holds only among the defects that its own row counts.
    for kind, counted, ignored in (("spot", disc(.6), disc(.5)), ("bump", disc(.3), disc(.1)),
                                   ("line", line(.12, 2), line(.1, 2))):
        yield found(PASS, *placed(kind, counted, (5, 5)), *placed(kind, ignored, (6, 5), (7, 5)))
    yield found(PASS, *placed("spot", disc(.6), (5, 5)), *placed("bump", disc(.3), (6, 5)))


def readings():
    yield from luminance(OPTICAL, 1000, 500)
    yield from uniformity(OPTICAL, 75)
    yield from viewing(OPTICAL, left=70, right=70, up=50, down=60)
    yield from colour(OPTICAL, "red", (.590, .690), (.293, .393))
    yield from colour(OPTICAL, "green", (.274, .374), (.577, .677))
    yield from colour(OPTICAL, "blue", (.106, .206), (.016, .116))
    yield from colour(OPTICAL, "white", (.263, .363), (.279, .379))
    yield read(PASS, response={"to_black_ms": 200, "to_white_ms": 200})
    # The smallest gamut in the windows is far below the 72 %, which is only typical.
    yield read(PASS, red={"x": .59, "y": .393}, green={"x": .374, "y": .577},
               blue={"x": .206, "y": .116})
    yield from limit(TOUCH, "touch", "accuracy_mm", 1, 1.01)
    yield from limit(TOUCH, "touch", "linearity_mm", 1, 1.01)
    yield from limit(TOUCH, "touch", "rate_hz", 100.1, 100)
    yield from limit(TOUCH, "touch", "response_ms", 24.9, 25)


@each([*appearance(), *distances(), *readings()])
def test_the_17_inch_panel_is_judged_as_its_sheet_says(cases):
    expect("st-170k01", cases)
