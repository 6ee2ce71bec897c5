import csv
import json
import subprocess
from itertools import product
from math import comb

import pytest

from product import BINARY, panelqc, reference


def plan(size, aql, *options):
    return json.loads(panelqc("sampling", "--lot-size", size, "--aql", aql, "--json",
                              *options).stdout)


@pytest.mark.parametrize("size, aql, options, expected", [
    (1000, "0.65", (), ("J", 80, 1, 2)),
    (1000, "1,0", (), ("J", 80, 2, 3)),
    (200, "0.65", (), ("G", 20, 0, 1)),
    (200, "1", (), ("G", 50, 1, 2)),
    (10, "0.65", (), ("B", 10, 0, 1)),
    (1000, "1.0", ("--severity", "Tightened"), ("J", 80, 1, 2)),
    (1000, "1.0", ("--severity", "reduced"), ("J", 32, 1, 3)),
    (1000, "2.5", ("--level", "s-4"), ("F", 20, 1, 2)),
])
def test_a_plan_follows_the_arrow_and_stops_at_the_lot_size(size, aql, options, expected):
    found = plan(size, aql, *options)
    assert (found["letter"], found["n"], found["ac"], found["re"]) == expected


@pytest.mark.parametrize("size, aql, severity", [
    (1000, 1, "normal"), (1000, 1, "reduced"), (30, 4, "normal"), (5, 0.01, "normal"),
    (1, 10, "normal"), (10**9, 0.025, "tightened")])
def test_the_chance_of_acceptance_is_hypergeometric(size, aql, severity):
    found = plan(size, aql, "--severity", severity)
    n = found["n"]
    assert found["risks"]
    for risk in found["risks"]:
        bad = risk["defective"]
        ways = sum(comb(bad, k) * comb(size - bad, n - k) for k in range(min(found["re"], n + 1)))
        assert risk["accepted_percent"] == pytest.approx(100 * ways / comb(size, n), abs=0.051)


def test_an_aql_between_the_columns_is_refused_with_the_choices():
    said = panelqc("sampling", "--lot-size", 100, "--aql", "0.5", status=2).stderr
    assert "AQL of 0.5" in said and "0.4, 0.65" in said


def rows(name):
    with reference(f"sampling/{name}").open() as file:
        return list(csv.DictReader(file))


def table_plans(questions):
    """Asks the tables through one process, since there are ten thousand questions."""
    done = subprocess.run([BINARY.parent / "tests/system/programs/sampling_plans"], check=True,
                          input="".join(" ".join(map(str, q)) + "\n" for q in questions),
                          capture_output=True, text=True)
    return [line.split() for line in done.stdout.splitlines()]


def test_both_ends_of_every_lot_size_at_every_level_severity_and_aql_agree_with_the_reference():
    plans, questions, expected, seen = rows("single-plans.csv"), [], [], set()
    for sizes in rows("code-letters.csv"):
        ends = int(sizes.pop("lot_min")), int(sizes.pop("lot_max") or 10**9)
        for size, (level, letter), (index, row) in product(ends, sizes.items(), enumerate(plans)):
            if row["letter"] == letter:
                questions.append((size, level, row["severity"], row["aql"]))
                expected.append([letter, str(min(int(row["n"]), size)), row["ac"], row["re"]])
                seen.add(index)
    assert len(seen) == len(plans)
    assert table_plans(questions) == expected
