"""Mistakes that no author listed. Each wrong number is worked here by plain arithmetic, from the wrong formula."""

import math
import random

import numpy as np
import pytest

import slipmark
from bank.homework.policy import Policy
from grader.marking import mark
from tests.rules.papers import marked, marks, variant_of

GIVENS = "{a: 7.3 m, b: 4.1 m, c: 1.7 m, load: 370 N, mu: 0.27, slope: 23 deg, power: 3.7 hp, strain: 0.0005}"
A, B, C, LOAD, MU, SLOPE = 7.3, 4.1, 1.7, 370, 0.27, math.radians(23)


def result(folder, formula, unit, value):
    fields = f"givens: {GIVENS}\nsteps: {{x: '{formula}'}}\nparts: {{x: {{ask: X, unit: '{unit}'}}}}"
    return marked(variant_of(folder, fields), f"{value:.4g}")[0]


@pytest.mark.parametrize(
    ("formula", "unit", "value", "mistake"),
    [
        ("a * b + b * c + c^2", "m^2", A * B + C**2, "term-dropped"),
        ("a * b - b * c + c^2", "m^2", A * B + B * C + C**2, "term-sign"),
        ("pi * a * b", "m^2", A * B, "factor-dropped"),
        ("mu * load * a", "N*m", MU * MU * LOAD * A, "factor-extra"),
        ("load * a / mu", "N*m", LOAD * A * MU, "times-for-divide"),
        ("load / (a * b * c)", "N/m^3", LOAD / A * B * C, "bracket-lost"),
        ("load * (mu + 1.3)", "N", LOAD * MU + 1.3, "bracket-lost"),
        ("a^2 - b^2", "m^2", (A - B) ** 2, "power-of-sum"),
        ("sqrt(a^2 + b^2)", "m", A + B, "power-of-sum"),
        ("(a * b * c)^(1/3)", "m", math.sqrt(A * B * C), "wrong-power"),
        ("(a * b * c)^(2/3)", "m^2", (A * B * C) ** 2 / 3, "bracket-lost"),
        ("1 / (1 / a + 1 / b)", "m", A + B, "power-of-sum"),
        ("a^4 / b", "m^3", A**2 / B, "wrong-power"),
        ("load * (a / b)^3", "N", LOAD * A / B, "wrong-power"),
        ("1 / a + c / b^2 + 1 / b", "1/m", C / B**2, "term-dropped"),
        ("load * a", "N*m", LOAD * B, "wrong-quantity"),
        ("atan(b / a)", "deg", math.degrees(math.tan(B / A)), "wrong-function"),
        ("max(a * b, 2 * c^2)", "m^2", 2 * C**2, "wrong-function"),
        ("load * a", "N*m", 730 * A, "given-miscopied"),
        ("power / load", "ft/s", 3.7 * 746 / (LOAD / 4.4482), "wrong-conversion"),
    ],
)
def test_a_generic_edit_is_named(tmp_path, formula, unit, value, mistake):
    part = result(tmp_path, formula, unit, value)
    assert (part.status, part.credit) == ("diagnosed", 0.5)
    assert part.explanations[0] == [mistake]
    assert len(part.explanations) <= 2


@pytest.mark.parametrize("formula", ["2 * pi * a * mu", "a * mu * 2 * pi", "pi * (a * 2) * mu", "mu * (pi * a) * 2"])
def test_the_order_of_the_authors_factors_does_not_matter(tmp_path, formula):
    assert result(tmp_path, formula, "m", A * MU).explanations[0] == ["missing-2pi"]


def test_another_quantity_that_is_handed_in_is_named(tmp_path):
    fields = """
givens: {mass: 37 kg, slope: 23 deg, mu: 0.27}
steps: {weight: mass * g, normal: weight * cos(slope), push: weight * sin(slope) + mu * normal}
parts: {push: {ask: The push, unit: N}}
"""
    (push,) = marked(variant_of(tmp_path, fields), f"{37 * 9.81 * math.cos(SLOPE):.4g}")
    assert push.explanations[0] == ["other-answer"]
    assert "hand in the normal instead" in push.feedback


