"""`panelqc trace`: real recordings, the layouts that people save, flicker, verdicts and plots."""
import json
import math
import random
import re
import struct

import pytest

from product import panelqc, reference

STEP = 1e-4
TO_BLACK, TO_WHITE = 4 * math.log(9), 6 * math.log(9)


def flash(slowness=1.0):
    """White, black, white, with time constants of 4 and 6 ms."""
    noise = random.Random(1)
    light = [1.0] * 500 + [math.exp(-i / 40 / slowness) for i in range(1500)]
    light += [1 - math.exp(-i / 60 / slowness) for i in range(2000)]
    return [(i * STEP, 0.2 + 2 * v + noise.gauss(0, 0.004)) for i, v in enumerate(light)]


def rows(form, samples=None):
    return "".join(form(i, t, v) + "\n" for i, (t, v) in enumerate(samples or flash()))


def around_zero(i, t, v):
    return plain(i, t - 0.1, v - 1)


def plain(i, t, v):
    return f"{t:.4f},{v:.4f}"


def alone(i, t, v):
    return f"{v:.4f}"


def clock(seconds):
    return f"{int(seconds // 3600) % 24:02}:{int(seconds // 60) % 60:02}:{seconds % 60:07.4f}"


def trace(tmp_path, content, *options, status=0):
    path = tmp_path / "trace.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    done = panelqc("trace", path, "--json", *options, status=status)
    return done.stderr if status == 2 else json.loads(done.stdout)


