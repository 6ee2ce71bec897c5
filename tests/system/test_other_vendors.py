"""Rules in the manner of standards that no shipped profile has. The figures are made up."""
from pathlib import Path

import pytest

from rows import PASS, REVIEW, disc, expect, fail, found, placed

PANEL = "panel: P\nresolution: 320 x 240\nactive-area: 115.2 x 86.4\n"
MINOR = fail("minor", None)


def spots(diameter, *places):
    return placed("spot", disc(diameter), *places)


def unplaced(diameter):
    return {"kind": "spot", **disc(diameter)}


def expect_of(rules, *cases):
    Path("p.yaml").write_text(PANEL + rules)
    expect("./p.yaml", cases)


def test_a_defect_with_no_place_is_decided_where_every_zone_agrees():
    expect_of("""
zones: {A: {inset: 0}, B: {outside: A}}
kinds:
  spot:
    rows:
      - {zone: B, size: d <= 0.5, allow: ignore}
      - {zone: A, size: d > 0.3, allow: 0}
      - {size: d <= 0.1, allow: ignore}
      - {size: 0.1 < d <= 0.5, allow: 2}
      - {size: d > 0.5, allow: 0}
""", found(PASS, unplaced(.1)), found(REVIEW, unplaced(.2)), found(REVIEW, unplaced(.4)),
              found(MINOR, unplaced(.6)), found(PASS, *spots(.4, (-1, 5))),
              found(MINOR, *spots(.4, (1, 5))))


@pytest.mark.parametrize("gap", ["", "- {size: 0.3 < d < 0.31, allow: review}"])
def test_two_sizes_keep_the_smaller_ones_distance_and_stating_a_gap_changes_no_verdict(gap):
    expect_of(f"""
kinds:
  spot:
    rows:
      - {{size: d <= 0.3, allow: 9}}
      {gap}
      - {{size: 0.31 <= d <= 1, allow: 3, name: big}}
      - {{size: 1 < d <= 2, allow: 3, name: big}}
rules:
  Any: {{of: spot, apart: at least 15 mm}}
  Big: {{of: spot/big, apart: at least 25 mm}}
""", found(PASS, *spots(.3, (5, 5)), *spots(2, (20, 5))),
              found(MINOR, *spots(.3, (5, 5)), *spots(2, (19.9, 5))),
              found(MINOR, *spots(1, (5, 5)), *spots(2, (29.9, 5))),
              found(REVIEW, *spots(.305, (5, 5)), *spots(2, (6, 5))))
