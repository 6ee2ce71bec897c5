import platform

import pytest

from board import Board
from product import BINARY


def pytest_runtest_setup(item):
    if item.path.name.startswith("test_board") and platform.machine() != "x86_64":
        pytest.skip("the virtual board runs this machine's programs, and so needs x86-64")


@pytest.fixture(scope="session")
def shared_board(tmp_path_factory):
    """One boot for every test that a 480x272 bochs panel will do for. Leave it as you found it."""
    with Board(tmp_path_factory.mktemp("board"), "bochs", (480, 272)) as board:
        board.install(BINARY)
        yield board


@pytest.fixture(autouse=True)
def own_home(tmp_path, monkeypatch):
    """Keeps each test away from the user's log, station file and desktop."""
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))
    monkeypatch.setenv("PANELQC_CONFIG", "")
    monkeypatch.setenv("LANGUAGE", "en")
    monkeypatch.delenv("DISPLAY", raising=False)
    monkeypatch.delenv("WAYLAND_DISPLAY", raising=False)
    monkeypatch.chdir(tmp_path)
