"""What students see: the feedback file, and Gradescope's results."""

import json

import pytest

from lampgrade.reports.feedback import feedback, visible_failures
from lampgrade.reports.finding import Finding
from lampgrade.reports.gradescope import results_json
from lampgrade.reports.record import GroupResult

from .samples import UNSAFE, case, graded, hostile

SECRET = dict.fromkeys(["suite", "mode", "program", "expected", "actual", "detail", "output", "derivation"], "SECRET")


def on_gradescope(result):
    """All that Gradescope shows at once."""
    document = json.loads(results_json(result))
    return json.dumps(document | {"tests": [test for test in document["tests"] if test["visibility"] == "visible"]})


def submission(visibility):
    return graded(
        "ann",
        10 / 3,
        case("sum", "wrong", group="Open", file="/SECRET/a.yaml", output="debugging"),
        case("rejects", group="Open", earned=0, detail="Its twin failed."),
        case("absent", "skipped", group="Open", mode="unify"),
        case("SECRET", "wrong", group="Closed", visibility=visibility, **SECRET),
        case("SECRET", "wrong", group="Closed", **SECRET),
        case("SECRET", "skipped", group="Open", visibility=visibility, **SECRET),
        case("SECRET", group="Open", earned=0, visibility=visibility, **SECRET),
        groups=(GroupResult("Open", 1, 4), GroupResult("Closed", 7 / 3, 6, visibility)),
        notes=("SECRET",),
        findings=(Finding("Add", "It subtracts.", example="1 + 2 gave -1."),),
        staff_findings=(Finding("SECRET", "SECRET"),),
    )


@pytest.mark.parametrize("render", [feedback, on_gradescope])
@pytest.mark.parametrize("visibility", ["hidden", "after_due_date", "after_published"])
def test_a_student_sees_every_visible_loss_and_nothing_hidden(render, visibility):
    text = render(submission(visibility))
    assert "SECRET" not in text
    for part in ["basics/sum", "debugging", "Its twin failed.", "mode unify", "It subtracts.", "gave -1", "1 of 3"]:
        assert part in text


def test_feedback_has_the_score_of_a_hidden_group():
    text = feedback(submission("hidden"))
    assert "Score: 3.33 / 10" in text
    assert ["Closed", "2.33", "6", "cases", "not", "shown"] in [line.split() for line in text.splitlines()]


@pytest.mark.parametrize("render", [feedback, on_gradescope])
def test_a_failed_build_shows_the_compiler(render):
    text = render(graded("ann", 0, status="build-failed", problem="eval.ml:3: Unbound value"))
    assert "did not build" in text and "eval.ml:3: Unbound value" in text


@pytest.mark.parametrize("render", [feedback, on_gradescope])
def test_our_failure_is_not_told_as_a_grade(render):
    text = render(graded("ann", 0, status="internal", problem="while judging SECRET"))
    assert "no grade yet" in text and "SECRET" not in text and "Evaluation" not in text


def test_gradescope_gets_the_exact_score_and_a_test_a_group():
    document = json.loads(results_json(submission("after_due_date")))
    assert document["score"] == 10 / 3
    assert [(t["name"], t.get("score"), t.get("max_score"), t["visibility"]) for t in document["tests"]] == [
        ("Open", 1, 4, "visible"),
        ("Closed", 2.33, 6, "after_due_date"),
        ("Open", None, None, "after_due_date"),
    ]
    assert document["stdout_visibility"] == "hidden" and "SECRET" in document["tests"][1]["output"]


def test_extra_credit_adds_nothing_to_gradescopes_maximum():
    [test] = json.loads(results_json(graded("a", 2, groups=(GroupResult("More", 2, 5, extra_credit=True),))))["tests"]
    assert (test["name"], test["score"], test["max_score"]) == ("More (extra credit)", 2, 0)


def test_gradescope_output_is_clean_text():
    document = json.loads(results_json(hostile()))
    for part in [document, *document["tests"]]:
        assert part["output_format"] == "text" and "evil" in part["output"]
        assert not UNSAFE & set(part["output"] + part.get("name", ""))


LONG = "a long line of text, " * 60 + "\n" * 3 + "and more\n" * 200
FULL = Finding(
    *["T-Let", LONG, "", LONG, LONG, "check", 3, 1.5],
    **dict.fromkeys(["given", "expected", "actual", "printed", "sent", "nearest", "statement"], LONG),
    also=(LONG, LONG),
)


@pytest.mark.parametrize("findings", [0, 1, 3, 12, 200])
@pytest.mark.parametrize(("groups", "problem"), [(1, ""), (80, ""), (80, LONG)])
def test_feedback_keeps_to_150_lines(findings, groups, problem):
    texts = dict.fromkeys(["program", "output", "detail", "derivation", "sent"], LONG)
    cases = [case(f"c{n}", "wrong", **texts) for n in range(3)]
    cases += [case(f"d{n}", "crash", output=f"boom {n}") for n in range(300)]
    rows = tuple(GroupResult(f"g{n}", 0, 1) for n in range(groups))
    result = graded("ann", 0, *cases, groups=rows, findings=(FULL,) * findings, problem=problem)
    text = feedback(result)
    assert 20 < len(text.splitlines()) <= 150 and "--format failures" in text
    assert visible_failures(result).count("CRASH") == 300


def test_feedback_opens_with_the_score_and_what_to_fix():
    wrong = Finding(
        *["Arith", "Yours gives the wrong value.", "", "", "0 - 1", "eval", 2, 1.5],
        expected="-1",
        actual="1",
        nearest="`0 - 0` gives `0`",
        statement="Subtract.",
    )
    unwritten = Finding("", "Not written yet: pairs in eval.", cases=1, points=1, kind="unwritten")
    text = feedback(graded("ann", 5, case("a", "wrong"), findings=(wrong, unwritten)))
    assert text.splitlines()[2:14] == [
        "Score: 5 / 10",
        "",
        "What to fix",
        "",
        "1. Yours gives the wrong value. (mode eval, rule Arith, up to 2 cases and 1.5 points)",
        "     program:  0 - 1",
        "     expected: -1",
        "     yours:    1",
        "   Yours is right that `0 - 0` gives `0`.",
        "   The rule: Subtract.",
        "",
        "2. Not written yet: pairs in eval. (up to 1 case and 1 point)",
    ]


def test_one_backtrace_is_shown_once():
    crashes = [case(f"c{n}", "crash", output="Raised at Eval.go") for n in range(50)]
    assert feedback(graded("ann", 0, *crashes)).count("Raised at") == 1
