import re
from dataclasses import replace
from html import unescape

import numpy as np
import pytest

from bank.format.loader import load_problem
from bank.homework.issue import Homework
from bank.problem import Image
from grader.results import PartResult, Result, StudentResult
from reports.figures.illustration import figure_html
from reports.pages.handouts import feedback_page, key_index_page, key_page, worksheet_page
from reports.pages.styles import STYLESHEET
from slipmark.course.assignments import parse_assignment
from tests.reports.variants import DATA, any_variant

ASSIGNMENT = """
format: 1
title: Ropes <b>
instructions: Work **alone**.
due: 2027-03-04 17:00
time_zone: Europe/London
extensions: {"008": 2027-03-08 09:00}
problems: [{file: bollard.yaml, points: 10}]
"""
MARKUP = "<img src=x> *a*"
# 200 e^(0.25 × 3π) = 2110.1 N, and (2110.1 − 200) × 0.125 = 238.77 N·m.
GIVENS = {"hand_force": 200, "wrap_angle": 540, "friction_coefficient": 0.25, "bollard_diameter": 250}


@pytest.fixture(scope="module")
def homework():
    assignment = parse_assignment(ASSIGNMENT, "hw.yaml", lambda name, system: load_problem(DATA / name, system))
    numbers = {name: np.array([value, value], dtype=float) for name, value in GIVENS.items()}
    return Homework(assignment, {"007": MARKUP, "008": "Student 08"}, {"bollard": numbers})


def marked(**changes):
    parts = {
        "held_force": PartResult("diagnosed", 0.5, f"Not right.\nHint {MARKUP}", [], MARKUP, step="held_force"),
        "torque": PartResult("follow_through", 0.8, "Follows.", [], "12 N*m", marked_credit=1, comment=MARKUP),
    }
    return StudentResult("007", MARKUP, "graded", 6.5, 10, {"bollard": Result(0.65, parts)}, **changes)


def text_of(page):
    return " ".join(unescape(re.sub("<[^>]*>", " ", page.partition("<main>")[2])).split())


def test_a_worksheet_has_the_students_numbers_and_nothing_of_the_key(homework):
    page = worksheet_page(homework, "007")
    for expected in ("Ropes <b>", MARKUP, "ID 007", "Thursday 4 March 2027, 17:00 GMT", "540°", "10 points", "N·m"):
        assert expected in text_of(page)
    assert "<strong>alone</strong>" in page
    assert not re.search(r"2\.?11|238|Worked", page.partition("<main>")[2])


def test_a_student_with_an_extension_sees_their_own_date(homework):
    assert "Monday 8 March 2027, 09:00 GMT" in text_of(worksheet_page(homework, "008"))


def test_the_key_has_answers_and_working(homework):
    text = text_of(key_page(homework, "007"))
    assert all(each in text for each in ("2.110 kN", "238.8 N·m", "9.425 rad"))


def test_the_index_links_to_each_key(homework):
    page = key_index_page(homework, {"007": "keys/007.html"})
    assert '<a href="keys/007.html">007</a>' in page
    assert "008 Student 08 2.110 kN 238.8 N·m" in text_of(page)


def test_feedback_keeps_the_key_back_unless_asked(homework):
    text = text_of(feedback_page(homework, marked(), False))
    for expected in ("6.5 of 10 points", "✗ Mistake found", f"You wrote {MARKUP}", f"Hint {MARKUP}", "from 5 to 4"):
        assert expected in text
    assert not re.search(r"2\.?11|238|Worked", text)


def test_feedback_with_solutions_points_at_the_faulty_step(homework):
    text = text_of(feedback_page(homework, marked(), True))
    assert "Answer: 238.8 N·m" in text
    assert re.findall(r"went wrong here (\w+ \w+)", text) == ["Held force"]


def test_lateness_and_its_cost_are_stated(homework):
    late = marked(late=True, penalty=0.1, submitted="2027-03-05T10:00:00+01:00")
    text = text_of(feedback_page(homework, late, False))
    assert all(each in text for each in ("Friday 5 March 2027, 09:00 GMT", "Late.", "cost 10%"))


@pytest.mark.parametrize("show_solutions", [False, True])
def test_missing_work_is_not_shown_as_zero(homework, show_solutions):
    text = text_of(feedback_page(homework, StudentResult("008", "Student 08", "missing", None, 10), show_solutions))
    assert "Missing" in text
    assert "0 of" not in text
    assert ("238.8" in text) == show_solutions


def test_no_page_has_a_script_a_style_attribute_or_a_users_markup(homework):
    pages = (worksheet_page(homework, "007"), key_page(homework, "007"), key_index_page(homework, {}))
    for page in (*pages, feedback_page(homework, marked(comment=MARKUP), True)):
        assert not re.search(r"<script|<img|<link|<em>| style=|url\(|Ropes <b>", page)


def test_an_authors_drawing_is_never_inlined():
    image = Image("a.svg", 'A "rope"', "image/svg+xml", b"<svg/>")
    variant = any_variant(replace(load_problem(DATA / "bollard.yaml"), figure=image))
    assert figure_html(variant) == '<img src="data:image/svg+xml;base64,PHN2Zy8+" alt="A &#34;rope&#34;">'


def test_a_bank_figure_shows_the_students_numbers():
    variant = any_variant(load_problem("simple-band-brake"), drum_diameter=475)
    assert re.match(r"<svg.*475 mm", figure_html(variant))


def luminance(colour):
    """As WCAG 2 defines it."""
    channels = (each / 255 for each in bytes.fromhex(colour))
    return np.dot(
        [0.2126, 0.7152, 0.0722], [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels]
    )


def test_every_ink_has_enough_contrast_on_every_background():
    colours = dict(re.findall(r"--([a-z-]+): #([0-9a-f]{6})", STYLESHEET.read_text(encoding="utf-8")))
    darkest_ground = min(luminance(colour) for name, colour in colours.items() if name.endswith("wash"))
    for ink in ("ink", "quiet", "accent", "good", "partial", "bad"):
        assert (darkest_ground + 0.05) / (luminance(colours[ink]) + 0.05) >= 4.5
