"""The operator's whole job on the virtual board, by key presses alone."""
import time

from board.glass import assert_console_works, screen
from keyed_board import KeyedStation

FIELDS = ("white", "black", "red", "green", "blue")


def test_one_unit_passes_one_fails_and_the_console_works_afterwards(shared_board):
    board = shared_board
    station = KeyedStation(board, "--size 480x272")
    station.wait_for("Scan or type a serial")
    station.scan("HA1")
    line = station.wait_for("1/")
    count = int(line.split()[0].split("/")[1])
    time.sleep(0.4)
    board.press("right")
    for number in range(2, count + 1):
        station.answer(f"{number}/{count} ", "right")
    station.wait_for("PASS: HA1")
    red, green, _ = screen(board).getpixel((4, 80))
    assert green > 2 * red

    station.scan("HA2")
    station.answer("1/", "down", "ret")
    station.answer("FAIL: HA2", "esc")
    station.answer("Scan or type a serial", "esc")
    assert station.exit_status() == 0

    good, bad = station.records()
    assert (good["serial"], good["verdict"], good["output"]) == ("HA1", "pass", "kms:Virtual-1")
    names = {step["name"] for step in good["steps"]}
    assert {*FIELDS, "uniformity", "contrast", "response-time"} <= names
    assert all(s["source"] == "evdev" and s["seconds"] >= 0.3 for s in good["steps"])
    assert (bad["serial"], bad["verdict"], bad["class"]) == ("HA2", "fail", "major")
    assert_console_works(board)
