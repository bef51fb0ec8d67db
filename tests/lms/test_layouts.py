"""Which system a download is from, and who its students are."""

import struct
import zipfile
import zlib

import pytest
from submissions.handins import by_id, contents, texts, zipped

from lampgrade.harness.lms.discovery import discover
from lampgrade.harness.lms.system import Hints
from lampgrade.harness.lms.systems import read_roster
from lampgrade.harness.submissions import BadDownload
from lampgrade.reports.record import Person

WORK = zipped({"run.sh": "x"})


@pytest.fixture
def read(fresh):
    def read(names, *layout):
        tree = names if isinstance(names, dict) else {name: WORK if name.endswith(".zip") else "x" for name in names}
        return discover(fresh(tree), fresh({}), Hints(*layout))

    return read


def roster(text):
    return read_roster("roster.csv", text.encode(), "hw")


def files(download):
    return {student: sorted(found) for student, found in contents(download).items()}


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        (["team_1_501_9001_run.sh"], {"team_1_501": ["run.sh"]}),
        (["team_1_501_9001_a", "team_2_502_9002_a"], {"team_1_501": ["a"], "team_2_502": ["a"]}),
        (["lions_7_501_9001_a"], {"lions_7_501": ["a"]}),
        (["cs_162_3_501_9001_a", "al_502_9002_a"], {"cs_162_3_501": ["a"], "al_502": ["a"]}),
        (["lab_1_2_LATE_501_9001_a"], {"lab_1_2_501": ["a"]}),
        (["lab_1_LATE_501_9001_2_a"], {"lab_1_501": ["2_a"]}),
        (["al_501_9001_20231234_a", "bo_502_9002_a"], {"al_501": ["20231234_a"], "bo_502": ["a"]}),
        (["al_501_9001_20231234_a"], {"al_501": ["20231234_a"]}),
        (["team_501_9001_1_a"], {"team_501": ["1_a"]}),
        (["old_501_9001_a", "new_501_9003_b", "bo_502_9002_a"], {"new_501": ["a", "b"], "bo_502": ["a"]}),
        (
            ["al_1_5_HW_al_attempt_2026-01-09-10-00-00_a", "bo_2_6_a", "cy_3_7_a"],
            {"al_1": ["HW_al_attempt_2026-01-09-10-00-00_a"], "bo_2": ["a"], "cy_3": ["a"]},
        ),
        (
            ["al_1_5_Al_3_assignsubmission_file.zip", "bo_2_6_a", "cy_3_7_a"],
            {"al_1": ["run.sh"], "bo_2": ["a"], "cy_3": ["a"]},
        ),
    ],
)
def test_a_canvas_name_is_read_in_the_light_of_the_others(read, names, expected):
    assert files(read(names)) == expected


def test_the_roster_settles_a_canvas_name_that_nothing_else_does(read):
    unsure = read(["room_101_501_9001_a"])
    assert list(by_id(unsure)) == ["room_101"] and "could also mean Canvas's user 501" in unsure.submissions[0].doubt
    settled = read(["room_101_501_9001_a"], "auto", roster("Student,ID,SIS Login ID,hw (7)\nAl,501,al,\n"))
    assert (files(settled), settled.submissions[0].doubt) == ({"room_101_501": ["a"]}, "")


@pytest.mark.parametrize(
    "names",
    [
        ["hw_3_20231234_al.zip", "hw_3_20231235_bo.zip"],
        ["hw_3_20231234_code.zip", "hw_3_20231235_code.zip"],
        ["al_2026_11_hw.zip", "bo_2026_12_hw.zip"],
        ["al_1234_3_hw.zip", "bo_5678_3_hw.zip"],
        ["HW_3_4_attempt_2026-01-09-10-00-00_a.zip", "al_1_5_a.zip"],
    ],
)
def test_a_layout_in_doubt_is_asked_for(read, names):
    with pytest.raises(BadDownload, match=r"in doubt.*--layout"):
        read(names)
    assert list(by_id(read(names, "plain"))) == sorted(name.removesuffix(".zip") for name in names)
    assert {one.student.source for one in read(names, "canvas").submissions} == {"canvas"}