PLAIN = rows(plain)
MICRO = "t (µs);U (V)\n" + rows(lambda i, t, v: f"{i * 100};{v:.4f}".replace(".", ","))
LAYOUTS = {
    "no header": PLAIN,
    "comments": "# scope\n; 1,2\n" + PLAIN.replace("\n0.3000,", "\n# marker 1\n0.3000,"),
    "numeric header": "Model,2000\n" + "4000,0.5\n" * 20 + "TIME,CH1\n" + PLAIN,
    "bare numeric header": "4000,1\n" + PLAIN,
    "footer": PLAIN + "\nStatistics\n0.2,2.2\n1,4000\nEnd\n",
    "unit row": "Time,Channel A\n(ms),(V)\n\n" + rows(lambda i, t, v: f"{t * 1e3:.1f},{v:.4f}"),
    "unit in a name": "time_us,adc\n" + rows(lambda i, t, v: f"{i * 100},{round(v * 400)}"),
    "unit in a setting": "Horizontal Units,ms\n" + rows(lambda i, t, v: f"{i / 10},{v:.4f}"),
    "unit setting above": "Time unit,ms\n" + rows(lambda i, t, v: f"{i / 10},{v:.4f}"),
    "time base setting": "Time base,5 ms\nTime,Volt\n" + PLAIN,
    "quoted": '"t","v"\n' + rows(lambda i, t, v: f'"{t:.4f}","{v:.4f}"'),
    "quoted decimal commas": rows(lambda i, t, v: f'"{t:.4f}","{v:.4f}"'.replace(".", ",")),
    "tabs": PLAIN.replace(",", "\t"),
    "tabs and decimal commas": PLAIN.replace(",", "\t").replace(".", ","),
    "semicolons": "sep=;\n" + PLAIN.replace(",", ";").replace(".", ","),
    "bars": PLAIN.replace(",", " | "),
    "blanks": "# Time (ms)  Light (V)\n" + rows(lambda i, t, v: f"{t * 1e3:10.2f} {v:12.4e}"),
    "blanks and decimal commas": PLAIN.replace(",", " ").replace(".", ","),
    "thousands": rows(lambda i, t, v: f'{t:.4f},"{v * 1000:,.1f}"'),
    "blank thousands": rows(lambda i, t, v: f"{t:.4f};{v * 1000:_.1f}".replace("_", " ")),
    "minus sign": rows(around_zero).replace("-", "−"),
    "bracketed negatives": re.sub(r"-([\d.]+)", r"(\1)", rows(around_zero)),
    "trailing minus": re.sub(r"-([\d.]+)", r"\1-", rows(around_zero)),
    "utf-8 mark": MICRO.encode("utf-8-sig"),
    "utf-16": MICRO.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 unmarked": MICRO.encode("utf-16-be"),
    "utf-32": MICRO.encode("utf-32"),
    "windows-1252": MICRO.encode("cp1252"),
    "shift jis": ("時間[s],電圧[V]\n" + PLAIN).encode("shift_jis"),
    "returns": PLAIN.replace("\n", "\r"),
    "empty rows": PLAIN.replace("\n", "\n\n"),
    "trailing separators": PLAIN.replace("\n", ",,\n"),
    "cut short": PLAIN + "0.4",
    "midnight": rows(lambda i, t, v: f"{clock(86399.9 + t + 1e-7)},{v:.4f}"),
    "date and time": rows(lambda i, t, v: f"2024-03-01T{clock(3600 + t)}Z,{v:.4f}"),
    "date, then time": rows(lambda i, t, v: f"01.03.2024;{clock(3600 + t)};{v:.4f}"),
    "epoch": rows(lambda i, t, v: plain(i, 1.7e9 + t, v)),
    "rounded times": rows(lambda i, t, v: f"{t:.3f},{v:.4f}"),
    "coarse times": rows(lambda i, t, v: f"{t:.2f},{v:.4f}"),
    "three figures": rows(lambda i, t, v: f"{t:.2e},{v:.4f}"),
    "suffixes": rows(lambda i, t, v: f"{t * 1e3:.1f}ms,{v * 1e3:.0f} mV" if v < 1
                     else f"{t * 1e6:.0f}u,{v:.3f}V"),
    "index and time": rows(lambda i, t, v: f"{i + 1},{plain(i, t, v)}"),
    "time last": "volts,seconds\n" + rows(lambda i, t, v: f"{v:.4f},{t:.4f}"),
    "text column": rows(lambda i, t, v: f"CH1,{plain(i, t, v)},ok"),
    "index and increment": "X,CH1,Start, Increment ,\nSequence,Volt,-1,1e-4\n"
                           + rows(lambda i, t, v: f"{i},{v:.4f},"),
    "header beside": rows(lambda i, t, v: ("Length,4000,," if i < 9 else ",,,") + plain(i, t, v)),
    "stated rate": "Sample rate: 10 kS/s\n" + rows(alone),
    "stated interval": "Sampling interval (us);100\n" + rows(alone).replace(".", ","),
    "rate in thousands": "Sample rate: 10KS/s\n" + rows(alone),
    "rate and its unit apart": "Sample rate,10,kHz\n" + rows(alone),
    "rate as a time": "Sampling rate: 0.1 ms\n" + rows(alone),
    "increment in the X unit": "X Units,ms\nX Increment,0.1\n" + rows(alone),
    "increment in the heading": "CH1V,t0 =0, tInc = 1e-04,\n" + rows(alone),
    "minutes": "Time (min),U\n" + rows(lambda i, t, v: f"{t / 60:.9f},{v:.4f}"),
    "chinese": "时间（毫秒）,电压（V）\n" + rows(lambda i, t, v: f"{t * 1e3:.1f},{v:.4f}"),
    "gbk": ("时间（ms）,电压\n" + rows(lambda i, t, v: f"{t * 1e3:.1f},{v:.4f}")).encode("gbk"),
    "german": "Zeit in Mikrosekunden;U\n" + rows(lambda i, t, v: f"{i * 100};{v:.4f}"),
    "the receiver's clock": "Timestamp,time_us,adc\n" + rows(
        lambda i, t, v: f"{clock(3600 + i // 50 / 10)},{i * 100},{v:.4f}"),
    "seconds, then milliseconds": "Time,ms,U\n" + rows(
        lambda i, t, v: f"{clock(3600 + i // 100 / 100)},{i % 100 / 10},{v:.4f}"),
    "segments": rows(lambda i, t, v: "Samples\t500\nDelta_X\t0.0001\n" * (i % 500 == 0)
                     + f"\t{v:.4f}"),
    "missing values": rows(lambda i, t, v: plain(i, t, v) if i % 97 else
                           f"{t:.4f},{['NaN', '', '9.9e37'][i % 3]}"),
    "labels": rows(lambda i, t, v: f"t_us:{i * 100},light:{v:.4f}"),
    "labels and blanks": "Ready\nRate: 2\n" + rows(lambda i, t, v: f"ms = {i / 10} v = {v:.4f}"),
    "labels after a reset": "us:9000,v:2\nus:9100,v:2\nStarting in a second\n" + rows(
        lambda i, t, v: f"us:{i * 100},v:{v:.4f}"),
    "labels and units": rows(lambda i, t, v: f"Light level: {v:.4f} V\tTime: {i * 100} us"),
    "labels and decimal commas": rows(lambda i, t, v: f"t={t:.4f};A0={v:.4f}".replace(".", ",")),
    "labels in JSON": rows(lambda i, t, v: json.dumps({"micros": i * 100, "light": v})),
    "a serial monitor": rows(
        lambda i, t, v: f"{clock(3600 + i // 300 * 0.03)} -> {i * 100 + i % 3},{v:.4f}"),
    "a monitor and labels": rows(
        lambda i, t, v: f"[{clock(3600 + i // 300 * 0.03)}] t:{i * 100} | light:{v:.4f}"),
    "a monitor's time alone": rows(lambda i, t, v: f"{clock(3600 + t + 1e-7)} -> {v:.4f}"),
    "gap on a plateau": rows(plain, flash()[:1500] + flash()[1700:]),
    "uneven times": rows(plain, [s for i, s in enumerate(flash()) if i < 1200 or i % 2]),
}
UNTIMED = {
    "one column": rows(alone),
    "decimal commas": rows(alone).replace(".", ","),
    "numeric header": "4000\n0.0001\n1250\n" + rows(alone),
    "two channels": "a,b\n" + rows(lambda i, t, v: f"{round(v * 400)},{i * i % 7}"),
    "a rate that reads two ways": "Sample rate: 10,000 Hz\n" + rows(alone),
    "one label": rows(lambda i, t, v: f">light:{v:.4f}"),
    "index": rows(lambda i, t, v: f"{i},{v:.4f}"),
    "whole times in no unit": "time,v\n" + rows(lambda i, t, v: f"{i * 100},{v:.4f}"),
}


def check_flash(result):
    assert result["interval_s"] == pytest.approx(STEP, rel=0.005)
    assert result["to_black_ms"] == pytest.approx(TO_BLACK, rel=0.01)
    assert result["to_white_ms"] == pytest.approx(TO_WHITE, rel=0.01)
    assert (result["warnings"], len(result["transitions"])) == ([], 2)


@pytest.mark.parametrize("name", LAYOUTS)
def test_every_layout_gives_the_same_times(tmp_path, name):
    result = trace(tmp_path, LAYOUTS[name])
    if name == "uneven times":
        result["interval_s"] /= 2
    check_flash(result)
    assert result["channels"] == 1


