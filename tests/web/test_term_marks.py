"""A student's first page and the gradebook. Every expected total is worked out by hand."""

import re
import stat
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path

import pytest

from slipmark.course.term.totals import WeightedShare, term_total
from tests.courses import edit, read_table, times
from tests.web.classroom import BOLLARD, BRAKE, words
from tests.web.term import ASSISTANT, TEACHER, ServedTerm, key, write_term

END_OF_TERM = datetime(2027, 6, 1, tzinfo=UTC)
# Of 2, 12 and 4 points, with weights 1, 1 and 3.
MARKS = {"001": {"hw0": 1, "hw1": 12, "exam": 3}, "002": {"hw0": 2, "hw1": 3}, "003": {}}


def give_marks(term):
    for student, marks in MARKS.items():
        for assignment, points in marks.items():
            term.post(TEACHER, f"/assignments/{assignment}/student/mark?id={student}", points=points)


def totals(term):
    Path("book.csv").write_bytes(term.get(ASSISTANT, "/gradebook/csv.csv").data)
    return [float(row["total"]) for row in read_table("book.csv")]


def test_open_work_that_is_not_begun_is_never_called_dropped(term):
    edit("hw1.yaml", "due: 2027-03-04 17:00\n", "")
    edit("course.yaml", "assignments:", "drop_lowest: 1\nassignments:")
    term.restart()
    term.post(TEACHER, "/assignments/hw0/student/mark?id=001", points=2)
    page = term.read("001")
    assert "Total so far 100%" in page
    assert "Dropped" not in page


def test_the_total_weighs_drops_and_waits_for_what_is_not_due(term):
    give_marks(term)
    assert totals(term) == [(50 + 100) / 2, (100 + 25) / 2, 0]
    term.now = END_OF_TERM
    assert totals(term) == [(50 + 100 + 3 * 75) / 5, (100 + 25) / 5, 0]
    term.post(TEACHER, "/settings", drop_lowest=1)
    assert totals(term) == [(100 + 3 * 75) / 4, (100 + 25) / 2, 0]
    term.post(TEACHER, "/settings", **{"weight.hw1": "2"})
    assert totals(term) == [(2 * 100 + 3 * 75) / 5, (100 + 2 * 25) / 3, 0]
    assert re.search(r"Total so far 85%.*Warm-up.*Dropped 1 of 2", term.read("001"))


def test_missing_work_is_not_a_zero_until_it_is_due(term):
    term.post(TEACHER, "/assignments/hw0/student/mark?id=001", points=2)
    assert totals(term)[0] == 100
    assert re.search(r"Open Homework 1 Due Thu 4 Mar 2027, 17:00 GMT.*Closed Warm-up", term.read("001"))


@pytest.mark.parametrize(
    ("counted", "drop", "percent"),
    [([(0.5, 1), (0.5, 3), (1, 1)], 1, 75), ([(0, 0), (0.2, 1), (1, 1)], 1, 100), ([(0.4, 1)], 5, 40), ([], 1, None)],
)
def test_which_marks_are_dropped(counted, drop, percent):
    assert term_total({str(at): WeightedShare(*each) for at, each in enumerate(counted)}, drop).percent == percent


@pytest.mark.parametrize(
    ("query", "listed"),
    [
        ("", "Amir Mei Zoë"),
        ("sort=-total", "Zoë Amir Mei"),
        ("sort=in:hw0", "Mei Zoë Amir"),
        ("section=A&sort=id", "Zoë Mei"),
        ("q=ZOE", "Zoë"),
    ],
)
def test_the_gradebook_is_searched_and_sorted(term, query, listed):
    give_marks(term)
    assert re.findall(r"<bdi>Student (\w+)", term.get(ASSISTANT, f"/gradebook?{query}").text) == listed.split()


