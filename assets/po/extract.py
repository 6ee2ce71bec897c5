#!/usr/bin/python3
"""Prints what an operator reads of the given YAML files and of libc's errors, as C for xgettext."""
import errno
import json
import os
import re
import sys
from pathlib import Path
from typing import Iterator

import yaml  # type: ignore[import]

SHOWN = ("look-for", "prompt", "hint", "label", "description")
USUAL_ERRORS = (errno.ENOENT, errno.EACCES, errno.EISDIR, errno.EIO, errno.ENODEV, errno.ENOSPC,
                errno.EBUSY, errno.EINVAL)


def title(step: str | dict[str, str]) -> str:
    if isinstance(step, str):
        return step
    return step.get("name", "").replace("-", " ") or step["pattern"]


def worded(value: object) -> Iterator[str]:
    """A condition's value, unless it is figures and units alone."""
    if isinstance(value, dict):
        yield from worded(value.get("is", value.get("assumed")))
    elif re.search("[a-z]{3}|[0-9] to [0-9]", str(value)):
        yield str(value)


def conditions(table: dict[str, object]) -> Iterator[str]:
    for label, value in table.items():
        yield label
        yield from worded(value)


def texts(node: object) -> Iterator[str]:
    if isinstance(node, list):
        for item in node:
            yield from texts(item)
    elif isinstance(node, dict):
        for key, value in node.items():
            if key in SHOWN and isinstance(value, str):
                yield value
            elif key in ("viewing", "conditions") and isinstance(value, dict):
                # A zone may have such a name too.
                yield from texts(value) if "label" in value else conditions(value)
            elif key == "condition":
                yield from worded(value)
            elif key == "text":
                lines = value if isinstance(value, list) else [value]
                yield from (line for line in lines if re.fullmatch("[A-Z ]{3,}", str(line)))
            elif key == "rules" and isinstance(value, dict):
                yield from value
            elif key == "measures" and isinstance(value, dict):
                for name, measure in value.items():
                    yield measure.get("label", name.replace("-", " ").capitalize())
                    yield measure["check"]
                yield from texts(value)
            elif key in ("steps", "character-steps"):
                yield from (title(step) for step in value if "measures" not in step)
                yield from texts(value)
            else:
                yield from texts(value)


for name in sys.argv[1:]:
    if Path(name).parent.name == "plans":
        print(f"N_({json.dumps(Path(name).stem)});")
    for text in texts(yaml.safe_load(Path(name).read_text(encoding="utf-8"))):
        print("/* xgettext: no-c-format */")
        print(f"N_({json.dumps(text, ensure_ascii=False)});")
for code in USUAL_ERRORS:
    print(f"KEPT({json.dumps(os.strerror(code))});")
