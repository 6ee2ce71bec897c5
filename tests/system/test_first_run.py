"""What `make run` does once the program is built, on a machine with no display."""
import json
import subprocess

import pytest
from PIL import Image

from product import BINARY, ROOT, panelqc, records


def test_the_sample_is_labelled_and_stays_out_of_the_real_log(tmp_path):
    outputs = json.loads(panelqc("list", "outputs", "--json").stdout)
    if any(str(each["output"]).startswith("kms:") and not each["problem"] for each in outputs):
        pytest.skip("this machine has a free display, which `make run` would take")
    (tmp_path / "panelqc").symlink_to(BINARY)
    said = subprocess.check_output([ROOT / "assets/build/first-run.sh", tmp_path / "panelqc"],
                                   stdin=subprocess.DEVNULL, text=True, timeout=60)
    assert "SAMPLE" in said
    sample = records("--log", "sample/scratch.db")
    assert [(each["verdict"], each["sample"]) for each in sample] == [
        ("pass", True), ("fail", True)]
    assert not (tmp_path / "state").exists()
    pictures = [line.strip() for line in said.splitlines() if line.endswith(".png")]
    assert [Image.open(path).size for path in pictures] == [(800, 480)] * 5