@pytest.mark.parametrize("name", UNTIMED)
def test_a_file_with_no_time_base_asks_for_the_interval(tmp_path, name):
    assert "--interval" in trace(tmp_path, UNTIMED[name], status=2)
    check_flash(trace(tmp_path, UNTIMED[name], "--interval", "100us"))


def test_channel_and_invert_choose_the_light(tmp_path):
    content = rows(lambda i, t, v: f"{t:.4f},0,{t:.4f},{-v:.4f}")
    check_flash(trace(tmp_path, content, "--channel", 2, "--invert"))
    assert "no transition" in trace(tmp_path, content, status=2)
    assert "the file has 2" in trace(tmp_path, content, "--channel", 3, status=2)


@pytest.mark.parametrize("content, options, cause", [
    ("", (), "no trace here"),
    (b"\x89PNG\r\n\x1a\n\0\0\0\r", (), "not a text file"),
    (PLAIN + PLAIN, (), "trace.csv:4001: the time runs backwards"),
    (PLAIN.replace(".", ","), (), "commas"),
    (PLAIN, ("--interval", "10kHz"), "--interval must be a time"),
    (PLAIN, ("--plot", "other.csv"), ".png"),
    (PLAIN, ("--flicker",), "not a steady field"),
    (PLAIN, ("--levels", "median", "--panel", "generic"), "settled levels"),
], ids=range(8))
def test_a_refusal_says_why(tmp_path, content, options, cause):
    assert cause in trace(tmp_path, content, *options, status=2)


def test_milliseconds_that_are_not_named_do_not_give_a_confident_time(tmp_path):
    result = trace(tmp_path, rows(lambda i, t, v: f"{t * 1e3:.1f},{v:.4f}"))
    assert "read as seconds" in result["warnings"][0]


@pytest.mark.parametrize("edges, hold", [(4, 100), (10, 240), (30, 240), (60, 120)])
def test_a_fast_flash_is_not_taken_for_ripple(tmp_path, edges, hold):
    light = [0] * 100 + [abs(1 - edge % 2 - math.exp(-i / 10))
                         for edge in range(edges) for i in range(hold)]
    result = trace(tmp_path, rows(alone, list(enumerate(light))), "--interval", STEP)
    assert (result["warnings"], len(result["transitions"])) == ([], edges)
    assert result["to_black_ms"] == pytest.approx(math.log(9), rel=0.01)


def test_a_staircase_of_greys_is_listed_but_not_judged(tmp_path):
    light = [0] * 500 + [grey + 1 - math.exp(-i / 20) for grey in range(3) for i in range(500)]
    content = rows(plain, [(i * STEP, v) for i, v in enumerate(light)])
    result = trace(tmp_path, content)
    assert [edge["to_percent"] for edge in result["transitions"]] == [33.3, 66.7, 100]
    assert result["to_white_ms"] is None and result["warnings"]
    assert "nothing to judge" in trace(tmp_path, content, "--panel", "formike-kwh070kq38", status=2)


def test_a_short_plateau_shortens_the_time_between_medians_but_not_the_default(tmp_path):
    light = [0] * 250 + [1 - math.exp(-i / 100) for i in range(800)]
    content = rows(plain, [(i * STEP, v) for i, v in enumerate(light)])
    assert trace(tmp_path, content)["to_white_ms"] == pytest.approx(10 * math.log(9), rel=0.01)
    median = 1 - math.exp(-(math.log(2) + 8) / 2)
    assert trace(tmp_path, content, "--levels", "median")["to_white_ms"] == pytest.approx(
        10 * math.log((1 - 0.1 * median) / (1 - 0.9 * median)), rel=0.005)


def test_a_gap_in_an_edge_is_a_warning(tmp_path):
    result = trace(tmp_path, rows(plain, flash()[:560] + flash()[620:]))
    assert "missing" in result["warnings"][0]


def reshaped(shape, hold=3000):
    """Black, white and black again; `shape` gives the rise, from milliseconds."""
    noise = random.Random(3)
    light = [0] * 1000 + [shape(i / 10) for i in range(hold)]
    light += [light[-1] * math.exp(-i / 30) for i in range(hold)]
    return [(i * STEP, v + noise.gauss(0, 0.002)) for i, v in enumerate(light)]


def rise(ms, constant=6):
    return 1 - math.exp(-max(ms, 0) / constant)


DOUBTS = {
    "over range": rows(lambda i, t, v: plain(i, t, v if v < 0.8 else 9.9e37), reshaped(rise)),
    "saturated at white": rows(plain, reshaped(lambda ms: min(rise(ms), 0.9))),
    "in stages": rows(plain, reshaped(
        lambda ms: 0.7 * rise(ms, 2) + 0.3 * rise(ms - 16.7, 2), hold=1000)),
    "does not settle": rows(plain, reshaped(lambda ms: rise(ms) - ms / 8000)),
    "faster than liquid crystal": "Time (us),U\n" + rows(lambda i, t, v: f"{i / 10},{v:.4f}"),
    "very slow": "Sample rate: 10\n" + rows(alone),
}


@pytest.mark.parametrize("cause", DOUBTS)
def test_a_recording_that_would_give_a_wrong_time_gives_no_verdict(tmp_path, cause):
    result = trace(tmp_path, DOUBTS[cause], "--panel", "formike-kwh070kq38", status=3)
    assert cause in str(result["violations"]) + str(result["warnings"])


