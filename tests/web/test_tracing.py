"""The "Find my slip" button, and its limits in homework."""

import re
from contextlib import chdir
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.courses import times, write_course
from tests.web.browsing import PHONE, audit, follow, type_in, visitor
from tests.web.classroom import BRAKE, issue, links, serving, words
from tests.web.classroom import key as single_key
from tests.web.term import TEACHER, key

PAGE = f"/hw1/{BRAKE}"
OPENED = f"{PAGE}?trace=tight_tension"


def slipped(right, factor=1.171):
    return {"tension_ratio": right["tension_ratio"], "tight_tension": times(right["tight_tension"], factor)}


def hand_in(term, factor=1.171):
    return term.hand_in("001", "hw1", BRAKE, slipped(key("001", "hw1", BRAKE), factor))


def reply_form(term):
    form = term.get("001", OPENED).text.partition('id="trace-form"')[2].partition("</form>")[0]
    return dict(re.findall(r'name="(\w+)" value="(\w+)"', form))


def test_a_question_takes_one_reply_even_after_a_restart_and_changes_no_mark(term):
    assert "Find my slip" not in term.read("001", PAGE)
    assert "Find my slip" in words(hand_in(term))
    score, form = term.score("001"), reply_form(term)
    assert form["asked"] == "tension_difference"
    term.post("001", f"{PAGE}/trace", **form, reply="777 kN")
    term.restart()
    again = words(term.post("001", f"{PAGE}/trace", **form, reply="888 kN"))
    assert "777 kN" in again
    assert "888 kN" not in again
    term.post("001", f"{PAGE}/trace", **reply_form(term), skip="1")
    assert "The slip is in the step that gives your difference in tension" in term.read("001", OPENED)
    [status] = term.term.works["hw1"].statuses("001", term.now, BRAKE)
    assert (term.score("001"), status.attempts) == (score, 1)
    assert "777" not in term.read("002", OPENED)


def test_each_attempt_has_one_trace_and_an_old_answer_gets_no_other(term):
    hand_in(term)
    first = reply_form(term)
    term.post("001", f"{PAGE}/trace", **first, reply="777 kN")
    hand_in(term, 1.413)
    assert "999" not in words(term.post("001", f"{PAGE}/trace", **first, reply="999 kN"))
    assert "888 kN" in words(term.post("001", f"{PAGE}/trace", **reply_form(term), reply="888 kN"))


def test_going_back_to_an_earlier_answer_opens_its_own_trace(classroom):
    room = classroom()
    right, address = single_key("001", BRAKE), f"{BRAKE}?trace=tight_tension"
    room.hand_in("001", BRAKE, slipped(right))
    form = {"trace": "tight_tension", "asked": "tension_difference", "hand_in": 1, "reply": "777 kN"}
    room.client.post(room.path("001", BRAKE, "trace"), data=form)
    room.hand_in("001", BRAKE, slipped(right, 1.413))
    assert "777 kN" not in words(room.get("001", address))
    room.hand_in("001", BRAKE, slipped(right))
    assert "777 kN" in words(room.get("001", address))


@pytest.mark.parametrize("step", ["slack_tension", "tight_tension", "nothing"])
def test_a_reply_about_a_step_that_was_not_asked_is_ignored(term, step):
    hand_in(term)
    form = reply_form(term)
    assert "777" not in words(term.post("001", f"{PAGE}/trace", **form | {"asked": step}, reply="777 N"))
    assert "777" not in term.read("001", f"{OPENED}&step.{step}=777")
    assert reply_form(term) == form


def test_a_reply_that_cannot_be_read_is_not_spent_and_stays_text(term):
    hand_in(term)
    form = reply_form(term)
    response = term.post("001", f"{PAGE}/trace", **form, reply='"><script>')
    assert response.status_code == 422
    assert '"><script>' not in response.text
    assert reply_form(term) == form


def test_staff_are_not_offered_it(term):
    hand_in(term)
    assert "Find my slip" not in term.read(TEACHER, f"/assignments/hw1/problems/{BRAKE}?id=001&trace=tight_tension")


def test_an_assignment_can_switch_it_off(term):
    hand_in(term)
    form = reply_form(term)
    Path("hw1.yaml").write_text(Path("hw1.yaml").read_text(encoding="utf-8") + "tracing: false\n", encoding="utf-8")
    term.take_up(term.get(TEACHER, "/assignments/hw1/review"))
    assert "Find my slip" not in term.read("001", OPENED)
    assert term.post("001", f"{PAGE}/trace", **form, reply="777").status_code == 403


@pytest.fixture(scope="module")
def served(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("course")
    with chdir(folder):
        write_course(2, "attempts: 2\n")
        issue()
    with serving("issued", cwd=folder) as (_, url):
        yield folder, url


@pytest.fixture
def visit(browser, served, monkeypatch):
    monkeypatch.chdir(served[0])
    with visitor(browser, served[1]) as open_page:
        yield open_page


def reply(page, text):
    type_in(page.locator("#trace"), text)
    with page.expect_navigation():
        page.keyboard.press("Enter")


@pytest.mark.parametrize("scripts", [True, False])
def test_practice_by_keyboard(visit, scripts):
    page = visit("/practice/plate-clutch-power/1", java_script_enabled=scripts, viewport=PHONE)
    type_in(page.locator("#answer-axial_force"), "2850")
    type_in(page.locator("#answer-torque"), "212.6")
    follow(page, "Check", "button")
    follow(page, "Find my slip", "button")
    expect(page.get_by_label("What did you get for the friction radius?")).to_be_focused()
    if scripts:
        audit(page)
    reply(page, "3 kg")
    expect(page.get_by_role("alert")).to_contain_text("cannot be converted")
    reply(page, "11.3 cm")
    follow(page, "I did not work that out", "button")
    page.reload()
    reply(page, "55")
    expect(page.locator(".trace")).to_contain_text("The slip is in the step that gives your friction radius.")
    expect(page.locator("#answer-torque")).to_have_value("212.6")


@pytest.mark.parametrize(("student", "scripts"), [("001", True), ("002", False)])
def test_homework_by_keyboard_and_enter_hands_nothing_in(visit, student, scripts):
    page = visit(f"{links()[student]}/{BRAKE}", java_script_enabled=scripts, viewport=PHONE)
    for part, text in slipped(single_key(student, BRAKE)).items():
        type_in(page.locator(f"#answer-{part}"), text)
    follow(page, "Hand in all", "button")
    follow(page, "Find my slip", "button")
    page.fill("#answer-tight_tension", "5")
    reply(page, "777 kN")
    page.reload()
    expect(page.locator(".trace")).to_contain_text("777 kN → Not right.")
    expect(page.locator(".part", has=page.locator(".trace"))).to_contain_text("1 attempt left")
    if scripts:
        audit(page)
