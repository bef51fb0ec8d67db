"""Writes a small assignment and class. Each submission is a stream that knows only integer literals."""

import json

from commands import lampgrade, literals, write

SECRET = 987654321


def assignment(folder, *groups, top=None, **implementation):
    write(folder / "open.yaml", literals(1, 2, 3, 4))
    write(folder / "secret.yaml", literals(SECRET))
    groups = groups or [
        {"name": "Secret", "points": 2, "suites": ["secret.yaml"], "visibility": "hidden"},
        {"name": "Open", "points": 8, "suites": ["open.yaml"]},
    ]
    spec = {
        "name": "hw",
        "timeout": 1,
        "implementation": {"run": "python3 main.py", **implementation},
        "groups": groups,
        **(top or {}),
    }
    return write(folder / "hw.yaml", json.dumps(spec, indent=1))


def hand_in(folder, **sources):
    for student, source in sources.items():
        write(folder / "class" / student / "main.py", source)


ARGUMENTS = ["grade", "hw.yaml", "class", "--out", "out"]


def grade(folder, *arguments, **keys):
    return lampgrade(*ARGUMENTS, *arguments, cwd=folder, **keys)
