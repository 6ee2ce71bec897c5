"""Profiles with holes in them: nothing passes through one, and lint points at each."""
import json
from pathlib import Path

import pytest

from product import panelqc
from rows import PASS, REVIEW, chip, dot, expect, fail, found, line, placed, read

PANEL = "panel: P\nresolution: 800 x 480\nactive-area: 160 x 96\noutline: 170 x 106\n"
MINOR, MAJOR = fail("minor", None), fail("major", None)
HALVES = "zones: {A: {centred: 1/2 x 1/2}, B: {outside: A}}\n"
ZONE_HOLE = """
zones: {A: {centred: 1/2 x 1/2}, B: {inset: 5 mm, outside: A}}
kinds:
  spot:
    rows:
      - {size: d <= 0.3, allow: {A: 1, B: 3}}
      - {size: d > 0.3, allow: {A: 0, B: 0}}
"""
CHAINS = """
rules:
  Singles: {of: dark-dot, joined: edges, members: 1, allow: 4}
  Pairs: {of: dark-dot, joined: edges, members: 2, allow: 1}
"""
TOTAL = "  Total: {of: dark-dot, joined: edges, allow: 5}\n"
DOTS = "rules:\n  Dots: {of: dark-dot, allow: 9}\n"
NO_PAIRS = DOTS + "  Pairs: {of: dark-dot, joined: edges, members: 2, allow: 0}\n"
ONE_PAIR = NO_PAIRS.replace("allow: 0", "allow: 1")
LONGER = "  Longer: {of: dark-dot, joined: edges, members: 3 or more, allow: %s}\n"
CHIPS = "kinds: {chip: {class: minor, shape: chip, rows: [{%s}]}}"
REJECT_ONLY = ("kinds: {chip: {class: minor, shape: chip, "
               "rows: [{size: x > 2 or y > 2, allow: reject}]}}")


def table(kind, *rows):
    return "kinds: {%s: {rows: [%s]}}\n" % (kind, ", ".join("{%s}" % row for row in rows))


def expect_of(rules, *cases):
    Path("p.yaml").write_text(PANEL + rules)
    expect("./p.yaml", cases)


def spots(diameter, *places):
    return placed("spot", line(diameter, diameter), *places)


def chain(count):
    return [dot("dark", 300 + i, 100) for i in range(count)]


def optical(limits):
    return "optical: {class: major, %s}\n" % limits


def test_a_spot_in_no_zone_is_for_review_and_so_is_one_that_might_be():
    unplaced = {"kind": "spot", **line(.2, .2)}
    expect_of(ZONE_HOLE, found(REVIEW, *spots(4, (3, 40))), found(REVIEW, *spots(.2, (3, 40))),
              found(PASS, *spots(.2, (9, 40))), found(REVIEW, unplaced))
    expect_of(HALVES + table("spot", "size: d <= 0.3, allow: {A: 1, B: 3}"), found(PASS, unplaced))


def test_a_zone_whose_count_is_lifted_takes_its_defects():
    expect_of(HALVES + "rules: {R: {of: dark-dot, allow: {A: 0, B: any}}}",
              found(PASS, dot("dark", 3, 3)), found(MINOR, dot("dark", 1200, 240)))


@pytest.mark.parametrize("rules", [CHAINS, CHAINS + TOTAL])
def test_a_chain_never_passes_where_the_sheet_stops_at_pairs(rules):
    expect_of(rules, found(PASS, *chain(2)), found(REVIEW, *chain(3)), found(REVIEW, *chain(150)))


def chain_by(count, across, down):
    return [dot("dark", 300 + across * i, 100 + down * i) for i in range(count)]


def test_a_total_of_groups_takes_no_more_than_two_pixels_as_one():
    expect_of("rules:\n" + TOTAL, found(PASS, *chain_by(6, 0, 1)),
              found(REVIEW, *chain_by(7, 0, 1)))
    for lifted in (TOTAL.replace("5", "any"), TOTAL.replace("allow", "members: 1 to 9, allow"),
                   TOTAL + "  All: {of: dark-dot, allow: 20}"):
        expect_of("rules:\n" + lifted, found(PASS, *chain_by(9, 0, 1)))


