import subprocess
import sys
import zipfile
from datetime import UTC, datetime

import pytest

from slipmark.connectors import limits
from slipmark.connectors.rosters import read_roster
from slipmark.connectors.submissions.reading import read_submissions
from slipmark.course.issuing.record import ISSUED_FILE
from solvers.errors import SlipmarkError
from tests.saving import CLASS, COLUMNS, EXPORTS, answers, kinds, ods, read, saved, sheet, xlsx, zipped

TABLE = "id,beam.reaction,beam.stress\n0071,1 kN,\ntwo,1 kN,\n"
GRADESCOPE = """\
---
submission_41:
  :submitters:
  - :name: Student Three
    :sid: '0073'
    :email: three@example.edu
  :created_at: 2026-09-14 21:05:11.000000000 Z
  :history:
  - :submitters:
    - :sid: '0071'
    :created_at: 2026-09-01 08:00:00.000000000 Z
"""
TIME = datetime(2026, 9, 14, 21, 5, tzinfo=UTC)
# Each system's name for a file that student 0073 handed in, and the time that it gives.
PLACES = {
    "threestudent_7003_88812_answers-1.yaml": None,
    "Student Three_512_assignsubmission_file/answers.yaml": None,
    "Student Three_512_assignsubmission_file_answers.yaml": None,
    "Home_work 1_three_attempt_2026-09-14-21-05-11_answers.yaml": TIME.replace(second=11),
    "1234-5678 - Student Three - Sep 14, 2026 905 PM/answers.yaml": TIME,
    "1234-5678 - Student Three - Sep 14, 2026 9_05 PM - answers.yaml": TIME,
    "assignment_9_export/submission_41/answers.yaml": TIME.replace(second=11),
    "0073/answers (1).yaml": None,
    "work\\three\\answers.yaml.txt": None,
    "answers_0073.yml": None,
}


def download(tmp_path, place, content):
    litter = {"__MACOSX/._answers.yaml": b"\0\5", ".DS_Store": b"\0", "index.html": ""}
    members = {place: content, "assignment_9_export/submission_metadata.yml": GRADESCOPE, **litter}
    return saved(tmp_path, "gradebook_ENGR_Homework_2026-12-01-10-00-00.zip", zipped(members))


@pytest.mark.parametrize("place", PLACES)
def test_each_systems_download_is_read_with_its_time(tmp_path, place):
    submissions, notices = read(download(tmp_path, place, sheet("0073")), zone=UTC)
    assert (answers(submissions), notices) == ([("0073", "1 kN", "")], [])
    assert submissions[0].time == PLACES[place]


@pytest.mark.parametrize("content", [sheet("0071"), TABLE], ids=["file", "table"])
@pytest.mark.parametrize("place", list(PLACES)[:7])
def test_one_student_cannot_hand_in_for_another(tmp_path, place, content):
    place = place.replace(".yaml", ".csv") if content is TABLE else place
    submissions, notices = read(download(tmp_path, place, content))
    assert (submissions, set(kinds(notices))) == ([], {"conflicting-student"})


def test_a_folder_and_a_file_that_disagree_are_not_guessed_between(tmp_path):
    submissions, (notice,) = read(saved(tmp_path, "0073/answers.yaml", sheet("0071")))
    assert not submissions
    assert "0071's, but its folder or file name says 0073's" in notice.message


def test_a_path_can_stand_in_for_the_student_line_but_a_name_cannot(tmp_path):
    unsigned = sheet("").replace("stress:", "stress: 2")
    members = {"x_LATE_7003_1_a.yaml": unsigned, "Student Één_5_assignsubmission_file/a.yaml": unsigned}
    submissions, notices = read(saved(tmp_path, "a.zip", zipped(members)), read_roster(EXPORTS / "canvas.csv")[0])
    assert (answers(submissions), kinds(notices)) == ([("0073", "1 kN", "2")], ["unknown-student", "marked-late"])


def test_the_issued_folder_holds_only_the_sheets_that_were_filled_in(tmp_path):
    files = {ISSUED_FILE: "{}", "key.csv": TABLE, "key.html": "", "keys/two.html": ""}
    files |= {"students/two/answers.yaml": sheet("two", ""), "students/0073/answers.yaml": sheet("0073")}
    files |= {"students/two/worksheet.html": "", "students/two/beam.yaml": "id: beam\nstatement: x\n"}
    for name, content in files.items():
        saved(tmp_path / "out", name, content)
    for path in (tmp_path / "out", tmp_path / "out" / "students", saved(tmp_path, "out.zip", zipped(files))):
        submissions, notices = read(path)
        assert (answers(submissions), notices) == ([("0073", "1 kN", "")], [])
    assert len(read(tmp_path / "out" / "key.csv")[0]) == 2


