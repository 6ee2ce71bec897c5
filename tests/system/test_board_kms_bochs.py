"""The real kernel with a plain frame buffer: pixels, the console, and swapping panels."""
import json

from contextlib import contextmanager

import pytest

from board import Board
from board.glass import (CONSOLE_RED, assert_console_works, assert_same, assert_shows,
                         paint_console, rendered, screen, still_patterns, wait_for_colour)
from board.station import Station
from product import BINARY

PANEL = "--panel formike-kwh070kq38"
STATUS = "/sys/class/drm/card1-Virtual-1/status"
WHITE = (255, 255, 255)


@pytest.fixture(scope="module")
def board(tmp_path_factory):
    with Board(tmp_path_factory.mktemp("bochs"), "bochs", (800, 480)) as board:
        board.install(BINARY)
        yield board


def test_every_still_pattern_reaches_the_panel_exactly(board):
    with Station(board, PANEL) as station:
        assert_shows(station, still_patterns(), PANEL)


def test_legacy_mode_setting_shows_the_same(board):
    with Station(board, f"{PANEL} --legacy") as station:
        assert_shows(station, ["card", "checker-1", "ramp-red"], PANEL)
    assert_console_works(board)


def test_the_connector_is_found_behind_a_card_that_has_none(board):
    gpu, panel = json.loads(board.check("panelqc list outputs --json"))[:2]
    assert (gpu["card"], gpu["output"]) == ("/dev/dri/card0", None)
    assert (panel["card"], panel["output"]) == ("/dev/dri/card1", "kms:Virtual-1")
    assert panel["problem"] is None and panel["modes"][0].startswith("800x480@")
    status, text = board.run("panelqc show white --output kms:DPI-1")
    assert status == 2 and "Virtual-1" in text


@contextmanager
def card_held(board):
    holder = board.check("rm -f /tmp/hold; mkfifo /tmp/hold; "
                         "modetest -M bochs-drm -s Virtual-1:800x480 </tmp/hold >/dev/null 2>&1 & "
                         "echo $!; exec 5>/tmp/hold")
    try:
        board.wait_until("grep -q 'allocated by = modetest' /sys/kernel/debug/dri/1/state")
        yield holder
    finally:
        board.run(f"exec 5>&-; wait {holder}")


def test_a_busy_card_is_told_from_a_forbidden_one(board):
    with card_held(board) as holder:
        status, text = board.run("panelqc show white --output kms")
    assert status == 4 and f"in use by modetest (pid {holder}); stop it" in text
    status, text = board.run("setpriv --reuid 1000 --regid 1000 --clear-groups "
                             "panelqc show white --output kms")
    assert status == 4 and 'group "video"' in text and "in use" not in text


def test_console_text_does_not_bleed_through(board):
    with Station(board, PANEL) as station:
        station.ask("show white")
        paint_console(board)
        board.check(r"printf '\033[9;0]\033[13]text' >/dev/tty1")
        assert_same(screen(board), rendered(board, "white", PANEL), "white")


def test_a_blanked_console_is_woken(board):
    board.check("echo 4 >/sys/class/graphics/fb0/blank")
    assert board.check("cat /sys/class/drm/card1-Virtual-1/dpms") == "Off"
    with Station(board, PANEL) as station:
        assert_shows(station, ["card"], PANEL)
        assert board.check("cat /sys/class/drm/card1-Virtual-1/dpms") == "On"
    assert_console_works(board)


@pytest.mark.parametrize("options", ["", "--legacy"])
def test_a_panel_that_was_switched_off_is_lit_by_the_next_picture_and_at_the_end(board, options):
    def power_after(line):
        return board.check(f"echo {line} >&7; head -n 1 <&8; "
                           "(cd /sys/class/drm/card1-Virtual-1; cat enabled dpms)").split()

    board.install(BINARY.parent / "tests/system/programs/drive_display")
    board.check("trap : PIPE; rm -f /tmp/in /tmp/out; mkfifo /tmp/in /tmp/out")
    pid = board.check(f"drive_display {options} </tmp/in >/tmp/out & echo $!; "
                      "exec 7>/tmp/in 8</tmp/out")
    try:
        for colour in ((1, 128, 254), (1, 128, 254), WHITE):
            assert power_after(bytes(colour).hex()) == ["done", "enabled", "On"]
            assert screen(board).getcolors() == [(800 * 480, colour)]
            assert power_after("off") == ["done", "disabled", "Off"]
    finally:
        board.run(f"exec 7>&- 8<&-; wait {pid}")
    assert_console_works(board)


@pytest.mark.parametrize("signal, status", [(None, 0), ("TERM", 0), ("SEGV", 128 + 11),
                                            ("ABRT", 128 + 6)])
def test_the_console_works_after_the_end_and_has_none_of_our_keys(board, signal, status):
    # Without the grab, so that the keys do reach the terminal, which stays open as under a shell.
    board.check("exec 4</dev/tty1")
    with Station(board, "--input none") as station:
        station.ask("show white")
        board.press("r", "m", "ret")
        board.wait_until("grep -qa rm /dev/vcs1")
        assert station.end(signal) == status
    assert_console_works(board)
    board.check("exec 4<&-")


def test_the_next_run_repairs_the_console_of_a_killed_one(board):
    with Station(board) as station:
        station.end("KILL")
    Station(board).end()
    assert_console_works(board)


