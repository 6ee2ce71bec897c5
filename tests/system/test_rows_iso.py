"""The ISO 9241-307 pixel classes, by the figures that secondary sources give for them."""
import pytest

from rows import PASS, dot, expect, fail, found

# Faults a million pixels: lit pixels, dark pixels, and 2 x bright + dark sub-pixels.
CLASSES = {"0": (0, 0, 0), "i": (1, 1, 5), "ii": (2, 2, 10), "iii": (5, 15, 100),
           "iv": (50, 150, 1000)}
TOO_MANY = fail("minor", None)


def faults(lit=0, dead=0, bright=0, dark=0):
    """Ten pixels apart, so that none is in a cluster."""
    wanted = ([("bright", "all")] * lit + [("dark", "all")] * dead
              + [("bright", "g")] * bright + [("dark", "r")] * dark)
    return [{"kind": f"{kind}-dot", "px": [i % 100 * 10, i // 100 * 10], "channel": channel}
            for i, (kind, channel) in enumerate(wanted)]


def cases(lit, dead, weight):
    """Each limit is used up at once, since a whole pixel is not among the sub-pixels too."""
    for bright in {0, weight // 4, weight // 2}:
        full = {"lit": lit, "dead": dead, "bright": bright, "dark": weight - 2 * bright}
        yield found(PASS, *faults(**full))
        for name, count in full.items():
            yield found(TOO_MANY, *faults(**{**full, name: count + 1}))


@pytest.mark.parametrize("millions", [1, 2])
@pytest.mark.parametrize("name", CLASSES)
def test_a_class_allows_its_faults_for_each_million_pixels(name, millions):
    expect(f"iso-9241-307-class-{name}", cases(*(millions * most for most in CLASSES[name])),
           "--size", f"{millions * 1000}x1000")


def test_three_sub_pixels_of_one_pixel_are_that_pixel():
    pixels = [dot("bright", column, row) for row in (0, 50) for column in (30, 31, 32)]
    expect("iso-9241-307-class-i", [found(PASS, *pixels[:3]), found(TOO_MANY, *pixels)],
           "--size", "1000x1000")


def test_a_part_of_a_fault_is_rounded_down_as_the_profiles_assume():
    """1920 x 1080 is 2.0736 million pixels, and 800 x 480 is 0.384."""
    expect("iso-9241-307-class-ii", cases(4, 4, 20), "--size", "1920x1080")
    expect("iso-9241-307-class-ii", cases(0, 0, 3), "--size", "800x480")
