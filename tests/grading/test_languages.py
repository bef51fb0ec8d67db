import json

import pytest
from classes import grade
from commands import scores, write

pytestmark = pytest.mark.slow

LANGUAGES = {
    "tapl": {},
    "2025": {"dialect": "2025"},
    "nano": {"dialect": "nano"},
    "lazy-pairs": {"extensions": ["lazy-pairs"]},
    "refs": {"extensions": ["refs"]},
    "systemf": {"extensions": ["systemf"]},
}


@pytest.mark.parametrize("name", LANGUAGES)
def test_every_language_is_graded_on_its_suite_and_on_generated_programs(tmp_path, name):
    """The submissions are the reference, with and without a bug, so they run outside the sandbox that hides it."""
    typing = "check" if name == "systemf" else "infer"
    groups = [{"name": "Shipped", "points": 10, "suites": [f"builtin:{name}"]}]
    groups += [
        {"name": mode, "points": 10, "generated": {"mode": mode, "count": 30, "seed": 1}} for mode in ("eval", typing)
    ]
    spec = {**LANGUAGES[name], "implementation": {"run": "sh run.sh"}, "groups": groups}
    write(tmp_path / "hw.yaml", json.dumps(spec))
    write(tmp_path / "class/right/run.sh", "exec lampgrade serve")
    write(tmp_path / "class/wrong/run.sh", "exec python3 -m lampgrade.harness.bugs minus-swaps-operands")
    assert grade(tmp_path, "--no-sandbox").returncode == 0
    got = scores(tmp_path / "out")
    assert got["right"] == 30
    assert 15 < got["wrong"] < 30
