from lampgrade.harness.grading.building import build
from lampgrade.harness.running.child import Place
from lampgrade.harness.sandbox.process import Process
from lampgrade.harness.sandbox.usage import Usage


def test_a_build_that_waits_for_a_core_at_its_start_still_finishes(tmp_path, monkeypatch):
    monkeypatch.setattr(Process, "sample", lambda self: Usage(cpu=0.0, runnable=True, memory=0, processes=1))
    build(["sh", "-c", "sleep 0.3; : > built"], Place(tmp_path))
    assert (tmp_path / "built").exists()
