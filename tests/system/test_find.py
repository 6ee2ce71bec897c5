"""`find`: what one photo suggests, on simulated photos and on real ones."""
from __future__ import annotations

import json
import math
import re
import struct
from pathlib import Path
from typing import Any

import pytest
from PIL import Image, ImageDraw, ImageFilter
from product import panelqc, reference
from simulated_camera import DEFAULTS, shoot
from surveys import Dot, as_faults

PANEL = [160, 96]
COLOURS = {"white": (255, 255, 255), "black": (0, 0, 0), "red": (255, 0, 0), "green": (0, 255, 0),
           "blue": (0, 0, 255), "gray:128": (128, 128, 128)}
PLACES = [(20, 15), (81, 40), (140, 80)]
DOT = {"px": [81, 40], "channel": "all", "level": 0}
ORIENTATION = 0x112
# What was done to the stored picture, for each of EXIF's orientations to undo.
STORED = {2: Image.FLIP_LEFT_RIGHT, 3: Image.ROTATE_180, 4: Image.FLIP_TOP_BOTTOM,
          5: Image.TRANSPOSE, 6: Image.ROTATE_90, 7: Image.TRANSVERSE, 8: Image.ROTATE_270}


def photo(pattern: str, *faults: Any, scale: float = 3, **changes: Any) -> Image.Image:
    sensor = [round(scale * size / 0.83) for size in PANEL]
    rig = DEFAULTS | {"panel": PANEL, "sensor": sensor, "faults": faults, "noise_seed": 1}
    return shoot(Image.new("RGB", (PANEL[0], PANEL[1]), COLOURS[pattern]), rig | changes)


class Finder:
    def __init__(self, folder: Path) -> None:
        self.path = folder / "photo.jpg"

    def run(self, image: Image.Image, pattern: str, *words: object, status: int | None = None,
            size: str = "160x96", quality: int = 88, orientation: int = 1) -> Any:
        exif = Image.Exif()
        exif[ORIENTATION] = orientation
        stored = image.transpose(STORED[orientation]) if orientation > 1 else image
        stored.save(self.path, quality=quality, subsampling=1, exif=exif)
        return panelqc("find", self.path, "--pattern", pattern, "--size", size, *words,
                       status=status)

    def result(self, image: Image.Image, pattern: str, **options: Any) -> Any:
        done = self.run(image, pattern, "--json", **options)
        assert done.stdout, done.stderr
        result = json.loads(done.stdout)
        assert done.returncode == (3 if result["defects"] else 0)
        return result

    def refusal(self, image: Image.Image, pattern: str, **options: Any) -> str:
        done = self.run(image, pattern, "--json", status=2, **options)
        assert not done.stdout
        return str(done.stderr)


@pytest.fixture
def finder(tmp_path: Path) -> Finder:
    return Finder(tmp_path)


def found(result: Any) -> set[Dot]:
    return {(each["kind"], each["px"][0], each["px"][1], each.get("channel", ""))
            for each in result["defects"]}


def are_near(points: Any, wanted: Any, reach: float) -> bool:
    return len(points) == len(wanted) and all(
        any(math.dist(point, each) <= reach for point in points) for each in wanted)


def in_photo(result: Any) -> Any:
    return [each["photo_px"] for each in result["defects"]]


@pytest.mark.parametrize("scale", [2, 3, 4])
@pytest.mark.parametrize("pattern", ["red", "green", "blue"])
def test_a_colour_shows_its_dark_dot_and_the_others_bright_ones(
        finder: Finder, pattern: str, scale: int) -> None:
    dots = [("dark-dot" if channel == pattern[0] else "bright-dot", x, y, channel)
            for (x, y), channel in zip(PLACES, "rgb")]
    assert found(finder.result(photo(pattern, *as_faults(dots), scale=scale), pattern)) == set(dots)


