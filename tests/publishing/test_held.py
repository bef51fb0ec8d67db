"""What is in doubt stays out of the upload, until the line that held.csv gives has been added."""

import pytest
from publishing.grades import Published, hand_in, on_canvas, on_gradescope, on_moodle

from lampgrade.harness.support.errors import BadInput
from lampgrade.reports.class_table import class_table
from lampgrade.reports.feedback import feedback
from lampgrade.reports.record import Person, Student

LOGINS = "login,hw3\na,\nb,\n"
CANVAS = 'Student,ID,SIS Login ID,Section,hw3 (7)\n"Ng, Ada",501,ada,A,{}\n"Li, Bo",502,bo,A,{}\n'
BLANK = CANVAS.format("", "")
MOODLE = "Identifier,Grade,Maximum grade,Last modified (submission)\nParticipant 1,,10,{}\n"
LATE = "due: 2026-03-06 23:59 UTC\nlate: {per_day: 10%, cutoff: 3 days}"
A, B, ADA, BO = Student("a"), Student("b"), on_canvas("ngada", 501), on_canvas("libo", 502)


def at(day, login="a", **fields):
    student = Student(login, (Person(login=login),), submitted=f"2026-03-{day:02} 12:00:00", source="blackboard")
    return hand_in(student, **fields)


def listed(day, seen):
    return hand_in(on_moodle("", 1), seen, listed_time=f"2026-03-{day:02} 12:00:00" if day else "")


def given(scores, **facts):
    return {"scores": scores, **facts}


# The doubt, the facts, and the cells before and after it is settled.
DOUBTS = [
    ("unmatched", given({A: 9, Student("x"): 5}, roster=LOGINS), ["9", ""], ["9", "5"]),
    ("group", given({on_canvas("thelinkers", 502): 9}, roster=BLANK), ["", "9"], ["0", "9"]),
    ("zeros", given({A: 0, B: 0}, roster=LOGINS + "c,\n"), ["", "", ""], ["0", "0", "0"]),
    ("absent", given({A: 9}, roster=LOGINS + "c,\nd,\ne,\nf,\n"), ["9", *[""] * 5], ["9", *["0"] * 5]),
    ("early", given({A: 9}, roster=LOGINS, late="due: 2026-06-02 12:00 UTC"), ["9", ""], ["9", "0"]),
    ("early", given({at(6): 9}, roster=LOGINS, late=LATE.replace("3 d", "99 d")), ["9", ""], ["9", "0"]),
    ("maximum", given({A: 9}, roster=LOGINS, adjustments="a,override,45,r"), ["", "0"], ["45", "0"]),
    ("maximum", given({A: 9}, roster=LOGINS, adjustments="b,add,11,r"), ["9", ""], ["9", "11"]),
    ("time", given({A: 9, B: 0}, roster=LOGINS, late=LATE), ["", "0"], ["9", "0"]),
    ("time", given({on_canvas("ngada", 501, late=True): 10}, roster=BLANK, late=LATE), ["", "0"], ["9", "0"]),
    ("time", given({A: 10}, roster="login,submitted\na,Saturday\n", late=LATE), [""], ["9"]),
    ("time", given({ADA: 10}, roster='name,submitted\n"Ng, Ada",2026-03-07 9:00\n', late=LATE), [""], ["9"]),
    (
        "time",
        given({listed(5, 1): 2, listed(None, 2): 10}, roster=MOODLE.format("2026-03-05 12:00"), late=LATE),
        [""],
        ["9"],
    ),
    ("download", given({listed(5, 1): 10}, roster=MOODLE.format("2026-03-07 12:00"), late=LATE), [""], ["9"]),
    ("download", given({}, roster=MOODLE.format("2026-03-07 12:00")), [""], ["0"]),
    ("download", given({at(5, doubt="a guess"): 9, B: 1}, roster=LOGINS), ["", "1"], ["9", "1"]),
    (
        "extension",
        given({at(5): 9}, roster=LOGINS, late=LATE, adjustments="a,extend,2026-07-01,r\nb,extend,2026-07-01,r"),
        ["", ""],
        ["9", "0"],
    ),
    (
        "extension",
        given({at(7): 10, at(5, "b"): 5}, roster=LOGINS, late=LATE, adjustments="aa,extend,1 day,r"),
        ["", "5"],
        ["9", "5"],
    ),
    (
        "attempt",
        given({hand_in(A, 1, modified=2): 9, hand_in(A, 2, modified=1): 1}, roster=LOGINS),
        ["", "0"],
        ["9", "0"],
    ),
    (
        "attempt",
        given(
            {on_gradescope("a@x.edu", submitted="2026-03-05 9:00"): 3},
            stored={on_gradescope("a@x.edu", "b@x.edu", submitted="2026-03-04 9:00"): 9},
            roster=LOGINS,
        ),
        ["", "9"],
        ["3", "9"],
    ),
    ("title", given({at(5, title="hw3"): 9, at(9, title="hw4"): 1, B: 2}, roster=LOGINS), ["", "2"], ["9", "2"]),
    ("ungraded", given({A: None, B: 2}, roster=LOGINS), ["", "2"], ["7", "2"]),
    ("ungraded", given({at(5): None, at(6): 2}, roster=LOGINS, best=True), ["", "0"], ["7", "0"]),
    ("roster", given({Student("Al Ng"): 9}, roster="id,name\n2.02301E+11,Al Ng\n"), [""], ["9"]),
    ("roster", given({A: 9}, roster="Username,hw3 [Total Pts: 20 Percentage] |1\na,\n"), [""], ["18"]),
]


