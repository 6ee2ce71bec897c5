"""Runs on the board, and makes input devices there. Each line of standard input is one of:

    plug KIND | unplug KIND | send KIND TYPE,CODE,VALUE...   (0,0,0 ends a report)
"""
import fcntl
import os
import struct
import sys

EV_KEY, EV_ABS = 1, 3
# linux/uinput.h
UI_SET_EVBIT, UI_SET_KEYBIT, UI_SET_ABSBIT = 0x40045564, 0x40045565, 0x40045567
UI_DEV_CREATE, UI_DEV_SETUP, UI_ABS_SETUP = 0x5501, 0x405C5503, 0x401C5504
# Each kind's keys, and its axes with their largest values. None has auto-repeat.
KINDS: dict[str, tuple[range, dict[int, int]]] = {
    "scanner": (range(1, 112), {}),
    "buttons": (range(0x100, 0x104), {}),
    "power": (range(116, 117), {}),
    "touch": (range(0), {0x2F: 4, 0x35: 999, 0x36: 999, 0x39: 65535}),
}


def plug(kind: str) -> int:
    keys, axes = KINDS[kind]
    device = os.open("/dev/uinput", os.O_WRONLY)
    fcntl.ioctl(device, UI_SET_EVBIT, EV_ABS if axes else EV_KEY)
    for key in keys:
        fcntl.ioctl(device, UI_SET_KEYBIT, key)
    for axis, most in axes.items():
        fcntl.ioctl(device, UI_SET_ABSBIT, axis)
        fcntl.ioctl(device, UI_ABS_SETUP, struct.pack("H6i", axis, 0, 0, most, 0, 0, 0))
    fcntl.ioctl(device, UI_DEV_SETUP, struct.pack("4H80sI", 3, 1, 1, 1, kind.encode(), 0))
    fcntl.ioctl(device, UI_DEV_CREATE)
    return device


def main() -> None:
    devices: dict[str, int] = {}
    for line in sys.stdin:
        verb, kind, *events = line.split()
        if verb == "plug":
            devices[kind] = plug(kind)
        elif verb == "unplug":
            os.close(devices.pop(kind))
        else:
            os.write(devices[kind], b"".join(
                struct.pack("llHHi", 0, 0, *map(int, event.split(","))) for event in events))
        print("done", flush=True)


if __name__ == "__main__":
    main()