def test_the_knee_before_a_slow_tail_does_not_shorten_the_time(tmp_path):
    light = [0.85 * rise(i / 10, 3) + 0.15 * rise(i / 10, 60) for i in range(-2000, 20000)]
    start, end = (next(i for i, v in enumerate(light) if v >= level) for level in (0.1, 0.9))
    result = trace(tmp_path, rows(alone, list(enumerate(light))), "--interval", STEP)
    assert result["to_white_ms"] == pytest.approx((end - start) / 10, rel=0.01)


def test_the_panel_is_judged_and_a_doubtful_trace_is_for_review(tmp_path):
    panel = ("--panel", "formike-kwh070kq38")
    assert trace(tmp_path, PLAIN, *panel)["verdict"] == "pass"
    slow = flash(2.5)
    assert "20 ms" in str(trace(tmp_path, rows(plain, slow), *panel, status=1)["violations"])
    for samples in (flash(), slow):
        rippled = [(t, v * (1 + 0.1 * math.sin(2 * math.pi * 500 * t))) for t, v in samples]
        result = trace(tmp_path, rows(plain, rippled), *panel, status=3)
        assert "ripple" in str(result["violations"])


PANEL = ("--panel", "formike-kwh070kq38")
LEVELS = {"w": 1, "b": 0, "g": 0.4, "-": -0.33, "+": 1.5}


def visiting(levels, constant_ms, sign=1, **other_levels):
    """150 ms at each level. The lamp, which leads to and from - and +, takes 2 ms."""
    noise, height, light = random.Random(4), LEVELS | other_levels, []
    for before, level in zip(levels[0] + levels, levels):
        constant = 2 if {before, level} & {"-", "+"} else constant_ms
        light += [height[before] + (height[level] - height[before]) * rise(i / 2, constant)
                  for i in range(300)]
    return rows(plain, [(i / 2000, sign * v + noise.gauss(0, 0.002)) for i, v in enumerate(light)])


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("constant_ms, status", [(11, 1), (4, 0)])
@pytest.mark.parametrize("levels", ["wbwbw-", "-wbwb", "-wbwbw-", "-bwbwb-", "bwbwb-"])
def test_a_lamp_that_is_off_at_an_end_is_not_black(tmp_path, levels, constant_ms, status, sign):
    result = trace(tmp_path, visiting(levels, constant_ms, sign), *PANEL,
                   *["--invert"] * (sign < 0), status=status)
    for key in ("to_black_ms", "to_white_ms"):
        assert result[key] == pytest.approx(constant_ms * math.log(9), rel=0.02)
    assert "lamp" in result["note"]


@pytest.mark.parametrize("levels", ["wbw-", "-wbw-", "wbw-w", "wbw-wbw", "wbw-wbw-w", "bwbwb+",
                                    "+bwb+", "wbwb+bwb", "w-wb", "bgbgbw"])
def test_a_third_level_that_could_be_black_or_white_is_for_review(tmp_path, levels):
    assert "two ways" in trace(tmp_path, visiting(levels, 11), *PANEL, status=3)["warnings"][0]


@pytest.mark.parametrize("levels", ["bw-", "bw-w", "-wb", "-wb-"])
def test_a_lamp_that_is_off_just_below_black_does_not_stand_in_for_an_edge(tmp_path, levels):
    result = trace(tmp_path, visiting(levels, 4, **{"-": -0.05}), *PANEL, status=3)
    assert "two ways" in result["warnings"][0]


@pytest.mark.parametrize("limits, lamp_ms", [("to-black-ms: {typ: 10, max: 20}", 2),
                                             ("to-black-ms: {max: 20}", 1),
                                             ("response-sum-ms: {max: 35}", 0.4)])
@pytest.mark.parametrize("levels", ["bw-", "-w-"])
def test_a_lamp_that_is_as_dark_as_black_is_known_by_its_speed(tmp_path, limits, lamp_ms, levels):
    (tmp_path / "p.yaml").write_text(f"extends: generic\noptical: {{class: major, {limits}}}\n")
    rising = 4 if levels[0] == "b" else 1
    light = [0] * 2000 + [rise(i / 20, rising) for i in range(2000)]
    light += [1 - 1.001 * rise(i / 20, lamp_ms / math.log(9)) for i in range(2000)]
    noise = random.Random(2)
    content = rows(lambda i, t, v: f"{t:.5f},{v + noise.gauss(0, 0.002):.4f}",
                   [(i / 20000, v) for i, v in enumerate(light)])
    result = trace(tmp_path, content, "--panel", tmp_path / "p.yaml", "--no-invert", status=3)
    assert "may be the lamp's" in result["violations"][0]["text"]


@pytest.mark.parametrize("levels, status", [("wbw", 3), ("wbwbwbw", 0)])
def test_a_panel_that_is_far_faster_than_typical_passes_on_three_flashes(tmp_path, levels, status):
    light = [LEVELS[before] + (LEVELS[level] - LEVELS[before]) * rise(i / 10, 1)
             for before, level in zip("w" + levels, levels) for i in range(1000)]
    trace(tmp_path, rows(plain, [(i * STEP, v) for i, v in enumerate(light)]), *PANEL,
          status=status)


@pytest.mark.parametrize("levels", ["gwbw", "wbwbwgwbw", "bgwbwgbgwbwgb"])
def test_a_plain_grey_leaves_the_verdict_alone(tmp_path, levels):
    assert trace(tmp_path, visiting(levels, 4), *PANEL)["warnings"] == []


