"""Every route against every role. A route that is added must be listed here, with who may use it."""

import re
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.web.classroom import BOLLARD, instructor_link, words
from tests.web.classroom import links as single_links
from tests.web.term import ASSISTANT, TEACHER, UNOPENED, links

PUBLIC = {"asset", *(f"practice.{each}" for each in ("bank", "fresh", "seeded", "own", "reading", "figure"))}
# These take a signed launch or a token in place of a link. tests/lti has their refusals.
PUBLIC |= {f"lti.{each}" for each in ("keys", "register", "login", "launch")}
STUDENTS = {
    "home.assignments",
    *(f"homework.{each}" for each in ("overview", "problem", "hand_in", "reading", "draft", "query", "solution")),
    "homework.trace",
}
STAFF = {
    *(f"course.{each}" for each in ("home", "gradebook", "gradebook_file", "import_notes", "student", "log")),
    *(f"assignment.{each}" for each in ("students", "report", "log", "grades", "lms_grades")),
    *(f"marking.{each}" for each in ("student", "problem", "extend", "mark_assignment", "mark_part", "give_attempt")),
    *(f"marking.{each}" for each in ("accept_late_work", "reply", "undo")),
    *(f"lms.{each}" for each in ("status", "send_again")),
    *(f"uploads.{each}" for each in ("form", "upload", "blank")),
    "people.replace_own_link",
}
INSTRUCTORS = {
    *(f"people.{each}" for each in ("student_links", "replace_student_link", "replace_assistant_link")),
    *(f"corrections.{each}" for each in ("form", "set_dates", "save_file", "review", "take_up")),
    *(f"new_assignment.{each}" for each in ("form", "create", "problem", "own", "upload_problem")),
    *(f"lms.{each}" for each in ("register", "disconnect", "connect", "fetch_class", "tie", "untie")),
    *(f"roster.{each}" for each in ("form", "upload", "preview", "confirm")),
    *(f"settings.{each}" for each in ("form", "save", "add_staff", "remove_staff", "undo")),
}
ALLOWED = {"001": STUDENTS, ASSISTANT: STAFF, TEACHER: STAFF | INSTRUCTORS, "stranger": set(), "dropped": set()}
FORM = {
    "answer.torque": "5", "attempt": 1, "text": "Hello", "until": "2027-05-01T12:00", "points": "1", "part": "torque",
    "entry": 1, "due": "2027-05-02T12:00", "title": "New", "problem": "flat-pivot", "drop_lowest": "1",
    "email": "new@example.edu",
}  # fmt: skip


def token(link):
    return link.rpartition("/")[2]


def requests(app, endpoints, own_token, assignment="hw1", problem=BOLLARD):
    """Build a well-formed request to each of these routes, about student 002."""
    addresses = app.url_map.bind("localhost")
    for rule in app.url_map.iter_rules():
        if rule.endpoint in endpoints:
            name = UNOPENED if rule.endpoint == "new_assignment.problem" else problem
            known = {"token": own_token, "assignment": assignment, "name": name, "form": "csv", "system": "moodle"}
            method = "POST" if "POST" in rule.methods else "GET"
            address = addresses.build(rule.endpoint, {each: known[each] for each in rule.arguments}, method)
            yield rule.endpoint, method, f"{address}?id=002"


def everything_stored():
    found = {}
    for path in Path().rglob("*"):
        if path.suffix == ".sqlite":
            with closing(sqlite3.connect(path)) as database:
                found[path] = list(database.iterdump())
        elif path.is_file() and ".sqlite" not in path.name:
            found[path] = path.read_bytes()
    return found


def test_every_route_is_listed(term):
    assert {rule.endpoint for rule in term.app.url_map.iter_rules()} == PUBLIC | STUDENTS | STAFF | INSTRUCTORS


@pytest.mark.parametrize("who", ALLOWED)
def test_a_route_refuses_every_role_but_its_own_and_changes_nothing(term, who):
    tokens = {"stranger": "0" * 32, "dropped": token(links()["003"])} | {k: token(v) for k, v in links().items()}
    term.confirm_roster(term.upload_roster("id,name\n001,Student Zoë\n002,Student Amir\n"))
    term.post(TEACHER, "/assignments/hw1/student/mark?id=002", points="3")
    before = everything_stored()
    for endpoint, method, address in requests(term.app, (STUDENTS | STAFF | INSTRUCTORS) - ALLOWED[who], tokens[who]):
        response = term.client.open(address, method=method, data=FORM)
        assert response.status_code == (403 if who == ASSISTANT and endpoint in INSTRUCTORS else 404), endpoint
        assert "Amir" not in response.text
    assert everything_stored() == before


@pytest.mark.parametrize("who", ["001", ASSISTANT, TEACHER])
def test_a_role_can_use_its_own_routes_and_sees_only_the_links_that_it_may(term, who):
    term.hand_in("002", "hw1", BOLLARD, {"torque": "424242"})
    own, amir = token(links()[who]), term.read("002", f"/hw1/{BOLLARD}")
    # These need something to act on, which other tests give them.
    idle = {"homework.solution": 403, "people.replace_assistant_link": 404, "roster.preview": 404}
    idle |= {"roster.confirm": 409, "roster.upload": 422, "corrections.save_file": 404, "corrections.take_up": 422}
    idle |= {"uploads.upload": 422, "new_assignment.upload_problem": 422}
    idle |= {endpoint: 422 for endpoint in INSTRUCTORS if endpoint.startswith("lms.")}
    routes = ALLOWED[who] - {"people.replace_own_link", "marking.undo", "settings.undo"}
    for endpoint, method, address in requests(term.app, routes, own):
        response = term.client.open(address, method=method, data=FORM if method == "POST" else None)
        assert response.status_code in ((idle[endpoint],) if endpoint in idle else (200, 204, 303)), endpoint
        if who != TEACHER:
            assert set(re.findall(r"\b[0-9a-f]{32}\b", response.text)) <= {own}, endpoint
        if who == "001":
            assert "Amir" not in response.text
            assert "424242" not in response.text
    if who == "001":
        assert term.read("002", f"/hw1/{BOLLARD}") == amir


def test_nothing_of_unopened_work_reaches_a_student(term):
    term.post(TEACHER, "/assignments/exam/student/mark?id=001", points="3", comment="Secret remark")
    own, before = token(links()["001"]), everything_stored()

    def responses(assignment):
        sent = requests(term.app, STUDENTS - {"home.assignments"}, own, assignment, UNOPENED)
        found = (term.client.open(address, method=method, data=FORM) for _, method, address in sent)
        return [(each.status_code, each.text) for each in found]

    assert responses("exam") == responses("no-such-work")
    assert everything_stored() == before
    for page in (term.get("001"), term.client.get("/")):
        assert not re.search(f"Secret|/exam|{UNOPENED}", page.text)
    assert "Total so far 0%" in words(term.get("001"))
    for address in ("", "/1", "/own"):
        assert term.client.get(f"/practice/{UNOPENED}{address}").status_code == 403


def test_one_folders_routes_keep_students_and_the_instructor_apart(classroom):
    room = classroom()
    assert {rule.endpoint for rule in room.app.url_map.iter_rules()} < PUBLIC | STUDENTS | STAFF | INSTRUCTORS
    before = everything_stored()
    for link, endpoints in ((single_links()["001"], STAFF | INSTRUCTORS), (instructor_link(), STUDENTS)):
        for endpoint, method, address in requests(room.app, endpoints, token(link)):
            assert room.client.open(address, method=method, data=FORM).status_code == 404, endpoint
    assert everything_stored() == before
