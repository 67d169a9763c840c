"""What is shared among a class's pages, or left out of them, changes nothing that a reader sees."""

import re
import sys
from cmath import rect
from math import pi, tau

import numpy as np
import pytest

from bank.format.loader import load_problem
from bank.homework.assignment import Assignment, Item
from bank.homework.issue import Homework
from bank.homework.policy import Policy
from bank.homework.schedule import Schedule
from grader.results import PartResult, Result, StudentResult
from reports.figures import Scene
from reports.figures.drafts import Drafts
from reports.figures.kit import Sketch, arc_points, reused
from reports.figures.paths import path_data
from reports.pages.handouts import feedback_page, key_page, worksheet_page
from reports.pages.styles import styled
from slipmark.course.assignments import parse_assignment
from tests.reports.variants import EVERY_CONSTRUCT, any_variant

PROBLEM = """
format: 1
id: stock
title: Stock
statement: A bar is {{ length }} long.
givens:
  length: {from: 1, to: 200, step: 1, unit: m}
  cut: {from: 1, to: 2, step: 1, unit: m}
steps:
  left: length + cut
parts:
  left: {ask: "Add {{ cut }}.", unit: m}
"""


def test_straight_lines_are_written_from_each_point_to_the_next():
    assert path_data([1 + 2j, 11 + 2j, 11 - 3j, 8.5 + 0j]) == "M1-2h10v5l-2.5-3"


def test_a_polygon_is_closed_without_drawing_a_side_again():
    sketch = Sketch()
    sketch.polygon(0, 10, 10 + 5j)
    assert 'd="M0 0h10v-5z"' in sketch.finish("A wedge").svg


def test_rounding_does_not_add_up_along_a_line():
    steps = re.findall(r"h([\d.]+)", path_data([at * 0.14 + 0j for at in range(101)]))
    assert sum(map(float, steps)) == pytest.approx(14)


@pytest.mark.parametrize(("end", "path"), [(pi / 2, "M50 0a50 50 0 0 0 -50-50"), (-pi / 2, "M50 0a50 50 0 0 1 -50 50")])
def test_points_on_a_circle_become_an_arc_that_turns_their_way(end, path):
    assert path_data(arc_points(0, 50, 0, end)) == path


@pytest.mark.parametrize(("sides", "radius"), [(6, 3), (24, 100)])
def test_a_regular_polygon_keeps_its_corners(sides, radius):
    assert "a" not in path_data([rect(radius, tau * at / sides) for at in range(sides + 1)])


def test_a_reused_shape_is_drawn_once_and_reaches_every_sketch_whole():
    drawn = []

    def tag(sketch, at):
        drawn.append(at)
        sketch.line(0, at)
        sketch.label("tag", at, 1)
        return 2 * at

    shared, first, second, plain = reused(tag), Sketch(), Sketch(), Sketch()
    shared(first, 40)
    first.circle(0, 9)
    assert shared(second, 40) == 80
    assert drawn == [40]
    tag(plain, 40)
    assert second.finish("A tag").svg == plain.finish("A tag").svg


def test_a_draft_serves_only_scenes_that_agree_on_every_value_that_it_read():
    drawn = []

    def rod(scene):
        drawn.append(scene)
        sketch = Sketch()
        sketch.line(0, scene["long"] if scene["is_long"] else 10)
        sketch.label(scene.label("load"), 30j)
        return sketch.finish(f"It carries {scene.texts['load']}.")

    drafts = Drafts(rod)
    # Each row ends with how many drafts there should then be.
    for is_long, long, load, count in [(0, 50, 1, 1), (0, 60, 2, 1), (1, 60, 3, 2), (1, 70, 4, 3), (1, 60, 5, 3)]:
        scene = Scene({"is_long": is_long, "long": long, "load": load}, {"load": f"{load} N"}, {"load": "W"})
        svg = drafts(scene).svg
        assert f'd="M0 0h{long if is_long else 10}"' in svg
        assert re.findall(r"(\d) N", svg) == [str(load)] * 2
        assert len(drawn) == count


def test_a_page_has_the_rules_for_its_own_classes_only():
    page = styled('<style></style><p class="badge good"><dl class="facts"><div class="room">')
    for kept in (
        ":root{",
        ".badge{",
        ".good{",
        "th:not([class]){",
        ".facts dt{font:",
        "@page{",
        ".room{display:block}",
    ):
        assert kept in page
    assert not re.search(r"\.bad\b|\.solution|\.kind|/\*", page)
    assert page.count("{") == page.count("}")