@pytest.mark.parametrize(("doubt", "facts", "before", "after"), DOUBTS, ids=[case[0] for case in DOUBTS])
def test_a_doubt_holds_the_cell_and_its_line_settles_it(doubt, facts, before, after):
    held = Published(**facts)
    assert (held.cells, set(held.doubts.values())) == (before, {doubt})
    lines = "\n".join(dict.fromkeys(row["settled_by"] for row in held.held))
    for blank, value in (("STUDENT", "b"), ("YYYY-MM-DD HH:MM", "2026-03-07 12:00"), ("POINTS", "7")):
        lines = lines.replace(blank, value)
    settled = Published(**facts | {"adjustments": f"{facts.get('adjustments', '')}\n{lines}"})
    assert (settled.cells, settled.held) == (after, [])


@pytest.mark.parametrize(
    ("facts", "cells"),
    [
        (given({A: 0}), ["0", "0"]),
        (given({A: 0, B: 1}), ["0", "1"]),
        (given({A: 9}, late="due: 2026-03-06 23:59 UTC"), ["9", "0"]),
        (given({A: 9}, adjustments="a,override,10,r\nb,add,10,r"), ["10", "10"]),
        (given({A: 10}, adjustments="a,add,2,r"), ["12", "0"]),
        (given({A: 9}, late=LATE, adjustments="a,override,8,r"), ["8", "0"]),
        (given({at(5): 10}, late=LATE, adjustments="a,extend,2026-07-01,r\nb,extend,1 day,r"), ["10", "0"]),
        (given({at(5, title="HW 3"): 9, at(5, "b", title="HW 3"): 2}), ["9", "2"]),
        (given({A: 9}, roster="id,login,hw3\n2.02301E+11,a,\n2.02301E+11,b,\n"), ["9", "0"]),
        (given({A: 9}, roster="Username,hw3 [Total Pts: 100 Percentage] |1\na,\n"), ["90"]),
        (given({listed(7, 1): 10}, roster=MOODLE.format("2026-03-05 12:00"), late=LATE), ["9"]),
    ],
)
def test_what_is_sure_is_not_held(facts, cells):
    published = Published(**{"roster": LOGINS} | facts)
    assert (published.cells, published.held) == (cells, [])