def test_the_command_writes_what_the_page_downloads(run):
    write_term(2021)
    term = ServedTerm()
    give_marks(term)
    for form in ("csv", "canvas", "moodle", "blackboard", "brightspace"):
        run("gradebook", "course.yaml", "--out", f"{form}.csv", "--format", form)
        assert Path(f"{form}.csv").read_bytes() == term.get(ASSISTANT, f"/gradebook/{form}.csv").data
    term.term.close()
    row = {"ID number": "001", "Warm-up": "1", "Homework 1": "12", "Secret exam": "3", "Term total": "75"}
    assert read_table("moodle.csv")[0] == row
    assert stat.S_IMODE(Path("csv.csv").stat().st_mode) == 0o600
    for out in ("roster.csv", "course-data/links.csv"):
        run("gradebook", "course.yaml", "--out", out, status=2)


def test_a_repeated_mistake_suggests_practice_that_is_open(term):
    bollard, brake = key("001", "hw1", BOLLARD), key("001", "hw1", BRAKE)
    # With the diameter in place of the radius, the bollard's torque doubles and the brake's forces halve.
    term.hand_in("001", "hw1", BOLLARD, bollard | {"torque": times(bollard["torque"], 2)})
    assert "Worth practising" not in term.read("001")
    halved = {part: times(brake[part], 0.5) for part in ("tight_tension", "slack_tension")}
    term.hand_in("001", "hw1", BRAKE, {"tension_ratio": brake["tension_ratio"]} | halved)
    page = term.get("001")
    assert "who did not halve a diameter" in words(page)
    suggested = re.findall(r'href="(/practice/[\w-]+)"', page.text)
    assert {term.client.get(each, follow_redirects=True).status_code for each in suggested} == {200}
    assert "Worth practising" not in term.read("002")


def test_a_student_sees_and_hands_in_only_their_own_problems_from_a_pool(term):
    pool = "{pick: 1, from: [bollard.yaml, {id: collar-bearing, points: 2}]}"
    Path("pool.yaml").write_text(f"format: 1\ntitle: Pool\nproblems: [{pool}]\n", encoding="utf-8")
    edit("course.yaml", "hw0.yaml", "pool.yaml")
    for student in ("001", "002", "003"):
        [own] = re.findall(r'/pool/([\w-]+)"', term.get(student, "/pool").text)
        [other] = {BOLLARD, "collar-bearing"} - {own}
        assert term.get(student, f"/pool/{other}").status_code == 404
        assert term.post(student, f"/pool/{other}", **{"answer.torque": "1", "attempt": 1}).status_code == 404
        term.hand_in(student, "pool", own)
        assert "2 of 2 points" in term.read(student, "/pool")
    assert term.read(TEACHER, "/assignments/pool").count("2 (1)") == 3
    assert term.get(TEACHER, "/assignments/pool/class").status_code == 200


def test_work_with_no_due_time_spares_the_total_so_far_and_its_zero_is_told_to_everyone(run):
    write_term(year=2020)
    edit("hw1.yaml", "due: 2020-03-04 17:00\n", "")
    edit("course.yaml", ", {file: exam.yaml, weight: 3}", "")
    term = ServedTerm()
    with closing(term.term):
        term.post(TEACHER, "/assignments/hw0/student/mark?id=001", points=2)
        assert re.search(r"Total so far 100%.*If you never hand it in.*would now be 50%", term.read("001"))
        assert totals(term)[0] == 50
        told = "Missing work is already a zero in Homework 1, as it has no due time."
        assert told in term.read(TEACHER, "/gradebook")
        assert told in term.read(TEACHER, "/gradebook/moodle")
        assert told in run("gradebook", "course.yaml", "--out", "marks.csv")
        for student in MARKS:
            term.post(TEACHER, f"/assignments/hw1/student/mark?id={student}", points=3)
        assert "no due time" not in term.read(TEACHER, "/gradebook")
        assert re.search(r"Total so far 62.5%", page := term.read("001"))
        assert "never hand it in" not in page