def test_copies_are_read_in_the_order_that_they_were_saved(tmp_path):
    for name, answer in (("answers (10).yaml", "c"), ("answers.yaml", "a"), ("answers (2).yaml", "b")):
        saved(tmp_path, name, sheet("two", answer))
    assert [each.answers["beam.reaction"] for each in read(tmp_path)[0]] == ["a", "b", "c"]


def test_nothing_unreadable_stops_the_class_or_goes_unlisted(tmp_path):
    bad = {"cut.zip": zipped({"a": "b"})[:40], "cut.xlsx": xlsx([["id"]])[:900], "noise.yaml": bytes(range(256))}
    bad |= {"work.pdf": "%PDF", "empty.csv": "", "notes.txt": "Sorry!", "old.xls": b"\xd0\xcf\x11\xe0"}
    for name, content in {**bad, "good.zip": zipped({"inner.zip": zipped({"class.csv": TABLE})})}.items():
        saved(tmp_path, name, content)
    submissions, notices = read(tmp_path)
    assert [each.student for each in submissions] == ["0071", "two"]
    assert sorted(each.file for each in notices) == sorted(str(tmp_path / name) for name in bad)


@pytest.mark.skipif(sys.platform == "win32", reason="links need a privilege")
def test_a_link_in_a_folder_is_not_followed(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "mine.csv").symlink_to(saved(tmp_path, "key.csv", TABLE))
    submissions, notices = read(tmp_path / "in")
    assert (submissions, kinds(notices)) == ([], ["skipped-file"])


def test_a_path_that_does_not_exist_is_an_error(tmp_path):
    with pytest.raises(SlipmarkError, match="no such file"):
        read_submissions([tmp_path, tmp_path / "gone.csv"], CLASS, COLUMNS)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (zipped({"../answers.yaml": sheet("two")}), "leads out of the zip"),
        (zipped({"/answers.yaml": sheet("two")}), "leads out of the zip"),
        (zipped({"a.zip": zipped({"b.zip": zipped({"c.zip": zipped({"d.csv": TABLE})})})}), "more than 3 deep"),
        (zipped({"a.csv": TABLE + " " * 2_000_000}), "over 200 times its size"),
        (zipped({"a.csv": TABLE}, zipfile.ZIP_BZIP2), "unusual method"),
    ],
    ids=["parent", "root", "depth", "ratio", "method"],
)
def test_a_zip_past_a_limit_is_refused(tmp_path, content, message):
    submissions, (notice,) = read(saved(tmp_path, "in/a.zip", content))
    assert not submissions
    assert message in notice.message
    assert [each.name for each in tmp_path.rglob("*")] == ["in", "a.zip"]


def test_a_zips_members_share_one_allowance(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", len(TABLE) + 1)
    submissions, (notice,) = read(saved(tmp_path, "a.zip", zipped({f"{at}.csv": TABLE for at in "abcde"})))
    assert len(submissions) == 4
    assert "the rest is unread" in notice.message


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory is Linux's")
def test_huge_tables_are_refused_under_a_cap_on_memory(tmp_path):
    cell = '<table:table-cell table:number-columns-repeated="4000" office:value-type="float" office:value="1"/>'
    saved(
        tmp_path,
        "a.ods",
        ods([["id"]], f'<table:table-row table:number-rows-repeated="1000000">{cell}</table:table-row>'),
    )
    with zipfile.ZipFile(saved(tmp_path, "b.xlsx", xlsx([["id"], ["far"]]))) as book:
        members = {name: book.read(name).replace(b'r="A2"', b'r="XFD1048576"') for name in book.namelist()}
    saved(tmp_path, "b.xlsx", zipped(members))
    saved(tmp_path, "c.csv", "id,beam.stress\n" + "," * 10_000_001)
    saved(tmp_path, "d.csv", "id,beam.stress\n" + "\n" * 2_000_001)
    saved(tmp_path, "e.csv", "id,beam.stress" + "," * 4000 + "\n1" * 100_000)
    spaces = (
        '<table:table-cell office:value-type="string"><text:p><text:s text:c="9999999999"/></text:p></table:table-cell>'
    )
    saved(tmp_path, "g.ods", ods([["id"], [spaces]]))
    with (tmp_path / "f.csv").open("wb") as stream:
        stream.truncate(limits.MAX_TABLE_BYTES + 1)
    script = (
        "import pathlib, resource, sys; from slipmark.connectors.submissions.reading import read_submissions;"
        "resource.setrlimit(resource.RLIMIT_AS, (400_000_000,) * 2);"
        "print(*(each.message for each in read_submissions([pathlib.Path(sys.argv[1])], [], ['beam.stress'])[1]))"
    )
    run = subprocess.run([sys.executable, "-c", script, tmp_path], capture_output=True, text=True, check=True)
    assert run.stdout.count("It has more than") == 7