@pytest.mark.parametrize("joined, step", [("corners", (1, 1)), ("under 2.5 mm", (1, 1)),
                                          ("5 x 5 px", (6, 0)), ("edges, members: 2+", (0, 1))])
@pytest.mark.parametrize("other", ["joined: across, members: 200 or more, allow: 0",
                                   "allow: 5, within: 5 x 5 px",
                                   "joined: 5 x 5 px, members: 2 or more, allow: 1"])
def test_no_other_rule_lets_a_long_chain_pass_as_one_dot(joined, step, other):
    expect_of("rules:\n  D: {of: dark-dot, joined: %s, allow: 4}\n  O: {of: dark-dot, %s}"
              % (joined, other), found(REVIEW, *chain_by(150, *step)))


@pytest.mark.parametrize("rules, pair, longer", [
    (NO_PAIRS, MINOR, MINOR),
    (NO_PAIRS.replace("edges", "pixel"), MINOR, MINOR),
    (NO_PAIRS + LONGER % 1, MINOR, REVIEW),
    (NO_PAIRS + LONGER % "any", MINOR, REVIEW),
    (ONE_PAIR, PASS, REVIEW),
    (ONE_PAIR.replace("allow: 1", "apart: at least 5 mm"), PASS, REVIEW),
    (ONE_PAIR + LONGER % 1, PASS, PASS),
])
def test_a_group_does_not_escape_a_rule_by_being_larger(rules, pair, longer):
    expect_of(rules, found(PASS, *chain(1)), found(pair, *chain(2)), found(longer, *chain(3)),
              found(longer, *chain(6)))


@pytest.mark.parametrize("rule, defect", [
    ("of: dark-dot, apart: at least 5 mm", dot("dark", 3, 3)),
    ("of: dark-dot, channel: g, allow: 1", dot("dark", 3, 3)),
    ("of: spot, size: d <= 0.3, allow: 3", *spots(4, (9, 9))),
    ("of: spot, zone: A, allow: 3", *spots(4, (9, 9))),
])
def test_what_a_rule_leaves_out_is_for_review(rule, defect):
    expect_of(HALVES + "rules: {R: {%s}}" % rule, found(REVIEW, defect))


def test_a_table_that_only_rejects_leaves_the_rest_for_review():
    expect_of(REJECT_ONLY, found(REVIEW, {"kind": "chip", **chip(.1, .1, .1)}),
              found(MINOR, {"kind": "chip", **chip(2.1, .1, .1)}))


def test_the_longer_side_is_the_length():
    expect_of(table("line", "size: l <= 5, allow: 2"),
              found(MINOR, {"kind": "line", "length": .2, "width": 30}),
              found(PASS, {"kind": "line", "length": .2, "width": 5}))


@pytest.mark.parametrize("kinds", [
    "kinds: {spot: {only-in: A, rows: [{size: d <= 0.3, allow: 1}]}}",
    table("spot", "zone: B, allow: ignore", "size: d <= 0.3, allow: 1"),
    table("spot", "size: d <= 0.3, allow: {A: 1, B: any}", "allow: {A: 0, B: ignore}"),
])
def test_a_spot_that_reaches_into_the_zone_that_counts_is_for_review_if_that_matters(kinds):
    """Zone A runs from 40, 24 to 120, 72."""
    expect_of(HALVES + kinds,
              found(REVIEW, *spots(4, (39.9, 40))), found(PASS, *spots(4, (38, 40))),
              found(REVIEW, *spots(4, (121.4, 73.4))), found(PASS, *spots(4, (121.5, 73.5))),
              found(PASS, *spots(.3, (39.9, 40))), found(REVIEW, *spots(.3, (39.9, 40), (80, 40))),
              found(MINOR, *spots(4, (40, 40))))