def test_the_keyboard_alone_gets_out_of_a_killed_run(board):
    with Station(board) as station:
        station.end("KILL")
    for number in (2, 1):
        board.check(f": >/dev/tty{number}")
        board.press(f"ctrl-alt-f{number}")
        board.wait_until(f"grep -qx tty{number} /sys/class/tty/tty0/active")
    assert_console_works(board)


def test_another_console_gets_the_screen_and_gives_it_back(board):
    with Station(board, f"{PANEL} --plan dots") as station:
        station.ask("serial A1")
        paint_console(board, 2)
        board.press("ctrl-alt-f2")
        wait_for_colour(board, CONSOLE_RED)
        assert "another console" in station.ask("pass", ok=False)["error"]
        board.check("/busybox chvt 1")
        wait_for_colour(board, WHITE)
        assert station.ask("pass")["step"] == "black"
        assert_shows(station, ["card"], PANEL)
    assert_console_works(board)


def test_a_second_run_on_another_console_takes_turns_with_the_first(board):
    with Station(board, f"{PANEL} --plan dots") as station:
        station.ask("serial A1")
        board.check("/busybox chvt 2")
        second = board.check("panelqc show blue --output kms </dev/null >/dev/null 2>&1 & echo $!")
        try:
            wait_for_colour(board, (0, 0, 255))
            board.check("/busybox chvt 1")
            wait_for_colour(board, WHITE)
            assert station.ask("pass")["step"] == "black"
        finally:
            board.run(f"kill {second}; wait {second}")
    assert_console_works(board)


def test_a_still_pattern_wakes_nothing(board):
    def wake_ups():
        return board.check(f"grep ^voluntary_ctxt /proc/{station.pid}/status")

    with Station(board) as station:
        station.ask("show white")
        board.wait_until(f"grep -q poll /proc/{station.pid}/wchan")
        before = wake_ups()
        board.check("sleep 1.5")
        assert wake_ups() == before


def test_unplugging_during_a_unit_is_an_error_and_the_next_panel_is_inspected(board):
    with Station(board, f"{PANEL} --plan dots") as station:
        station.ask("serial GONE")
        board.check(f"echo off >{STATUS}")
        try:
            assert station.ask("pass", ok=False)["verdict"] == "error"
            assert "unplugged" in station.ask("serial EARLY", ok=False)["error"]
        finally:
            board.check(f"echo detect >{STATUS}")
        station.ask("serial NEXT")
        assert_same(screen(board), rendered(board, "white", PANEL), "the next unit's white")
        for _ in range(5):
            station.ask("pass")
        verdicts = {record["serial"]: record["verdict"] for record in station.records()}
    assert verdicts == {"GONE": "error", "NEXT": "pass"}


def test_a_hotplug_event_ends_the_unit_while_its_pattern_stands_still(board):
    with Station(board, f"{PANEL} --plan dots") as station:
        station.ask("serial GONE")
        board.check(f"echo off >{STATUS}; echo change >/sys/class/drm/card1/uevent")
        try:
            board.wait_until("panelqc export --format jsonl --log /tmp/station.db | grep unplugged")
        finally:
            board.check(f"echo detect >{STATUS}")
        assert [record["verdict"] for record in station.records()] == ["error"]


def test_motion_without_vblank_is_recorded_as_not_synchronised(board):
    with Station(board, PANEL) as station:
        answer = station.ask("serial A1")
        while answer["pattern"] != "response-flash":
            answer = station.ask("pass")
        wait_for_colour(board, WHITE)
        station.ask("abort")
        [record] = station.records()
    assert record["steps"][-1]["synchronised"] is False
    assert any("not synchronised" in text for text in record["deviations"])


def test_a_clock_that_jumps_to_1970_is_flagged_and_upsets_neither_order_nor_durations(board):
    with Station(board, "--plan dots") as station:
        board.check("date -s 2040-01-01")
        station.ask("serial FIRST")
        board.check("date -s @86400")
        station.ask("fail no-display")
        station.ask("serial SECOND")
        station.ask("fail no-display")
        first, second = station.records()
    assert (first["serial"], second["serial"]) == ("FIRST", "SECOND")
    assert first["ended"].startswith("2040-01-01") and 0 < first["seconds"] < 600
    assert not any("date" in text for text in first["deviations"])
    assert second["started"].startswith("1970") and "clock is not set" in str(second["deviations"])


def test_a_card_that_was_kept_on_another_console_is_taken_once_it_is_free(board):
    with Station(board, f"{PANEL} --plan dots") as station:
        board.check("/busybox chvt 2")
        with card_held(board):
            board.check("/busybox chvt 1")
            assert "in use by modetest" in station.ask("serial A1", ok=False)["error"]
        assert station.ask("serial A1")["step"] == "white"
        wait_for_colour(board, WHITE)
    assert_console_works(board)


def test_a_login_that_ends_on_our_console_leaves_it_working(board):
    def hang_up():
        board.check("/busybox setsid -c /busybox true </dev/tty1; sleep 0.3")

    with Station(board, f"{PANEL} --plan dots") as station:
        station.ask("serial A1")
        hang_up()
        paint_console(board, 2)
        board.press("ctrl-alt-f2")
        wait_for_colour(board, CONSOLE_RED)
        board.wait_until("grep -qx tty2 /sys/class/tty/tty0/active")
        hang_up()
        board.check("/busybox chvt 1")
        wait_for_colour(board, WHITE)
        hang_up()
    assert_console_works(board)
