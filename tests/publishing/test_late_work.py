"""Deadlines, and the staff's adjustments."""

import json

import pytest
from publishing.grades import Published, on_canvas, on_gradescope, on_moodle, policy

from lampgrade.harness.gradescope.lateness import on_gradescope as in_autograder
from lampgrade.harness.support.errors import BadInput
from lampgrade.reports.feedback import feedback
from lampgrade.reports.gradescope import results_json
from lampgrade.reports.record import FORMAT, Person, Result, Student

DUE = "due: 2026-03-06 23:59 America/Los_Angeles"  # summer time starts on the 8th
LATE = DUE + "\nlate: {grace: 15 minutes, per_day: 10%, cutoff: 3 days}"


def one(submitted, late=LATE, adjustments="", score=8):
    (person,) = Published({Student("a", submitted=submitted): score}, late=late, adjustments=adjustments).people
    return person["late"], person["score"]


@pytest.mark.parametrize(
    ("submitted", "expected"),
    [
        ("2026-03-07 07:59:59.900000000 Z", ("no", "8")),
        ("2026-03-07T00:14:59-08:00", ("no", "8")),
        ("2026-03-07T00:15:00-08:00", ("yes", "7.2")),
        ("2026-03-07 23:59:59", ("yes", "7.2")),
        ("2026-03-08 00:00:00", ("yes", "6.4")),
        ("2026-03-08T23:59:00-07:00", ("yes", "6.4")),
        ("2026-03-09T00:30:00-07:00", ("yes", "5.6")),
        ("2026-03-09 23:59:59", ("yes", "5.6")),
        ("2026-03-10 00:00:00", ("yes", "0")),
        ("", ("unknown", "8")),
        ("yesterday", ("unknown", "8")),
    ],
)
def test_a_share_for_each_day_begun(submitted, expected):
    assert one(submitted) == expected


@pytest.mark.parametrize(
    ("late", "score"),
    [
        ("", "8"),
        ("late: {per_day: 0.25}", "4"),
        ("late: {per_day: 25 %, of: maximum}", "3"),
        ("late: {per_day: 90%, of: maximum}", "0"),
        ("late: {cutoff: 0}", "0"),
        ("late: {cutoff: 2026-03-08}", "8"),
        ("late: {cutoff: 2026-03-08 11:59}", "0"),
    ],
)
def test_policies(late, score):
    assert one("2026-03-08 12:00", f"{DUE}\n{late}") == ("yes", score)


@pytest.mark.parametrize(
    "due", ["2026-03-07T07:59:59Z", "2026-03-06 23:59 -08:00", "March 6, 2026, 11:59 pm america/los_angeles"]
)
def test_ways_to_write_one_deadline(due):
    assert policy(f"due: {due}").due.timestamp() == policy(DUE).due.timestamp()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("due: 2026-03-06 23:59", "1: .*no time zone"),
        ("due: 2026-03-06", "1: .*no time of day"),
        ("due: 2026-03-06 23:59 CST", "1: .*time zone `CST`"),
        ("due: 2026-02-30 23:59 UTC", "1: .*not a time that exists"),
        ("due: 03/06/2026 23:59 UTC", "1: .*day or the month first"),
        (DUE + "\nlate: {per_day: 10}", "2: `per_day` must be a share"),
        (DUE + "\nlate: {per_day: 110%}", "2: `per_day` must be a share"),
        (DUE + "\nlate: {grace: 15}", "2: `grace` must be a span"),
        (DUE + "\nlate: {cutoff: 2026-03-01}", "2: .*is before `due`"),
    ],
)
def test_an_unclear_policy_is_refused(text, message):
    with pytest.raises(BadInput, match=f"hw.yaml:{message}"):
        policy(text)


def test_lateness_is_unknown_unless_the_download_shows_it():
    scores = {Student("a"): 8, on_canvas("b", 1): 8, on_canvas("c", 2, late=True): 8, on_gradescope("d@x.edu"): 8}
    for late in ("", LATE):
        published = Published(scores, late=late)
        assert published.each("late") == ["unknown", "no", "yes", "unknown"] and published.each("score") == ["8"] * 4
    assert "its time is unknown" in published.people[2]["adjustments"]
    assert published.class_rows[0].tags == ["lateness unknown", "held"]
    assert published.doubts == {"a": "time", "c_2": "time", "d@x.edu": "time"}


