"""Whole inspections through each meter."""
import json
import shutil
import subprocess
import time

import pytest

from product import panelqc, records, script
from running import Running
from simulated_meter import TRIGGERS, SimulatedMeter

FIELDS = {"white": (350, 0.31, 0.33), "black": (0.5, 0.28, 0.29), "red": (75, 0.59, 0.35),
          "green": (230, 0.34, 0.58), "blue": (45, 0.15, 0.11)}


def optical(spec, passes):
    return script(*["pass"] * passes, status=None, options=(
        "--panel", "formike-kwh070kq38", "--plan", "optical", "--serial", "A1", "--settle", "0",
        "--meter", spec))


def test_the_list_gives_each_meter_with_its_defaults():
    meters = {row["name"]: row for row in json.loads(panelqc("list", "meters", "--json").stdout)}
    assert set(meters) == {"typed", "spotread", "cmd", *TRIGGERS}
    assert (meters["ca-310"]["syntax"], meters["ca-310"]["line"]) == ("ca-310:PORT", "38400,7E2")
    assert "Topcon BM-7A" in panelqc("list", "meters").stdout


@pytest.mark.parametrize("model", TRIGGERS)
def test_a_dim_corner_fails_through_every_serial_meter(model):
    points = [(175, 0.31, 0.33)] + [FIELDS["white"]] * 8
    with SimulatedMeter(model, [*FIELDS.values(), *points]) as meter:
        answers = optical(meter.spec, 24)
    record = records()[0]
    assert (record["verdict"], record["meter"]) == ("fail", meter.spec)
    assert record["metrics"]["uniformity_percent"] == 50
    for name in ("white", "red", "green", "blue"):
        assert [record["readings"][name][key] for key in "Yxy"] == pytest.approx(
            FIELDS[name], abs=2e-4)
    assert record["readings"]["black"]["Y"] == 0.5
    assert any(answer["state"] == "zero" for answer in answers) == model.startswith("ca")


def test_the_real_spotread_with_no_instrument_is_trouble(monkeypatch, tmp_path):
    # It gets an empty /dev, or it would use the serial ports of the machine that runs the tests.
    if subprocess.run(["unshare", "-rm", "mount", "-t", "tmpfs", "none", "/dev"]).returncode:
        pytest.skip("needs a mount namespace")
    real = shutil.which("spotread")
    assert real, "install argyll"
    wrapper = tmp_path / "spotread"
    wrapper.write_text("#!/bin/sh\nexec unshare -rm sh -c "
                       f"""'mount -t tmpfs none /dev && exec "$0" "$@"' {real} "$@"\n""")
    wrapper.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path), prepend=":")
    answer = optical("spotread", 2)[-1]
    assert (answer["ok"], answer["state"]) == (False, "trouble")
    assert "finds no instrument" in answer["error"]


OPTICAL = ("--plan", "optical", "--settle", "0", "--panel", "formike-kwh070kq38", "--size",
           "800x480")


def test_a_reading_that_a_stopped_run_asked_for_is_not_the_next_runs():
    with SimulatedMeter("bm-5a", [(400, 0.31, 0.33), (100, 0.31, 0.33)], 1.5) as meter:
        with Running("inspect", *OPTICAL, "--meter", meter.spec) as station:
            station.ask("serial GOOD", "pass")
            print("pass", file=station.process.stdin, flush=True)
            deadline = time.monotonic() + 30
            while not meter.commands:
                assert time.monotonic() < deadline
                time.sleep(0.01)
            station.process.terminate()
            station.process.wait()
        optical(meter.spec, 2)
    assert records()[1]["readings"]["white"]["Y"] == 100


def test_a_program_that_prints_its_figures_in_another_order_fails_no_panel():
    assert "impossible" in optical("cmd:echo 0.313 0.329 350", 2)[-1]["error"]


def test_no_reading_of_a_meter_far_slower_than_its_time_out_is_taken_for_a_later_one():
    with SimulatedMeter("bm-5a", [FIELDS["white"]] * 9, 2.3) as meter:
        with Running("inspect", *OPTICAL, "--meter", f"bm-5a,timeout=1:{meter.port}") as station:
            station.ask("serial A", "pass", "pass")
            time.sleep(0.7)
            station.ask("pass", "abort")
    assert records()[0]["readings"] == {}