@pytest.mark.parametrize("limits, constant_ms, status", [
    ("to-white-ms: {max: 20}", 4, 3),
    ("response-sum-ms: {max: 35}", 4, 3),
    ("to-black-ms: {max: 20}", 4, 0),
    ("to-black-ms: {max: 20}, to-white-ms: {max: 20}", 11, 1),
])
def test_an_edge_that_is_missing_is_for_review_if_it_has_a_limit(tmp_path, limits, constant_ms,
                                                                 status):
    profile = tmp_path / "panel.yaml"
    profile.write_text(f"extends: generic\noptical: {{class: major, {limits}}}\n")
    result = trace(tmp_path, visiting("wb", constant_ms), "--panel", profile, "--no-invert",
                   status=status)
    assert ("no edge to white" in str(result["violations"])) == bool(status)


@pytest.mark.parametrize("level, options", [("white", []), ("black", ["--invert"])])
def test_a_level_that_never_settles_is_named_and_the_refusal_is_plotted(tmp_path, level, options):
    cycle = [0.5 * rise(i, 8) + i / 340 for i in range(170)]
    cycle += [math.exp(-i / 8) for i in range(170)]
    plot = tmp_path / "plot.png"
    said = trace(tmp_path, rows(plain, [(i * STEP, v) for i, v in enumerate(cycle * 3)]),
                 "--plot", plot, *options, status=2)
    assert f"hold {level} longer" in said and plot.read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("frame", [8, 12])
def test_uneven_holds_are_not_taken_for_ripple(tmp_path, frame):
    light = [i % 2 for i, hold in enumerate([11, 2, 1, 1, 2, 2, 1, 2] * 9)
             for _ in range(hold * frame)]
    result = trace(tmp_path, rows(alone, list(enumerate(light))), "--interval", "1ms")
    assert result["transition_count"] == 71
    assert ["0.8 samples long" in warning for warning in result["warnings"]] == [True, True]


@pytest.mark.parametrize("form", [
    lambda i, t, v: f"t:{i * 100},light:{round(v * 400)}",
    lambda i, t, v: f"{clock(3600 + i / 1000)} -> {i * 100},{round(v * 400)}",
], ids=["labels", "sent afterwards"])
def test_a_boards_count_in_no_unit_is_timed_but_for_review_until_confirmed(tmp_path, form):
    result = trace(tmp_path, rows(form), *PANEL, status=3)
    assert "no unit" in result["warnings"].pop()
    check_flash(result)
    check_flash(trace(tmp_path, rows(form), *PANEL, "--interval", "100us"))


def wav(light, bits=16, floats=False, channels=1, extensible=False, length=None):
    """10,000 samples a second, with the light on the last channel."""
    size, tag = bits // 8, 3 if floats else 1

    def pack(value):
        if floats:
            return struct.pack("<f" if bits == 32 else "<d", value)
        return (round(value * 2 ** (bits - 1)) + 128 * (bits == 8)).to_bytes(size, "little",
                                                                             signed=bits > 8)
    data = b"".join(pack(0) * (channels - 1) + pack(value) for value in light)
    form = struct.pack("<HHIIHH", 0xfffe if extensible else tag, channels, 10000,
                       10000 * size * channels, size * channels, bits)
    form += struct.pack("<HHIH14x", 22, bits, 0, tag) * extensible
    body = (b"WAVEJUNK\3\0\0\0abc\0fmt " + struct.pack("<I", len(form)) + form
            + b"data" + struct.pack("<I", len(data) if length is None else length) + data)
    return b"RIFF" + struct.pack("<I", len(body)) + body


SOUND = [0.8 * v - 0.96 for _, v in flash()]
WAVS = {
    **{f"{bits} bits": wav(SOUND, bits) for bits in (8, 16, 24, 32)},
    "floats": wav(SOUND, 32, floats=True),
    "doubles": wav(SOUND, 64, floats=True),
    "extensible": wav(SOUND, 24, extensible=True),
    "extensible floats": wav(SOUND, 32, floats=True, extensible=True),
    "a chunk after the samples": wav(SOUND) + b"LIST\x80\0\0\0" + b"\x90" * 128,
    "truncated": wav(SOUND, 24)[:-1000],
    "no length": wav(SOUND, length=0),
}


@pytest.mark.parametrize("name", WAVS)
def test_every_kind_of_wav_gives_the_same_times(tmp_path, name):
    check_flash(trace(tmp_path, WAVS[name]))


def test_a_wav_has_channels_and_a_broken_one_is_refused(tmp_path):
    check_flash(trace(tmp_path, wav([-v for v in SOUND], channels=2), "--channel", 2, "--invert"))
    assert "ends before its samples" in trace(tmp_path, wav(SOUND)[:40], status=2)
    assert "compressed" in trace(tmp_path, wav(SOUND).replace(b"\1\0\1\0", b"\2\0\1\0", 1),
                                 status=2)


@pytest.mark.parametrize("coupling_ms", [30, 100, 500, 5000])
def test_ac_coupling_is_undone_and_for_review(tmp_path, coupling_ms):
    light, charge, noise = [], 0, random.Random(6)
    for i in range(-500, 6000):
        level = sum((-1) ** edge * rise(i / 10 - 150 * edge, 4) for edge in range(4))
        light.append(0.6 * (level - charge) + noise.gauss(0, 0.001))
        charge += (level - charge) * 0.1 / coupling_ms
    result = trace(tmp_path, wav(light), *PANEL, status=3)
    assert "AC coupling" in result["warnings"][0]
    for key in ("to_black_ms", "to_white_ms"):
        assert result[key] == pytest.approx(4 * math.log(9), rel=0.05)


