import pytest

from lampgrade.harness.cli import main
from lampgrade.harness.loading.suite import load_suites

pytestmark = pytest.mark.slow


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*words):
        status = main(words)
        return status, "".join(capsys.readouterr())

    return run


@pytest.mark.parametrize(
    "options", [("--extension", "refs", "--mode", "check"), ("--dialect", "2025"), ("--dialect", "nano")]
)
def test_the_shipped_suites_have_no_holes(run, options):
    status, text = run("audit", *options)
    assert (status, text.count("\n")) == (0, 1), text


def test_holes_are_listed_for_the_modes_in_use(run, tmp_path):
    (tmp_path / "s.yaml").write_text("cases: [{program: 5 - 3, value: 2}]")
    status, text = run("audit", "s.yaml")
    assert status == 1
    assert "  times-adds (Arith): an evaluator that computes `*` as `+`" in text
    assert "In eval, no case uses: Annot, App, Bool," in text
    assert "minus-adds" not in text
    assert "check" not in text


@pytest.mark.parametrize(
    ("language", "modes"),
    [("", "[eval, check, infer]"), ("dialect: nano", "[eval, infer-mono]"), ("extensions: [systemf]", "[eval, check]")],
)
def test_the_written_suite_closes_every_hole(run, tmp_path, language, modes):
    (tmp_path / "s.yaml").write_text(f"{language}\ncases: [{{program: 1, mode: {modes}, value: 1, type: Int}}]")
    assert run("audit", "s.yaml", "--out", "more.yaml")[0] == 1
    assert run("audit", "s.yaml", "more.yaml")[0] == 0
    assert run("test", "more.yaml")[0] == 0
    assert all(case.twin for case in load_suites(["more.yaml"]) if case.expected.error)


def test_a_wrong_expected_answer_catches_nothing(run, tmp_path):
    (tmp_path / "s.yaml").write_text("cases: [{program: 5 - 3, value: 0}]")
    _, text = run("audit", "s.yaml")
    assert "s/5 - 3 [eval]: the reference fails this case" in text
    assert "minus-adds" in text


def test_the_list_is_of_the_chosen_language_and_modes(run):
    assert "no-value-restriction" not in run("audit", "--list")[1]
    status, text = run("audit", "--list", "--extension", "refs", "--mode", "infer")
    assert (status, "no-value-restriction (CT-Let; infer)" in text, "times-adds" in text) == (0, True, False)


@pytest.mark.parametrize(
    ("words", "says"),
    [
        (["missing.yaml"], "missing.yaml"),
        (["s.yaml", "--mode", "unify"], "no case is selected"),
        (["s.yaml", "--out", "s.yaml"], "would overwrite"),
        (["s.yaml", "--list"], "takes no SUITE"),
        (["s.yaml", "refs.yaml", "--out", "more.yaml"], "several languages"),
    ],
)
def test_a_bad_call(run, tmp_path, words, says):
    (tmp_path / "s.yaml").write_text("cases: [{program: 1, value: 1}]")
    (tmp_path / "refs.yaml").write_text("extensions: [refs]\ncases: [{program: 1, value: 1}]")
    status, text = run("audit", *words)
    assert (status, says in text) == (2, True)


@pytest.mark.parametrize(
    ("options", "excused", "looked_for"),
    [
        (["--without", "pairs,lists"], "infer-fst-gives-second", "let-never-generalises"),
        (["--semantics", "generalise=values"], "let-generalises-only-values", "let-never-generalises"),
        (["--semantics", "equality=either"], "infer-equal-is-polymorphic", "infer-ignores-condition"),
    ],
)
def test_only_what_may_be_asked_is_a_hole(run, tmp_path, options, excused, looked_for):
    (tmp_path / "s.yaml").write_text("cases: [{program: 1, type: Int}]")
    assert excused in run("audit", "s.yaml")[1]
    _, text = run("audit", "s.yaml", *options, "--out", "more.yaml")
    assert (excused in text, looked_for in text) == (False, True)
    status, text = run("audit", "s.yaml", "more.yaml", *options)
    assert (status, "left out" in text) == (0, False)
    assert excused not in run("audit", "--list", "--mode", "infer", *options)[1]
