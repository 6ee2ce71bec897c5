"""What the camera finds on a simulated unit, and when its proof refuses."""
import math
import random
from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageFilter

import surveys
from product import BINARY
from simulated_camera import shoot

PROGRAM = Path(BINARY).parent / "tests/system/programs/survey"
PANEL = [160, 96]


def survey(*faults, flags=(), camera=lambda _, glass, rig: shoot(glass, rig), **rig):
    rig = {"panel": PANEL, "sensor": [660, 396], "faults": list(faults), "noise_seed": 1} | rig
    return surveys.survey(PROGRAM, rig, *flags, camera=camera)


def found(*faults, **options):
    result = survey(*faults, **options)
    assert result["refusal"] is None
    return surveys.found(result)


def dot(x, y, channel, level):
    return {"px": [x, y], "channel": channel, "level": level}


def turned(angle, mirror):
    corners = [(-0.38, -0.23), (0.38, -0.21), (0.38, 0.21), (-0.38, 0.23)]
    return [[0.5 + mirror * x * math.cos(angle) - y * math.sin(angle),
             0.5 + mirror * x * math.sin(angle) + y * math.cos(angle)] for x, y in corners]


@pytest.mark.parametrize("angle, mirror", [(0, 1), (0.6, -1), (math.pi, 1), (4.7, -1)])
def test_dots_have_their_pixel_and_colour_however_the_camera_is_turned(angle, mirror):
    dots = surveys.scatter(PANEL, 20, random.Random(angle))
    assert found(*surveys.as_faults(dots), sensor=[740, 740], corners=turned(angle, mirror),
                 barrel=0.1) == set(dots)


@pytest.mark.parametrize("angle, mirror", [(0.02, 1), (1.65, -1), (3.2, 1)])
def test_outermost_stripes_that_fall_between_a_sensors_cells_are_still_searched(angle, mirror):
    dots = [("bright-dot" if y % 3 == 1 else "dark-dot", x, y, channel)
            for x, channel in ((0, "r"), (159, "b")) for y in (0, 13, 26, 35, 52, 63, 74, 95)]
    result = survey(*surveys.as_faults(dots), sensor=[660, 660], corners=turned(angle, mirror),
                    spill=0)
    assert surveys.found(result) == set(dots) and result["exact"] == result["planted"]
    assert all(each["evidence_bytes"] > 500 for each in result["finds"])


@pytest.mark.parametrize("fault, kind", [({"column": 0, "channel": "r", "level": 0}, "dark-line"),
                                         ({"column": 159, "channel": "b", "level": 1},
                                          "bright-line"),
                                         ({"px": [0, 40], "dust": 4}, "speck")])
def test_the_second_look_at_the_edges_leaves_lines_and_dust_whole(fault, kind):
    assert [each[0] for each in found(fault, spill=0)] == [kind]


@pytest.mark.parametrize("spill", [0, 9])
def test_dots_that_touch_at_an_edge_and_whole_pixels_there_are_all_counted(spill):
    dots = [("bright-dot", 159, 50, "g"), ("bright-dot", 159, 50, "b"),
            ("bright-dot", 158, 75, "b"), ("bright-dot", 159, 75, "b"),
            ("bright-dot", 0, 40, "r"), ("bright-dot", 0, 40, "g"), ("bright-dot", 50, 0, "all"),
            ("bright-dot", 0, 20, "all"), ("bright-dot", 90, 95, "all"),
            *[("dark-dot", x, y, "r") for x in (0, 1) for y in (55, 71, 86)],
            *[("dark-dot", x, y, "b") for x in (158, 159) for y in (10, 25, 38)]]
    assert found(*surveys.as_faults(dots), sensor=[720, 432], spill=spill) == set(dots)


def test_a_dot_that_is_stuck_half_way_is_one_dot():
    assert found(dot(70, 0, "g", 0.5), spill=0) == {("bright-dot", 70, 0, "g")}


def test_dust_that_red_and_blue_see_a_pixel_apart_is_still_one_speck():
    mirrored = [[0.94, 0.06], [0.07, 0.08], [0.06, 0.92], [0.93, 0.93]]
    assert [each[0] for each in found({"px": [40, 40], "dust": 2.5}, sensor=[720, 432],
                                      corners=mirrored)] == ["speck"]