def columns(*channels):
    return "".join(f"{i * STEP:.4f}," + ",".join(f"{v:.4f}" for v in row) + "\n"
                   for i, row in enumerate(zip(*channels)))


def timed(to_black_ms, to_white_ms):
    """White, black and white again, with these 10-90 % times."""
    noise = random.Random(7)
    return [0.8 * (1 - rise(i / 10 - 50, to_black_ms / math.log(9))
                   + rise(i / 10 - 250, to_white_ms / math.log(9))) + noise.gauss(0, 0.001)
            for i in range(4500)]


def idle(hum=0.0):
    noise = random.Random(8)
    return [hum * math.sin(2 * math.pi * 50 * i * STEP) + noise.gauss(0, 0.001)
            for i in range(4500)]


SECOND_CHANNELS = {
    "a slow panel": (timed(35, 35), 3),
    "a slow panel, inverted": ([-v for v in timed(35, 35)], 3),
    "one that never settles": (timed(400, 400), 3),
    "one under a dimmed backlight": ([v * (i % 50 < 20) for i, v in enumerate(timed(35, 35))], 3),
    "a second sensor": (timed(4.2, 4.1), 0),
    "noise": (idle(), 0),
    "hum": (idle(0.1), 0),
    "silence": ([0] * 4500, 0),
}


@pytest.mark.parametrize("name", SECOND_CHANNELS)
def test_a_trigger_does_not_pass_for_the_sensor_beside_it(tmp_path, name):
    second, status = SECOND_CHANNELS[name]
    content = columns(timed(4, 4), second)
    result = trace(tmp_path, content, *PANEL, status=status)
    assert ("--channel 2" in str(result["violations"])) == bool(status)
    assert len(result["other_channels"]) == (name not in ("noise", "hum", "silence"))
    assert trace(tmp_path, content, *PANEL, "--channel", 1)["other_channels"] == []


def test_every_channel_is_looked_at_in_a_wav_a_pipe_and_a_flicker(tmp_path):
    fast, slow = timed(2, 2), timed(35, 35)
    samples = struct.pack("<9000h", *(round(v * 32767) for row in zip(fast, slow) for v in row))
    stereo = wav(slow, channels=2)[:-len(samples)] + samples
    other, = trace(tmp_path, stereo, *PANEL, status=3)["other_channels"]
    assert other["to_black_ms"] == pytest.approx(35, rel=0.02)
    trace(tmp_path, stereo, *PANEL, "--channel", 2, status=1)
    said = panelqc("trace", "-", *PANEL, stdin=columns(fast, idle(), slow), status=3).stdout
    assert "Channel 3 is live too: to black 3" in said
    assert "not all" in trace(tmp_path, columns(*[fast] * 17), *PANEL, status=3)["warnings"][0]
    assert "give --channel 2" in trace(tmp_path, columns(idle(), slow), status=2)
    lights = ([1 + v for v in idle(hum)] for hum in (0, 0.2))
    assert "--channel 2" in trace(tmp_path, columns(*lights), "--flicker")["warnings"][0]


def test_channels_that_nearly_agree_across_a_limit_are_for_review(tmp_path):
    result = trace(tmp_path, columns(timed(19, 10), timed(21, 10)), *PANEL, "--no-invert", status=3)
    assert "another verdict" in str(result["violations"])


# The panel allows 20 ms to black and 30 ms to white.
@pytest.mark.parametrize("falling, rising, unstated, upright, inverted", [
    (10, 15, 0, 0, 0), (15, 25, 3, 0, 1), (25, 15, 3, 1, 0), (25, 25, 1, 1, 1)])
def test_an_assumed_polarity_never_decides_the_verdict(tmp_path, falling, rising, unstated, upright,
                                                       inverted):
    content = columns(timed(falling, rising))
    for options, status in (((), unstated), (("--no-invert",), upright), (("--invert",), inverted)):
        result = trace(tmp_path, content, *PANEL, *options, status=status)
        assert result["inverted"] == ("--invert" in options)
        assert result["polarity"] == ("stated" if options else "assumed")
        assert ("--no-invert" in str(result["violations"])) == (status == 3)


def test_the_station_file_states_the_polarity_and_the_command_line_wins(tmp_path):
    content, config = columns(timed(15, 25)), tmp_path / "station.yaml"
    for setting, options, status in (("no", (), 0), ("yes", (), 1), ("yes", ("--no-invert",), 0),
                                     ("no", ("--invert",), 1)):
        config.write_text(f"invert: {setting}\n")
        trace(tmp_path, content, *PANEL, "--config", config, *options, status=status)
    assert "not both" in trace(tmp_path, content, "--invert", "--no-invert", status=2)
    assert "more positive, which is assumed" in panelqc("trace", "-", stdin=content).stdout


def test_a_sum_that_one_edge_fails_is_not_also_called_unmeasured(tmp_path):
    profile = tmp_path / "panel.yaml"
    profile.write_text("extends: generic\noptical: {class: major, response-sum-ms: {max: 20}}\n")
    said = panelqc("trace", "-", "--panel", profile, stdin=visiting("wb", 11), status=1).stdout
    assert "is at least 24." in said and "no value" not in said and "Not measured" not in said


