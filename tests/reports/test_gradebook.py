import csv
import io

import pytest

from lampgrade.reports.gradebook import gradebook, roster
from lampgrade.reports.record import GroupResult, Person, Student

from .samples import canvas, graded, hostile

TEAM = Student("t1", (Person("Ann, A", "a@x.edu", "01", "11"), Person("Bo", lms_id="12")), late=True, source="canvas")


def test_scores_line_up_by_group_and_our_failure_is_blank():
    results = [
        graded("none", 0, status="missing", groups=()),
        graded("007", 20 / 3, groups=(GroupResult("A", 5, 5), GroupResult("B", 5 / 3, 5))),
        graded("swapped", 3, groups=(GroupResult("B", 1, 5), GroupResult("A", 2, 5))),
        graded("unlucky", 0, status="internal", groups=(GroupResult("A", 0, 5),)),
    ]
    assert gradebook(iter(results)).splitlines() == [
        "student,score,max_score,A,B",
        "none,0,10,,",
        "007,6.67,10,5,1.67",
        "swapped,3,10,2,1",
        "unlucky,,10,,",
    ]


def test_the_roster_has_a_row_for_each_member():
    assert roster([graded(TEAM, 9), graded("solo", 0, status="internal")]).splitlines() == [
        "student,name,email,sid,lms_id,late,status,score,max_score,raw_score,adjustments,login,submitted,held",
        't1,"Ann, A",a@x.edu,01,11,yes,graded,9,10,9,,,,',
        "t1,Bo,,,12,yes,graded,9,10,9,,,,",
        "solo,,,,,unknown,internal,,10,,,,,",
    ]


def test_canvas_gets_only_its_own_ids_and_no_blank_to_wipe_a_grade():
    moodle = Student("m", (Person("Cy", lms_id="11"),), source="moodle")
    assert canvas([graded("x", 0, status="internal"), graded(TEAM, 9), graded(moodle, 2)], "HW (7)").splitlines() == [
        "Student,ID,SIS User ID,SIS Login ID,Section,HW (7)",
        "Points Possible,,,,,10",
        '"Ann, A",11,01,a@x.edu,,9',
        "Bo,12,,,,9",
        "Cy,,,,,2",
    ]


@pytest.mark.parametrize("render", [gradebook, roster, lambda results: canvas(results, "=title")])
def test_no_cell_is_a_formula(render):
    names = ["=a", "+a", "-a", "@a", " =a", "\t=a", "\r=a", "＝a"]
    written = render([hostile(), *(graded(name, 1) for name in names)])
    rows = list(csv.reader(io.StringIO(written)))
    assert len(rows) == len(written.splitlines()) >= 10 and len(set(map(len, rows))) == 1
    assert not [cell for row in rows for cell in row if cell.lstrip().startswith(tuple("=+-@＝"))]
