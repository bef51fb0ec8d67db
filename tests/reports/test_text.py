import tracemalloc

import pytest

from lampgrade.reports import terminal, text
from lampgrade.reports.class_table import class_table
from lampgrade.reports.feedback import feedback
from lampgrade.reports.gradebook import gradebook, roster
from lampgrade.reports.html import report
from lampgrade.reports.junit import junit
from lampgrade.reports.markdown import markdown
from lampgrade.reports.tap import tap

from .samples import HOSTILE, UNSAFE, canvas, hostile, noisy_class

OF_MANY = [
    class_table,
    gradebook,
    roster,
    lambda results: canvas(results, HOSTILE),
    report,
    junit,
    tap,
    markdown,
]


@pytest.mark.parametrize(
    ("score", "printed"),
    [(0, "0"), (100, "100"), (2.5, "2.5"), (200 / 3, "66.67"), (0.1 + 0.2, "0.3"), (-1e-9, "0"), (1e7, "10000000")],
)
def test_a_score_has_at_most_two_decimals(score, printed):
    assert text.number(score) == printed


def test_a_name_loses_nothing():
    assert text.line("a\n\0\x1b[1m\u202e\udc80 λ می\u200cخ") == "a\\n\\x00\\x1b[1m\\u202e\\udc80 λ می\u200cخ"


def test_output_loses_colours_and_keeps_lines():
    assert text.block("\x1b[1;31ma\x1b[0m\r\n\tb\rc\n") == "a\n\tb\\rc"


@pytest.mark.parametrize("middle", ["x" * 100_000, "x\n" * 500])
def test_long_text_keeps_both_ends_and_counts_the_rest(middle):
    whole = f"start{middle}end"
    head, rest = text.block(whole).split("\n[... ")
    count, tail = rest.split(" characters cut ...]\n")
    assert whole.startswith(head) and whole.endswith(tail) and 10 < len(head + tail) <= 2000
    assert len(head) + int(count.replace(",", "")) + len(tail) == len(whole)


def test_names_stay_unique_even_beside_a_numbered_one():
    names = text.Names()
    assert len({names.unique(name) for name in ["a", "a (2)", "a", "a", "a (3)"]}) == 5


@pytest.mark.parametrize("render", [terminal.run, terminal.by_rule, feedback, lambda r: terminal.matrix([r])])
def test_no_unsafe_character_in_a_report_of_one(render):
    assert not UNSAFE & set(render(hostile()))


@pytest.mark.parametrize("render", OF_MANY)
def test_no_unsafe_character_in_a_report_of_many(render):
    written = render(iter([hostile(), hostile()]))
    assert "evil" in written and not UNSAFE & set(written)


@pytest.mark.parametrize("render", OF_MANY)
def test_no_results_make_a_report_too(render):
    assert render(iter([])).strip()


@pytest.mark.parametrize("render", OF_MANY)
def test_results_are_not_kept(render):
    render([])  # the late imports are no part of the measure
    tracemalloc.start()
    try:
        render(noisy_class(students=40, cases=1, size=200_000))
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak < 4_000_000  # half of what the class printed
