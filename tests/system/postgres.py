"""A PostgreSQL of the tests' own: in a scratch folder, on a Unix socket there, with TCP off."""
from __future__ import annotations

import os
import pwd
import shutil
import signal
import subprocess
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

PORT = 5432  # only names the socket in the folder


def program(name: str) -> str:
    debians = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"))
    return str(debians[-1]) if debians else name


def forget_other_servers() -> None:
    for name in [name for name in os.environ if name.startswith("PG")]:
        del os.environ[name]


class Postgres:
    def __init__(self, *settings: str) -> None:
        forget_other_servers()
        self.folder = Path(tempfile.mkdtemp(prefix="panelqc-pg-", dir="/tmp"))  # a short path
        self.settings = ["listen_addresses=", f"unix_socket_directories={self.folder}",
                         f"port={PORT}", "dynamic_shared_memory_type=mmap", *settings]
        self.options: dict[str, Any] = {"cwd": self.folder}
        if os.geteuid() == 0:  # PostgreSQL will not run as root
            nobody = pwd.getpwnam("nobody")
            os.chown(self.folder, nobody.pw_uid, nobody.pw_gid)
            self.options.update(user=nobody.pw_uid, group=nobody.pw_gid, extra_groups=[])
        subprocess.run([program("initdb"), "-D", "data", "-U", "admin", "-E", "UTF8", "--no-locale",
                        "--no-sync", "-A", "trust"], check=True, capture_output=True,
                       **self.options)
        (self.folder / "data/pg_hba.conf").write_text(
            "local all admin trust\nlocal all all scram-sha-256\n")
        self.start()

    def __enter__(self) -> Postgres:
        return self

    def __exit__(self, *_: object) -> None:
        self.process.send_signal(signal.SIGQUIT)
        self.process.wait()
        shutil.rmtree(self.folder)

    def conninfo(self, database: str, user: str = "admin") -> str:
        return f"host={self.folder} port={PORT} dbname={database} user={user}"

    def launch(self) -> None:
        with (self.folder / "server.log").open("a") as log:
            self.process = subprocess.Popen(
                [program("postgres"), "-D", "data", *(f"--{s}" for s in self.settings)],
                stdout=log, stderr=log, **self.options)

    def start(self) -> None:
        self.launch()
        deadline = time.monotonic() + 60
        ask = [program("pg_isready"), "-q", "-d", self.conninfo("postgres")]
        while subprocess.run(ask).returncode:
            assert time.monotonic() < deadline, (self.folder / "server.log").read_text()
            if self.process.poll() is not None:  # a killed server's processes were not gone yet
                self.launch()
            time.sleep(0.05)

    def kill(self) -> None:
        """SIGKILL for the server and each of its children."""
        pid = self.process.pid
        self.process.send_signal(signal.SIGSTOP)
        for child in subprocess.run(["pgrep", "-P", str(pid)], capture_output=True).stdout.split():
            with suppress(ProcessLookupError):
                os.kill(int(child), signal.SIGKILL)
        self.process.kill()
        self.process.wait()

    def psql(self, database: str) -> list[str]:
        return [program("psql"), "-XqAt", "-v", "ON_ERROR_STOP=1", "-d", self.conninfo(database)]

    def sql(self, database: str, statements: str) -> list[str]:
        """The rows, with "|" between columns."""
        done = subprocess.run(self.psql(database), input=statements, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout.splitlines()
