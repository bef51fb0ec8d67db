"""`test --impl ASSIGNMENT` does not pass what the assignment's own cases fail."""

import pytest
from commands import lampgrade, literals, stream, write


@pytest.mark.slow
@pytest.mark.parametrize(
    ("behaviour", "status"), [("pass", 0), ("program = '0'", 1), ("reply(error='unsupported'); continue", 1)]
)
def test_the_groups_are_asked(tmp_path, behaviour, status):
    write(tmp_path / "s.yaml", literals(424241, 424242))
    write(tmp_path / "a.yaml", "implementation: {run: python3 main.py}\ngroups: [{name: G, points: 1, suites: s.yaml}]")
    write(tmp_path / "main.py", stream(f"if program == '424242': {behaviour}"))
    done = lampgrade("test", "--impl", "a.yaml", "--mode", "eval", "-k", "42424", "-j", "1", cwd=tmp_path)
    assert done.returncode == status and "G: s" in done.stdout and "lampgrade try --kit a.yaml" in done.stderr