def test_a_spot_in_two_zones_counts_once_in_their_total():
    expect_of(HALVES + table("spot", "size: d <= 1, allow: {A: 1, B: 1, total: 1}"),
              found(PASS, *spots(1, (39.9, 40))))


def test_part_of_a_sum_fails_if_the_rest_could_not_save_it():
    expect_of(optical("response-sum-ms: {max: 35}, viewing-horizontal: {min: 140}"),
              read(MAJOR, response={"to_black_ms": 50}), read(MAJOR, response={"to_white_ms": 36}),
              read(PASS, response={"to_black_ms": 35}),
              read(REVIEW, response={"to_black_ms": 50, "warnings": ["noisy"]}),
              read(MAJOR, viewing={"left": 49.9}), read(PASS, viewing={"right": 50}))


def test_the_points_are_held_to_the_luminance_as_far_as_it_is_certain():
    limits = optical("luminance: {min: 190}, contrast: {min: 100}")
    expect_of(limits, read(MAJOR, uniformity=[100] * 9), read(REVIEW, uniformity=[100, 100, 190]),
              read(REVIEW, uniformity=[160, 160, 160, 191]), read(PASS, uniformity=[190, 250]),
              read(PASS, uniformity=[160, 191], white={"Y": 191}),
              read(REVIEW, uniformity=[200, 350], black={"Y": 3}),
              read(MAJOR, uniformity=[200, 250], black={"Y": 3}),
              read(REVIEW, uniformity=[100] * 9, white={"Y": 200}))
    expect_of(limits + "points: {at: [[1/4, 1/4], [1/2, 1/2], [3/4, 3/4]]}",
              read(MAJOR, uniformity=[200, 189, 200]), read(PASS, uniformity=[100, 190, 100]))


def test_a_partial_reading_says_how_far_it_goes_and_is_still_not_measured():
    Path("p.yaml").write_text(PANEL + optical("response-sum-ms: {max: 35}"))
    verdict = json.loads(panelqc("judge", "--panel", "./p.yaml", "--json", "-", status=1,
                                 stdin='{"readings": {"response": {"to_black_ms": 50}}}').stdout)
    assert "is at least 50.00 ms" in verdict["violations"][0]["text"]
    assert verdict["not_measured"] == ["response_sum_ms"]