@pytest.fixture
def homework(tmp_path):
    (tmp_path / "stock.yaml").write_text(PROBLEM, encoding="utf-8")
    text = "format: 1\ntitle: Bars\nproblems: [stock.yaml]\n"
    assignment = parse_assignment(text, "hw.yaml", lambda name, system: load_problem(tmp_path / name, system))
    rows = np.arange(150.0)
    numbers = {"length": rows + 1, "cut": rows % 2 + 1}
    return Homework(assignment, {f"s{row}": "" for row in range(150)}, {"stock": numbers})


def test_each_student_is_solved_with_their_own_numbers_in_any_order(homework):
    [item] = homework.assignment.items
    for row in (149, 0, 63, 64, 128, 1):
        assert homework.solved_variant(item, f"s{row}").values["left"] == (row + 1) + (row % 2 + 1)


def test_a_question_that_holds_a_given_is_not_shared_with_one_that_has_another(homework):
    asked = [re.search(r"Add <[^>]*>(\d)", worksheet_page(homework, f"s{row}"))[1] for row in range(4)]
    assert asked == ["1", "2", "1", "2"]


def test_a_shared_question_has_each_students_own_key_beside_it(homework):
    keys = [re.findall(r'<span class="points">(\d+) m<', key_page(homework, f"s{row}")) for row in range(4)]
    assert keys == [["2"], ["4"], ["4"], ["6"]]


def forget_everything():
    for module in [each for name, each in sys.modules.items() if name.startswith(("reports.", "bank.variants."))]:
        for name, each in vars(module).items():
            # These hold nothing of any variant, and are slow to make again.
            if hasattr(each, "cache_clear") and name not in ("_environment", "_parser", "_load", "_load_diagrams"):
                each.cache_clear()


@pytest.mark.parametrize("name", ["simple-band-brake", "cone-clutch-dimensions", EVERY_CONSTRUCT])
def test_pages_made_in_a_class_equal_pages_made_alone(name):
    problem = load_problem(name)
    first, second = (any_variant(problem, seed).numbers for seed in (1, 2))
    # Those who differ in one given have the most to share.
    rows = [first, *(first | {given: second[given]} for given in list(first)[:3]), second]
    numbers = {given: np.array([row[given] for row in rows]) for given in first}
    assignment = Assignment("Shared", "", (Item(problem, 1),), Policy(), Schedule(), "")
    work = Homework(assignment, {f"s{row}": "" for row in range(len(rows))}, {problem.id: numbers})

    def pages(student):
        return worksheet_page(work, student), key_page(work, student)

    in_class = {student: pages(student) for student in work.names}
    for student in work.names:
        forget_everything()
        assert pages(student) == in_class[student]


def feedback(homework, student="s0", show_solutions=False, **changes):
    part = {"status": "incorrect", "credit": 0, "feedback": "Not right.\nLook again.", "typed": "7 m", "value": 7}
    result = Result(0, {"left": PartResult(explanations=[], **part | changes)})
    return feedback_page(homework, StudentResult(student, "", "graded", 0, 1, {"stock": result}), show_solutions)


@pytest.mark.parametrize(
    ("changes", "shown"),
    [
        ({"typed": "<8> m"}, "<bdi>&lt;8&gt; m</bdi>"),
        ({"typed": "9" * 400}, "9…</bdi>"),
        ({"feedback": "Read as <8>.\nLook again."}, '"reading">Read as &lt;8&gt;.</p>'),
        ({"feedback": "Not right.\nMind \0 the sign."}, "Mind \0 the sign."),
        ({"status": "diagnosed"}, "Mistake found"),
        ({"credit": 0.5}, "0.5 of 1"),
        ({"marked_credit": 1}, "Mark changed"),
        ({"comment": "See me."}, "See me."),
        ({"value": None}, "<p>Not right.</p>"),
        ({"student": "s1"}, 'Add <span class="whole">2'),
        ({"show_solutions": True}, 'Answer: <b class="whole">2 m'),
        ({"show_solutions": True, "student": "s2"}, 'Answer: <b class="whole">4 m'),
    ],
)
def test_nothing_of_one_students_feedback_reaches_the_next(homework, changes, shown):
    first = feedback(homework)
    feedback(homework, show_solutions=True)
    assert shown in feedback(homework, **changes)
    assert shown not in first
    assert feedback(homework) == first