@pytest.mark.parametrize("scale", [2, 3, 4])
@pytest.mark.parametrize("pattern, kind", [("white", "dark-dot"), ("black", "bright-dot"),
                                           ("gray:128", "bright-dot")])
def test_a_neutral_field_shows_dots_as_near_as_it_says(
        finder: Finder, pattern: str, kind: str, scale: int) -> None:
    dots = [(kind, x, y, channel) for (x, y), channel in zip(PLACES, "rgb")]
    result = finder.result(photo(pattern, *as_faults(dots), scale=scale), pattern)
    assert {each["kind"] for each in result["defects"]} == {kind}
    assert are_near([each["px"] for each in result["defects"]], PLACES, 1.5 * result["within_px"])
    assert result["within_px"] <= (4 if pattern == "black" else 1)


@pytest.mark.parametrize("scale", [2, 2.5, 3, 4])
@pytest.mark.parametrize("pattern", COLOURS)
def test_moire_noise_and_hot_pixels_are_no_defects(
        finder: Finder, pattern: str, scale: float) -> None:
    assert not finder.result(photo(pattern, scale=scale), pattern)["defects"]


def test_lines_specks_and_joined_dots_are_told_apart(finder: Finder) -> None:
    result = finder.result(photo(
        "green", {"column": 50, "channel": "g", "level": 0},
        {"row": 70, "channel": "r", "level": 1}, {"px": [100, 30], "dust": 4},
        *as_faults([("dark-dot", 20, 20, "g"), ("dark-dot", 21, 20, "g")])), "green")
    lines = {each["note"]: each["px"] for each in result["defects"]
             if each["kind"] == "line-defect"}
    assert (lines["a dead column"][0], lines["a lit row"][1], len(result["defects"])) == (50, 70, 5)
    assert found(result) > {("spot", 100, 30, ""), ("dark-dot", 20, 20, "g"),
                            ("dark-dot", 21, 20, "g")}


def test_a_dead_part_of_the_field_is_found(finder: Finder) -> None:
    image = photo("white")
    ImageDraw.Draw(image).rectangle((200, 120, 300, 200), "black")
    assert are_near(in_photo(finder.result(image, "white")), [(250, 160)], 5)


def test_a_slanted_panel_is_told_from_brighter_things_in_the_room(finder: Finder) -> None:
    corners = [[0.3, 0.22], [0.9, 0.12], [0.93, 0.9], [0.27, 0.7]]
    image = photo("green", DOT, scale=4, corners=corners, barrel=0, exposure=0.5)
    ImageDraw.Draw(image).rectangle((10, 150, 170, 250), "white")
    ImageDraw.Draw(image).rectangle((0, 440, 800, 470), "wheat")
    result = finder.result(image, "green")
    assert found(result) == {("dark-dot", 81, 40, "g")}
    assert all(math.dist(own, (x * image.width, y * image.height)) < 1.5
               for own, (x, y) in zip(result["corners"], corners))


def test_the_faint_glow_of_black_gives_the_outline(finder: Finder) -> None:
    result = finder.result(photo("black", DOT | {"px": [20, 15], "level": 1}, exposure=0.5,
                                 hot_pixels=0), "black")
    assert are_near([each["px"] for each in result["defects"]], [(20, 15)], result["within_px"])


def test_barrel_distortion_moves_no_dot(finder: Finder) -> None:
    dots = [("dark-dot", x, y, "g") for x, y in PLACES]
    assert found(finder.result(photo("green", *as_faults(dots), barrel=0.12), "green")) == set(dots)


def test_a_soft_reflection_is_no_defect(finder: Finder) -> None:
    image = photo("blue")
    lamp = Image.new("L", image.size)
    ImageDraw.Draw(lamp).ellipse((200, 100, 240, 130), 160)
    image.paste("white", mask=lamp.filter(ImageFilter.GaussianBlur(12)))
    assert not finder.result(image, "blue")["defects"]


