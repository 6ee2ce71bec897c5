"""What lint says of a datasheet that was typed in as it is printed."""
from pathlib import Path

import pytest

from product import panelqc

SPOT = "kinds:\n  spot:\n    rows:\n"


@pytest.mark.parametrize("text, hint", [
    ("pixel-pitch: 0.045 x 0.135\n", "far from square"),
    (SPOT + "      - {size: w <= 0.05, l <= 3, allow: 2}\n", 'with "and"'),
    (SPOT + "      - size: >0.1\n", "d > 0.1"),
])
def test_the_complaint_shows_the_way_out(text, hint):
    Path("p.yaml").write_text("panel: P\nresolution: 800 x 480\n" + text)
    done = panelqc("lint", "--strict", "p.yaml", status=2)
    assert hint in done.stderr
    assert ("is assumed" in done.stdout) == ("0 errors" in done.stdout)
