"""Whose grade a hand-in gives."""

import random

import pytest
from publishing.grades import Published, on_canvas, on_gradescope, on_moodle

from lampgrade.harness.support.errors import BadInput
from lampgrade.reports.record import Person, Student

ROSTER = """\
name,id,email
"Example, Zoë",007,zoe@example.edu
Li Wei,101,li1@example.edu
Li Wei,102,li2@example.edu
"""
CANVAS = 'Student,ID,SIS Login ID,Section,hw3 (7)\n"Ng, Ada",501,ada,A,\n"Li, Bo",502,bo,A,\n'
MOODLE = """\
Identifier,Full name,Group,Grade,Maximum grade,Last modified (grade)
Participant 5,Ada Ng,Team 7,,10,-
Participant 6,Bo Li,Team 7,,10,-
Participant 7,Cy Wu,Team 8,,10,-
"""


@pytest.mark.parametrize(
    "student",
    [
        *map(Student, ["7", "ZOE@example.edu", "zoe", "Zoe\u0308  Example", "zoë_example", "example, zoë"]),
        on_gradescope(Person("Someone Else", "private@mail.example", "007")),
        on_gradescope(Person("Li Wei", "zoe@example.edu", "999")),
        on_gradescope(Person("Zoë Example", "private@mail.example")),
        on_canvas("examplezoë", 999),
        Student("b", (Person(login="007"),), source="blackboard"),
        Student("b", (Person("zoe - Z. Example", lms_id="101"),), source="brightspace"),
    ],
    ids=lambda student: student.id,
)
def test_by_id_then_address_or_login_then_name(student):
    assert Published({student: 9}, ROSTER).cells == ["9", "0", "0"]


@pytest.mark.parametrize(
    "student",
    [
        Student("Zoe Example"),
        Student("Zoë"),
        on_gradescope("zoe@mail.example"),
        on_gradescope(Person("Zoë Example", "other.zoe@example.edu")),
        on_gradescope(Person("Zoë Example", sid="8")),
        on_moodle("Ada Ng", 101),
        on_moodle("", 101),
    ],
    ids=lambda student: student.id,
)
def test_a_near_miss_is_listed_and_gives_nobody_a_score_or_a_zero(student):
    published = Published({student: 9}, ROSTER)
    assert published.cells == ["", "", ""]
    assert [row["doubt"] for row in published.held] == ["unmatched"] * 4


@pytest.mark.parametrize("student", [Student("Li Wei"), on_gradescope(Person("Li Wei", "li1@example.edu", "102"))])
def test_a_hand_in_that_fits_two_people_goes_to_neither(student):
    published = Published({student: 9}, ROSTER)
    assert published.cells == ["0", "", ""] and "lines 3 and 4" in published.notes
    assert sorted(published.each("score")) == ["", "", "0", "9"]


def test_two_hand_ins_of_one_person_wait_for_the_staff():
    scores = {Student("zoe"): 9, Student("zoe~1f3a9c20"): 4}
    assert Published(scores, ROSTER).cells[0] == ""
    chosen = Published(scores, ROSTER, adjustments="zoe,match,zoe~1f3a9c20,the later one")
    assert chosen.cells[0] == "4" and "zoe" not in chosen.results


def test_a_namesake_never_displaces_someone_found_by_an_id():
    published = Published({Student("007"): 9, Student("Zoë Example"): 1}, ROSTER)
    assert published.cells[0] == "" and "seem to be theirs" in published.notes


def test_the_staff_settle_a_stray_hand_in():
    assert Published({Student("x"): 9}, ROSTER, adjustments="102,match,x,asked").cells == ["0", "0", "9"]
    assert Published({Student("x"): 9}, ROSTER, adjustments="x,excuse,,dropped").cells == ["0", "0", "0"]
    team = on_gradescope("zoe@example.edu", "private@mail.example")
    assert Published({team: 9}, ROSTER, adjustments=f"102,match,{team.id},asked").cells == ["9", "0", "9"]


def test_those_with_no_hand_in_are_missing():
    published = Published(
        {on_canvas("ngada", 501): 9, on_canvas("wucy", 999): 5}, CANVAS, adjustments="999,excuse,,left"
    )
    assert published.cells == ["9", "0"]
    assert [published.people[0][key] for key in ("name", "status", "late")] == ["Li, Bo", "missing", ""]


@pytest.mark.parametrize("name", ["team_1", "thelinkers", "ada", "ngadaandfriends"])
def test_a_canvas_group_does_not_give_its_other_members_a_zero(name):
    team = {on_canvas(name, 501): 9}
    assert Published(team, CANVAS).cells == ["9", ""]
    assert Published(team, CANVAS, adjustments=f"bo,match,{name}_501,a member").cells == ["9", "9"]


def test_a_match_adds_a_partner_to_whoever_was_found():
    assert Published({Student("ada"): 9}, CANVAS, adjustments="bo,match,ada,a pair").cells == ["9", "9"]
    group = Student("g", (Person("Group 1 - Ada Ng", lms_id="3"),), source="brightspace")
    assert Published({group: 9}, CANVAS).cells == ["9", ""]