@pytest.mark.parametrize(
    "worksheet",
    [
        'Identifier,Grade,Maximum grade,Last modified (submission)\nParticipant 1,,10,"Saturday, 7 March 2026, 1 PM"',
        'ID,Note,Max,Modifié (travail),Modifié (note)\nParticipant1,,10,"samedi 7 mars 2026, 13:00",-',
    ],
)
def test_moodles_times_come_from_its_worksheet(worksheet):
    assert Published({on_moodle("", 1): 10}, worksheet, late=LATE).cells == ["9"]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ("a,extend,2 days,r", ("no", "8")),
        ("a,extend,2026-03-07,r", ("yes", "7.2")),
        ("a,extend,2026-03-08 19:00 UTC,r", ("no", "8")),
        ('a,add,"1,5",r\nA,add,-5%,r', ("yes", "7.4")),
        ("a,add,-20,r", ("yes", "0")),
        ("a,override,9,r\na,add,3,r", ("yes", "9")),
        ("a,override,50%,r", ("yes", "5")),
        ("a,excuse,,r\na,override,9,r", ("yes", "")),
    ],
)
def test_adjustments_come_after_lateness(lines, expected):
    assert one("2026-03-08 12:00", adjustments=lines) == expected


def test_an_extension_moves_the_cut_off_with_it():
    assert one("2026-03-12 12:00", adjustments="a,extend,5 days,r") == ("yes", "7.2")
    assert one("2026-03-12 12:00", DUE + "\nlate: {cutoff: 2026-03-08}", "a,extend,1 week,r") == ("no", "8")


def test_only_an_override_gives_a_grade_where_we_failed():
    assert one("", adjustments="a,add,2,r", score=None) == ("unknown", "")
    assert one("", adjustments="a,override,2,r", score=None) == ("unknown", "2")


def test_the_feedback_shows_the_way_from_the_raw_score():
    student = Student("a", submitted="2026-03-07 12:00")
    text = feedback(Published({student: 8}, late=LATE, adjustments="a,add,1,Found a typo, twice").results["a"])
    assert (
        "Score: 8.2 / 10\n  Raw score: 8 / 10\n"
        "  Handed in 2026-03-07 12:00 PST, 1 day late, so 10% is taken off (-0.8)\n"
        "  The staff added points (+1). Reason: Found a typo, twice\n"
    ) in text


def test_a_line_for_one_member_of_a_team_is_theirs_alone():
    team = on_gradescope(Person("Al", "a@x.edu"), Person("Bo", "b@x.edu"), submitted="2026-03-07 12:00")
    published = Published({team: 10}, late=LATE, adjustments=f"a@x.edu,extend,1 day,PRIVATE\n{team.id},add,1,both")
    assert (published.each("score"), published.each("late")) == (["11", "10"], ["no", "yes"])
    text = feedback(published.results[team.id])
    assert "Score: 10 / 10" in text and "For Al: 11 / 10" in text and "PRIVATE" not in text


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("nobody,add,1,r", "2: `nobody` is nobody"),
        ("Li,add,1,r", "2: `Li` could be any of"),
        ("a@x.edu,overide,1,r", "2: .*did you mean `override`"),
        ("a@x.edu,override,1,", "2: the reason is missing"),
        ("a@x.edu,override,,r", "2: `override` needs points"),
        ("a@x.edu,add,nan,r", "2: `add` needs points"),
        ("a@x.edu,override,7,5,r", "2: the row has too many cells"),
        ("a@x.edu,excuse,no,r", "2: `excuse` takes no value"),
        ("a@x.edu,extend,3/9/2026,r", "2: .*day or the month first"),
        ("a@x.edu,submitted,2026-03-09,r", "2: `submitted` needs a time"),
        ("a@x.edu,accept,tiem,r", "2: .*did you mean `time`"),
        ("a@x.edu,use,b@x.edu,r", "2: `b@x.edu` is not a hand-in of theirs; they have a@x.edu#"),
        ("a@x.edu,use,,r", "2: `use` needs a value"),
        ("hw9,ignore,,r", "2: no hand-in, download or title is called `hw9`"),
        ("*,override,10,r", "2: .*only with `accept`"),
        ("a@x.edu,extend,2,r", "2: .*such as 2 days"),
        ("a@x.edu,extend,2025-03-09,r", "2: the extension ends before"),
        ("a@x.edu,override,1,r\n\nA@x.edu,override,2,r", "4: .*also has `override` at adjustments.csv:2"),
    ],
)
def test_an_unclear_adjustment_is_refused(lines, message):
    scores = {on_gradescope(Person("Li", f"{name}@x.edu")): 5 for name in "ab"}
    with pytest.raises(BadInput, match=f"adjustments.csv:{message}"):
        Published(scores, late=LATE, adjustments=lines)


