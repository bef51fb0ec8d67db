"""Each LMS's own file, filled in."""

import io
import zipfile

import pytest
from publishing.grades import Published, on_canvas, on_gradescope, on_moodle

from lampgrade.harness.publishing.upload import canvas_upload, feedback_zip
from lampgrade.harness.support.errors import BadInput
from lampgrade.reports.record import Person, Student

CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,hw2 (76),hw3 (77),Current Score (2026)
,,,,,,Manual Posting,
    Points Possible,,,,,20.00,50.00,(read only)
"Example, Ada",501,007,ada,A,18.00,{},90.00
"Exämple, Bo",502,008,bo,A,,{},
"Example, Cy",503,009,cy,B,EX,{},
"Student, Test",9,,f00,B,,,
"""
MOODLE = """\
Identifier,Full name,Email address,Status,Grade,Maximum Grade,Last modified (submission),Last modified (grade)
Participant 11,Ada Example,ada@example.edu,Submitted,{},20.00,"Friday, 9 January 2026, 10:00 AM",-
Participant 12,Bo Example,bo@example.edu,No submission,{},20.00,-,-
"""
GERMAN = """\
ID;Vollständiger Name;E-Mail-Adresse;Status;Bewertung;Bestwertung;Zuletzt geändert (Bewertung)
Teilnehmer/in11;Ada Example;ada@example.edu;Abgegeben;{};25,00;-
"""
BLACKBOARD = """\
Last Name,First Name,Username,Student ID,Total [Total Pts: up to 120 Score] |1,HW 3 [Total Pts: 100 Score] |3
Example,Ada,ada,007,20.00,{}
"""
BRIGHTSPACE = """\
OrgDefinedId,Last Name,First Name,HW 3 Points Grade <Numeric MaxPoints:5 Weight:10>,End-of-Line Indicator
#007,Example,Ada,{},#
"""
ADA, BO = on_canvas("exampleada", 501, attachment="9001"), on_canvas("examplebo", 502)


def blank(export):
    return export.replace("{}", "")


@pytest.mark.parametrize(
    ("export", "scores", "cells"),
    [
        (CANVAS, {ADA: 7.5, BO: 10}, ["37.5", "50", "0"]),
        (MOODLE, {on_moodle("Ada Example", 11): 7.5}, ["15", "0"]),
        (GERMAN, {on_moodle("Ada Example", 11): 7.5}, ["18,75"]),
        (BLACKBOARD, {Student("ada", (Person(login="ada"),), source="blackboard"): 7.5}, ["75"]),
        (BRIGHTSPACE, {Student("a", (Person("Ada Example", lms_id="7"),), source="brightspace"): 7.5}, ["3.75"]),
        ("email,score\nada@example.edu,{}\n", {on_gradescope("Ada@Example.edu"): 7.5}, ["7.5"]),
    ],
    ids=["canvas", "moodle", "german moodle", "blackboard", "brightspace", "plain"],
)
def test_only_our_column_changes_and_it_is_scaled(export, scores, cells):
    assert Published(scores, blank(export)).upload == export.format(*cells)


def test_a_plain_roster_gains_a_column():
    assert Published({Student("ada"): 7}, "login,score\nada,3\n").upload == "login,score,hw3\nada,3,7\n"


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r").encode("cp1252"),
        lambda text: text.replace(",", "\t").replace("\t ", ", ").encode("utf-16"),
        lambda text: ("sep=,\nGrades, autumn\n\n" + text + ",,,,,,,\n\n").encode(),
        lambda text: text.replace("50.00", "5.00E+01").replace("Points Possible", "Punkte").encode(),
        lambda text: text.encode().replace(b"Cy", b"C\xff"),
        lambda text: text.replace("\n", ",,\n").replace(",501,", ", 501.0 ,").encode(),
    ],
)
def test_an_export_as_people_save_it(saved):
    published = Published({ADA: 7.5, BO: 10}, saved(blank(CANVAS)))
    assert published.cells[2:] == ["37.5", "50", "0", ""]
    assert '"Exämple, Bo",502,008,bo,A,,50,' in published.upload


def test_a_grade_is_never_blanked_or_lowered_for_want_of_one():
    published = Published({ADA: None, BO: 10}, CANVAS.format("40.00", "EX", "35.00"))
    assert published.cells[2:5] == ["40.00", "EX", "35.00"]
    assert all(f"(had {old})" in published.notes for old in ("EX", "35.00"))
    assert published.doubts == {ADA.id: "ungraded"}


@pytest.mark.parametrize("excuse", ["EXEMPT", "Exempt"])
def test_blackboards_exemption_stays_unless_the_staff_override_it(excuse):
    ada = {Student("ada", (Person(login="ada"),), source="blackboard"): 7.5}
    assert Published(ada, BLACKBOARD.format(excuse), "HW 3").cells == [excuse]
    assert Published(ada, BLACKBOARD.format(excuse), "HW 3", "ada,override,5,r").cells == ["50"]


def test_a_grade_that_is_replaced_is_listed():
    published = Published({ADA: 10, BO: 10}, CANVAS.format("40.00", "50.00", ""))
    assert "which is replaced: Example, Ada (had 40.00)\n" in published.notes


def test_an_excuse_goes_to_canvas_and_is_said_for_the_others():
    assert Published({ADA: 1}, blank(CANVAS), adjustments="ada,excuse,,ill").cells[2] == "EX"
    moodle = Published({}, blank(MOODLE), adjustments="bo@example.edu,excuse,,ill")
    assert moodle.cells == ["", ""] and "excuse these there yourself: Bo Example" in moodle.notes


def test_a_score_above_moodles_maximum_is_cut_down_and_said():
    published = Published({on_moodle("Ada Example", 11): 11}, blank(MOODLE))
    assert published.cells[0] == "20" and "above the maximum, so these are cut down to it: Ada" in published.notes
    assert Published({ADA: 11}, blank(CANVAS)).cells[2] == "55"


@pytest.mark.parametrize("column", ["hw2", "HW 2", "hw2 (76)", "76"])
def test_a_column_is_named_by_its_title_or_id(column):
    assert Published({ADA: 5}, blank(CANVAS), column).cells[2] == "10"


@pytest.mark.parametrize(
    ("export", "column", "message"),
    [
        (CANVAS, "hw4", r"called `hw4`; give one of these as --column:\n  hw2 \(76\)\n  hw3 \(77\)$"),
        (CANVAS.replace("hw2", "hw3"), "", "several columns"),
        (CANVAS, "Current Score", "no column of grades"),
        (BLACKBOARD.replace("HW 3", "Quiz").format("80"), "", "no column of grades is called `hw3`"),
        (BLACKBOARD, "Total", "no column of grades"),
        ("login,name\nada,Ada\n", "name", "no column can take"),
        (CANVAS.replace("50.00", "#REF!"), "", "are `#REF!`, which is not a number"),
        (MOODLE.replace("Maximum Grade", "Scale"), "", "on a scale"),
        (CANVAS.replace("502", "5.02E+02"), "", r"roster\.csv:5: `5.02E\+02` is not a Canvas id"),
        ("name,login\nExample, Ada,ada\n", "", r"roster\.csv:2: the row has more cells"),
        ('name,login\nAda,ada\n"Bo,bo\nCy,cy\n', "", r"roster\.csv:3: this row is not CSV"),
        ("a,b\n1,2\n", "", "no row of headings"),
        ("email\n", "", "lists nobody"),
        ("PK\3\4", "", "save the sheet as CSV"),
    ],
)
def test_a_file_that_cannot_be_filled_in_is_refused(export, column, message):
    with pytest.raises(BadInput, match=message):
        Published({ADA: 5}, blank(export), column)


def test_canvas_csv_is_the_export_with_our_column_alone():
    published = Published({ADA: 7.5, BO: None}, blank(CANVAS))
    assert canvas_upload(published.class_rows, "hw3", published.roster).text.splitlines()[2:] == [
        "    Points Possible,,,,,50.00",
        '"Example, Ada",501,007,ada,A,37.5',
        '"Example, Cy",503,009,cy,B,0',
    ]


def test_an_anonymous_download_cannot_go_back_and_gives_nobody_a_zero():
    published = Published({Student("anon_aB3x9", source="canvas", attachment="5"): 10}, blank(CANVAS))
    assert published.cells[2:] == [""] * 4
    assert "anonymous" in canvas_upload(published.class_rows, "hw3").notes[0]
    assert feedback_zip(published.class_rows, published.roster, str.encode) is None


@pytest.mark.parametrize(
    ("student", "export", "name"),
    [
        (ADA, None, "exampleada_501_9001_feedback.txt"),
        (on_canvas("team_1", 501, attachment="9001"), None, "team1_501_9001_feedback.txt"),
        (Student("anon_aB3x9", source="canvas", attachment="5"), None, "anon_aB3x9_5_feedback.txt"),
        (on_moodle("Ada_B Example", 11), None, "Ada B Example_11_assignsubmission_file/feedback.txt"),
        (on_gradescope("ada@example.edu"), blank(MOODLE), "Ada Example_11_assignsubmission_file/feedback.txt"),
    ],
)
def test_feedback_is_named_as_the_lms_takes_it_back(student, export, name):
    published = Published({student: 5}, export)
    with zipfile.ZipFile(io.BytesIO(feedback_zip(published.class_rows, published.roster, str.encode))) as archive:
        assert {member: archive.read(member) for member in archive.namelist()} == {name: student.id.encode()}


def test_no_zero_is_uploaded_for_a_hand_in_that_the_worksheet_shows_and_the_download_lacks():
    published = Published({}, blank(MOODLE))
    assert published.cells == ["", "0"]


def test_the_decimal_mark_is_that_of_the_other_grades():
    roster = "Student;ID;Section;hw2 (76);hw3 (77)\nPoints Possible;;;20;50\nExample, Ada;501;A;17,5;\n"
    assert "17,5;37,5" in Published({ADA: 7.5}, roster).upload
    assert Published({Student("a"): 7.5}, 'login,sections,score\na,"1,2",\n').cells == ["7.5"]
