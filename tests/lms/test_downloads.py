import tracemalloc

import pytest
from submissions.handins import by_id, contents, tarred, texts, zipped

from lampgrade.harness.submissions import Missing, collect
from lampgrade.reports.record import Person, Student

METADATA = """\
---
submission_11:
  :submitters:
  - :name: Zoë Ng
    :sid: 0123
    :email: Zoe@example.edu
  :created_at: &1 2026-01-05 10:00:00.000000000 Z
  :results: !ruby/hash:ActiveSupport::HashWithIndifferentAccess
    tests:
    - name: Not A Person
      output: !binary /w==
  :history:
  - :submitters:
    - :name: An Earlier Partner
submission_12:
  :submitters:
  - :name: No
    :sid:
    :email: no@example.edu
  - :name: !binary Wm/DqyBOZw==
    :email: ng@example.edu
  :created_at: *1
"""
EXPORT = {"submission_11/eval.ml": "z", "submission_12/eval.ml": "t"}
TEAM = "ng@example.edu+no@example.edu"


def export(metadata=METADATA, folders=EXPORT):
    tree = {"submission_metadata.yml": metadata, **folders}
    return {f"assignment_7_export/{name}": content for name, content in tree.items()}


def test_gradescope_keeps_people_teams_and_times(download):
    roster = download(export())
    time = "2026-01-05 10:00:00.000000000 Z"
    team = (Person("Zoë Ng", "ng@example.edu"), Person("No", "no@example.edu"))
    assert [one.student for one in roster.submissions] == [
        Student(TEAM, team, submitted=time, source="gradescope"),
        Student("zoe@example.edu", (Person("Zoë Ng", "Zoe@example.edu", "0123"),), submitted=time, source="gradescope"),
    ]
    assert contents(roster) == {TEAM: {"eval.ml": "t"}, "zoe@example.edu": {"eval.ml": "z"}}
    assert roster.notes == []


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_gradescope_metadata_saved_on_windows(from_archive, encoding):
    roster = from_archive(zipped(export(METADATA.replace("\n", "\r\n").encode(encoding))))
    assert by_id(roster)["zoe@example.edu"].student.people[0].name == "Zoë Ng"


def test_a_gradescope_id_survives_a_resubmission(download):
    again = export(METADATA.replace("_11", "_99"), {"submission_99/eval.ml": "new", "submission_12/eval.ml": "t"})
    assert contents(download(again))["zoe@example.edu"] == {"eval.ml": "new"}


def test_gradescope_folders_and_records_that_lack_each_other(download):
    roster = download(export(folders={"submission_12/eval.ml": "t", "submission_13/eval.ml": "?"}))
    students = by_id(roster)
    assert list(students) == [TEAM, "submission_13", "zoe@example.edu"]
    assert texts(students["submission_13"]) == {"eval.ml": "?"}
    assert "submission_11" in roster.notes[0] and "submission_13" in roster.notes[1]
    with pytest.raises(Missing, match="no such folder"):
        texts(students["zoe@example.edu"])


def test_gradescope_namesakes_with_no_address_stay_apart(download):
    roster = download(export("".join(f"submission_{n}:\n  :submitters:\n  - :name: Li Wei\n" for n in (11, 12))))
    assert sorted(files["eval.ml"] for files in contents(roster).values()) == ["t", "z"]


@pytest.mark.parametrize(
    "metadata", ["", "a: [", "- a", "text", "submission_11: 3", "a: " + "[" * 3000, "\0", None], ids=range(8)
)
def test_gradescope_without_usable_metadata_is_graded_by_folder(from_archive, metadata):
    roster = from_archive(zipped(EXPORT if metadata is None else export(metadata)))
    assert list(contents(roster)) == ["submission_11", "submission_12"]
    assert "No submitter is known" in roster.notes[-1]


def test_gradescope_metadata_is_read_one_record_at_a_time(from_archive):
    results = "  :results:\n" + "  - {name: a, score: 1}\n" * 100
    metadata = "".join(f"submission_{n}:\n  :submitters: [{{':name': s{n}}}]\n{results}" for n in range(100))
    data = zipped(export(metadata, {}))
    tracemalloc.start()
    try:
        assert len(by_id(from_archive(data))["s99"].student.people) == 1
        assert tracemalloc.get_traced_memory()[1] < 8 * len(metadata)  # the whole tree takes about 100 times
    finally:
        tracemalloc.stop()


def test_canvas_names(download):
    roster = download(
        {
            "liwei_11_501_eval.ml": "a",
            "liwei_11_502_12_34_x.ml": "x",
            "liwei_LATE_12_503_hw.zip": zipped({"hw/eval.ml": "b"}),
            "de_la_peña_13_504_eval.ml": "c",
            "anon_aB3x9_505_eval.ml": "d",
            "LATE_anon_12345_506_eval.ml": "e",
        }
    )
    assert contents(roster) == {
        "liwei_11": {"eval.ml": "a", "12_34_x.ml": "x"},
        "liwei_12": {"eval.ml": "b"},
        "de_la_peña_13": {"eval.ml": "c"},
        "anon_aB3x9": {"eval.ml": "d"},
        "anon_12345": {"eval.ml": "e"},
    }
    students = by_id(roster)
    assert students["liwei_12"].student == Student(
        "liwei_12", (Person("liwei", lms_id="12"),), True, "", "canvas", "503"
    )
    assert students["anon_12345"].student == Student("anon_12345", late=True, source="canvas", attachment="506")
    assert not students["liwei_11"].student.late


