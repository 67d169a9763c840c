"""A reference solver can read tables, solve equations and name its laws, as the how-to shows."""

import re
from math import exp, radians
from pathlib import Path

import msgspec
import pytest

import slipmark
from bank.format.loader import parse_problem
from bank.lint import lint_problem
from bank.variants.variant import seeded_variant
from reports.lint_display import check_display
from slipmark.api import variant_of
from slipmark.course.issuing.frozen import load_source
from slipmark.course.issuing.schema import ProblemSource
from solvers.errors import SlipmarkError
from solvers.graph.equations import Equation, Unknown, solved_together
from solvers.graph.steps import Pitfall
from solvers.mistakes.catalogue import Mistake

PAGE = (Path(__file__).parents[2] / "docs" / "writing-solvers.md").read_text(encoding="utf-8")
HOW_TO = PAGE.partition("Draw the figure")[0]
NAMES = {}
exec("".join(re.findall(r"```python\n(.*?)```", HOW_TO, re.DOTALL)), NAMES)
BELT = """\
format: 1
id: belt
title: Belt
statement: Given {{ power }}, {{ belt_speed }}, {{ wrap_angle }}, {{ friction_coefficient }} and {{ strength }}.
solver: belts.sized
givens:
  power: {from: 6, to: 9, step: 0.1, unit: kW}
  belt_speed: {from: 10, to: 14, step: 0.5, unit: m/s}
  wrap_angle: {from: 150, to: 175, step: 5, unit: deg}
  friction_coefficient: {from: 0.25, to: 0.35, step: 0.01}
  strength: 14 N/mm
parts:
  tight_tension: {ask: The tight tension, unit: N}
  width: {ask: The standard width, unit: mm}
"""
GIVENS = {"power": "7.5 kW", "belt_speed": "12 m/s", "wrap_angle": "160 deg", "friction_coefficient": 0.3}
RATIO = exp(0.3 * radians(160))
TIGHT = 625 * RATIO / (RATIO - 1)


def belt(text=BELT, steps=NAMES["SIZED"]):
    return parse_problem(text, "belt.yaml", solvers=lambda _: steps)


def findings(problem):
    return [each.code for each in lint_problem([problem], check_display).findings if each.level != "note"]


def test_it_is_solved_diagnosed_and_linted():
    variant = variant_of(belt(), GIVENS)
    assert variant.key["tight_tension"].value == pytest.approx(TIGHT)
    assert 63 < TIGHT / 14 < variant.key["width"].value == 80
    assert slipmark.check(variant, {"width": "63"}).parts["width"].explanations[0] == ["rounded-down"]
    assert [each.title for each in variant.problem.printed_tables] == ["Standard belts"]
    assert findings(variant.problem) == []


def test_lint_checks_its_law():
    steps = tuple(each.but(formula="2 * tight_tension / strength") if each.law else each for each in NAMES["SIZED"])
    assert "law" in findings(belt(steps=steps))


def test_it_comes_back_whole_from_the_record():
    stored = msgspec.json.encode(ProblemSource(BELT, NAMES["SIZED"]))
    again = load_source(msgspec.json.decode(stored, type=ProblemSource), "belt.yaml", "si")
    assert again.graph.steps == belt().graph.steps
    assert seeded_variant(again, 3).key == seeded_variant(belt(), 3).key


def test_a_problem_reads_its_solvers_table():
    text = BELT + "  spare: {ask: The next width, unit: mm}\nsteps:\n  spare: next_size(belts.width, width + 1 mm)\n"
    assert variant_of(belt(text), GIVENS).key["spare"].value == 100


def test_a_problems_table_replaces_its_solvers():
    problem = belt(BELT + "tables: {belts: {columns: {width: mm}, rows: [[50], [75], [90], [120]]}}")
    variant = variant_of(problem, GIVENS)
    assert variant.key["width"].value == 90
    assert slipmark.check(variant, {"width": "75"}).parts["width"].explanations[0] == ["rounded-down"]


@pytest.mark.parametrize("new", ["steps: {slack_tension: 400 N}\ngivens:", "givens:\n  slack_tension: 400 N"])
def test_one_unknown_cannot_be_replaced_alone(new):
    with pytest.raises(SlipmarkError, match="finds 'slack_tension' together with 'tight_tension'"):
        belt(BELT.replace("givens:", new))


def test_a_pitfall_in_one_equation_changes_every_unknown():
    ignored = Pitfall(
        Mistake("slack-ignored", "concept", "left it out"), "tight_tension * belt_speed = power", "do", ""
    )
    tensions = solved_together(
        [Unknown("tight_tension", "N"), Unknown("slack_tension", "N")],
        [
            Equation("tight_tension = tension_ratio * slack_tension"),
            Equation("(tight_tension - slack_tension) * belt_speed = power", pitfalls=(ignored,)),
        ],
    )
    steps = (*(each for each in NAMES["SIZED"] if not each.equations), *tensions)
    variant = variant_of(belt(BELT + "  slack_tension: {ask: The slack tension, unit: N}", steps), GIVENS)
    parts = slipmark.check(variant, {"tight_tension": "625", "slack_tension": f"{625 / RATIO:.1f}"}).parts
    assert ["slack-ignored"] in parts["tight_tension"].explanations
    assert parts["slack_tension"].status == "follow_through"
