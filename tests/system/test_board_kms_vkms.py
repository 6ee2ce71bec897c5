"""Real vblanks. The kernel's checksum of each frame tells what was scanned out, and when."""
import itertools
from collections import Counter

import pytest

from board import Board
from board.station import Station
from product import BINARY

CRC = "/sys/kernel/debug/dri/1/crtc-0/crc"
TINY_PANEL = """\
panel: Tiny, so that an emulated CPU can checksum every frame
extends: generic
resolution: 64 x 48
timing:
  clock-mhz: {typ: 0.36}
  horizontal: {period: {typ: 100}, sync: {typ: 12}, back-porch: {typ: 12}, front-porch: {typ: 12}}
  vertical: {period: {typ: 60}, sync: {typ: 4}, back-porch: {typ: 4}, front-porch: {typ: 4}}
"""


@pytest.fixture(scope="module")
def board(tmp_path_factory):
    folder = tmp_path_factory.mktemp("vkms")
    (folder / "tiny.yaml").write_text(TINY_PANEL)
    with Board(folder, "vkms") as board:
        board.install(BINARY)
        yield board


def phases(board, frames):
    """The checksum and the length in vblanks of each whole phase among the next frames."""
    text = board.check(f"echo auto >{CRC}/control; "
                       f"dd if={CRC}/data bs=256 count={frames} status=none")  # a frame a read
    lines = text.replace("\0", "").splitlines()
    seen = [(int(line.split()[0], 16), line.split()[1]) for line in lines]
    starts = [next(run) for _, run in itertools.groupby(seen, key=lambda frame: frame[1])][1:]
    return [(crc, end - start) for (start, crc), (end, _) in itertools.pairwise(starts)]


@pytest.mark.parametrize("options", ["", "--legacy"])
def test_response_flash_changes_every_30_vblanks_at_60_hz(board, options):
    with Station(board, f"--panel tiny.yaml {options}") as station:
        answer = station.ask("serial A1")
        while answer["pattern"] != "response-flash":
            answer = station.ask("pass")
        seen = phases(board, 250)
        station.ask("abort")
        step = station.records()[0]["steps"][-1]
    assert len(seen) >= 6 and len({crc for crc, _ in seen}) == 2
    assert step["synchronised"] is True
    # A busy machine may make a change late, but then the record must own up to it.
    lengths = Counter(length for _, length in seen)
    assert set(lengths) == {30} or step["missed_frames"], lengths
    assert abs(sum(length for _, length in seen) - 30 * len(seen)) <= step["missed_frames"]


def test_vblanks_that_were_missed_are_recorded(board):
    with Station(board, "--panel tiny.yaml") as station:
        answer = station.ask("serial A1")
        while answer["pattern"] != "response-flash":
            answer = station.ask("pass")
        board.check(f"kill -STOP {station.pid}; sleep 1.5; kill -CONT {station.pid}")
        phases(board, 40)
        station.ask("abort")
        [record] = station.records()
    assert record["steps"][-1]["missed_frames"] >= 30
    assert any("missed" in text for text in record["deviations"])
