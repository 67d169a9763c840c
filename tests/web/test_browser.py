"""A student and an instructor in real Chromium: practice, and one folder of issued work."""

import re
from contextlib import chdir

import pytest
from playwright.sync_api import expect

from tests.courses import times, write_course
from tests.web.browsing import PHONE, audit, tab_to, visitor
from tests.web.classroom import BOLLARD, BRAKE, instructor_link, issue, key, links, nonsense, serving

PRACTISED, TORQUE = "flat-pivot", "torque_uniform_pressure"


@pytest.fixture(scope="module")
def served(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("course")
    with chdir(folder):
        write_course(5, "attempts: 2\n")
        issue()
    with serving("issued", cwd=folder) as (_, url):
        yield folder, url


@pytest.fixture
def visit(browser, served, monkeypatch):
    folder, url = served
    monkeypatch.chdir(folder)
    with visitor(browser, url) as open_page:
        yield open_page


def fill(page, answers):
    for part, text in answers.items():
        page.fill(f"#answer-{part}", text)


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name).click()


def test_a_student_practises_makes_a_mistake_and_mends_it(visit):
    page = visit("/?q=pivot")
    page.locator(f"a[href$='/{PRACTISED}']").click()
    page.get_by_role("link", name="My own numbers").click()
    for name, text in {"diameter": "200", "load": "10 kN", "friction_coefficient": "0.06"}.items():
        page.fill(f"#given-{name}", text)
    page.fill("#given-speed", "100")
    press(page, "Use these numbers")
    # T = ⅔ μWR = ⅔ × 0.06 × 10 kN × 0.1 m = 40 N·m. The diameter in place of the radius gives twice that.
    fill(page, {TORQUE: "0,08 kN m"})
    expect(page.locator(f"#reading-{TORQUE}")).to_contain_text("Read as 80 N·m")
    press(page, "Check")
    page.reload()
    part = page.locator(".part", has=page.locator(f"#answer-{TORQUE}"))
    expect(part.locator(".marking")).to_contain_text("diameter")
    expect(part.get_by_text("Look again at")).to_be_hidden()
    part.get_by_text("Hint").click()
    expect(part.get_by_text("Look again at")).to_be_visible()
    fill(page, {TORQUE: "40"})
    press(page, "Check")
    expect(part.locator(".badge")).to_contain_text("Correct")
    press(page, "Show the worked solution")
    expect(page.get_by_role("heading", name="Worked solution")).to_be_in_viewport()


def test_homework_is_handed_in_by_keyboard_alone(visit):
    page = visit(links()["001"])
    tab_to(page.locator(f"a[href$='/{BOLLARD}']"))
    with page.expect_navigation():
        page.keyboard.press("Enter")
    tab_to(page.locator("#answer-held_force"))
    with page.expect_navigation():
        for text in key("001", BOLLARD).values():
            page.keyboard.type(text)
            page.keyboard.press("Enter")
    expect(page.locator(".outcome")).to_contain_text("This problem earns 2 of 2 points")
    page.reload()
    expect(page.locator(".history > details")).to_have_count(1)


def test_a_student_runs_out_of_attempts(visit):
    page, other_tab = (visit(f"{links()['002']}/{BOLLARD}") for _ in range(2))
    fill(page, nonsense("002", BOLLARD))
    # The second click may abort the first one's navigation, so wait for the page that results.
    page.get_by_role("button", name="Hand in all").dblclick()
    expect(page.locator(".entry").first).to_contain_text("1 attempt left", timeout=30_000)
    fill(page, nonsense("002", BOLLARD, 6007))
    press(page, "Hand in all")
    expect(page.locator(".outcome")).to_contain_text("You have used all your attempts")
    expect(page.get_by_role("button", name="Hand in")).to_have_count(0)
    fill(other_tab, key("002", BOLLARD))
    press(other_tab, "Hand in all")
    expect(other_tab.locator(".outcome")).to_contain_text("Not handed in")
    expect(other_tab.locator(".history > details")).to_have_count(2)


def test_everything_works_on_a_phone_with_scripts_off(visit):
    page = visit(f"{links()['003']}/{BOLLARD}", java_script_enabled=False, viewport=PHONE)
    fill(page, {"held_force": "1500 N"})
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.locator("#reading-held_force")).to_contain_text("Read as 1.5 kN")
    fill(page, key("003", BOLLARD))
    press(page, "Hand in all")
    expect(page.locator(".outcome")).to_contain_text("This problem earns 2 of 2 points")
    page = visit(f"/practice/{PRACTISED}", java_script_enabled=False, viewport=PHONE)
    press(page, "Check")
    press(page, "Show the worked solution")
    expect(page.get_by_role("heading", name="Worked solution")).to_be_visible()


def test_every_page_fits_a_phone_and_passes_axe(visit):
    page = visit(f"{links()['004']}/{BRAKE}", viewport=PHONE)
    right = key("004", BRAKE)
    for answers in (right | {"tight_tension": times(right["tight_tension"], 0.5)}, {"tight_tension": "lots"}):
        fill(page, answers)
        press(page, re.compile("^Hand in( all)?$"))
        audit(page)
    page.goto(f"/practice/{PRACTISED}/1")
    fill(page, {TORQUE: "1"})
    press(page, "Check")
    press(page, "Show the worked solution")
    audit(page)
    instructor = [instructor_link() + each for each in ("", "/class", "/student?id=004")]
    for address in ("/?q=band", f"/practice/{PRACTISED}/own", "/nowhere", links()["004"], *instructor):
        page.goto(address)
        audit(page)
