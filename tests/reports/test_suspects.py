import pytest

from lampgrade.reports.class_table import class_table

from .samples import case, graded


def table(*failures, **fields):
    """Each string has the letters of the cases that one student fails, out of ten."""
    return class_table(
        graded(f"s{n}", 0, *(case(name, "wrong" if name in failed else "pass") for name in "abcdefghij"), **fields)
        for n, failed in enumerate(failures)
    )


def test_a_case_that_all_the_strong_fail_heads_the_table_though_a_weak_one_passes_it():
    lines = table("a", "ab", "ac", "bcdefghij").split("\n\n")[0].splitlines()
    assert lines[0].startswith("The 3 strongest submissions all fail the same 1 case.")
    assert [line.split()[-2] for line in lines[1:2]] == ["basics/a"]
    assert lines[-1].strip() == 'exclude: ["basics/a [eval]"]'


@pytest.mark.parametrize("failures", [("a", "a", "", ""), ("a", "b"), ("a",), ("abcdefgh", "abcdefgh")])
def test_no_warning_without_a_strong_class_that_agrees(failures):
    assert table(*failures).startswith("student")


def test_against_a_solution_most_must_agree_on_one_answer():
    def answers(*given):
        others = [case(name) for name in "bcdefghij"]
        return class_table(
            graded(f"s{n}", 0, case("a", "wrong", actual=answer), *others, solution_checked=True)
            for n, answer in enumerate(given)
        )

    assert "2 give 4, and not 3" in answers("4", "5", "4").split("\n\n")[0]
    assert answers("4", "5", "6").startswith("student")


def test_the_table_says_how_many_cases_were_left_out():
    assert "12 cases, in neither" in table("", left_out=12)


def test_the_staff_are_shown_an_answer_that_could_not_be_read():
    text = class_table([graded("ada", 0, case("a", "unreadable", actual="", output="hello\n<function f>\n"))])
    assert "add its spelling to the notation:\n  ada: <function f>" in text
    assert "could not be read" not in table("a")