@pytest.mark.parametrize(
    ("givens", "formula", "unit", "typed"),
    [
        ("length: 750 mm, gap: 0.8 mm, strain: 0.0005", "strain + gap / length", "", "0.000500"),
        ("p: 3.7 MPa, area: 0.0013 m^2, mass: 370 kg", "mass * g + p * area", "N", "3630"),
        ("power: 3.7 MW, speed: 430 m/s, mass: 370 kg", "mass * g + power / speed", "N", "3630"),
    ],
)
def test_a_huge_unit_error_that_only_makes_a_term_vanish_loses_to_a_dropped_term(
    tmp_path, givens, formula, unit, typed
):
    fields = f"givens: {{{givens}}}\nsteps: {{x: {formula}}}\nparts: {{x: {{ask: X, unit: '{unit}'}}}}"
    (part,) = marked(variant_of(tmp_path, fields), typed)
    assert part.explanations[0] == ["term-dropped"]


@pytest.mark.parametrize(("value", "units"), [(3700 / 0.043, "in SI units"), (3700 / 43 * 1e6, "in N and mm")])
def test_an_edit_that_upsets_the_dimensions_says_which_units_it_was_worked_in(tmp_path, value, units):
    fields = """
givens: {force: 3700 N, width: 43 mm, depth: 17 mm}
steps: {stress: force / (width * depth)}
parts: {stress: {ask: The stress, unit: Pa}}
"""
    (stress,) = marked(variant_of(tmp_path, fields), f"{value:.4g}")
    assert stress.hints[1].startswith(f"Your number is what stress = force/width gives, worked {units}. The depth is")


@pytest.mark.parametrize(
    ("formula", "value", "said", "withheld"),
    [
        ("a * b + b * c", A * B, "Your number is what x = a·b gives.", "b·c"),
        ("a * b - c^2", A * B + C**2, "Your number is what x = a·b + c² gives. Check the sign of c².", "a·b − c²"),
        ("mu * a * b", A * B, "The value of μ is missing.", "μ·a·b"),
        ("a * b - c^2", (A * B - C**2) / 2, "halve the value of x", "a·b"),
    ],
)
def test_feedback_shows_the_students_formula_and_never_the_right_one(tmp_path, formula, value, said, withheld):
    feedback = result(tmp_path, formula, "m^2", value).feedback
    assert said in feedback
    assert withheld not in feedback


def test_a_given_called_d_can_be_taken_for_a_radius(tmp_path):
    fields = "givens: {d: 43 mm}\nsteps: {area: pi * d^2 / 4}\nparts: {area: {ask: The area, unit: mm^2}}"
    assert marks(variant_of(tmp_path, fields), f"{math.pi * 43**2:.4g}") == "diameter-as-radius"


def test_a_wrong_sign_in_one_equation_is_named_and_shown(tmp_path):
    fields = """
givens: {m1: 12 kg, m2: 7 kg, mu: 0.3}
equations: [{for: {T: N, a: m/s^2}, hold: [T - mu * m1 * g = m1 * a, m2 * g - T = m2 * a]}]
parts: {a: {ask: The acceleration, unit: m/s^2}}
"""
    (part,) = marked(variant_of(tmp_path, fields), f"{(7 + 0.3 * 12) * 9.81 / 19:.4g}")
    assert part.explanations[0] == ["term-sign"]
    assert "T + μ·m₁·g − m₁·a = 0" in part.feedback


@pytest.mark.parametrize(
    ("problem", "paper", "at", "first", "never"),
    [
        # T₁ = T/R, with a right ratio.
        ("simple-band-brake", "3.08|2150", 1, "term-dropped", "degrees-as-radians"),
        # I = mk²/2, with a right torque.
        ("band-and-block-brake", "2.66|810|7.50", 2, "factor-extra", "diameter-as-radius"),
        # ⅓ for ⅔, and the last part counts both faces.
        ("plate-clutch-new-and-worn", "111|238|190|450", 1, "factor-dropped", "one-face-only"),
    ],
)
def test_a_mistake_that_a_right_answer_rules_out_is_not_offered(problem, paper, at, first, never):
    explanations = marked(slipmark.variant(problem, 1), paper)[at].explanations
    assert explanations[0] == [first]
    assert [never] not in explanations