@pytest.mark.parametrize(
    ("name", "message"), [("text.html", "text entry"), ("link.html", "link entry"), ("7_main.pyc", "main.pyc")]
)
def test_a_canvas_student_with_no_source_is_kept(download, name, message):
    students = by_id(download({"al_1_5_eval.ml": "", f"bo_2_{name}": ""}))
    with pytest.raises(Missing, match=message):
        texts(students["bo_2"])


@pytest.mark.parametrize("wanted", [[], ["eval.ml"], ["*.ml"]])
@pytest.mark.parametrize(
    "uploads",
    [
        {"9_eval-2.ml": "new"},
        {"9_eval-2.ml": "old", "10_eval-1.ml": "new", "8_eval.ml": "older"},
        {"9_eval-1.ml": "old", "10_eval.ml": "new"},
        {"9_eval-0b1c2d3e-aaaa-4bbb-8ccc-123456789012.ml": "new"},
        {"9_a.tar.gz": tarred({"eval.ml": "old"}), "10_a-1.tar.gz": tarred({"eval.ml": "new"})},
        {"10_a.tar-1.gz": tarred({"eval.ml": "new"})},
        {"9_hw-3.zip": zipped({"eval.ml": "old"}), "10_hw-3-1.zip": zipped({"eval.ml": "new"})},
    ],
)
def test_the_newest_canvas_attachment_wins(from_archive, uploads, wanted):
    (student,) = from_archive(zipped({f"al_1_{name}": data for name, data in uploads.items()})).submissions
    files, notes = collect(student, wanted, [])
    assert files == {"eval.ml": (b"new", False)}
    assert "Canvas's attachment" in notes[0]


@pytest.mark.parametrize("wanted", [["part-1.ml", "part-2.ml"], ["part-*.ml"]])
def test_a_wanted_name_is_not_taken_for_a_canvas_rename(from_archive, wanted):
    (student,) = from_archive(zipped({"al_1_5_part-1.ml": "1", "al_1_6_part-2-1.ml": "2"})).submissions
    assert texts(student, wanted) == {"part-1.ml": "1", "part-2.ml": "2"}


@pytest.mark.parametrize(
    "names",
    [["hw_1_2_al.zip", "hw_1_2_bo.zip"], ["al_2026_12_hw", "bo_2026_11_hw"], ["al_1_2_hw.zip", "bo.zip", "cy.zip"]],
)
def test_plain_names_with_numbers_are_not_canvas(download, names):
    roster = download({name: zipped({}) if name.endswith(".zip") else None for name in names})
    assert list(by_id(roster)) == [name.removesuffix(".zip") for name in names]


def test_work_added_to_a_download_by_hand_is_graded(download):
    roster = download({"al_1_5_eval.ml": "a", "bo/eval.ml": "b"})
    assert contents(roster) == {"al_1": {"eval.ml": "a"}, "bo": {"eval.ml": "b"}}
    assert "bo" in roster.notes[0]


def test_a_download_among_students_is_noted(download):
    roster = download({"monday/al_1_5_eval.ml": "", "friday/bo_2_6_eval.ml": ""})
    assert ["looks like a class" in note for note in roster.notes] == [True, True]


def test_moodle_names(download):
    roster = download(
        {
            "Li Wei_1_assignsubmission_file/eval.ml": "a",
            "Li Wei_1_assignsubmission_onlinetext/onlinetext.html": "hello",
            "Li Wei_2_assignsubmission_file_/hw.zip": zipped({"eval.ml": "b"}),
            "Zoë O'Neil_3_assignsubmission_file_eval.ml": "c",
            "Zoë O'Neil_3_assignsubmission_file_my_util-1.ml": "u",
            "Participant_4_assignsubmission_file/eval.ml": "d",
            "Team 7_5_assignsubmission_file/eval.ml": "e",
            "Default group_assignsubmission_file/eval.ml": "f",
        }
    )
    assert contents(roster) == {
        "Li Wei_1": {"eval.ml": "a"},
        "Li Wei_2": {"eval.ml": "b"},
        "Zoë O'Neil_3": {"eval.ml": "c", "my_util-1.ml": "u"},
        "Participant_4": {"eval.ml": "d"},
        "Team 7_5": {"eval.ml": "e"},
        "Default group": {"eval.ml": "f"},
    }
    assert by_id(roster)["Li Wei_2"].student == Student("Li Wei_2", (Person("Li Wei", lms_id="2"),), source="moodle")
    assert by_id(roster)["Participant_4"].student.people == (Person(lms_id="4"),)


def test_a_moodle_student_with_only_text_is_kept(download):
    (student,) = download({"hw/Li Wei_1_assignsubmission_onlinetext_onlinetext.html": "hello"}).submissions
    with pytest.raises(Missing, match="onlinetext entry"):
        texts(student)
