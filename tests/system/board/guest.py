"""One running guest: its shell, its keys and touch, its screen and its power."""
from __future__ import annotations

import json
import re
import shlex
import shutil
import socket
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

from .image import boot_files

DISPLAYS = {
    "bochs": "bochs-display,id=panel,vgamem=64M,xres={},yres={}",
    "virtio": "virtio-gpu-pci,id=panel,xres={},yres={}",
    "cirrus": "cirrus-vga,id=panel,vgamem_mb=16",
    "vkms": "",
    "lcd": "",
}
PATIENCE_S = 180  # the CPU is emulated, on a machine that may be busy


def _shares(folder: Path) -> list[str]:
    read_only = {"usr": "/usr", "fonts": "/etc/fonts", "alternatives": "/etc/alternatives"}
    shares = [f"path={path},mount_tag={tag},readonly=on" for tag, path in read_only.items()]
    shares.append(f"path={folder},mount_tag=folder")
    return [word for share in shares for word in ("-virtfs", f"local,security_model=none,{share}")]


class Board:
    """Boots at once; use it in a `with` block. `disk` is an ext4 image, mounted at /data.

    `console` is the size of a second display, on a card of its own.
    """

    def __init__(self, folder: str | Path = ".", display: str = "bochs",
                 size: tuple[int, int] = (800, 480), disk: str | Path | None = None,
                 kernel_args: str = "", console: tuple[int, int] | None = None) -> None:
        kernel, initramfs = boot_files()
        self.folder = Path(folder).resolve()
        self._private = Path(tempfile.mkdtemp(prefix="board-"))
        words = [
            "qemu-system-x86_64", "-accel", "tcg", "-cpu", "max", "-m", "1024", "-nodefaults",
            "-nic", "none", "-display", "none", "-no-reboot",
            "-kernel", str(kernel), "-initrd", str(initramfs),
            "-append", "console=ttyS0 quiet loglevel=1 panic=-1 mitigations=off cryptomgr.notests "
                       f"no_timer_check FOLDER={self.folder} PANEL={display} {kernel_args}",
            "-device", "virtio-keyboard-pci", "-device", "virtio-tablet-pci",
            "-serial", f"unix:{self._private}/serial,server=on,wait=on",
            "-qmp", f"unix:{self._private}/qmp,server=on,wait=off",
            *_shares(self.folder),
        ]
        if DISPLAYS[display]:
            words += ["-device", DISPLAYS[display].format(*size)]
        if console:
            words += ["-device", "bochs-display,id=console,xres={},yres={}".format(*console)]
        if disk:
            words += ["-drive", f"file={disk},if=virtio,format=raw"]
        with open(self._private / "errors", "w") as errors:
            self._qemu = subprocess.Popen(words, stdin=subprocess.DEVNULL, stderr=errors)
        try:
            self._serial = self._connect("serial")
            self._qmp = self._connect("qmp").makefile("rw")
            self._qmp.readline()
            self.qmp("qmp_capabilities")
            self._read_until(rb"board-ready", PATIENCE_S)
        except BaseException:
            self.cut_power()
            raise

    def __enter__(self) -> Board:
        return self

    def __exit__(self, *_: object) -> None:
        self.cut_power()

    def _connect(self, name: str) -> socket.socket:
        deadline = time.monotonic() + PATIENCE_S
        while self._qemu.poll() is None and time.monotonic() < deadline:
            link = socket.socket(socket.AF_UNIX)
            if link.connect_ex(str(self._private / name)) == 0:
                return link
            link.close()
            time.sleep(0.05)
        raise RuntimeError(f"QEMU did not start: {(self._private / 'errors').read_text()}")

    def _read_until(self, pattern: bytes, timeout: float) -> re.Match[bytes]:
        seen, deadline = b"", time.monotonic() + timeout
        while not (match := re.search(pattern, seen)):
            self._serial.settimeout(max(deadline - time.monotonic(), 0.01))
            try:
                chunk = self._serial.recv(65536)
            except TimeoutError:
                raise TimeoutError(f"the board gave no answer after {seen[-500:]!r}") from None
            if not chunk:
                raise RuntimeError(f"the board stopped after {seen[-500:]!r}")
            seen += chunk
        return match

    def qmp(self, command: str, **arguments: Any) -> Any:
        self._qmp.write(json.dumps({"execute": command, "arguments": arguments}) + "\n")
        self._qmp.flush()
        while True:
            reply = json.loads(self._qmp.readline())
            if "error" in reply:
                raise RuntimeError(reply["error"]["desc"])
            if "return" in reply:
                return reply["return"]

    def run(self, command: str, timeout: float = PATIENCE_S) -> tuple[int, str]:
        """Runs a command in the guest's one shell (end it with & to leave it running)."""
        self._serial.sendall(f'{{ {command}\n}} </dev/null; echo "<<$?>>"\n'.encode())
        match = self._read_until(rb"<<(\d+)>>\n", timeout)
        return int(match[1]), match.string[: match.start()].decode(errors="replace").strip()

    def check(self, command: str) -> str:
        """Runs a command that must succeed, and gives what it printed."""
        status, output = self.run(command)
        assert status == 0, f"{command}: status {status}: {output}"
        return output

    def wait_until(self, command: str, timeout: float = 60) -> str:
        """Repeats a command until it succeeds, and gives what it printed."""
        deadline = time.monotonic() + timeout
        while (result := self.run(command))[0]:
            assert time.monotonic() < deadline, f"{command} never succeeded: {result[1]}"
            time.sleep(0.05)
        return result[1]

    def install(self, program: Path) -> None:
        """Puts a program of this machine on the guest's PATH."""
        shutil.copy(program, self.folder / ".program")
        target = shlex.quote(f"/run/bin/{program.name}")
        self.check(f"mkdir -p /run/bin && cp {shlex.quote(str(self.folder))}/.program {target}")
        (self.folder / ".program").unlink()

    def press(self, *chords: str) -> None:
        """Presses keys by their QEMU names: press("p", "ret", "shift-a")."""
        for chord in chords:
            keys = chord.split("-")
            for key, down in [(k, True) for k in keys] + [(k, False) for k in reversed(keys)]:
                self._send_input("key", down=down, key={"type": "qcode", "data": key})
            time.sleep(0.02)

    def tap(self, x: float, y: float) -> None:
        """Touches the panel at a fraction of its width and height."""
        self._send_input("abs", axis="x", value=round(x * 32767))
        self._send_input("abs", axis="y", value=round(y * 32767))
        for down in (True, False):
            self._send_input("btn", down=down, button="left")

    def _send_input(self, kind: str, **data: Any) -> None:
        self.qmp("input-send-event", events=[{"type": kind, "data": data}])

    def screenshot(self, path: str | Path, device: str = "panel") -> None:
        """Saves what the display device scans out, as PNG or PPM by the file's ending.

        QEMU 7.2 shears a PPM whose width is no multiple of four.
        """
        self.qmp("screendump", filename=str(Path(path).resolve()), device=device,
                 format=Path(path).suffix[1:])

    def cut_power(self) -> None:
        """Stops the guest at once: what it had not flushed to its disk is gone."""
        self._qemu.kill()
        self._qemu.wait()
        shutil.rmtree(self._private, ignore_errors=True)