@pytest.mark.parametrize("levels", ["wbw-", "wbwbw-", "-wbwb"])
@pytest.mark.parametrize("dark", [-0.03, -0.1, -0.15])
def test_a_lamp_going_off_is_not_blamed_on_the_hand(tmp_path, levels, dark):
    result = trace(tmp_path, visiting(levels, 11, **{"-": dark}))
    said = str(result["warnings"]) + result.get("note", "")
    assert "lamp" in said and "sensor still" not in said


def test_each_time_in_doubt_is_explained_by_its_own_edge(tmp_path):
    def reasons(*times):
        content = rows(alone, list(enumerate(timed(*times)[::10])))
        result = trace(tmp_path, content, "--interval", "1ms", *PANEL, status=3)
        return [violation["text"].split(": ")[1] for violation in result["violations"]]
    assert [text[:17] for text in reasons(2, 2)] == ["The edge to black", "The edge to white"]
    assert reasons(2, 15)[1].startswith("The other edge casts doubt on both. The edge to black")


def take(start, end, count=200, form="{},{},100000,{},{}"):
    """100 ms, with time constants of 4 ms down and 6 ms up."""
    first, last = (2000 + 50000 * (grey / 255) ** 2.2 for grey in (start, end))
    light = (first + (last - first) * rise(i * 100 / count - 20, 6 if end > start else 4)
             for i in range(count))
    return form.format(start, end, count, ",".join(f"{v:.0f}" for v in light)) + "\n"


def both_takes(**how):
    return take(0, 255, **how) + take(255, 0, **how)


TAKES = {
    "bare": (both_takes(), 2),
    "header": ("From,To,Time (us),Count,Samples\n" + both_takes() + "Made by,3.1\n", 2),
    "numbered header": (f"a,b,us,n,{','.join(map(str, range(200)))}\n" + both_takes(), 2),
    "semicolons": (both_takes().replace(",", ";"), 2),
    "more columns": (both_takes(form="7,run,{},{},100000,16667,{},60,{},0,"), 2),
    "repeats that do not join": (take(0, 255) * 2 + take(255, 0) * 2, 4),
    "other rates": (take(0, 255) + take(255, 0, count=260), 2),
    "greys": (take(26, 255) * 3 + take(0, 128) + take(128, 0) + both_takes(), 7),
}


@pytest.mark.parametrize("name", TAKES)
def test_a_row_can_hold_a_whole_transition(tmp_path, name):
    content, count = TAKES[name]
    result = trace(tmp_path, content, *PANEL)
    assert (result["interval_s"], result["transition_count"]) == (0.0005, count)
    assert sum(edge["full"] for edge in result["transitions"]) == (2 if name == "greys" else count)
    assert result["to_black_ms"] == pytest.approx(TO_BLACK, rel=0.01)
    assert result["to_white_ms"] == pytest.approx(TO_WHITE, rel=0.01)


def test_rows_of_greys_cut_rows_and_the_wrong_sign_do_not_pass(tmp_path):
    assert "nothing to judge" in trace(tmp_path, take(0, 128) + take(128, 0), *PANEL, status=2)
    assert "left out" in str(trace(tmp_path, (both_takes() * 2)[:-300], *PANEL, status=3))
    assert "left out" in str(trace(tmp_path, "n/a" + (both_takes() * 2)[1:], *PANEL, status=3))
    assert trace(tmp_path, both_takes())["polarity"] == "recorded"
    assert "--invert" in str(trace(tmp_path, both_takes(), *PANEL, "--invert", status=3))


def test_a_dimmed_backlight_alone_does_not_pass_as_a_fast_panel(tmp_path):
    pulses = [1 - math.exp(-i / 10) for i in range(250)] + [math.exp(-i / 10) for i in range(250)]
    result = trace(tmp_path, "".join(f"{v:.5f}\n" for v in pulses * 10), "--interval", "10us",
                   "--panel", "formike-kwh070kq38", status=3)
    assert "backlight" in str(result["violations"])


@pytest.mark.parametrize("wave, hertz, percent, index", [
    (lambda cycles: 1 + 0.2 * math.sin(2 * math.pi * cycles), 59.94, 20, 0.2 / math.pi),
    (lambda cycles: 1 + 0.05 * math.sin(2 * math.pi * cycles), 30, 5, 0.05 / math.pi),
    (lambda cycles: float(cycles % 1 < 0.25), 240, 100, 0.75),
])
def test_flicker_is_that_of_the_formula(tmp_path, wave, hertz, percent, index):
    noise = random.Random(2)
    content = rows(plain, [(i * STEP, wave(hertz * i * STEP) + noise.gauss(0, 0.005))
                           for i in range(5000)])
    result = trace(tmp_path, content, "--flicker")
    assert result["frequency_hz"] == pytest.approx(hertz, rel=0.002)
    assert result["percent_flicker"] == pytest.approx(percent, rel=0.03)
    assert result["flicker_index"] == pytest.approx(index, rel=0.03)
    assert result["warnings"] == []