def test_a_blank_that_was_not_filled_in_is_refused():
    (row,) = Published({A: None}, "login\na\n").held
    with pytest.raises(BadInput, match="not `POINTS`"):
        Published({A: None}, "login\na\n", adjustments=row["settled_by"])


def test_accepting_a_doubt_of_one_attempt_does_not_accept_it_of_the_next():
    first, second = (hand_in(on_canvas("ngada", 501, late=True, attachment=number)) for number in "89")
    line = f"{first.name},submitted,2026-03-07 12:00,r"
    assert Published({first: 10}, BLANK, late=LATE, adjustments=line).cells[0] == "9"
    assert Published({first: 10, second: 10}, BLANK, late=LATE, adjustments=line).cells[0] == ""


def test_a_canvas_group_that_hands_in_again_under_another_member():
    first, second = on_canvas("team_7", 501, attachment="8"), on_canvas("team_7", 502, attachment="9")
    held = Published({second: 9}, BLANK, stored={first: 2})
    assert held.cells == ["", "9"]
    assert Published({second: 9}, BLANK, stored={first: 2}, adjustments=held.held[0]["settled_by"]).cells == ["9", "9"]


def test_a_match_line_replaces_a_guess():
    guess = at(5, doubt="a guess")
    assert Published({guess: 9}, LOGINS, adjustments=f"b,match,{guess.name},r").cells == ["0", "9"]


def test_a_held_student_reads_that_the_score_is_not_final():
    results = Published({A: 9, at(5, "b"): 9}, late=LATE).results
    assert ["not final" in feedback(result) for result in results.values()] == [True, False]


@pytest.mark.parametrize(
    ("scores", "best", "lines", "cell"),
    [
        ({at(5): 9, at(6): 4}, False, "", "4"),
        ({at(5): 9, at(6): 4}, True, "", "9"),
        ({at(5): 9, at(7): 10}, False, "", "9"),
        ({at(5): 8.5, at(7): 10, at(8): 10}, True, "", "9"),
        ({at(5): 8.5, at(8): 10}, True, "", "8.5"),
        ({at(5): 8.5, at(8): 10}, True, "a,extend,2 days,r", "10"),
        ({at(5): 6, at(20): 10}, False, "", "6"),
        ({at(19): 6, at(20): 10}, False, "", "0"),
        ({at(5): 9, at(6): 4}, False, f"a,use,{at(5).name},r", "9"),
        ({at(5): 9, at(6): 4}, True, f"a,use,{at(6).name},r", "4"),
        ({at(5): 9, at(6): 4}, False, f"{at(6).name},ignore,,r", "9"),
        ({at(5, seen=2): 9, at(6, seen=1): 4}, False, "", "4"),
    ],
)
def test_which_attempt_counts(scores, best, lines, cell):
    published = Published(scores, "login\na\n", late=LATE, best=best, adjustments=lines)
    assert published.cells == [cell] and [row["counts"] for row in published.table].count("yes") == 1


def test_the_table_gives_the_evidence():
    roster = "name,id,login\nAl Ng,7,al\nBo Li,8,bo\nCy Wu,9,cy\nDi Po,10,di\n"
    scores = dict.fromkeys(map(Student, ["7", "bo", "Cy Wu", "guest", "old", "zed"]), 5)
    table = Published(scores, roster, adjustments="di,match,guest,r\nold,ignore,,r").table
    assert {row["hand_in"].split("#")[0]: (row["person"], row["evidence"]) for row in table} == {
        "7": ("al", "id"),
        "bo": ("bo", "address or login"),
        "Cy Wu": ("cy", "name"),
        "guest": ("di", "match line"),
        "old": ("", "ignored"),
        "zed": ("zed", "unmatched"),
    }


OCAML = 'File "eval.ml", line {0}:\n{0} | Closure x{0} -> error\n    ^^^^^^^\nError: Unbound constructor Closure'
GHC = "src/Eval.hs:{0}:3: error:\n    Not in scope: data constructor `VClos'\n   |\n{0} | VClos x{0}"


