"""A station on a socket, with clients that vanish or never read."""
import json
import os
import socket
import stat
import subprocess
from pathlib import Path

import pytest

from product import BINARY, records
from prompts import wait_for


def connect():
    client = socket.socket(socket.AF_UNIX)
    client.settimeout(60)
    wait_for(lambda: client.connect_ex("control") == 0, lambda: "the station does not listen")
    return client


def ask(line):
    """As `nc -N` does it: with no line end, and then waiting for the answer."""
    with connect() as client, client.makefile() as answers:
        client.sendall(line.encode())
        client.shutdown(socket.SHUT_WR)
        return json.loads(answers.readline())


def count_sockets(pid):
    return sum(path.is_socket() for path in Path(f"/proc/{pid}/fd").iterdir())


@pytest.fixture(autouse=True)
def station():
    with subprocess.Popen([BINARY, "inspect", "--output", "none", "--control", "control",
                           "--plan", "dots"], stdin=subprocess.DEVNULL, umask=0,
                          stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        ask("state")
        yield process
        process.kill()


def test_the_socket_is_its_owners_alone_whatever_the_umask():
    assert stat.S_IMODE(os.stat("control").st_mode) == 0o600


def test_a_client_that_vanishes_leaves_the_unit_open_and_its_half_line_undone(station):
    with connect() as client:
        client.sendall(b"serial A\npass\npass")
    ask("state")
    wait_for(lambda: count_sockets(station.pid) == 1, lambda: "a client's socket stays open")
    state = ask("state")
    assert (state["serial"], state["step"]) == ("A", "black") and not records()
    assert ask("fail no-display")["verdict"] == "fail"


def test_a_client_that_never_reads_holds_up_no_other():
    with connect() as deaf:
        deaf.settimeout(0.5)
        with pytest.raises(TimeoutError):
            for _ in range(10000):
                deaf.sendall(b"x" * 10000 + b"\n")
        ask("serial A")
        assert ask("fail no-display")["verdict"] == "fail"
    assert [record["verdict"] for record in records()] == ["fail"]
