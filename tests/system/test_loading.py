"""What a start loads decides how soon a board shows its first pattern."""
import subprocess

from product import BINARY


def test_no_drawing_library_is_loaded_at_the_start():
    linked = subprocess.run(["ldd", BINARY], capture_output=True, text=True, check=True).stdout
    assert "libdrm" in linked
    for library in ("libcairo", "libfreetype", "libfontconfig"):
        assert library not in linked, "add the new call to src/base/drawing_library.c"