@pytest.mark.parametrize("orientation", STORED)
def test_exif_says_which_way_is_up(finder: Finder, orientation: int) -> None:
    result = finder.result(photo("green", DOT | {"px": [20, 15]}), "green", orientation=orientation)
    assert found(result) == {("dark-dot", 20, 15, "g")}


def test_a_panel_on_its_side_is_taken_to_have_its_top_at_the_right(finder: Finder) -> None:
    result = finder.result(photo("green", DOT).transpose(Image.ROTATE_270), "green")
    assert found(result) == {("dark-dot", 81, 40, "g")}
    assert "on its side" in result["warnings"][0]


@pytest.mark.parametrize("field, dot, kind", [((200, 200, 200), "black", "dark-dot"),
                                              ((4, 4, 4), "white", "bright-dot")])
def test_a_cropped_photo_is_the_panel(finder: Finder, field: Any, dot: str, kind: str) -> None:
    image = Image.new("RGB", (480, 288), field)
    ImageDraw.Draw(image).rectangle((90, 60, 92, 62), dot)
    result = finder.result(image, "white" if kind == "dark-dot" else "black")
    assert found(result) == {(kind, 30, 20, "all")}
    assert result["corners"] == [[0, 0], [480, 0], [480, 288], [0, 288]]
    assert result["within_px"] is None and "cropped" in result["warnings"][0]


@pytest.mark.parametrize("shown, named, changes, size, cause", [
    ("green", "red", {}, "160x96", "looks green"),
    ("blue", "white", {}, "160x96", "looks blue"),
    ("white", "black", {}, "160x96", "looks lit"),
    ("black", "white", {}, "160x96", "looks dark"),
    ("green", "green", {}, "320x96", "does not fit"),
    ("green", "green", {}, "1600x960", "too few pixels"),
    ("green", "green", {"exposure": 3}, "160x96", "clipped"),
    ("green", "green", {"blur": 8}, "160x96", "out of focus"),
    ("green", "green", {"corners": [[0.3, 0.1], [1.2, 0.1], [1.2, 0.9], [0.3, 0.9]]}, "160x96",
     "all four edges"),
    ("white", "checker-1", {}, "160x96", "photograph white"),
    ("white", "cyan", {}, "160x96", "photograph white"),
])
def test_a_useless_photo_is_refused_with_its_cause(
        finder: Finder, shown: str, named: str, changes: Any, size: str, cause: str) -> None:
    assert cause in finder.refusal(photo(shown, **changes), named, size=size)


@pytest.mark.parametrize("changes, cause", [({"scale": 1.3}, "too few pixels"),
                                            ({"blur": 4}, "out of focus"),
                                            ({"full_well": 30}, "Noise")])
def test_a_doubtful_photo_gets_a_warning(finder: Finder, changes: Any, cause: str) -> None:
    assert cause in " ".join(finder.result(photo("green", **changes), "green")["warnings"])


@pytest.mark.parametrize("spill", [0, 30], ids=["masked", "spilling"])
@pytest.mark.parametrize("pattern", ["green", "white"])
def test_blur_hides_no_dot_without_a_word(finder: Finder, pattern: str, spill: int) -> None:
    def blurred(blur: float) -> Image.Image:
        dots = [("dark-dot", x, y, "g") for x, y in PLACES]
        return photo(pattern, *as_faults(dots), scale=3.5, blur=blur, spill=spill)

    for blur in (0.9, 2):
        result = finder.result(blurred(blur), pattern)
        assert are_near([each["px"] for each in result["defects"]], PLACES, 1.5)
        assert "focus" not in " ".join(result["warnings"])
    result = finder.result(blurred(3), pattern)
    assert len(result["defects"]) == 3 or "out of focus" in " ".join(result["warnings"])
    warnings = " ".join(finder.result(blurred(5), pattern)["warnings"])
    said = re.search(r"out of focus.* its blur is (\d\.\d)", warnings)
    assert said and float(said[1]) == pytest.approx(5 / result["scale"], abs=0.15)
    assert "out of focus" in finder.refusal(blurred(8), pattern)


