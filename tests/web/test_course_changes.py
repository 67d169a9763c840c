"""What an instructor changes from the browser, and what happens when the files are edited under the server."""

import re
from datetime import timedelta
from pathlib import Path

import pytest

from slipmark.connectors.records import Student
from tests.courses import edit, read_table
from tests.web.classroom import BOLLARD, BRAKE, LATE, words
from tests.web.term import ASSISTANT, FILES, ROSTER, TEACHER, key, links

HW1 = "/assignments/hw1"
CLUTCH = "plate-clutch-power"


def text(path):
    return Path(path).read_text(encoding="utf-8")


def test_a_new_assignment_is_an_ordinary_file_and_is_issued_at_once(term, run):
    assert "Preview Each student gets other numbers" in term.read(TEACHER, f"/new?problem={CLUTCH}&preview=1")
    form = {"title": "Week 2: #clutches", "problem": [CLUTCH], "due": "2027-03-11T17:00", "attempts": "3"}
    assert "The assignment is made" in words(term.post(TEACHER, "/new", **form, late_penalty="50", weight="2"))
    assert text("week-2-clutches.yaml") == (
        'format: 1\ntitle: "Week 2: #clutches"\ndue: 2027-03-11 17:00\ntime_zone: Europe/London\n'
        f"attempts: 3\nlate_penalty: 50%\nproblems:\n  - {CLUTCH}\n"
    )
    assert text("course.yaml") == FILES["course.yaml"].replace("3}]", "3}, {file: week-2-clutches.yaml, weight: 2}]")
    run("generate", "week-2-clutches.yaml", "--roster", "roster.csv", "--out", "paper", "--format", "none")
    assert "All correct" not in term.read("001", "/week-2-clutches")
    term.hand_in("001", "week-2-clutches", CLUTCH)
    assert "All correct" in term.read("001", "/week-2-clutches")
    assert term.client.get(f"/practice/{CLUTCH}/1").status_code == 403
    assert "already an assignment" in words(term.post(TEACHER, "/new", **form))
    term.post(TEACHER, "/undo", entry=1)
    assert text("course.yaml") == FILES["course.yaml"]
    assert term.get("001", "/week-2-clutches").status_code == 404


@pytest.mark.parametrize(
    "form",
    [{"title": ""}, {"problem": "../x.yaml"}, {"attempts": "many"}, {"weight": "-1"}, {"opens": "2027-04-01T09:00"}],
)
def test_a_bad_new_assignment_writes_nothing_and_keeps_the_form(term, form):
    before = set(Path().glob("*"))
    response = term.post(TEACHER, "/new", **{"title": "Two", "problem": CLUTCH, "due": "2027-03-11T17:00"} | form)
    assert response.status_code == 422
    assert 'value="2027-03-11T17:00"' in response.text
    assert (set(Path().glob("*")), text("course.yaml")) == (before, FILES["course.yaml"])


def test_new_dates_hold_at_once_unless_they_change_a_mark(term):
    assert "The change is in force" in words(term.post(TEACHER, f"{HW1}/dates", due="2027-03-05T17:00"))
    assert text("hw1.yaml") == FILES["hw1.yaml"].replace("03-04", "03-05")
    term.now = LATE + timedelta(days=1)
    term.hand_in("001", "hw1", BOLLARD)
    review = term.post(TEACHER, f"{HW1}/dates", due="2027-03-06T17:00")
    assert "Student Zoë – of 12 2 of 12 +16.7%" in words(review)
    assert term.score("001") is None
    term.take_up(review)
    assert term.score("001") == 2


def test_a_correction_changes_no_mark_until_it_is_reviewed_and_taken_up(term):
    term.hand_in("001", "hw1", BOLLARD)
    version = re.findall(r'name="version" value="(\w+)"', term.get(TEACHER, f"{HW1}/edit").text)[1]
    original = text("bollard.yaml")
    broken = term.post(TEACHER, f"{HW1}/edit", file=1, version=version, text=original.replace("/ 2", "/ nothing"))
    assert (broken.status_code, text("bollard.yaml")) == (422, original)
    review = term.post(TEACHER, f"{HW1}/edit", file=1, version=version, text=original.replace("/ 2", "/ 7919"))
    assert "Higher: 0. Lower: 1." in words(review)
    assert "Student Zoë 2 of 12 1 of 12 −8.3%" in words(review)
    term.restart()
    assert "not in force yet" in " ".join(term.notes)
    assert term.score("001") == 2
    edit("bollard.yaml", "7919", "6007")
    assert "changed since you reviewed" in words(term.take_up(review))
    term.take_up(term.get(TEACHER, f"{HW1}/review"))
    assert term.score("001") == 1
    assert "Took up a correction" in term.read(ASSISTANT, "/log")


def test_a_renamed_part_is_refused_and_then_carried_across_with_its_grants(term):
    term.hand_in("001", "hw1", BOLLARD)
    term.post(TEACHER, f"{HW1}/problems/{BOLLARD}/mark?id=002", part="torque", points="1")
    Path("bollard.yaml").write_text(re.sub(r"\btorque(?=:)", "moment", text("bollard.yaml")), encoding="utf-8")
    refused = term.get(TEACHER, f"{HW1}/review")
    assert "cannot be taken up" in words(refused)
    review = term.client.get(re.search(r'href="([^"]*rename=[^"]*)"', refused.text)[1])
    assert "It changes no mark" in words(review)
    term.take_up(review)
    assert "moment" in key("001", "hw1", BOLLARD)
    assert (term.score("001"), term.score("002")) == (2, 1)


