"""A real ext4 disk that fills up or turns read-only, and a real clock that is set back."""
import json

import pytest

from board import Board, make_disk
from board.station import Station
from product import BINARY
from prompts import wait_for
from workload import assert_sound

LOG = "/data/log.db"
DOTS = "--plan dots"
START = f"panelqc inspect --output none --control - --log {LOG}"


@pytest.fixture(scope="module")
def booted(tmp_path_factory):
    folder = tmp_path_factory.mktemp("faults")
    with Board(folder, size=(320, 240), disk=make_disk(folder / "disk.img", 12)) as board:
        board.install(BINARY)
        yield board


@pytest.fixture
def board(booted):
    yield booted
    booted.check("umount /data && mount -t ext4 /dev/vda /data && rm -rf /data/*")


def fill_disk(board):
    """Twice, since ext4 gives back what it had reserved once the first part is written."""
    board.run("for i in 1 2; do cat /dev/zero >>/data/filler; sync; done")


def fail_unit(station, serial):
    station.ask(f"serial {serial}")
    return station.ask("fail no-display")


def verdicts(station):
    return [(record["serial"], record["verdict"]) for record in station.records()]


def wait_for_state(station, state):
    wait_for(lambda: station.ask("state")["state"] == state, lambda: str(station.ask("state")))


def refusal(board, command):
    status, message = board.run(command)
    assert status == 4, message
    return message


def assert_log_is_sound(board):
    board.check(f"mkdir -p left && cp {LOG}* left")
    assert_sound(board.folder / "left/log.db")
    board.check("rm -r left")


def test_a_full_disk_gives_no_verdict_and_the_log_can_be_read_and_goes_on(board):
    with Station(board, DOTS, LOG) as station:
        fail_unit(station, "SAVED")
        station.ask("serial CUT")
        fill_disk(board)
        answer = station.ask("fail no-display", ok=False)
        assert "verdict" not in answer and "full" in answer["error"]
        assert station.end() == 4
    assert verdicts(station) == [("SAVED", "fail")]
    assert "full" in refusal(board, START)
    board.check("rm /data/filler")
    board.check(START)
    assert verdicts(station) == [("SAVED", "fail"), ("CUT", "aborted")]
    assert_log_is_sound(board)


def test_an_operator_makes_room_and_the_verdict_is_saved_after_all(board):
    with Station(board, DOTS, LOG) as station:
        station.ask("serial A")
        fill_disk(board)
        board.press("down", "ret")
        wait_for_state(station, "unsaved")
        assert not verdicts(station)
        board.check("rm /data/filler; sync")
        board.press("right")
        wait_for_state(station, "verdict")
    assert verdicts(station) == [("A", "fail")]


def test_on_a_full_disk_every_output_leaves_the_old_file_and_nothing_else(board):
    with Station(board, DOTS, LOG) as station:
        fail_unit(station, "A")
    board.check("mkdir /data/out && echo old >/data/out/file")
    fill_disk(board)
    for command in ("render card --size 64x48", f"export --log {LOG}",
                    f"export --format csv --log {LOG}", f"report --serial A --log {LOG}"):
        message = refusal(board, f"panelqc {command} -o /data/out/file")
        assert "/data/out/file" in message and "No space left" in message
    with Station(board) as other:
        assert "No space left" in other.ask("snapshot /data/out/file", ok=False)["error"]
    assert board.check("ls -A /data/out; cat /data/out/file").split() == ["file", "old"]
    assert "full" in refusal(board, f"panelqc void A --why wrong --log {LOG}")
    assert "full" in refusal(board, "panelqc inspect --output none --control - --log /data/new.db")
    assert [record["final_verdict"] for record in station.records()] == ["fail"]


def test_a_disk_that_turns_read_only_gives_no_verdict_and_keeps_the_earlier_ones(board):
    board.check("mount -o remount,errors=remount-ro /data")
    with Station(board, DOTS, LOG) as station:
        fail_unit(station, "SAVED")
        station.ask("serial CUT")
        board.check("echo test >/sys/fs/ext4/vda/trigger_fs_error")
        board.wait_until("! touch /data/probe")
        answer = station.ask("fail no-display", ok=False)
        assert "verdict" not in answer and "Read-only" in answer["error"]
        assert station.end() == 4
    assert "Read-only" in refusal(board, START)
    assert verdicts(station)[0] == ("SAVED", "fail")
    board.check("umount /data && mount -t ext4 /dev/vda /data")
    board.check(START)
    # A write whose sync failed may have reached the disk all the same.
    assert verdicts(station) in ([("SAVED", "fail"), ("CUT", last)] for last in ("aborted", "fail"))
    assert_log_is_sound(board)


def test_a_clock_that_jumps_back_changes_no_duration_and_no_order(board):
    board.check("date -s '2031-05-05 12:00' && "
                f"panelqc lot open L --panel generic --size 100 --aql major=1.0 --log {LOG}")
    with Station(board, f"{DOTS} --lot L", LOG) as station:
        station.ask("serial A")
        board.check("date -s '2030-05-05 12:00'")
        station.ask("fail no-display")
        for line in ("serial A", *["pass"] * 5):
            station.ask(line)
        board.check("date -s '1970-01-02'")
        fail_unit(station, "B")
    first, retest, unset = found = station.records()
    assert all(0 < each["seconds"] < 300 and each["started"] < each["ended"] for each in found)
    assert first["ended"] < retest["counts_at"] < unset["counts_at"]
    assert any("clock is behind" in text for text in retest["deviations"])
    assert any("clock is not set" in text for text in unset["deviations"])
    lot = json.loads(board.run(f"panelqc lot status L --json --log {LOG}")[1])
    assert (lot["classes"]["major"]["defective"], lot["retests"]) == (2, 1)
