"""A virtual target board: Debian's kernel under QEMU, with real DRM/KMS, evdev and VTs.

The guest sees this machine's /usr read-only, and one folder read-write at the same path, so a
binary built here runs there unchanged. It has no network and no udev; card0 has no connectors.
Keep logs in the guest's /tmp or /data: SQLite's locking does not hold on the shared folder.

    display  shows
    bochs    scan-out at any size; XRGB8888; no vblank
    virtio   the same, from a driver that must be told of every change
    cirrus   RGB565 and RGB888; fixed modes; no physical size
    vkms     real vblanks at 60 Hz, and frame CRCs in debugfs; no screenshots
    lcd      the kernel's /dev/lcd with a 20x2 module, whose memory is in /proc/lcd

By hand, from tests/system:  python3 -m board --shot white.png 'panelqc show white'
"""
from .guest import DISPLAYS, Board
from .image import make_disk

__all__ = ["DISPLAYS", "Board", "make_disk"]