def test_a_layout_that_fits_nothing_is_refused(read):
    with pytest.raises(BadDownload, match="--layout moodle fits none"):
        read(["al_1_5_a"], "moodle")


def test_blackboard_with_numbers_in_its_title_and_usernames(download):
    found = download({f"HW_3_2023123{n}_attempt_2026-01-09-10-00-00_run.sh": str(n) for n in (4, 5, 6)})
    assert contents(found) == {f"2023123{n}": {"run.sh": str(n)} for n in (4, 5, 6)}
    assert found.notes == []


def test_each_blackboard_attempt_is_kept_and_a_receipt_names_the_student(read):
    found = read(
        {
            "HW_3_s_al_attempt_2026-01-09-10-00-00.txt": "Name: Al (Bert) Example (s_al)\r\nAssignment: HW_3",
            "HW_3_s_al_attempt_2026-01-09-10-00-00_extra.sh": "old",
            "HW_3_s_al_attempt_2026-01-10-09-00-00_run.sh": "new",
            "HW_3_s_bo_attempt_2026-01-08-10-00-00_run.sh": "b",
        }
    )
    al = by_id(found)["s_al"]
    assert contents(found) == {"s_al": {"run.sh": "new"}, "s_bo": {"run.sh": "b"}}
    assert al.student.people == (Person("Al (Bert) Example", login="s_al"),)
    assert [(one.student.submitted, texts(one)) for one in found.submissions[:2]] == [
        ("2026-01-09 10:00:00", {"extra.sh": "old"}),
        ("2026-01-10 09:00:00", {"run.sh": "new"}),
    ]


def test_blackboard_in_another_language_is_told_from_a_plain_class_with_times(read):
    dutch = read([f"Opdracht 3_{who}_poging_2026-01-09-10-00-00_a.zip" for who in ("al", "bo")])
    assert [(one.student.id, one.title) for one in dutch.submissions] == [("al", "Opdracht 3"), ("bo", "Opdracht 3")]
    plain = read([f"cs1_hw3_{who}_2026-01-09-10-00-00_a.zip" for who in ("al", "bo")])
    assert [one.student.source for one in plain.submissions] == ["folder", "folder"]


@pytest.mark.parametrize(
    ("logins", "titles", "login", "is_sure"),
    [
        ("ann_lee", [], "ann_lee", True),
        ("ann_lee lee", ["HW"], "ann_lee", True),
        ("ann_lee lee", [], "lee", False),
        ("lee", ["hw"], "lee", False),
        ("", ["hw"], "ann_lee", True),
        ("", [], "lee", False),
    ],
)
def test_a_lone_blackboard_file_is_cut_by_the_roster_and_the_title(read, logins, titles, login, is_sure):
    people = roster("\n".join(["login", *logins.split()])) if logins else None
    (found,) = read(["hw_ann_lee_attempt_2026-01-09-10-00-00_a"], "auto", people, titles).submissions
    assert (found.student.id, not found.doubt) == (login, is_sure)


def test_github_classroom_clones_are_cut_by_its_roster(read):
    people = roster("identifier,github_username,github_id,name\na@x.edu,Bo-77,1,\n1002,77,2,\nc@x.edu,cy,3,\n")
    names = ["hw-3-bo-77/a", "hw-3-cy/a", "hw-3-team/a", "emailed/a"]
    logins = {one.student.id: one.student.people for one in read(names, "auto", people).submissions}
    assert logins == {"emailed": (), **{f"hw-3-{name}": (Person(login=name),) for name in ("bo-77", "cy", "team")}}
    assert [one.person for one in people.people[:2]] == [
        Person("", "a@x.edu", login="Bo-77"),
        Person(sid="1002", login="77"),
    ]
    assert not any(one.student.people for one in read(names).submissions)
    assert [one.student.people[0].login for one in read(names[:3], "github").submissions] == ["bo-77", "cy", "team"]


