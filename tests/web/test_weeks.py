"""A student's week and a teacher's week on a course's real server, in Chromium, by keyboard, at a phone's width."""

import socket
from contextlib import ExitStack
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.courses import edit, read_table, times
from tests.web.browsing import PHONE, audit, follow, tab_to, type_in, unfold, visitor
from tests.web.classroom import BOLLARD, fields, serving
from tests.web.term import ASSISTANT, ROSTER, TEACHER, ServedTerm, key, links, write_term

EVERY_TYPE = r"""
format: 1
id: strut
title: Strut
statement: A strut of area $A$ = {{ area }} carries an axial load $P$ = {{ load }}. A guy pulls it to the south-west.
givens:
  load: {value: -12, unit: kN, symbol: P}
  area: {value: 300, unit: mm^2, symbol: A}
  needed: {value: 74, unit: mm}
tables:
  plates:
    columns: {width: mm}
    rows: [[63], [71], [80], [90]]
steps:
  stress: load / area
  law: load / area
  bearing: atan2(load, load)
  width: next_size(plates.width, needed)
parts:
  stress: {ask: The stress., unit: MPa, positive: tension, negative: compression}
  law: {ask: The formula for the stress., in_terms_of: [load, area]}
  bearing: {ask: 'The direction of the pull, anticlockwise from east.', unit: deg}
  width: {ask: 'The narrowest standard plate that is {{ needed }} wide.', unit: mm}
  kind: {ask: 'How may it fail?', options: [{text: By buckling, right: yes}, By necking, By tearing]}
"""


class Course:
    """The tests' course on a server that can be killed, and started again on the same port."""

    def __init__(self):
        with socket.create_server(("127.0.0.1", 0)) as spare:
            self.port = spare.getsockname()[1]
        self.running = ExitStack()

    def start(self):
        return self.running.enter_context(serving("course.yaml", "--port", str(self.port)))[1]