def test_a_moodle_group_is_not_the_participant_with_its_number():
    team = {on_moodle("Team 7", 7): 9}
    assert Published(team, MOODLE).cells == ["9", "9", "0"]
    assert Published(team, MOODLE.replace("Group", "Status").replace("Cy", "Te")).cells == ["", "", ""]


def test_someone_in_two_sections_has_both_rows_filled():
    assert Published({Student("a"): 9}, "login,section\na,1\na,2\n").cells == ["9", "9"]


A, B, BOTH = on_gradescope("a@x.edu"), on_gradescope("b@x.edu"), on_gradescope("a@x.edu", "b@x.edu")


@pytest.mark.parametrize("roster", [None, "email\na@x.edu\nb@x.edu\n"])
@pytest.mark.parametrize(
    ("stored", "current", "expected"),
    [
        ({A: 0}, {BOTH: 10}, {"a@x.edu": "10", "b@x.edu": "10"}),
        ({BOTH: 10}, {A: 3}, {"a@x.edu": "3", "b@x.edu": "10"}),
        ({BOTH: 10}, {A: 3, B: 4}, {"a@x.edu": "3", "b@x.edu": "4"}),
        (
            {},
            {
                on_gradescope("a@x.edu", submitted="2026-01-02 09:00:00 Z"): 0,
                on_gradescope("a@x.edu", "b@x.edu", submitted="2026-01-02 02:00:00 -08:00"): 10,
            },
            {"a@x.edu": "10", "b@x.edu": "10"},
        ),
    ],
)
def test_a_person_has_one_row_however_teams_change(stored, current, expected, roster):
    published = Published(current, roster, stored=stored)
    assert sorted(zip(published.each("email"), published.each("score"), strict=True)) == list(expected.items())


@pytest.mark.parametrize(
    ("old", "new", "same"),
    [
        (on_canvas("oldname", 5), on_canvas("newname", 5), True),
        (on_moodle("Old Name", 5), on_moodle("New Name", 5), True),
        (on_gradescope(Person("A", "a@x.edu", "7")), on_gradescope(Person("B", "A@x.edu", "8")), True),
        (on_canvas("liwei", 5), on_canvas("liwei", 6), False),
        (on_canvas("a", 5), on_moodle("B", 5), False),
        (on_gradescope(Person("Li", "a@x.edu")), on_gradescope(Person("Li", "b@y.edu")), False),
        (Student("a"), Student("b"), False),
    ],
)
def test_a_person_is_known_again_under_another_name(old, new, same):
    assert set(Published({new: 9}, stored={old: 1}).results) == ({new.id} if same else {new.id, old.id})


def test_classmates_who_typed_the_same_student_id_stay_apart():
    scores = {on_gradescope(Person("", f"{name}@x.edu", "12345")): score for name, score in (("a", 1), ("b", 2))}
    assert Published(scores).each("score") == ["1", "2"]


def test_no_score_ever_lands_beside_the_wrong_person():
    """Each person's score is their own number, and each hand-in shows a random part of what the roster has."""
    chance = random.Random(0)
    for _ in range(60):
        people = [Person(f"Name {chance.randrange(5)}", f"p{n}@x.edu", f"9{n}") for n in range(1, 9)]
        roster = "name,email,sid\n" + "".join(f"{one.name},{one.email},{one.sid}\n" for one in people)
        scores = {}
        for n, one in enumerate(people, 1):
            shown = Person(one.name, chance.choice(["", one.email, f"{n}@mail.example"]), chance.choice(["", one.sid]))
            scores[Student(f"s{n}", (shown,), source="gradescope")] = n
        for n, (cell, student) in enumerate(zip(Published(scores, roster).cells, scores, strict=True), 1):
            has_id = student.people[0].sid or student.people[0].email.endswith("x.edu")
            assert cell == str(n) or (cell == "" and not has_id)


@pytest.mark.parametrize(
    ("line", "roster", "message"),
    [
        ("zoe,match,nothing,r", ROSTER, "no hand-in is called `nothing`"),
        ("Li Wei,match,x,r", ROSTER, "several people"),
        ("zoe,match,x,r", None, "needs --roster"),
    ],
)
def test_a_bad_match_is_refused(line, roster, message):
    with pytest.raises(BadInput, match=f"adjustments.csv:2: .*{message}"):
        Published({Student("x"): 9}, roster, adjustments=line)


def test_a_classmates_id_that_was_typed_by_mistake_takes_nobodys_grade():
    roster = "name,id,email\nAda Ng,1,ada@example.edu\nBo Li,2,bo@example.edu\n"
    ada = on_gradescope(Person("Ada Ng", "ada@example.edu", "1"), submitted="2026-01-08 10:00")
    bo = on_gradescope(Person("Bo Li", "private@mail.example", "1"), submitted="2026-01-09 10:00")
    published = Published({ada: 10, bo: 2}, roster)
    assert (published.cells, "lines 2 and 3" in published.notes) == (["10", ""], True)