def test_a_roster_is_previewed_taken_up_and_undone(term):
    term.hand_in("003", "hw1", BOLLARD)
    before = links()
    preview = term.upload_roster(ROSTER.replace("003,Student Mei", "004,Student Ola"))
    assert re.search(r"Leaving: 1.*Student Mei.*Joining: 1.*Student Ola", words(preview))
    assert links() == before
    term.confirm_roster(preview)
    assert term.client.get(before["003"]).status_code == 404
    assert "Student Mei" not in term.read(TEACHER, "/gradebook")
    assert "earns 2 of 2" in words(term.hand_in("004", "hw1", BOLLARD))
    term.post(TEACHER, "/undo", entry=1)
    assert (links(), text("roster.csv"), term.score("003")) == (before, ROSTER, 2)


def test_ids_that_a_spreadsheet_changed_keep_their_work_and_links(term):
    term.hand_in("001", "hw1", BOLLARD)
    term.post(TEACHER, f"{HW1}/student/mark?id=002", points="3")
    before = links()
    Path("roster.csv").write_text(ROSTER.replace("00", ""), encoding="utf-8")
    assert "A file is not in force" in term.read(TEACHER)
    assert links() == before
    term.confirm_roster(term.post(TEACHER, "/roster", on_disk=1))
    assert (links()["1"], term.score("1"), term.score("2")) == (before["001"], 2, 3)


def test_a_bad_roster_changes_nothing(term):
    response = term.upload_roster("id,name\n001,One\n001,Two\n")
    assert (response.status_code, text("roster.csv")) == (422, ROSTER)
    assert "class.csv" in words(response)


def test_a_student_who_is_enrolled_on_the_spot_stays_until_a_roster_has_listed_them(term):
    term.term.enrol(Student("009", "Student Nine"))
    term.restart()
    assert "earns 2 of 2" in words(term.hand_in("009", "hw1", BOLLARD))
    for roster, is_enrolled in ((f"{ROSTER}004,Four,B\n", True), (f"{ROSTER}009,Nine,B\n", True), (ROSTER, False)):
        term.confirm_roster(term.upload_roster(roster))
        assert ("009" in links()) == is_enrolled


def test_a_broken_course_file_stops_no_student_and_shows_them_nothing(term):
    Path("course.yaml").write_text("format: 1\ntitle: [", encoding="utf-8")
    assert "earns 2 of 2" in words(term.hand_in("001", "hw1", BOLLARD))
    assert "course.yaml" in term.read(TEACHER)
    assert "course.yaml" not in term.read("001")


def test_a_renamed_file_does_not_get_new_numbers(term):
    term.hand_in("001", "hw1", BOLLARD)
    Path("hw1.yaml").rename("week1.yaml")
    edit("course.yaml", "hw1.yaml", "week1.yaml")
    assert "list it with `name: hw1`" in term.read(TEACHER)
    edit("course.yaml", "week1.yaml", "{file: week1.yaml, name: hw1}")
    assert "2 of 12" in term.read("001", "/hw1")


def test_practice_can_be_switched_off(term):
    term.now = LATE
    assert term.client.get(f"/practice/{BRAKE}/1").status_code == 200
    term.post(TEACHER, "/settings", practice="no")
    assert [term.client.get(each).status_code for each in ("/", f"/practice/{BRAKE}/1")] == [403, 403]
    assert "Practice" not in term.read("001")


def test_an_assistant_is_added_from_the_page_until_that_is_undone(term):
    assert term.post(TEACHER, "/settings/staff", email="not an address").status_code == 422
    page = term.post(TEACHER, "/settings/staff", email="new@example.edu", name="New: helper")
    link = links()["new@example.edu"]
    assert link in page.text
    assert "assistant Machine design Signed in as New: helper" in words(term.client.get(link))
    term.post(TEACHER, "/undo", entry=1)
    assert term.client.get(link).status_code == 404


def test_a_staff_link_ends_when_it_is_replaced_or_its_holder_leaves(term):
    before = links()
    term.post(TEACHER, f"/assistant/link?id={ASSISTANT}")
    assert [term.client.get(each[ASSISTANT]).status_code for each in (before, links())] == [404, 200]
    replaced = links()[ASSISTANT]
    edit("course.yaml", ASSISTANT, "other@example.edu")
    assert term.client.get(replaced).status_code == 404
    Path("sent.csv").write_bytes(term.get(TEACHER, "/links.csv").data)
    assert {row["role"] for row in read_table("sent.csv")} == {"student"}


def test_an_edit_that_changes_no_mark_waits_for_a_restart_but_a_roster_does_not(term):
    term.hand_in("001", "hw1", BOLLARD)
    edit("bollard.yaml", "deckhand", "sailor")
    edit("roster.csv", "003,Student Mei", "004,Student Ola")
    assert "deckhand" in term.read("001", f"/hw1/{BOLLARD}")
    assert {"003", "004"} & links().keys() == {"004"}
    term.restart()
    assert "sailor" in term.read("001", f"/hw1/{BOLLARD}")


def test_the_roster_preview_warns_of_names_that_have_changed_places(term):
    preview = term.upload_roster("id,name\n001,Student Amir\n002,Student Zoë\n003,Student Mei\n")
    assert words(preview).count("001 has that of 002, 002 has that of 001") == 1
