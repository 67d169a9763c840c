"""Work from files, uploaded by staff. The bollard is worth 2 of `hw1`'s 12 points, with two attempts at each part."""

from datetime import timedelta
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

import pytest

from tests.courses import edit, scores
from tests.web.classroom import BOLLARD, words
from tests.web.term import ASSISTANT, TEACHER, key

HW1 = "/assignments/hw1"


def upload(term, content, name="paper.csv", **form):
    content = content.encode() if isinstance(content, str) else content
    return term.post(ASSISTANT, f"{HW1}/upload", answers=(BytesIO(content), name), **form)


def table(*students, time=""):
    rows = [f"{each},{','.join(key(each, 'hw1', BOLLARD).values())},{time}" for each in students]
    return "\n".join(["id,bollard.held_force,bollard.torque,Timestamp", *rows, ""])


def graded(run, *files):
    run("grade", "course-data/hw1", *files, "--out", "results", "--format", "csv")
    return scores()


def test_an_upload_reaches_the_student_the_gradebook_and_grade_until_it_is_undone(term, run):
    for _ in range(2):
        page = words(upload(term, table("001") + "999,1,2,\n002,,,\n"))
    assert "The answers of 1 student are handed in" in page
    assert "999" in page
    assert term.read(TEACHER, "/log").count("Uploaded the answers of 1 student to Homework 1, in paper.csv") == 1
    term.restart()
    assert "earns 2 of 2" in term.read("001", f"/hw1/{BOLLARD}")
    assert "From a file" in term.read(ASSISTANT, f"{HW1}/problems/{BOLLARD}?id=001")
    assert graded(run) == {"001": 2, "002": None, "003": None}
    assert "001,Student Zoë,A,0,2," in term.get(TEACHER, "/gradebook/csv.csv").text
    assert term.post(ASSISTANT, f"{HW1}/undo", entry=1).status_code == 200
    assert term.score("001") is graded(run)["001"] is None


def test_uploaded_work_shares_the_attempts_and_takes_its_turn_when_it_has_no_time(term, run):
    for student in ("001", "002"):
        term.hand_in(student, "hw1", BOLLARD, {"held_force": "11111"})
    term.now += timedelta(microseconds=1)
    upload(term, table("001") + "002,22222,,\n003,33333,,\n")
    term.now += timedelta(microseconds=1)
    for student in ("002", "003"):
        page = term.hand_in(student, "hw1", BOLLARD, {"held_force": key(student, "hw1", BOLLARD)["held_force"]})
        assert ("no attempts left" in words(page)) == (student == "002")
    assert {each: term.score(each) for each in ("001", "002", "003")} == graded(run) == {"001": 2, "002": 0, "003": 1}


def test_an_upload_scores_what_grade_gives_the_same_file_and_needs_its_date_order(term, run):
    edit("hw1.yaml", "attempts: 2", "late_penalty_per_day: 10%")
    term.restart()
    Path("paper.csv").write_text(table("001", time="06/03/2027 10:00"), encoding="utf-8")
    expected = graded(run, "paper.csv", "--dates", "dmy")["001"]
    assert "Choose how its dates are written" in words(upload(term, Path("paper.csv").read_bytes()))
    assert term.score("001") is None
    upload(term, Path("paper.csv").read_bytes(), dates="dmy")
    assert term.score("001") == expected == 1.6


def test_the_blank_table_and_a_zip_of_answers_files_are_read(term):
    blank = term.get(ASSISTANT, f"{HW1}/upload/blank.csv").text
    torque = key("002", "hw1", BOLLARD)["torque"]
    page = upload(term, blank.replace(",\r\n003", f",{torque}\r\n003"))
    assert "For your attention" not in words(page)
    with ZipFile(stream := BytesIO(), "w") as archive:
        archive.writestr("003.yaml", f"bollard:\n  torque: {key('003', 'hw1', BOLLARD)['torque']}\n")
    upload(term, stream.getvalue(), "../../class.zip")
    assert [term.score(each) for each in ("001", "002", "003")] == [None, 1, 1]


@pytest.mark.parametrize(
    ("content", "name"), [("", "a.csv"), ("id,other\n001,5\n", "a.csv"), (b"PK\3\4", "a.zip"), (b"\0\xff", "..")]
)
def test_a_file_with_no_answers_changes_nothing(term, content, name):
    page = upload(term, content, name)
    assert page.status_code == 422
    assert "/tmp" not in page.text
    assert "Nothing yet" in term.read(TEACHER, "/log")


def test_uploaded_work_follows_a_rename_and_lapses_when_its_problem_is_drawn_afresh(term):
    term.now = term.now.replace(year=2020)
    upload(term, table("001"))
    Path("bollard.yaml").write_text(Path("bollard.yaml").read_text().replace("held_force", "grip"))
    term.take_up(term.get(TEACHER, f"{HW1}/review?rename=held_force%3Dgrip"))
    term.confirm_roster(term.upload_roster("id,name\n1,Student Zoë\n"))
    assert term.score("1") == 2
    term.take_up(term.get(TEACHER, f"{HW1}/review?reissue=bollard"))
    assert term.score("1") is None
