"""Which cases a group takes: by tag, by what they need, and never from a more hidden group."""

import os
import subprocess
import sys

import pytest
from commands import lampgrade, result_of, write

from lampgrade.harness.cases.needs import in_question
from lampgrade.harness.grading.assignment import load_assignment
from lampgrade.harness.grading.groups import count_left_out
from lampgrade.harness.support.errors import BadInput

SUITE = """
cases:
  - {name: sum, program: 1 + 2, value: 3, tags: [open, numbers]}
  - {name: stuck sum, program: 1 + true, error: runtime, twin: sum, tags: [errors]}
  - {name: pair plus one, program: "{1, 2} + 1", error: runtime, twin: sum}
  - {name: first, program: "fst {4, 5}", value: 4, tags: [secret]}
  - {name: unbound, program: x, error: runtime, twin: first, tags: [careless]}
  - {name: annotated, program: "6 @ Int", value: 6, tags: [numbers]}
"""


def write_assignment(folder, *groups, top="", implementation=""):
    write(folder / "tests/s.yaml", SUITE)
    entries = "".join(f"  - {{name: g{number}, points: 10, {group}}}\n" for number, group in enumerate(groups, 1))
    return write(
        folder / "hw.yaml", f"implementation: {{run: lampgrade serve, {implementation}}}\n{top}\ngroups:\n{entries}"
    )


def load(folder, *groups, **keys):
    return load_assignment(str(write_assignment(folder, *groups, **keys))).groups


def names(groups):
    return [[case.name for case in group.cases] for group in groups]


def test_a_group_takes_the_cases_with_any_of_its_tags_and_their_twins(tmp_path):
    groups = load(tmp_path, *[f"suites: tests, tags: {tags}" for tags in ("numbers", "[open, secret]", "errors")])
    assert names(groups) == [["sum", "annotated"], ["sum", "first"], ["sum", "stuck sum"]]


@pytest.mark.parametrize(
    ("group", "keys"),
    [("without: [pairs]", {}), ("", {"top": "without: pairs"}), ("", {"implementation": "without: [pairs]"})],
)
def test_without_holds_wherever_it_stands(tmp_path, group, keys):
    groups = load(tmp_path, f"suites: tests, {group}", **keys)
    assert (names(groups), count_left_out(groups)) == ([["sum", "stuck sum", "annotated"]], 3)
    assert groups[0].syllabus.without == {"pairs"}


def test_a_bonus_group_takes_what_the_rest_does_without(tmp_path):
    """`pair plus one` is in neither: an evaluator with no pairs at all would pass both it and its twin."""
    groups = load(tmp_path, "suites: tests", "suites: tests, with: [pairs]", top="without: [pairs, annotations]")
    assert names(groups) == [["sum", "stuck sum", "annotated"], ["first"]]
    assert groups[0].cases[-1].question.program == "6"
    assert (groups[1].syllabus.without, count_left_out(groups)) == ({"annotations"}, 2)


@pytest.mark.parametrize(
    ("group", "top"),
    [
        ("generated: {mode: infer, seed: 1, count: 30, size: 12, without: pairs}", ""),
        ("generated: {mode: infer, seed: 1, count: 30, size: 12}, without: pairs", ""),
        ("generated: {mode: infer, seed: 1, count: 30, size: 12}", "without: pairs"),
    ],
)
def test_generated_cases_keep_to_without(tmp_path, group, top):
    (loaded,) = load(tmp_path, group, top=top)
    assert ["pairs" in in_question(case.question) for case in loaded.cases] == [False] * 30


def test_generated_cases_keep_to_with_and_follow_the_semantics(tmp_path):
    group = "generated: {mode: eval, seed: 1, count: 15, size: 12}, with: pairs"
    (loaded,) = load(tmp_path, group, top="without: pairs\nsemantics: {pairs: lazy}")
    assert ["pairs" in in_question(case.question) for case in loaded.cases] == [True] * 15
    assert all(case.question.language.lazy_pairs for case in loaded.cases)
    assert {case.twin for case in loaded.cases} <= {"", *names([loaded])[0]}


@pytest.mark.slow
def test_generated_programs_are_the_same_in_every_process(tmp_path):
    """Each machine that grades a part of the class, as Gradescope's do, makes the programs for itself."""

    def programs(seed, hash_seed):
        path = write_assignment(tmp_path, f"generated: {{mode: infer, seed: {seed}, count: 25, size: 15}}")
        script = (
            "import sys; from lampgrade.harness.grading.assignment import load_assignment\n"
            "for case in load_assignment(sys.argv[1]).groups[0].cases: print(case.question.program, case.expected)"
        )
        env = {**os.environ, "PYTHONHASHSEED": hash_seed}
        return subprocess.check_output([sys.executable, "-c", script, path], env=env, text=True).splitlines()

    first = programs(5, "1")
    assert len(set(first)) == 25
    assert programs(5, "2") == first
    assert len(set(programs(6, "1")) & set(first)) < 3


def test_a_group_takes_the_dialect_of_the_implementation(tmp_path):
    (group,) = load(tmp_path, "suites: builtin:pairs, modes: eval", implementation="dialect: 2025")
    assert "(191, 192).1" in [case.question.program for case in group.cases]