@pytest.mark.parametrize(
    ("problem", "typed", "never"),
    [
        ("short-lining-shoe", "1432", "calculator"),
        ("prony-dynamometer", "32.81", "in in"),
        ("caliper-brake", "194.4", "to m"),
    ],
)
def test_no_cause_is_given_that_this_problem_cannot_have(problem, typed, never):
    assert never not in marked(slipmark.variant(problem, 1), typed)[0].feedback


@pytest.mark.parametrize(
    ("value", "said"), [(-30.5, "Its sign is wrong."), (-47.3, "Its sign and its size are both wrong.")]
)
def test_the_sign_alone_is_blamed_only_when_the_size_is_about_right(tmp_path, value, said):
    fields = "givens: {a: 7.3 m, b: 4.1 m}\nsteps: {x: a * b}\nparts: {x: {ask: X, unit: m^2}}"
    assert said in marked(variant_of(tmp_path, fields), str(value))[0].feedback


def test_the_rounding_of_right_answers_may_add_to_that_of_the_later_steps():
    # Three-figure working, in which the trailing pin's reaction is a small difference of large forces.
    variant = slipmark.variant("drum-brake-pressures", 20)
    assert set(marks(variant, "1090|403|662|245|907|8260|952").split(" | ")) == {"correct"}


def test_a_student_gets_the_same_marks_alone_as_in_a_class():
    variant, chance = slipmark.variant("simple-band-brake", 3), random.Random(1)
    factors = (1, 1, 1, 1.013, 0.987, 2, 0.5, -1, 1000, 1.37, None)
    papers = [
        [f"{key.value * factor:.3g}" if (factor := chance.choice(factors)) else "" for key in variant.key.values()]
        for _ in range(40)
    ]
    numbers = {name: np.full(len(papers), value) for name, value in variant.numbers.items()}
    alone = [slipmark.check(variant, dict(zip(variant.key, paper, strict=True))) for paper in papers]
    assert mark(variant.problem, numbers, papers, Policy()) == alone
    assert {part.status for each in alone for part in each.parts.values()} >= {
        "diagnosed",
        "incorrect",
        "follow_through",
    }


@pytest.mark.parametrize(
    ("formula", "unit", "value", "mistake"),
    [
        ("load * a^2 / 8", "N*m^2", LOAD * A**2 / 4, "factor-dropped"),
        ("load / tan(slope)", "N", LOAD * math.tan(SLOPE), "sin-cos-swapped"),
    ],
)
def test_a_mistake_that_the_authors_formula_hides_is_offered(tmp_path, formula, unit, value, mistake):
    assert [mistake] in result(tmp_path, formula, unit, value).explanations


def test_a_given_that_is_neglected_everywhere_is_one_dropped_term(tmp_path):
    fields = """
givens: {gauge: 217 kPa, atmosphere: 101 kPa, ratio: 1.37}
steps: {x: (gauge + atmosphere) * ratio - atmosphere}
parts: {x: {ask: The new gauge pressure, unit: kPa}}
"""
    (pressure,) = marked(variant_of(tmp_path, fields), f"{217 * 1.37:.4g}")
    assert ["term-dropped"] in pressure.explanations
    assert "neglect the atmosphere" in pressure.feedback


def test_an_edit_is_tried_in_the_one_unit_that_its_givens_share(tmp_path):
    fields = (
        "givens: {f: 17.3 cm, u: 41 cm}\nsteps: {v: 1 / (1 / f - 1 / u)}\nparts: {v: {ask: The distance, unit: cm}}"
    )
    (distance,) = marked(variant_of(tmp_path, fields), f"{1 / 17.3 - 1 / 41:.4g}")
    assert ["ratio-inverted"] in distance.explanations
    assert "v = 1/f − 1/u gives, worked in cm" in distance.feedback
    assert "It is also" not in distance.feedback


def test_a_unit_error_that_hides_a_term_entirely_does_not_speak_for_the_dropped_term(tmp_path):
    fields = """
givens: {inlet: 173 mm, throat: 113 mm, v: 7.3 m/s}
steps: {x: v / sqrt(1 - (throat / inlet)^4)}
parts: {x: {ask: The speed, unit: m/s}}
"""
    assert marks(variant_of(tmp_path, fields), "7.300") in ("term-dropped", "factor-dropped")
