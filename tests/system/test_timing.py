"""`timing`: figures are the datasheets', and dtc reads the node."""
import json
import subprocess

import pytest

from product import panelqc

# Documentation/devicetree/bindings/display/panel/panel-timing.yaml
REQUIRED = {"clock-frequency", "hactive", "vactive", "hfront-porch", "hback-porch", "hsync-len",
            "vfront-porch", "vback-porch", "vsync-len"}


def compiled(panel):
    source = "/dts-v1/;\n/ { panel {\n" + panelqc("timing", "--panel", panel).stdout + "}; };\n"
    done = subprocess.run(["dtc", "-o", "panel.dtb"], input=source, text=True, capture_output=True)
    assert (done.returncode, done.stderr) == (0, "")

    def get(*words):
        return subprocess.check_output(["fdtget", *words], text=True).split()

    node = ("panel.dtb", "/panel/panel-timing")
    return {name: [int(cell) for cell in get("-tu", *node, name)] for name in get("-p", *node)}


def as_json(panel):
    return json.loads(panelqc("timing", "--panel", panel, "--json").stdout)


@pytest.mark.parametrize("panel", ["formike-kwh043st12", "formike-kwh070kq38", "kyocera-tcg104vgl",
                                   "st-170k01"])
def test_the_node_compiles_to_the_bindings_properties_and_the_json_agrees(panel):
    node = compiled(panel)
    assert set(node) == REQUIRED | {"hsync-active", "vsync-active"}
    assert node == {name: value if isinstance(value, list) else [value]
                    for name, value in as_json(panel)["properties"].items()}


def test_ranges_become_triplets_and_a_limit_on_a_sum_a_comment():
    node = compiled("formike-kwh070kq38")
    assert node["clock-frequency"] == [26400000, 33300000, 46800000]
    assert (node["hfront-porch"], node["vfront-porch"]) == ([16, 210, 354], [7, 22, 147])
    assert node["hsync-len"][1] + node["hback-porch"][0] == 46
    assert "hsync-len + hback-porch at 46" in as_json("formike-kwh070kq38")["node"]
    assert compiled("formike-kwh043st12")["clock-frequency"] == [9000000, 9000000, 12000000]


def test_dual_lvds_comes_out_as_vesas_1280x1024():
    assert as_json("st-170k01")["modeline"] == (
        '"1280x1024_60.02" 108 1280 1328 1440 1688 1024 1025 1028 1066 +hsync +vsync')
    assert compiled("st-170k01")["clock-frequency"] == [80000000, 108000000, 182000000]


def test_a_title_cannot_break_out_of_its_comment(tmp_path):
    (tmp_path / "odd.yaml").write_text('panel: "a */ }; b"\nextends: formike-kwh070kq38\n')
    assert compiled("odd.yaml")["hactive"] == [800]


@pytest.mark.parametrize("words, message", [
    (["--panel", "generic"], "has no timing"),
    (["--panel", "microtips-umsh-3267md"], "character module"),
    (["--panel", "st-170k01", "--output", "sdl"], "give kms"),
])
def test_what_has_no_timing_is_refused(words, message):
    assert message in panelqc("timing", *words, status=2).stderr
