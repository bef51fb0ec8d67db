from lampgrade.reports import terminal
from lampgrade.reports.class_table import class_table
from lampgrade.reports.finding import Finding
from lampgrade.reports.record import Student

from .samples import case, every_verdict, graded, result


def words(text):
    return [line.split() for line in text.splitlines()]


def test_a_failure_shows_all_that_is_known():
    failed = case("sum", "wrong", file="a.yaml", line=4, program="1 +\n2", detail="d", output="hi\n", derivation="why")
    assert terminal.failure(failed).splitlines() == [
        "WRONG basics/sum [eval]",
        "  at:         a.yaml:4",
        "  program:    1 +",
        "              2",
        "  expected:   3",
        "  actual:     4",
        "  detail:     d",
        "  printed:    hi",
        "  derivation: why",
    ]


def test_cutting_long_answers_keeps_their_difference():
    same = "1 :: " * 5000
    text = terminal.failure(case("list", "wrong", expected=f"{same}777 :: {same}Nil", actual=f"{same}888 :: {same}Nil"))
    assert "777" in text and "888" in text and len(text) < 5000


def test_a_run_shows_the_first_failures_then_findings_table_and_counts():
    cases = [case(f"c{n}", "wrong") for n in range(5)]
    text = terminal.run(result(case(), *cases, findings=(Finding("Add", "It subtracts."),)), most=2)
    assert text.count("WRONG") == 2 and "3 more failures" in text and "Add: It subtracts." in text
    assert ["basics", "6", "1", "5", "16%"] in words(text)
    assert text.endswith("6 cases: 1 pass, 5 wrong. Score: 1 / 6")


def test_a_run_lists_what_was_unexpected():
    listed = {line[0] for line in words(terminal.run(every_verdict())) if line and line[0].isupper()}
    assert listed == {"WRONG", "UNREADABLE", "CRASH", "TIMEOUT", "LIMIT", "XPASS", "INTERNAL"}


def test_a_case_counts_under_each_of_its_rules():
    table = terminal.by_rule(result(case(rules=("Let", "Add")), case("b", "crash", rules=("Let",))))
    assert words(table)[2:] == [["Add", "1", "1", "0", "100%"], ["Let", "2", "1", "1", "50%"]]


def test_the_matrix_puts_implementations_side_by_side():
    table = words(
        terminal.matrix([result(case(), case(suite="1e3"), name="007"), result(case("a", "wrong"), name="b")])
    )
    assert table[0] == ["suite", "007", "b"]
    assert table[2:] == [["basics", "1/1", "0/1"], ["1e3", "1/1", "-"], ["total", "2/2", "0/1"]]


def test_the_class_table_keeps_names_that_look_like_numbers():
    text = class_table(
        [
            graded(Student("007", late=True), 20 / 3, notes=("took eval-2.ml",), protections=("network", "files")),
            graded("1e3", 0, status="internal", problem="disk full"),
        ]
    )
    assert words(text)[2:4] == [["007", "6.67", "6.67", "10", "graded,", "late"], ["1e3", "-", "-", "10", "internal"]]
    assert "007: took eval-2.ml" in text and "1e3: disk full" in text
    assert text.endswith("\n\nSandbox protections: network, files")


def test_the_class_table_keeps_a_compilers_lines():
    text = class_table([graded("a", 0, status="build-failed", problem="`make` failed:\n1 | let x =\n        ^\nError")])
    assert "Notes:\n  a: `make` failed:\n    1 | let x =\n            ^\n    Error" in text


def test_the_class_table_says_when_some_ran_unprotected():
    text = class_table([graded("a", 1, protections=("network",)), graded("b", 1)])
    assert "network (1 submission)" in text and "none (1 submission)" in text
