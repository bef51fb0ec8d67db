from commands import lampgrade

from lampgrade.harness.loading.suite import load_suites


def test_one_bug_gives_one_failure_of_each_kind(tmp_path):
    buggy = "python3 -m lampgrade.harness.bugs let-never-generalises"
    done = lampgrade("fuzz", "--impl", buggy, "--mode", "infer", "--count", 100, "--out", tmp_path / "f.yaml")
    assert (done.returncode, "never generalises" in done.stdout) == (1, True)
    assert (done.stdout.count("actual:     type error"), len(load_suites([str(tmp_path / "f.yaml")]))) == (1, 2)