def test_an_extension_for_someone_yet_to_hand_in_is_no_error():
    assert one("2026-03-08 12:00", adjustments="b,extend,1 day,r") == ("yes", "6.4")


def test_an_hour_that_the_clock_shows_twice():
    """Summer time ends at 2:00 that night, so 1:10 in winter time is after 1:30 in summer time."""
    late = "due: 2026-11-01 01:30 America/Los_Angeles\nlate: {per_day: 10%}"
    assert one("2026-11-01T01:10:00-08:00", late) == ("yes", "7.2")
    assert one("2026-11-01T01:10:00-07:00", late) == ("no", "8")


@pytest.mark.parametrize(
    ("other", "cell"), [("3/13/2026 9:15", "9"), ("13/3/2026 9:15", "0"), ("3/4/2026 9:15", ""), ("-", "")]
)
def test_the_order_of_day_and_month_is_that_of_the_whole_column(other, cell):
    published = Published({Student("a"): 10}, f"login,submitted\na,3/7/2026 9:15\nb,{other}\n", late=LATE)
    assert published.cells[0] == cell and ("`3/7/2026 9:15` cannot be read" in published.notes) == (not cell)


@pytest.mark.parametrize(
    ("status", "due", "lines", "cell"),
    [
        ("Submitted for grading - 1 day 13 hours late", "", "", "8"),
        ("Submitted for grading - Extension granted until: Sunday, 8 March 2026, 1:00 PM", "", "", "10"),
        ("Zur Bewertung abgegeben - Verlängertes Abgabeende: Samstag, 7. März 2026, 23:59 - Bewertet", "", "", "9"),
        ("Submitted for grading", "Sunday, 8 March 2026, 11:59 PM", "", "10"),
        ("Submitted for grading", "Monday, 2 March 2026, 11:59 PM", "", "8"),
        ("Extension granted until: 7 March 2026, 11:59 PM", "", "1,extend,2 days,r", "10"),
        ("Extension granted until: 8 March 2026, 11:59 PM", "", "1,extend,1 day,r", "10"),
        ("Lisäaikaa: 8. maaliskuuta 2026, klo 23", "", "", ""),
        ("Lisäaikaa: 8. maaliskuuta 2026, klo 23", "", "1,extend,1 day,r", "9"),
    ],
)
def test_an_extension_in_moodles_worksheet_is_honoured(status, due, lines, cell):
    worksheet = "Identifier,Status,Due date,Grade,Maximum grade,Last modified (submission)\n"
    worksheet += f'Participant 1,"{status}","{due}",,10,"8 March 2026, 1:00 PM"'
    assert Published({on_moodle("", 1): 10}, worksheet, adjustments=lines, late=LATE).cells == [cell]


THEIRS = {"due_date": "2026-03-05T23:59:00.000000-08:00"}


@pytest.mark.parametrize(
    ("late", "metadata", "score", "words"),
    [
        (LATE, {"assignment": THEIRS, "users": [{"assignment": THEIRS}]}, 9, "1 day late"),
        ("late: {per_day: 10%}", {"assignment": THEIRS}, 8, "2 days late"),
        (LATE, {"users": [{"assignment": {"due_date": "2026-03-08T23:59:00-07:00"}}]}, 10, "extended to 2026-03-08"),
        (LATE, {"users": [{"assignment": {"due_date": f"2026-03-07T{h}:00:00-08:00"}} for h in (15, 10)]}, 10, "15:00"),
        ("late: {per_day: 10%}", {"assignment": {"due_date": None}}, 10, "did not say"),
        (LATE, None, 10, "did not say"),
    ],
)
def test_in_gradescopes_autograder(tmp_path, late, metadata, score, words):
    if metadata:
        (tmp_path / "m.json").write_text(json.dumps({"created_at": "2026-03-07T14:22:32.365935-08:00", **metadata}))
    shown = json.loads(results_json(in_autograder(Result(FORMAT, 10, 10, []), policy(late), tmp_path / "m.json")))
    assert shown["score"] == score and words in shown["output"]
