"""A driver that shows nothing until it is told, at an awkward width, mounted on its side."""
import pytest
from PIL import Image, ImageChops, ImageStat

from board import Board
from board.glass import assert_same, assert_shows, screen, still_patterns
from board.station import Station
from product import BINARY

PANEL = "--panel wide.yaml"


@pytest.fixture(scope="module")
def board(tmp_path_factory):
    folder = tmp_path_factory.mktemp("virtio")
    (folder / "wide.yaml").write_text(
        "panel: Wide\nextends: generic\nresolution: 1366 x 768\npixel-pitch: 0.252 x 0.252\n")
    with Board(folder, "virtio", (1366, 768),
               kernel_args="video=Virtual-1:panel_orientation=right_side_up") as board:
        board.install(BINARY)
        yield board


def test_every_still_pattern_reaches_the_panel_exactly_and_unturned(board):
    with Station(board, PANEL) as station:
        assert_shows(station, still_patterns(), PANEL)


def test_legacy_mode_setting_shows_the_same(board):
    with Station(board, f"{PANEL} --legacy") as station:
        assert_shows(station, ["card", "checker-1", "ramp-red", "ramp-red"], PANEL)


def unlikeness(one, other):
    return sum(ImageStat.Stat(ImageChops.difference(one, other)).mean)


def test_screens_follow_the_panels_orientation_or_the_setting(board):
    def first_screen(options):
        with Station(board, f"{PANEL} {options}"):
            return screen(board)

    mounted, opposite = first_screen(""), first_screen("--rotate 270")
    assert_same(mounted, first_screen("--rotate 90"), "right side up")
    # Not to the pixel: the edges of letters are smoothed a little differently.
    turned_back = opposite.transpose(Image.Transpose.ROTATE_180)
    assert unlikeness(mounted, turned_back) < unlikeness(mounted, opposite) / 5
