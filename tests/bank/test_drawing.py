import hashlib

import numpy as np
import pytest

from bank.format.loader import load_problem, parse_problem
from bank.variants.drawing import draw
from bank.variants.sampling import attempts, sample, seeds_for
from bank.variants.screening import screen
from tests.courses import DATA

STUDENTS = [f"{number:03}" for number in range(300)]
RING = """
format: 1
id: ring
title: Ring
statement: S
givens:
  inner: {{from: 100, to: 100, unit: mm}}
  outer: {{from: 102, to: {widest}, step: 0.5, unit: mm}}
steps:
  reach:
    formula: (outer + inner) / 2
    mistakes:
      pressure-for-wear: {{formula: 2 / 3 * (outer^3 - inner^3) / (outer^2 - inner^2)}}
parts:
  reach: {{ask: R, unit: mm}}
{extra}
"""


def ring(widest, extra=""):
    return parse_problem(RING.format(widest=widest, extra=extra), "ring.yaml")


def test_the_generator_is_sha256_and_splitmix64():
    def digest(*texts):
        return int(hashlib.sha256("".join(f"{len(t)}:{t}" for t in texts).encode()).hexdigest()[:16], 16)

    def mix(z):
        z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        z = (z ^ z >> 27) * 0x94D049BB133111EB % 2**64
        return z ^ z >> 31

    assert mix(0x9E3779B97F4A7C15) == 0xE220A8397B1DCDAF  # SplitMix64's first output from the seed 0.
    seed = mix((digest("secret", "007", "bollard") + 0x9E3779B97F4A7C15) % 2**64)
    drawn = sample(load_problem(DATA / "bollard.yaml"), attempts(seeds_for("secret", ["007"], "bollard"), 0, 1))
    assert drawn["hand_force"].tolist() == [100 + 10 * (mix(seed ^ digest("hand_force")) % 21)]


def test_the_numbers_for_a_fixed_secret_never_change():
    drawn = draw(load_problem(DATA / "bollard.yaml"), "secret", ["007", "008"])
    assert {name: values.tolist() for name, values in drawn.items()} == {
        "hand_force": [200, 300],
        "wrap_angle": [570, 480],
        "friction_coefficient": [0.25, 0.26],
        "bollard_diameter": [400, 400],
    }


def test_every_draw_meets_the_requirement_and_few_share_a_key():
    drawn = draw(load_problem(DATA / "bollard.yaml"), "secret", STUDENTS)
    ratio = np.exp(drawn["friction_coefficient"] * np.radians(drawn["wrap_angle"]))
    assert ratio.min() > 5
    assert len(set(zip(ratio * drawn["hand_force"], drawn["bollard_diameter"], strict=True))) == len(STUDENTS)


def test_later_students_change_no_earlier_draw():
    problem = load_problem(DATA / "bollard.yaml")
    few, many = draw(problem, "secret", STUDENTS[:200]), draw(problem, "secret", STUDENTS)
    assert all((few[name] == many[name][:200]).all() for name in few)


def test_a_draw_on_which_a_mistake_would_pass_is_not_issued():
    outer = draw(ring(250), "secret", STUDENTS)["outer"]
    assert (2 / 3 * (outer**3 - 100**3) / (outer**2 - 100**2) / ((outer + 100) / 2)).min() > 1.015


def test_a_mistake_can_be_waived_by_name():
    assert draw(ring(250, "waive: [pressure-for-wear]"), "secret", STUDENTS)["outer"].min() < 120


def test_a_mistake_that_no_draw_shows_is_waived_automatically():
    assert "pressure-for-wear" in [each.mistake.id for each in screen(ring(125)).rare]
    assert len(draw(ring(125), "secret", STUDENTS)["outer"]) == len(STUDENTS)


def test_a_small_difference_of_large_terms_is_not_issued():
    text = (
        "format: 1\nid: gap\ntitle: T\nstatement: S\ngivens: {a: {from: 3.2, to: 9, step: 0.01}}\n"
        "steps: {root: sqrt(a), gap: root - 1.77}\nparts: {gap: {ask: G}}"
    )
    gap = np.sqrt(draw(parse_problem(text, "gap.yaml"), "secret", STUDENTS)["a"]) - 1.77
    exact = np.isclose(gap, gap.round(2))
    assert (0.005 / gap[~exact]).max() < 0.03


@pytest.mark.parametrize("given", ["{from: 0.2, to: 0.35, step: 0.01}", "{formula: b / 7, round: 0.01}"])
def test_the_key_uses_the_numbers_as_they_are_shown(given):
    text = (
        f"format: 1\nid: t\ntitle: T\nstatement: S\ngivens: {{b: {{from: 1, to: 9}}, a: {given}}}\n"
        "steps: {x: a * b}\nparts: {x: {ask: X}}"
    )
    assert all(each == float(f"{each:.2f}") for each in draw(parse_problem(text, "t.yaml"), "s", STUDENTS)["a"])
