"""The optical plan on the virtual board, with a simulated meter."""
import shlex

import pytest

from product import json_lines
from test_optical import meter

PRIMARIES = ["70 0.62 0.34", "220 0.33 0.58", "30 0.155 0.09"]
PANELS = {"formike-kwh043st12": (220, 9), "formike-kwh070kq38": (370, 9),
          "st-170k01": (1200, 9), "kyocera-tcg104vgl": (320, 5)}


def lights(panel, corner=1.0):
    white, points = PANELS[panel]
    return [f"{white} 0.31 0.33", str(white / 800), *PRIMARIES,
            str(white * corner), *[str(white)] * (points - 1)]


@pytest.mark.parametrize("panel, corner, status", [
    *((panel, 1.0, 0) for panel in PANELS), ("formike-kwh070kq38", 0.74, 1)])
def test_each_tft_panel_is_measured_on_the_virtual_board(shared_board, panel, corner, status):
    board = shared_board
    spec = meter(board.folder, lights(panel, corner))
    code, _ = board.run(f"rm -f /tmp/optical.db*; yes pass | panelqc inspect --panel {panel} "
                        "--plan optical --output kms --serial A1 --settle 0.05 --control - "
                        f"--log /tmp/optical.db --meter {shlex.quote(spec)}")
    record, = json_lines(board.check("panelqc export --format jsonl --log /tmp/optical.db"))
    assert code == status, record
    assert record["metrics"]["contrast"] == 800
    assert record["metrics"]["uniformity_percent"] == 100 * corner
    assert len(record["readings"]["uniformity"]) == PANELS[panel][1]
    assert [v["clause"] for v in record["violations"]] == ["3.1.3"] * status
