"""The drawings of every problem in the bank, on variants that lie far apart in its ranges."""

import re
from pathlib import Path

import pytest

from bank.format.loader import load_problem
from bank.variants.variant import Variant
from reports.figures import _figure_named, draw_diagrams
from reports.figures.illustration import illustration, scene_of, solution_diagrams
from tests.figures import extremes

FILES = sorted((Path(__file__).parents[2] / "bank" / "problems").rglob("*.yaml"))
ILLUSTRATED = [each for each in FILES if re.search(r"^figure: \w+\.\w+", each.read_text("utf-8"), re.MULTILINE)]
TAKE_MOMENTS = {"band-brakes", "block-brakes", "shoe-brakes", "screws", "cone-clutches", "centrifugal-clutches"}


@pytest.mark.parametrize("file", ILLUSTRATED, ids=lambda file: file.stem)
def test_drawings_balance_are_legible_and_have_a_place_in_the_solution(file):
    problem = load_problem(file.stem)
    for variant in extremes(problem, 2):
        diagrams = draw_diagrams(problem.figure, scene_of(variant))
        for drawing in (illustration(variant), *(each.drawing for each in diagrams)):
            assert drawing.collisions() == []
        # A draft with its blanks filled in is what the figure gives from the real texts.
        assert illustration(variant).svg == _figure_named(problem.figure)(scene_of(variant)).svg
        placed = [each.caption for before in solution_diagrams(variant).values() for each in before]
        assert sorted(placed) == sorted(each.caption for each in diagrams)
        if file.parent.name in TAKE_MOMENTS:
            assert any(each.loads for each in diagrams)


def test_a_bolt_groups_arm_has_a_break_only_when_it_is_drawn_short():
    def gaps(eccentricity):
        givens = {"horizontal_spacing": 100, "vertical_spacing": 100, "eccentricity": eccentricity}
        variant = extremes(load_problem("eccentric-bolt-group"), 1)[0]
        return illustration(Variant(variant.problem, {**variant.numbers, **givens})).svg.count('fill="#fff"')

    assert gaps(450) == gaps(150) + 2  # One in the plate, and one in its dimension.
