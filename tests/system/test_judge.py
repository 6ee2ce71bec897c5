"""panelqc judge, as a script or a person runs it."""
import json

from product import json_lines, panelqc, reference

STATUS = {"pass": 0, "fail": 1, "review": 3}


def test_every_reference_case_agrees():
    cases = json_lines(reference("cases/verdicts.jsonl").read_text())
    assert cases
    for case in cases:
        done = panelqc("judge", "--panel", case["panel"], "--json", "-",
                       stdin=json.dumps(case["findings"]), status=STATUS[case["verdict"]])
        verdict = json.loads(done.stdout)
        assert (verdict["verdict"], verdict["class"]) == (case["verdict"], case["class"]), case
