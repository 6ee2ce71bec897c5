"""The choice of a backlight on KMS. The board has none, so a folder stands in for sysfs."""
import pytest

FOLDER = "/sys/class/backlight"


@pytest.mark.parametrize("lights, chosen", [
    (["platform/pwm"], "pwm"),
    (["platform/pwm", "drm/card1-Virtual-1/own"], "own"),
    (["drm/card1-eDP-1/laptop"], None),
])
def test_auto_takes_the_panels_own_backlight_only(shared_board, lights, chosen):
    board = shared_board
    board.check(f"rm -rf /tmp/light*; mount -t tmpfs none {FOLDER}")
    try:
        for light in lights:
            board.check(f"d=/tmp/lights/{light}; mkdir -p $d; echo 3 >$d/brightness; "
                        f"echo 9 >$d/max_brightness; ln -s $d {FOLDER}")
        board.check(f"echo fail no-display | panelqc inspect --serial A --control - --log "
                    f"/tmp/light.db --hook \"sh -c 'grep -l 9 {FOLDER}/*/brightness >/tmp/light'\""
                    "; [ $? = 1 ]")
        assert board.check("cat /tmp/light") == (f"{FOLDER}/{chosen}/brightness" if chosen else "")
        assert set(board.check(f"cat {FOLDER}/*/brightness").split()) == {"3"}
    finally:
        board.check(f"umount {FOLDER}")