@pytest.mark.parametrize(
    ("group", "keys", "says"),
    [
        ("suites: tests, without: [pair]", {}, "hw.yaml:4: there is no construct `pair`; did you mean `pairs`?"),
        ("suites: tests, with: [tuples]", {}, "hw.yaml:4: there is no construct `tuples`"),
        ("suites: tests", {"top": "semantics: {calls: eager}"}, "hw.yaml:2: `calls` in `semantics` has no value"),
        ("suites: tests, with: pairs, without: pairs", {}, "which the group's `without` leaves out"),
        ("suites: tests, with: pairs", {"implementation": "without: pairs"}, "the implementation's `without`"),
        ("suites: tests, with: lists", {}, "none of its 6 cases needs lists"),
        ("suites: tests, tags: secret, without: pairs", {}, "leaves out all of its 1 case"),
        ("suites: tests, tags: secert", {}, "no case of its suites fits its `modes` and `tags`"),
        ("generated: {mode: eval, seed: 1}, with: sums", {}, "sums, which these programs cannot have"),
    ],
)
def test_a_slip_is_named_with_its_line(tmp_path, group, keys, says):
    with pytest.raises(BadInput) as raised:
        load(tmp_path, group, **keys)
    assert says in str(raised.value)


RANDOM = "generated: {mode: eval, seed: 1, size: 8, count: %d}"


@pytest.mark.parametrize(
    ("shown", "kept", "says"),
    [
        ("suites: tests, tags: careless", "suites: tests, tags: secret, visibility: hidden", "the twin of `unbound`"),
        ("suites: tests/s.yaml, tags: careless", "suites: tests, visibility: after_due_date", "the twin of `unbound`"),
        ("suites: tests, tags: careless, visibility: after_due_date",
         "suites: ./tests/../tests, tags: secret, visibility: hidden", "the twin"),
        ("suites: tests/s.yaml", "suites: tests/s.yaml, tags: secret, visibility: hidden", "`tags` of its own"),
        ("suites: tests", "suites: tests/s.yaml, visibility: hidden", "move that file"),
        (RANDOM % 5, RANDOM % 10 + ", visibility: hidden", "another `seed`"),
    ],
)  # fmt: skip
def test_no_hidden_case_reaches_a_more_visible_group(tmp_path, shown, kept, says):
    for first, second in (load(tmp_path, shown, kept), reversed(load(tmp_path, kept, shown))):
        assert set(first.withheld.values()) == {second.spec.visibility}
        assert first.withheld.keys() <= {case.key for case in second.cases}
        assert ([says in warning for warning in first.warnings], second.withheld) == ([True], {})


@pytest.mark.slow
@pytest.mark.parametrize("top", ["", "solution: solution\ntimeout: auto"])
def test_a_case_in_two_groups_counts_in_both_and_is_asked_after_all_that_are_shown(tmp_path, top):
    """The submission prints every program that it has seen, and fails the hidden case and the last one."""
    write(tmp_path / "s/a.yaml", "cases: [{program: 4817, value: 4817, tags: secret}]")
    cases = "[{program: 7, value: 7, tags: secret, name: 4817b}, {program: 1, value: 1}, {program: 2, value: 2}]"
    write(tmp_path / "s/b.yaml", f"cases: {cases}".replace("value: 1}", "value: 1, twin: 4817b}"))
    write(tmp_path / "solution/run.sh", "cat $1")
    write(tmp_path / "class/ada/run.sh", "cat $1 >> seen; cat seen; grep -x 1 $1 || echo 0")
    groups = "[{name: A, points: 8, suites: s}, {name: B, points: 2, suites: s, tags: secret, visibility: hidden}]"
    write(tmp_path / "hw.yaml", f"implementation: {{run: 'sh run.sh {{file}}'}}\ngroups: {groups}\n{top}")
    write(tmp_path / "class/bo/run.sh", "cat $1")
    done = lampgrade("grade", "hw.yaml", "class", "--out", "out", "-j1", cwd=tmp_path)
    assert "the group `A` takes 2 cases of the group `B`" in done.stdout
    assert [result_of(tmp_path / "out", name)["score"] for name in ("ada", "bo")] == [0, 10]
    feedback = (tmp_path / "out/feedback/ada.txt").read_text()
    assert "4817" not in feedback
    assert "its twin, which is not shown" in feedback


@pytest.mark.parametrize(
    ("shown", "kept"),
    [
        ("suites: tests, tags: open", "suites: tests"),
        ("suites: tests, tags: open", "suites: tests, tags: errors"),
        ("suites: tests/s.yaml", "suites: tests/s.yaml"),
        ("suites: builtin:manual", "suites: builtin:manual, tags: Let"),
    ],
)
def test_a_hidden_group_may_take_what_is_shown_on_purpose(tmp_path, shown, kept):
    first, second = names(load(tmp_path, shown, f"{kept}, visibility: hidden"))
    assert set(first) & set(second)


def test_hidden_folders_in_a_folder_of_suites_are_passed_over(tmp_path):
    folder = tmp_path / ".course"  # only the part of a path below the named folder counts
    for copy in (".ipynb_checkpoints/s-checkpoint.yaml", "deep/.git/s.yaml", "__MACOSX/s.yaml", "._s.yaml"):
        write(folder / "tests" / copy, SUITE)
    assignment = load_assignment(str(write_assignment(folder, "suites: tests")))
    assert len(assignment.groups[0].cases) == 6
    assert folder / "tests/.ipynb_checkpoints/s-checkpoint.yaml" in assignment.sources  # and so hidden from students


@pytest.mark.slow
def test_a_grade_leaves_the_cases_out_of_the_results_and_the_maximum(tmp_path):
    write_assignment(tmp_path, "suites: tests", top="without: pairs")
    write(tmp_path / "class/ada/notes.txt", "")
    done = lampgrade("grade", "hw.yaml", "class", "--out", "out", "--no-sandbox", cwd=tmp_path)
    result = result_of(tmp_path / "out", "ada")
    assert (result["score"], result["max_score"], len(result["cases"]), result["left_out"]) == (10, 10, 3, 3)
    assert "3 cases" in done.stdout + done.stderr