def test_the_second_look_keeps_a_dot_that_is_only_dim():
    def camera(_, glass, rig):
        drive = np.array(glass.convert("RGB"))
        drive[30, 0, 0] //= 2
        return shoot(Image.fromarray(drive), rig)

    assert found(camera=camera) == {("dark-dot", 0, 30, "r")}


def test_only_a_camera_that_needs_it_is_given_the_second_look():
    assert [len(survey(spill=spill)["shot_ms"]) for spill in (9, 0)] == [11, 14]


@pytest.mark.parametrize("stale", [10, 11, 12])
def test_a_stale_frame_in_the_second_look_is_refused(stale):
    shown = []

    def camera(number, glass, rig):
        shown.append(glass.copy())
        return shoot(shown[number - (number == stale)], rig)

    assert survey(camera=camera, spill=0)["refusal"]


@pytest.mark.parametrize("hidden", [np.s_[:, 0, 0], np.s_[:, -1], np.s_[0]])
def test_an_edge_that_the_camera_cannot_see_is_never_clean(hidden):
    def camera(_, glass, rig):
        drive = np.array(glass.convert("RGB"))
        drive[hidden] = 0
        return shoot(Image.fromarray(drive), rig)

    result = survey(camera=camera)
    assert result["refusal"] or "dark-line" in {each["kind"] for each in result["finds"]}


def test_joined_dots_and_whole_pixels_are_told_apart():
    assert found(dot(20, 20, "g", 0), dot(21, 20, "g", 0), dot(50, 20, "r", 0),
                 dot(51, 21, "r", 0), dot(80, 20, "b", 1), dot(80, 21, "b", 1),
                 dot(20, 60, "all", 0), dot(50, 60, "all", 1), dot(80, 60, "r", 0),
                 dot(80, 60, "g", 0), dot(110, 60, "g", 1), dot(110, 60, "b", 0),
                 dot(130, 30, "g", 0.4)) == {
        ("dark-dot", 20, 20, "g"), ("dark-dot", 21, 20, "g"), ("dark-dot", 50, 20, "r"),
        ("dark-dot", 51, 21, "r"), ("bright-dot", 80, 20, "b"), ("bright-dot", 80, 21, "b"),
        ("dark-dot", 20, 60, "all"), ("bright-dot", 50, 60, "all"), ("dark-dot", 80, 60, "r"),
        ("dark-dot", 80, 60, "g"), ("bright-dot", 110, 60, "g"), ("dark-dot", 110, 60, "b"),
        ("bright-dot", 130, 30, "g")}


@pytest.mark.parametrize("faults, lines", [
    ([{"column": 80, "channel": "b", "level": 1}, {"row": 40, "channel": "all", "level": 0}],
     {("bright-line", "column", 80, "b"), ("dark-line", "row", 40, "all")}),
    ([{"column": 0, "channel": "r", "level": 0}, {"row": 95, "channel": "g", "level": 0}],
     {("dark-line", "column", 0, "r"), ("dark-line", "row", 95, "g")}),
    ([{"column": 70, "channel": "all", "level": 1}], {("bright-line", "column", 70, "all")})])
def test_lines_are_found_where_they_cross_and_on_the_edge(faults, lines):
    result = survey(*faults)
    assert {(each["kind"], "row", each["px"][1], each["channel"]) if each["width_px"] > 1
            else (each["kind"], "column", each["px"][0], each["channel"])
            for each in result["finds"]} == lines


@pytest.mark.parametrize("where, floor, gain, line", [
    (np.s_[:, 70, 1], 90, 1, ("bright-line", 70, 48)),
    (np.s_[40], 108, 1, ("bright-line", 80, 40)),
    (np.s_[40], 0, 0.88, ("dark-line", 80, 40))])
def test_a_line_that_is_fainter_than_any_dot_is_found_once(where, floor, gain, line):
    def camera(_, glass, rig):
        drive = np.array(glass.convert("RGB"))
        drive[where] = np.maximum(drive[where] * gain, floor)
        return shoot(Image.fromarray(drive), rig)

    finds = survey(camera=camera)["finds"]
    assert [(each["kind"], *each["px"]) for each in finds if "line" in each["kind"]] == [line]


def test_dust_is_one_speck_with_its_size_and_a_picture():
    small, large = survey({"px": [40, 30], "dust": 2.5}, {"px": [110, 60], "dust": 9})["finds"]
    for speck, px, diameter in ((small, [40, 30], 2.5), (large, [110, 60], 9)):
        assert (speck["kind"], speck["px"], speck["may_be_dust"]) == ("speck", px, True)
        assert speck["diameter_px"] == pytest.approx(diameter, rel=0.2)
        assert speck["evidence_bytes"] > 500


