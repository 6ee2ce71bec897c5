"""The lint that keeps includes pointing down."""
import subprocess
from pathlib import Path

import pytest

from product import ROOT


@pytest.mark.parametrize("header, status", [
    ("base/text.h", 0), ("judge/limit.h", 0), ("profile/profile.h", 1), ("../cli/print.h", 1)])
def test_the_judge_may_include_only_itself_and_what_lies_below(header, status):
    Path("src/judge").mkdir(parents=True)
    Path("src/judge/new.c").write_text(f'#include "{header}"\n')
    check = subprocess.run([ROOT / "tests/check-includes.sh", "src/judge/new.c"])
    assert check.returncode == status