def pulses(cycles, period, width, dark):
    noise = random.Random(5)
    light = [1 if (i + period // 2) % period < width else dark for i in range(int(cycles * period))]
    return rows(lambda i, t, v: f"{i / period / 1000:.7f},{v + noise.gauss(0, 0.003):.4f}",
                list(enumerate(light)))


@pytest.mark.parametrize("cycles", [2.8, 4, 12, 50])
@pytest.mark.parametrize("width, dark", [(8, -0.008), (2, -0.015), (8, 0.5)])
def test_narrow_pulses_are_measured_over_few_cycles_and_an_offset(tmp_path, cycles, width, dark):
    result = trace(tmp_path, pulses(cycles, 200, width, dark), "--flicker")
    duty, floor = width / 200, max(dark, 0)
    assert (result["frequency_hz"], result["warnings"]) == (pytest.approx(1000, rel=0.002), [])
    assert result["flicker_index"] == pytest.approx(
        duty * (1 - duty) * (1 - floor) / (floor + duty * (1 - floor)), abs=0.015)


@pytest.mark.parametrize("dark", [-0.008, 0.5])
def test_two_pulses_are_too_few_cycles(tmp_path, dark):
    assert "too few cycles" in trace(tmp_path, pulses(2.2, 200, 8, dark), "--flicker", status=2)


def test_a_second_flicker_is_not_passed_over(tmp_path):
    light = [1 + 0.05 * math.sin(i / 53) + 0.1 * math.sin(i / 2) for i in range(10000)]
    result = trace(tmp_path, rows(alone, list(enumerate(light))), "--interval", STEP, "--flicker")
    assert "another rate" in result["warnings"][0]


def test_noise_is_not_flicker(tmp_path):
    result = trace(tmp_path, rows(plain, flash()[:500]), "--flicker")
    assert (result["frequency_hz"], result["percent_flicker"]) == (None, 0)


def test_people_get_the_times_and_a_picture(tmp_path):
    said = panelqc("trace", "-", "--plot", tmp_path / "plot.png", stdin=PLAIN).stdout
    assert "to black 8." in said and "to white 13." in said and "4000 samples" in said
    assert struct.unpack(">4xI", (tmp_path / "plot.png").read_bytes()[12:20]) == (1400,)


def real(name, *options, status=0):
    return panelqc("trace", reference(f"traces/{name}.csv"), "--json", *options, status=status)


# The times are those of the traces' README, which takes them between median levels.
@pytest.mark.parametrize("levels", ["median", "settled"])
@pytest.mark.parametrize("name, options, samples, interval, to_black, to_white, warns", [
    ("apple_max_wbw", ["--invert"], 869, 1 / 2048, 7.26, 5.98, False),
    ("asus32_wbw", ["--invert"], 833, 1 / 2048, 6.15, 8.21, False),
    ("benq1_overshoot_wbw", ["--invert"], 833, 1 / 2048, 1.08, 2.93, True),
    ("apple_max_3level_5s", ["--invert"], 10240, 1 / 2048, 7.1, 5.9, False),
    ("rigol_ds2072a_step", [], 1400, 1e-8, None, 2.90e-3, False),
    ("rigol_ds4024_square", [], 1356, 2e-6, 5.56e-3, 5.59e-3, True),
    ("rigol_ds1102e_square", [], 600, 2e-8, 28.9e-6, 29.5e-6, True),
    ("scopy_adalm2000_square", ["--channel", 2], 3200, 1e-7, 14.1e-3, 15.5e-3, False),
])
def test_real_traces_give_their_times(levels, name, options, samples, interval, to_black, to_white,
                                      warns):
    if (name, levels) == ("rigol_ds2072a_step", "settled"):
        # Its median is 296 mV. Means of 40 samples settle at 0.3 and 300.9 mV, and pass 10 % and
        # 90 % of that at samples 260 and 571.
        to_white = 3.11e-3
    result = json.loads(real(name, *options, "--levels", levels).stdout)
    assert (result["samples"], bool(result["warnings"])) == (samples, warns)
    assert result["interval_s"] == pytest.approx(interval, rel=1e-4)
    for key, expected in (("to_black_ms", to_black), ("to_white_ms", to_white)):
        assert result[key] == (expected and pytest.approx(expected, rel=0.05, abs=interval * 1e3))


@pytest.mark.parametrize("name", ["apple_max_wbw", "asus32_wbw", "apple_max_3level_5s"])
def test_two_real_sensors_on_one_monitor_agree(name):
    result = json.loads(real(name, "--invert", *PANEL).stdout)
    assert [other["channel"] for other in result["other_channels"]] == [2]


def test_real_overshoot_and_greys_are_told_apart():
    overshot = json.loads(real("benq1_overshoot_wbw", "--invert").stdout)
    assert overshot["overshoot_percent"] == pytest.approx(28, abs=1)
    edges = json.loads(real("apple_max_3level_5s", "--invert").stdout)["transitions"]
    assert {round(edge["to_percent"], -1) for edge in edges} == {0, 20, 100}


@pytest.mark.parametrize("name, status, cause", [
    ("apple_pwm_wbw", 0, "ripple at 180 Hz"),
    ("apple_min_pwm_wbw", 2, "180 Hz"),
    ("samsung_85hz_pulses_wbw", 2, "plateau"),
    ("lc_cell_5V_keysight", 2, "plateau"),
    ("rigol_ds2072a_square", 0, "samples long"),
    ("keysight_2ch_pulse", 2, "plateau"),
    ("tek_sideheader_pulses", 2, "plateau"),
    ("siglent_short_header", 0, "does not settle"),
])
def test_doubtful_real_traces_say_why(name, status, cause):
    done = real(name, *(["--invert"] if name.endswith("wbw") else []), status=status)
    assert cause in (done.stderr if status else " ".join(json.loads(done.stdout)["warnings"]))