@pytest.mark.parametrize("rules, warning", [
    (ZONE_HOLE, "no count takes a flaw 4 mm across outside the zones"),
    (ZONE_HOLE.replace("{A: 0, B: 0}", "0"), "no count takes one of d ≤ 0.3 outside the zones"),
    (CHAINS, "no count takes 100 joined"),
    (CHAINS + TOTAL, "no count takes 100 joined"),
    (CHAINS + "  Long: {of: dark-dot, joined: edges, members: 4 or more, allow: 0}",
     "no count takes 100 whole pixels"),
    ("rules:\n" + TOTAL, "no count takes 100 joined red dots in a column"),
    ("rules:\n" + LONGER % 1 + TOTAL, "no count takes 100 joined red dots in a column"),
    ("rules: {R: {of: dark-dot, allow: 2, within: 5 mm}}", "100 red dots apart passes"),
    ("rules: {R: {of: dark-dot, channel: [r, g], allow: 2}}", "no count takes 100 blue dots"),
    (table("line", "size: w <= 0.3, allow: ignore", "size: w > 0.3 or l > 10, allow: 0"),
     '"l > 10" never decides'),
    (table("line", "size: w <= 0.5, allow: 3"), "a scratch of 50 x 0.3 mm passes"),
    (HALVES + table("spot", "size: d <= 1, allow: 3", "allow: {A: 0, B: 1}"), "in zone B passes"),
    (HALVES + table("spot", "allow: {A: any, B: any}"), "4 mm across passes"),
    (table("line", "size: w <= 0.2, allow: ignore"), "a scratch of 50 x 0.2 mm passes"),
    (table("line", "size: w <= 0.1, allow: 3"), "a scratch of 50 x 0.1 mm passes"),
    (table("line", "size: w <= 0.06, allow: ignore", "size: 0.06 < w < 0.08, allow: 1",
           "size: w >= 0.08, allow: 0"), "a scratch of 50 x 0.07 mm passes"),
    (CHIPS % "size: z <= t, allow: 2", "30 x 20 mm through the glass passes"),
    (CHIPS % "size: z < t/2, allow: ignore", "a shallow chip of 30 x 20 mm passes"),
    (CHIPS % "size: x <= 15 and y <= 15, allow: 1", "10 x 10 mm through the glass passes"),
    (table("spot", "size: d <= 0.5, allow: any"), "100 flaws of 0.3 x 0.3 mm passes"),
    (table("spot", "size: d <= 0.25, allow: any, apart: at least 1 mm"), "100 flaws of 0.25 x"),
    (table("spot", "size: d <= 2, allow: ignore"), "100 flaws of 2 x 2 mm passes"),
    (table("line", "size: w <= 0.1 and l <= 8, allow: any"), "100 flaws of 2 x 0.1 mm passes"),
    (NO_PAIRS, 'Pairs: a group of 3 is larger than its "members"'),
    (NO_PAIRS + LONGER % 1, "Pairs: a group of 3"),
    (ONE_PAIR, "Pairs: a group of 3"),
    (HALVES + NO_PAIRS.replace("allow: 0", "allow: {B: 0}"), "Pairs: a group of 3"),
    (HALVES + NO_PAIRS.replace("allow: 0", "allow: {A: 0}"), "Pairs: a group of 3"),
    (REJECT_ONLY, 'add a row with "allow: ignore"'),
    (optical("uniformity-percent: {max: 25}"), "faces the wrong way"),
    (optical("response-sum-ms: {min: 35}"), "faces the wrong way"),
    ("touch: {class: minor, rate-hz: {below: 100}}", "faces the wrong way"),
    (CHAINS + "  Apart: {of: dark-dot, apart: at least 5 mm}", "this fails the joined dots"),
    (CHAINS + "  Apart: {of: dark-dot, joined: across, apart: at least 5 mm}", "the same"),
])
def test_lint_warns_and_the_profile_still_loads(rules, warning):
    expect_of(rules, found(PASS))
    assert warning in panelqc("lint", "p.yaml").stderr
    panelqc("lint", "--strict", "p.yaml", status=2)


@pytest.mark.parametrize("rules", [
    HALVES + table("spot", "zone: B, allow: ignore", "size: d <= 0.3, allow: 1"),
    HALVES + table("spot", "size: d <= 0.3, allow: 3", "allow: {A: 0, B: ignore}"),
    table("line", "size: w <= 0.1, allow: ignore"),
    table("line", "size: w <= 0.03, allow: any"),
    table("spot", "size: d <= 0.5, allow: ignore"),
    table("spot", "size: d <= 0.2, allow: any"),
    "kinds: {haze: {class: minor, shape: round, rows: [{size: d <= 0.6, allow: any}]}}",
    table("spot", "size: d <= 0.5, allow: 2, within: 20 mm"),
    table("spot", "size: d <= 0.5, allow: any") + "rules: {All: {of: spot, allow: 8}}",
    CHIPS % "size: x <= 5 and y <= 3, allow: ignore",
    NO_PAIRS + LONGER % 0,
    "kinds: {spot: {rule: ignore}, dark-dot: {rule: ignore}}",
    "rules: {R: {of: dark-dot, allow: 500, per: million pixels, round: down}}",
    optical("luminance: {min: 200, max: 400}, white-x: {max: 0.36}"),
])
def test_what_is_let_off_on_purpose_is_clean(rules):
    Path("p.yaml").write_text(PANEL + rules)
    panelqc("lint", "--strict", "p.yaml")