def test_two_blackboard_assignments_are_not_mixed(read):
    with pytest.raises(BadDownload, match="several assignments"):
        read({f"HW_{n}_al_attempt_2026-01-09-10-00-00.txt": "Name: Al (al)" for n in (3, 4)})


def test_each_brightspace_attempt_is_kept_with_its_time(download):
    found = download(
        {
            "index.html": "",
            "11-70 - Al Example - Sept 30, 2025 1224 PM/run.sh": "noon",
            "11-70 - Al Example - Oct 1, 2025 1205 AM/run.sh": "midnight",
            "11-70 - Al Example - Oct 1, 2025 924 AM/run.sh": "last",
            "12-70 - bo1 - Bo Smith-Li - 9 June 2025 1759 - run.sh": "b",
            "12-70 - bo1 - Bo Smith-Li - 9 June 2025 1759 - a - b.txt": "c",
        }
    )
    assert {(one.student.id, one.student.submitted): texts(one) for one in found.submissions} == {
        ("Al Example_11", "2025-09-30 12:24:00"): {"run.sh": "noon"},
        ("Al Example_11", "2025-10-01 00:05:00"): {"run.sh": "midnight"},
        ("Al Example_11", "2025-10-01 09:24:00"): {"run.sh": "last"},
        ("bo1 - Bo Smith-Li_12", "2025-06-09 17:59:00"): {"run.sh": "b", "a - b.txt": "c"},
    }
    assert found.notes == []


def test_a_brightspace_time_that_cannot_be_read_is_kept_as_it_is(read):
    assert read(["11-70 - Al - 9 tammi 2025 1224/run.sh"]).submissions[0].student.submitted == "9 tammi 2025 1224"


def in_code_page(names, encoding):
    """zipfile writes only UTF-8, so the bytes take the place of as many letters."""
    raw = {(chr(ord("Q") + n) * len(name.encode(encoding))): name.encode(encoding) for n, name in enumerate(names)}
    data = zipped({f"{letters}/run.sh": "x" for letters in raw}, zipfile.ZIP_STORED)
    for letters, name in raw.items():
        data = data.replace(f"{letters}/".encode(), name + b"/")
    return data


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("gbk", ["王伟"]),
        ("gbk", ["李娜", "谢伟", "张小敏"]),
        ("cp949", ["김철수", "이영희"]),
        ("cp932", ["山田太郎", "佐々木ソラ"]),
        ("cp950", ["陳大文", "林美玲"]),
        ("cp866", ["Иванов Пётр"]),
        ("cp1251", ["Иванов Пётр"]),
        ("cp850", ["José Müller", "Søren"]),
        ("cp1252", ["José Müller"]),
    ],
)
def test_names_in_a_code_page_are_decoded_with_a_note(from_archive, encoding, names):
    found = from_archive(in_code_page([*names, "plain"], encoding))
    assert set(by_id(found)) == {*names, "plain"}
    assert "not UTF-8" in found.notes[0]


def test_names_in_an_unknown_code_page_stay_apart_with_a_note(from_archive):
    found = from_archive(in_code_page(["สมชาย", "สมหญิง"], "cp874"))
    assert len(by_id(found)) == 2 and "not UTF-8" in found.notes[0]


def test_a_name_that_the_zip_also_gives_in_utf8_is_not_guessed(tmp_path, from_archive):
    raw, name = "สม".encode("cp874") + b"/a", "สม/a".encode()
    info = zipfile.ZipInfo("QQ/a")
    info.extra = struct.pack("<HHBI", 0x7075, 5 + len(name), 1, zlib.crc32(raw)) + name
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr(info, "x")
        archive.writestr("bo/a", "x")
    found = from_archive((tmp_path / "a.zip").read_bytes().replace(b"QQ/a", raw))
    assert (list(by_id(found)), found.notes) == (["bo", "สม"], [])
