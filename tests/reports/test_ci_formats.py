"""JUnit and TAP, through their real readers, and Markdown."""

import re
import subprocess

import pytest
from junitparser import JUnitXml

from lampgrade.reports import points
from lampgrade.reports.junit import junit
from lampgrade.reports.markdown import markdown
from lampgrade.reports.tap import tap

from .samples import HOSTILE, case, every_verdict, graded, hostile, noisy_class, result


def read_junit(results):
    document = JUnitXml.fromstring(junit(iter(results)).encode())
    return document, [test for suite in document for test in suite]


def prove(tmp_path, results):
    path = tmp_path / "results.tap"
    path.write_text(tap(iter(results)), encoding="utf-8")
    done = subprocess.run(["prove", "--norc", "--exec", "cat", path], capture_output=True, text=True, check=False)
    assert "Parse errors" not in done.stdout
    return done


def test_junit_reads_each_verdict():
    document, tests = read_junit([every_verdict()])
    assert (document.tests, document.failures, document.errors, document.skipped) == (10, 6, 1, 2)
    kinds = {test.name.split()[0]: [type(entry).__name__ for entry in test.result] for test in tests}
    expected = {"pass": [], "xfail": ["Skipped"], "skipped": ["Skipped"], "xpass": ["Failure"], "internal": ["Error"]}
    assert kinds.items() >= expected.items()
    assert tests[1].result[0].message == "expected 3, got 4" and "1 + 2" in tests[1].result[0].text


def test_junit_keeps_hostile_text_as_text():
    _, [failed, _] = read_junit([hostile()])
    assert "</script><img" in failed.name and "]]> <!--" in failed.result[0].text


def test_junit_names_never_repeat():
    _, tests = read_junit([result(case(), case(), name="same")] * 2)
    assert len({(test.classname, test.name) for test in tests}) == 4


def test_a_submission_without_cases_does_not_pass(tmp_path):
    results = [graded("a", 0, status="build-failed", problem=HOSTILE), graded("b", 0, status="internal")]
    document, _ = read_junit(results)
    assert (document.failures, document.errors) == (1, 1)
    assert "Tests: 2 Failed: 2" in prove(tmp_path, results).stdout


def test_prove_reads_each_verdict(tmp_path):
    assert "Failed tests:  2-6, 9-10" in prove(tmp_path, [every_verdict()]).stdout


def test_prove_passes_known_failures_and_skips(tmp_path):
    done = prove(tmp_path, [result(*(case(HOSTILE, verdict) for verdict in ("pass", "xfail", "skipped")))])
    assert done.returncode == 0 and "Tests=3" in done.stdout


def test_hostile_text_cannot_speak_tap(tmp_path):
    names = [case(name, "wrong") for name in ("a # TODO", "a \\# TODO", "a \\\\# SKIP")]
    assert "Tests: 5 Failed: 4" in prove(tmp_path, [hostile(), result(*names)]).stdout


@pytest.mark.parametrize("render", [junit, tap])
def test_details_stop_when_the_report_is_full_but_cases_do_not(render, monkeypatch):
    monkeypatch.setattr(points, "_DETAIL_BYTES", 10_000)
    written = render(noisy_class(students=10, cases=10, size=2000))
    assert len(written) < 50_000 and "s9/basics" in written and "report is full" in written


def test_markdown_has_tables_and_failures():
    text = markdown([result(case(rules=("Add",)), case("b", "wrong"), case("c", "xfail"), name="mine")])
    assert "| basics | 3 | 1 | 1 | 1 | 33% |" in text and "| Add | 1 | 1 | 100% |" in text
    assert "```text\nWRONG basics/b [eval]" in text and "XFAIL" not in text and "Cases passed" not in text


def test_markdown_starts_with_the_matrix_of_several():
    text = markdown([result(case(), name="a"), result(case("one", "wrong"), name="b")])
    assert text.startswith("## Cases passed\n\n| suite | a | b |\n| --- | ---: | ---: |\n| basics | 1/1 | 0/1 |")


def test_hostile_text_cannot_speak_markdown():
    outside = re.sub(r"(?ms)^(`{3,})text\n.*?^ {0,3}\1`* *$", "", markdown([hostile()]))
    unescaped = re.sub(r"\\.", "", outside)
    assert "evil" in outside and not set("<`[&") & set(unescaped)
    assert {line.count("|") for line in unescaped.splitlines() if line.startswith("|")} == {6}
    assert len(re.findall("(?m)^#", outside)) == 4


@pytest.mark.parametrize(
    "results",
    [
        lambda: noisy_class(students=30, cases=60, size=2000),
        lambda: [result(*(case(suite=f"{n}" + "λ" * 300, rules=(f"{n}" * 99,)) for n in range(2000)))] * 2,
    ],
)
def test_markdown_fits_a_job_summary_and_says_what_it_cut(results):
    text = markdown(results())
    assert len(text.encode()) < 2**20 and "left out" in text
