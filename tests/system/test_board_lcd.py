"""The Microtips module behind the kernel's own /dev/lcd, judged by what its memory holds."""
from board import Board
from board.station import Station
from character_module import INCOMING, PANEL, cells_of, pictures, pointer_on_white, text
from keyed_board import KeyedStation
from product import BINARY
from prompts import SERIAL_PROMPT, wait_for


def memory(board):
    """The cells, and whether the display is on."""
    *lines, switches = board.check("cat /proc/lcd").splitlines()
    parts = {name: bytes.fromhex(digits) for name, digits in map(str.split, lines)}
    assert switches.endswith("cursor 0 blink 0")
    return ([tuple(parts[f"glyph{code}"]) if code < 8 else code
             for code in parts["row0"] + parts["row1"]], switches.startswith("display 1"))


def expect_soon(board, cells):
    wait_for(lambda: memory(board) == (cells, True), lambda: str(memory(board)))


def run_incoming(board):
    # The cursor is on, and the last program died in the middle of a command.
    board.check(r"printf 'old\033[LG0ff' >/dev/lcd")
    with Station(board, f"--panel {PANEL} --output auto") as station:
        assert memory(board) == (text("READY"), True)
        status, said = board.run(f"panelqc show white --panel {PANEL} --output lcd")
        assert status == 4 and "one program at a time" in said
        answer = station.ask("serial GOOD")
        for name, pattern in INCOMING.items():
            assert answer["step"] == name
            if len(pictures(pattern)) == 1:
                assert memory(board) == (pictures(pattern)[0], True), name
            else:
                for cells in pictures(pattern):
                    expect_soon(board, cells)
            answer = station.ask("pass")
        assert answer["verdict"] == "pass"
        assert memory(board) == (text("PASS"), True)

        # The reset for the next module must not lose the glyphs or bring the cursor back.
        station.ask("serial NEXT")
        station.ask("pass")
        assert memory(board) == (pictures("white")[0], True)
        station.ask("show red", ok=False)
        station.ask("abort")
        assert memory(board) == (text("NO VERDICT"), True)
        assert station.records()[0]["output"] == "lcd:/dev/lcd"
    assert memory(board) == (cells_of(lambda x, y: False), True)


def mark_a_missing_dot_by_keys(board):
    station = KeyedStation(board, f"--panel {PANEL} --output lcd:/dev/lcd --min-view 0")
    station.wait_for(SERIAL_PROMPT)
    station.scan("BAD")
    station.answer("char-address", "right")
    station.answer(" white:", "up", "left", "up")
    station.wait_for("row 1, cell 10, dot 5 across and 8 down")
    assert memory(board) == (cells_of(pointer_on_white(49, 7)), True)
    board.press("ret")
    station.answer("Missing dot", "right")
    station.wait_for(" white:")
    assert memory(board) == (pictures("white")[0], True)
    for number in range(3, len(INCOMING) + 1):
        board.press("right")
        station.wait_for(f"{number}/{len(INCOMING)} ")
    board.press("right")
    station.wait_for("FAIL: BAD")
    assert memory(board) == (text("FAIL"), True)
    board.press("esc")
    station.answer(SERIAL_PROMPT, "esc")
    assert station.exit_status() == 0
    [record] = station.records()
    assert (record["verdict"], record["class"]) == ("fail", "critical")
    assert [(d["kind"], d["px"]) for d in record["defects"]] == [("missing-dot", [49, 7])]
    assert [violation["clause"] for violation in record["violations"]] == ["8.3 item 11"]


def test_incoming_fills_the_modules_memory_and_a_missing_dot_is_critical(tmp_path):
    with Board(tmp_path, "lcd") as board:
        board.install(BINARY)
        assert '"output": "lcd"' in board.check("panelqc list outputs --json")
        run_incoming(board)
        mark_a_missing_dot_by_keys(board)
