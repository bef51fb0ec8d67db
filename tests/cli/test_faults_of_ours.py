"""What users get for a fault of ours, where the other tests would get a traceback."""

import os
import subprocess
import sys

from commands import literals, stream, write


def with_a_fault(folder, module, name, *arguments, traceback=""):
    code = f"import sys, {module} as m\nm.{name} = lambda *_, **__: 1 / 0\n"
    code += "from lampgrade.harness.cli import main\nsys.exit(main())"
    env = {**os.environ, "LAMPGRADE_TRACEBACK": traceback}
    return subprocess.run([sys.executable, "-c", code, *arguments], cwd=folder, env=env, capture_output=True, text=True)


def test_a_command_says_that_the_fault_is_ours(tmp_path):
    fault = ("lampgrade.reference", "evaluate", "eval", "-e", "1")
    done = with_a_fault(tmp_path, *fault)
    assert (done.returncode, "Traceback" in done.stderr) == (2, False)
    assert "a fault of ours: ZeroDivisionError" in done.stderr
    assert "Traceback" in with_a_fault(tmp_path, *fault, traceback="1").stderr


def test_a_fault_in_diagnosis_loses_only_the_findings(tmp_path):
    write(tmp_path / "s.yaml", literals(1, 2))
    write(tmp_path / "impl.py", stream("program = '1'"))
    fault = ("lampgrade.harness.diagnosis.diagnosis", "Diagnosis", "test", "s.yaml", "--impl", "python3 impl.py")
    done = with_a_fault(tmp_path, *fault)
    assert (done.returncode, "Traceback" in done.stderr) == (1, False)
    assert "Score: 1 / 2" in done.stdout
    assert "What to fix" not in done.stdout
    assert "ZeroDivisionError" in with_a_fault(tmp_path, *fault, traceback="1").stderr
