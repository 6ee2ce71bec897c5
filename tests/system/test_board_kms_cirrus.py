"""A driver with shallow pixel formats, a fixed list of modes and no physical size."""
import pytest

from board import Board
from board.glass import assert_shows, still_patterns
from board.station import Station
from product import BINARY

SIZE = "--size 800x600"


@pytest.fixture(scope="module")
def board(tmp_path_factory):
    with Board(tmp_path_factory.mktemp("cirrus"), "cirrus") as board:
        board.install(BINARY)
        yield board


def as_rgb565_holds(image):
    return image.point([level & mask for mask in (0xf8, 0xfc, 0xf8) for level in range(256)])


def test_every_still_pattern_arrives_as_rgb565_holds_it_and_the_record_says_so(board):
    with Station(board, f"{SIZE} --format RGB565") as station:
        assert_shows(station, still_patterns(), SIZE, as_rgb565_holds)
        station.ask("serial A1")
        station.ask("abort")
        assert station.records()[0]["format"] == "RGB565"


@pytest.mark.parametrize("options", ["--format RGB888", "--format RGB888 --legacy", ""])
def test_deeper_formats_lose_nothing(board, options):
    with Station(board, f"{SIZE} {options}") as station:
        assert_shows(station, ["card", "ramp-white", "checker-1", "bit-bars"], SIZE)


def test_a_format_that_the_driver_lacks_is_refused_with_those_it_has(board):
    status, text = board.run("panelqc show white --output kms --format BGR565")
    assert status == 4 and "XRGB8888, RGB888, RGB565" in text


def test_a_missing_size_is_not_scaled_but_refused_with_those_on_offer(board):
    status, text = board.run("panelqc show white --output kms --size 500x300")
    assert status == 4 and "500x300" in text and "1024x768, " in text


def test_a_size_that_is_not_offered_is_driven_by_the_profiles_timing(board):
    panel = "--panel formike-kwh043st12"
    with Station(board, panel) as station:
        assert_shows(station, ["card", "nine-point"], panel)
        # The datasheet's 9 MHz, 525 clocks a line and 286 lines.
        assert (" 9000 480 482 523 525 272 274 284 286 "
                in board.check("cat /sys/kernel/debug/dri/1/state"))
