"""One bright dot, marked by keys on the virtual board, and three datasheets that differ on it."""
import pytest

from board import Board
from keyed_board import KeyedStation


@pytest.fixture(scope="module")
def board(tmp_path_factory):
    with Board(tmp_path_factory.mktemp("board"), "bochs", (800, 480)) as running:
        yield running


@pytest.mark.parametrize("panel, middle, verdict, status", [
    ("formike-kwh070kq38", [400, 240], "fail", 1),
    ("formike-kwh043st12", [240, 136], "pass", 0),
    ("st-170k01", [640, 512], "review", 3),
])
def test_a_bright_dot_in_the_middle(board, panel, middle, verdict, status):
    station = KeyedStation(board, f"--panel {panel} --plan dots --serial A1")
    station.answer("1/5 white", "right")
    station.answer("2/5 black", "up")
    station.answer("Point at it", "ret")
    station.answer("What is it?", "down", "right")
    for step in ("2/5 black", "3/5 red", "4/5 green", "5/5 blue"):
        station.answer(step, "right")
    station.answer(verdict.upper(), "right")
    assert station.exit_status() == status

    record, = station.records()
    assert record["verdict"] == verdict
    assert record["defects"] == [{"kind": "bright-dot", "px": middle, "channel": "g"}]
    if verdict == "fail":
        assert record["violations"][0]["clause"] == "7.2.4"