@pytest.mark.parametrize("pattern", ["red", "blue"])
def test_dots_near_an_edge_are_found_in_strong_moire(finder: Finder, pattern: str) -> None:
    places = [(5, 5), (234, 5), (234, 60), (234, 100), (234, 130), (120, 130), (5, 130), (3, 70)]
    dots = [("dark-dot", x, y, pattern[0]) for x, y in places]
    rig = DEFAULTS | {"panel": [240, 136], "sensor": [1000, 580], "faults": as_faults(dots),
                      "spill": 0, "noise_seed": 1}
    result = finder.result(shoot(Image.new("RGB", (240, 136), COLOURS[pattern]), rig), pattern,
                           size="240x136")
    assert are_near([each["px"] for each in result["defects"]], places, 1)
    assert "moiré is in places" in " ".join(result["warnings"])


def test_all_is_searched_but_the_margin_and_corners_that_it_names(finder: Finder) -> None:
    clean = finder.result(photo("green"), "green")
    margin, corner = clean["margin_px"], clean["corner_px"]
    assert "moiré" not in " ".join(clean["warnings"])
    dots = [("dark-dot", x, y, "g") for x, y in [
        (margin, 40), (159 - margin, 40), (80, margin), (80, 95 - margin),
        (corner // 2, corner // 2), (159 - margin, 95 - corner + margin)]]
    assert found(finder.result(photo("green", *as_faults(dots)), "green")) == set(dots)
    assert f"nor the corners for {corner} px" in finder.run(photo("green"), "green").stdout


def test_a_photo_with_no_panel_is_refused(finder: Finder) -> None:
    room = Image.effect_mandelbrot((480, 288), (-2, -1, 1, 1), 50).convert("RGB")
    assert "no panel" in finder.refusal(room, "white")
    assert "no panel" in finder.refusal(Image.new("RGB", (400, 400), "silver"), "white")
    assert "usual on black" in finder.refusal(Image.new("RGB", (400, 400)), "black")


def test_over_100_megapixels_are_refused_by_the_header_alone(tmp_path: Path) -> None:
    Image.new("RGB", (8, 8)).save(tmp_path / "big.jpg")
    small = (tmp_path / "big.jpg").read_bytes()
    at = small.index(b"\xff\xc0") + 5
    (tmp_path / "big.jpg").write_bytes(
        small[:at] + struct.pack(">HH", 10001, 10000) + small[at + 4:])
    assert "100 megapixels" in panelqc("find", tmp_path / "big.jpg", "--pattern", "white",
                                       "--size", "160x96", status=2).stderr


def test_a_png_chunk_that_is_longer_than_its_file_is_refused(tmp_path: Path) -> None:
    Image.new("RGB", (8, 8)).save(tmp_path / "a.png")
    whole = (tmp_path / "a.png").read_bytes()
    (tmp_path / "a.png").write_bytes(whole[:33] + b"\x70\0\0\0eXIf" + whole[33:])
    assert "damaged" in panelqc("find", tmp_path / "a.png", "--pattern", "white", "--size",
                                "160x96", status=2).stderr


def test_nothing_found_is_no_pass(finder: Finder) -> None:
    text = finder.run(photo("green"), "green", status=0).stdout
    assert "no pass" in text and "good to about 1 px" in text and "photo's top" in text


def test_judge_reads_the_defects_and_leaves_them_to_a_person(finder: Finder) -> None:
    defects = finder.result(photo("green", DOT, {"px": [30, 30], "dust": 4},
                                  {"column": 120, "level": 0}), "green")["defects"]
    assert [each["by"] for each in defects] == ["camera"] * 3
    verdict = panelqc("judge", "-", "--size", "160x96", stdin=json.dumps({"defects": defects}),
                      status=3)
    assert "Dead or lit line" in verdict.stdout


def test_the_marked_picture_rings_a_find_and_leaves_it_visible(
        finder: Finder, tmp_path: Path) -> None:
    result = json.loads(finder.run(photo("green", DOT), "green", "--json", "-o", tmp_path / "m.png",
                                   orientation=6, status=3).stdout)
    marked = Image.open(tmp_path / "m.png").convert("RGB")
    x, y = map(int, in_photo(result)[0])
    assert marked.getpixel((x, y)) == Image.open(finder.path).transpose(
        Image.ROTATE_270).getpixel((x, y))
    assert max(marked.getpixel((x - i, y))[0] for i in range(6, 16)) > 150
    assert "replace the photo" in finder.run(marked, "green", "-o", finder.path, status=2).stderr


CORNERS = {"white": [(240, 565), (4400, 490), (4395, 3075), (315, 3118)],
           "green": [(232, 472), (4376, 440), (4384, 3024), (256, 3024)]}
SPECKS = [(1768, 936), (1930, 932), (941, 878)]
# Each is a scale, a JPEG quality, an EXIF orientation, and pixels cropped from the left and top.
EDITS = [(1, 95, 6, 0), (0.7, 90, 1, 0), (1, 60, 1, 0), (1, 90, 3, 150)]


def real(name: str, pattern: str, status: int) -> Any:
    return panelqc("find", reference(f"photos/{name}.jpg"), "--pattern", pattern, "--size",
                   "1920x1080", "--json", status=status)


def edited(name: str, scale: float, crop: int, *dots: Any) -> Image.Image:
    image = Image.open(reference(f"photos/{name}.jpg"))
    for x, y in dots:
        ImageDraw.Draw(image).rectangle((x - 1, y - 1, x, y), "black")
    image = image.crop((crop, crop, image.width, image.height))
    return image.resize((round(scale * image.width), round(scale * image.height)), Image.LANCZOS)


@pytest.mark.parametrize("pattern", CORNERS)
def test_a_real_laptop_has_no_dot(pattern: str) -> None:
    result = json.loads(real(f"laptop-{pattern}", pattern, 0).stdout)
    assert all(math.dist(*pair) < 30 for pair in zip(result["corners"], CORNERS[pattern]))


def test_a_real_clipped_photo_is_refused() -> None:
    assert "clipped" in real("laptop-blue", "blue", 2).stderr


def test_a_real_cropped_photo_has_its_three_specks() -> None:
    assert are_near(in_photo(json.loads(real("white-three-specks", "white", 3).stdout)), SPECKS, 2)


@pytest.mark.parametrize("scale, quality, orientation, crop", EDITS)
@pytest.mark.parametrize("pattern", CORNERS)
def test_an_edited_laptop_has_only_the_dots_painted_in(
        finder: Finder, pattern: str, scale: float, quality: int, orientation: int,
        crop: int) -> None:
    dots = [(400, 700), (2300, 1800), (4300, 2950)]
    result = finder.result(edited(f"laptop-{pattern}", scale, crop, *dots), pattern,
                           size="1920x1080", quality=quality, orientation=orientation)
    assert are_near(in_photo(result),
                    [(scale * (x - crop), scale * (y - crop)) for x, y in dots], 3)


@pytest.mark.parametrize("scale, quality, orientation, crop", [*EDITS, (1.7, 90, 1, 0)])
def test_the_specks_outlast_editing(
        finder: Finder, scale: float, quality: int, orientation: int, crop: int) -> None:
    result = finder.result(edited("white-three-specks", scale, crop), "white", size="1920x1080",
                           quality=quality, orientation=orientation)
    # With fewer pixels, a fourth and fainter speck is no longer told from a dead pixel.
    assert are_near([each for each in in_photo(result) if each[1] > scale * (850 - crop)],
                    [(scale * (x - crop), scale * (y - crop)) for x, y in SPECKS], 3)
    assert len(result["defects"]) <= 4