def test_hot_pixels_and_a_soft_reflection_are_no_defects():
    rows, columns = np.ogrid[:396, :660]
    lamp = 0.06 * np.exp(-((rows - 150) ** 2 + (columns - 400) ** 2) / 300)[..., None]

    def camera(_, glass, rig):
        light = (np.asarray(shoot(glass, rig)) / 255) ** 2.2 + lamp
        return Image.fromarray((255 * light.clip(0, 1) ** (1 / 2.2) + 0.5).astype(np.uint8))

    assert found(camera=camera, hot_pixels=40) == set()


def test_moire_that_runs_along_the_rows_is_no_line():
    assert found(panel=[240, 136], sensor=[516, 849], seed=723292949, noise_seed=53, corners=[
        [0.976754, 0.934789], [0.878434, 0.023334], [0.031296, 0.066797], [0.128404, 0.969249]
    ]) == set()


def test_a_grey_camera_still_tells_the_colour():
    dots = surveys.scatter(PANEL, 12, random.Random(5))
    assert found(*surveys.as_faults(dots),
                 camera=lambda _, glass, rig: shoot(glass, rig).convert("L")) == set(dots)


def test_a_monochrome_panel_has_whole_dots():
    assert found(dot(5, 7, "all", 0), dot(100, 63, "all", 1), flags=["monochrome"], exposure=0.6,
                 panel=[128, 64], sensor=[600, 300]) == {
        ("dark-dot", 5, 7, "all"), ("bright-dot", 100, 63, "all")}


def test_a_round_panel_has_no_defect_at_its_rim():
    rows, columns = np.ogrid[:120, :120]
    inside = np.hypot(rows - 59.5, columns - 59.5) <= 60

    def camera(_, glass, rig):
        return shoot(Image.fromarray(np.asarray(glass.convert("RGB")) * inside[..., None]), rig)

    assert found(dot(60, 3, "r", 0), flags=["round"], camera=camera, panel=[120, 120],
                 sensor=[520, 520]) == {("dark-dot", 60, 3, "r")}


def test_a_dead_part_of_the_panel_is_never_clean():
    def camera(_, glass, rig):
        ImageDraw.Draw(glass).rectangle((120, 60, 159, 95), fill="black")
        return shoot(glass, rig)

    assert "region" in {each[0] for each in found(camera=camera)}


def stale_at(stale):
    shown = []

    def camera(number, glass, rig):
        shown.append(glass.copy())
        return shoot(shown[number - (number == stale)], rig)
    return camera


def moved_at(moved):
    return lambda number, glass, rig: shoot(glass, rig).rotate(
        0, translate=(2 * (number >= moved), 0))


@pytest.mark.parametrize("rig, refusal", [
    ({"blur": 3}, "out-of-focus"),
    ({"sensor": [300, 180]}, "too-few-pixels"),
    ({"exposure": 3}, "clipped"),
    ({"exposure": 0.04}, "too-dark"),
    ({"faults": [{"level": 0}]}, "nothing-seen"),
    ({"faults": [{"level": 0, "channel": "b"}]}, "too-dark"),
    ({"corners": [[-0.02, 0.1], [0.9, 0.1], [0.9, 0.9], [-0.02, 0.9]]}, "out-of-view"),
    ({"full_well": 60}, "noisy"),
    ({"camera": lambda _, glass, rig: Image.new("RGB", (660, 396))}, "nothing-seen"),
    ({"camera": lambda _, glass, rig: shoot(glass, rig).filter(ImageFilter.MedianFilter(7))},
     "dots-erased"),
    ({"camera": moved_at(8)}, "moved"),
    ({"camera": stale_at(3)}, "too-dark"),
    ({"camera": stale_at(10)}, "moved"),
    *(({"camera": stale_at(number)}, "stale-frame") for number in (2, 4, 5, 8, 9))])
def test_a_camera_that_cannot_see_dots_says_why_and_finds_nothing(rig, refusal):
    rig = {"faults": [dot(30, 30, "g", 0)]} | rig
    result = survey(*rig.pop("faults"), **rig)
    assert (result["refusal"], result["finds"]) == (refusal, [])