@pytest.fixture
def course(browser, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_term(2077)
    edit("hw0.yaml", "2077", "2021")
    edit("hw1.yaml", "  - bollard.yaml\n", "  - bollard.yaml\n  - strut.yaml\n")
    Path("strut.yaml").write_text(EVERY_TYPE, encoding="utf-8")
    ServedTerm().term.close()  # This issues the same numbers in every run.
    served = Course()
    with served.running, visitor(browser, served.start()) as visit:
        served.visit = lambda address: visit(address, viewport=PHONE)
        yield served


def box(page, part):
    return page.locator(f"#answer-{part}")


def press(page, name):
    follow(page, name, "button")


def test_a_students_week(course):
    page, right = course.visit(links()["001"]), key("001", "hw1", BOLLARD)
    follow(page, "Homework 1")
    follow(page, "Strut")

    # Monday: every type of answer is read as it is typed, and what is typed follows the student about.
    expect(page.get_by_role("cell", name="80")).to_be_visible()
    type_in(box(page, "stress"), "40 MPa compression")
    type_in(box(page, "law"), "P/A")
    expect(page.locator("#reading-law mfrac")).to_be_visible()
    expect(page.locator(".saving")).to_have_text("Saved, but not handed in.")
    audit(page)
    page.reload()
    expect(box(page, "law")).to_have_value("P/A")
    expect(box(course.visit(page.url), "stress")).to_have_value("40 MPa compression")

    # Tuesday: the server is down for a while.
    course.running.close()
    type_in(box(page, "bearing"), "225")
    expect(page.locator(".saving")).to_contain_text("Not saved on the server yet")
    tab_to(page.get_by_role("button", name="Hand in all"))
    page.keyboard.press("Enter")
    expect(page.locator(".saving")).to_contain_text("Your answers are kept")
    course.start()
    expect(page.locator(".saving")).to_have_text("Saved, but not handed in.", timeout=20_000)
    expect(box(course.visit(page.url), "bearing")).to_have_value("225")

    # Wednesday: one part, and then the rest, with one that cannot be read.
    press(page, "Hand in (a)")
    expect(page.locator(".outcome")).to_contain_text("earns 1 of 5")
    expect(box(page, "stress")).to_have_count(0)
    type_in(box(page, "width"), "not sure")
    tab_to(page.get_by_role("radio").first)
    page.keyboard.press("Space")
    for _ in range(2):
        if not page.get_by_role("radio", name="By buckling").is_checked():
            page.keyboard.press("ArrowDown")
    press(page, "Hand in all")
    expect(page.locator(".outcome")).to_contain_text("earns 4 of 5 points. Part (d) could not be read")
    audit(page)
    page.go_back()
    expect(page.locator(".outcome")).to_contain_text("earns")

    # Thursday: a mistake, and a query about it.
    follow(page, "Previous")
    type_in(box(page, "held_force"), right["held_force"])
    type_in(box(page, "torque"), times(right["torque"], 2))
    press(page, "Hand in all")
    expect(page.locator(".marking.bad")).to_contain_text("diameter")
    unfold(page, "Query a mark")
    type_in(page.get_by_role("textbox", name="looked at"), "Is the radius not 2r?")
    press(page, "Send the query")

    # Friday: the reply and a changed mark, and then some practice.
    staff = f"{links()[ASSISTANT]}/assignments/hw1/problems/{BOLLARD}"
    page.request.post(f"{staff}/reply?id=001", form={"text": "It is half the diameter."})
    page.request.post(f"{staff}/mark?id=001", form={"part": "torque", "points": "0.75", "comment": "Clear working."})
    page.reload()
    for text in ("earns 1.75 of 2", "Clear working.", "It is half the diameter."):
        expect(page.locator("main")).to_contain_text(text)
    audit(page)
    follow(page, "All your problems")
    audit(page)
    follow(page, "Your course")
    expect(page.locator(".tasks").first).to_contain_text("5.75 of 17")
    audit(page)
    follow(page, "Practice")
    type_in(page.get_by_role("searchbox"), "band brake")
    press(page, "Find")
    expect(page.locator(".cards li", has_text="Simple band brake").first).to_contain_text("Set for homework")


def test_a_teachers_week(course):
    page = course.visit(links()[TEACHER])
    for student, name in (("001", "hw1"), ("002", "hw0")):
        address = f"{links()[student]}/{name}/{BOLLARD}"
        page.request.post(address, form=fields(key(student, name, BOLLARD) | {"held_force": "99999"}, attempt=1))
    page.request.post(f"{links()['001']}/hw1/{BOLLARD}/query", form={"text": "Why is (a) wrong?"})

    # Monday: a new student, and a new assignment.
    follow(page, "Roster")
    audit(page)
    Path("new.csv").write_text(f"{ROSTER}004,Student Ola,B\n", encoding="utf-8")
    tab_to(page.get_by_label("The new roster"))
    page.get_by_label("The new roster").set_input_files("new.csv")
    press(page, "Upload")
    audit(page)
    press(page, "Take up this roster")
    follow(page, "Course")
    follow(page, "New assignment")
    type_in(page.get_by_role("searchbox"), "collar-bearing")
    press(page, "Find")
    tab_to(page.get_by_role("checkbox", name="Collar bearing").first)
    page.keyboard.press("Space")
    type_in(page.get_by_label("Title"), "Homework 2")
    # The order of a date box's fields depends on the browser's language.
    tab_to(page.get_by_label("Due", exact=True))
    page.get_by_label("Due", exact=True).fill("2077-03-11T17:00")
    press(page, "Preview")
    expect(page.locator(".problem svg")).to_be_visible()
    audit(page)
    press(page, "Make the assignment")
    expect(course.visit(links()["004"]).get_by_role("link", name="Homework 2")).to_be_visible()

    # Tuesday: a query, and work that came too late.
    follow(page, "Course")
    audit(page)
    follow(page, "Student Zoë")
    unfold(page, "Mark or comment on (a)")
    type_in(page.get_by_label("Points").first, "0.5")
    press(page, "Save")
    press(page, "Give another attempt")
    type_in(page.get_by_label("Your message"), "Half a point for the method.")
    audit(page)
    press(page, "Send the reply")
    follow(page, "Course")
    follow(page, "Student Amir")
    audit(page)
    press(page, "Accept this work")
    expect(page.locator(".outcome")).to_contain_text("earns 1 of 2")

    # Wednesday: an extension, which is then undone.
    follow(page, "Gradebook")
    follow(page, "Student Mei")
    follow(page, "Homework 1")
    unfold(page, "Give an extension")
    page.get_by_label("Until").fill("2077-03-09T12:00")
    press(page, "Extend")
    expect(page.locator(".facts")).to_contain_text("9 March 2077, 12:00")
    audit(page)
    follow(page, "Log")
    audit(page)
    press(page, "Undo: Extended")
    expect(page.locator(".facts")).to_contain_text("4 March 2077, 17:00")

    # Thursday: a correction.
    follow(page, "The whole class")
    audit(page)
    follow(page, "Dates and corrections")
    type_in(page.get_by_label("hw1.yaml"), Path("hw1.yaml").read_text("utf-8").replace("points: 10", "points: 13"))
    audit(page)
    press(page, "Save and review")
    expect(page.get_by_role("row", name="Student Zoë")).to_contain_text("1.5 of 20")
    audit(page)
    press(page, "Take it up")

    # Friday: the marks.
    follow(page, "Settings")
    type_in(page.get_by_label("Warm-up"), "3")
    audit(page)
    press(page, "Save")
    follow(page, "Gradebook")
    follow(page, "Total")
    audit(page)
    follow(page, "Moodle")
    tab_to(page.get_by_role("link", name="Download"))
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    # Zoë has 0 of 2 at weight 3, and 1.5 of 20. Amir has 1 of 2, and nothing else of his is due.
    assert [row["Term total"] for row in read_table(download.value.path())] == ["1.88", "50", "0", "0"]