@pytest.mark.parametrize("error", [OCAML, GHC])
def test_one_build_error_in_many_hand_ins_is_one_message(error):
    scores = {Student(f"s{n}"): error.format(n) for n in range(16)}
    scores |= {Student("typo"): "Error: Unbound value evl", A: 10, B: 10, Student("c"): 5}
    published = Published(scores)
    assert published.doubts == {f"s{n}": "build" for n in range(16)}
    table = class_table(published.results.values())
    assert table.count("Clos") == 1 and "16 of 20 hand-ins" in table and "different starter" in table
    assert Published(scores, adjustments="*,accept,build,r").held == []


@pytest.mark.parametrize(
    ("errors", "others"),
    [([f'File "eval.ml", line {n}:\nError: Syntax error' for n in range(5)], 5), ([OCAML] * 2, 1), ([OCAML] * 3, 28)],
)
def test_build_errors_that_are_alike_by_chance_are_zeros(errors, others):
    assert Published({Student(f"s{n}"): score for n, score in enumerate([*errors, *[10] * others])}).held == []


def week(*runs):
    """Each run is Ada's and Bo's exported cells, and the adjustments. Ada has earned 8, and Bo has no hand-in."""
    published = None
    for ada, bo, lines in runs:
        published = Published({ADA: 8}, CANVAS.format(ada, bo), adjustments=lines, after=published)
    return published.cells, list(published.doubts.values())


@pytest.mark.parametrize(
    ("runs", "cells", "doubts"),
    [
        ([("", "", "ada,excuse,,r\nbo,override,7,r"), ("EX", "7.00", "")], ["8", "0"], []),
        ([("", "", "ada,excuse,,r"), ("EX", "0", "ada,excuse,,r"), ("EX", "0", ""), ("EX", "0", "")], ["8", "0"], []),
        ([("", "", "ada,add,1,r"), ("", "", "ada,add,2,r"), ("9", "0", "")], ["8", "0"], []),
        ([("EX", "7", "ada,excuse,,r"), ("EX", "7", "")], ["EX", "7"], []),
        ([("", "", ""), ("8", "0", ""), ("", "", "")], ["8", "0"], []),
        ([("", "", ""), ("EX", "EX", "")], ["EX", "EX"], []),
        ([("", "", "ada,excuse,,r"), ("", "", ""), ("EX", "0", "")], ["EX", "0"], ["edited"]),
        ([("", "", ""), ("0", "5", "")], ["0", "5"], ["edited", "edited"]),
        ([("", "", ""), ("9.5", "", ""), ("9.5", "", "ada,accept,edited,r")], ["8", "0"], []),
        ([("", "", ""), ("9.5", "", "ada,override,9.5,r")], ["9.5", "0"], []),
        ([("", "", ""), ("9.50", "", "ada,add,1.5,r")], ["9.5", "0"], []),
    ],
)
def test_our_own_upload_is_undone_and_an_edit_in_the_lms_is_not(runs, cells, doubts):
    assert week(*runs) == (cells, doubts)


@pytest.mark.parametrize(("folder", "cell"), [("ada", "9"), ("Ada Ng", "")])
def test_a_folder_that_comes_after_the_download_counts_unless_only_its_name_ties_it(folder, cell):
    assert Published({Student(folder): 9}, BLANK, stored={ADA: 2}).cells[0] == cell


def test_a_word_that_is_one_persons_login_and_anothers_hand_in_adjusts_neither():
    guess = at(5, doubt="a guess")
    with pytest.raises(BadInput, match="`a` could be any of a, b"):
        Published({guess: 9}, LOGINS, adjustments=f"b,match,{guess.name},r\na,add,1,r")


def test_a_rosters_time_is_noted_only_where_there_is_one_and_a_hand_in():
    roster = "login,submitted\na,2026-03-05 12:00\nb,\nc,2026-03-06 12:00\n"
    assert Published({hand_in(A): 9, hand_in(B): 9}, roster).listed_times == {hand_in(A).key: "2026-03-05 12:00:00"}
