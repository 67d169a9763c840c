"""Causes that fit a number but are not to be named, and the true ones that are named in their place.

Each wrong number is worked here by plain arithmetic, from the wrong formula.
"""

import math

import pytest

import slipmark
from tests.rules.papers import marked, marks, variant_of


@pytest.mark.parametrize(
    ("formula", "unit", "value"),
    [("slope / 2", "rad", 1 / 2), ("mu * load / arm", "N/m", 0.27 / 7.3), ("mu * load", "N", 0.27 / 370)],
)
def test_nobody_is_told_that_they_lost_the_main_quantity(tmp_path, formula, unit, value):
    fields = f"""
givens: {{arm: 7.3 m, load: 370 N, mu: 0.27, slope: 23 deg}}
steps: {{x: {formula}}}
parts: {{x: {{ask: X, unit: {unit}}}}}
"""
    (part,) = marked(variant_of(tmp_path, fields), f"{value:.4g}")
    assert not {"factor-dropped", "times-for-divide"} & {each for ids in part.explanations for each in ids}


def test_a_share_can_be_taken_for_the_amount(tmp_path):
    fields = """
givens: {length: 7.3 m, strain: 0.27}
steps: {stretch: length * strain, x: length + stretch}
parts: {x: {ask: X, unit: m}}
"""
    (part,) = marked(variant_of(tmp_path, fields), f"{7.3 + 0.27:.4g}")
    assert ["factor-dropped"] in part.explanations


@pytest.mark.parametrize(("lost", "factor"), [("2", 2), ("π", math.pi)])
def test_a_factor_that_is_lost_in_converting_rpm_is_a_dropped_factor(tmp_path, lost, factor):
    fields = """
givens: {torque: 37 N*m, speed: 430 rpm}
steps: {power: torque * speed}
parts: {power: {ask: The power, unit: W}}
"""
    (power,) = marked(variant_of(tmp_path, fields), f"{37 * 2 * math.pi * 430 / 60 / factor:.4g}")
    assert power.explanations[0] == ["factor-dropped"]
    assert f"leave out the {lost} in converting the speed" in power.feedback


def test_a_power_of_a_sum_is_mistaken_above_and_below_the_line_at_once(tmp_path):
    fields = """
givens: {a: 7.3 m, b: 4.1 m}
steps: {x: 0.7 * (a^3 - b^3) / (a^2 - b^2)}
parts: {x: {ask: X, unit: m}}
"""
    assert marks(variant_of(tmp_path, fields), f"{0.7 * (7.3 - 4.1):.4g}") == "power-of-sum"


@pytest.mark.parametrize("kept", [(370, 530), (110, 170)])
def test_either_term_can_be_dropped_from_two_formulas_of_one_shape(tmp_path, kept):
    fields = """
givens: {a: 370 N, b: 110 N, c: 530 N, d: 170 N, arm: 0.43 m}
steps: {x: (a - b) * arm, y: (c - d) * arm}
parts: {x: {ask: X, unit: N*m}, y: {ask: Y, unit: N*m}}
"""
    paper = " | ".join(f"{force * 0.43:.4g}" for force in kept)
    assert marks(variant_of(tmp_path, fields), paper) == "term-dropped | follow_through"


def test_an_answer_can_be_taken_to_equal_its_sibling(tmp_path):
    fields = """
givens: {load: 370 N, mu: 0.27, ratio: 1.7}
steps: {front_force: load * exp(mu), rear_force: load * sqrt(ratio) / 3}
parts: {front_force: {ask: The front force, unit: N}, rear_force: {ask: The rear force, unit: N}}
"""
    _, rear = marked(variant_of(tmp_path, fields), "484.7 | 484.7")
    assert "take the rear force to equal the front force" in rear.feedback


def test_a_mistake_that_is_ruled_out_lends_no_probability_to_another():
    # 82.8 N is μ times the key. Leaving μ out of the normal force gives it, but the right normal force rules that out.
    givens = {"drum_diameter": "400 mm", "braking_torque": "64 N*m", "normal_arm": "220 mm", "force_arm": "850 mm"}
    variant = slipmark.variant("block-line-through-fulcrum", givens=givens | {"friction_coefficient": "0.29"})
    assert marks(variant, "1100 | 82.8") == "correct | incorrect"


def test_a_calculator_in_the_wrong_mode_is_named_while_the_small_term_still_shows():
    # 6580 × (sin 0.2094° + 0.21 cos 0.2094°) = 1406 N, of which the sine's term is 1.7%.
    givens = {"power": "24 kW", "speed": "850 rpm", "semi_angle": "12 deg", "mean_diameter": "390 mm"}
    variant = slipmark.variant("cone-clutch-engaging-force", givens=givens | {"friction_coefficient": "0.21"})
    assert marks(variant, "6580 | 1410") == "correct | calculator-mode"


# force = 110 − 0.27 × 1370 = −259.9 N; size = 259.9 N; work = 259.9 × 0.43 = 111.8 J
SIGNED = """
givens: {push: 110 N, mu: 0.27, load: 1370 N, travel: 0.43 m}
steps: {force: push - mu * load, size: abs(force), work: size * travel}
parts: {force: {ask: The force, unit: N}, size: {ask: Its size, unit: N}, work: {ask: The work, unit: J}}
"""


def test_an_invented_number_is_not_taken_for_the_later_answer_that_follows_from_it(tmp_path):
    assert marks(variant_of(tmp_path, SIGNED), "3.3 | 3.3") == "incorrect | follow_through"


def test_a_swap_is_named_only_if_both_answers_show_it(tmp_path):
    variant = variant_of(tmp_path, SIGNED)
    assert marks(variant, "-259.9 | 111.8 | 259.9") == "correct | parts-swapped | follow_through"
    assert ["parts-swapped"] not in marked(variant, "-259.9 | 111.8")[1].explanations


def test_the_lost_minus_of_a_temperature_is_named(tmp_path):
    fields = """
givens: {inside: 19 degC, outside: -12 degC, conductance: 4.3 W/K}
steps: {loss: conductance * (inside - outside)}
parts: {loss: {ask: The loss, unit: W}}
"""
    (loss,) = marked(variant_of(tmp_path, fields), f"{4.3 * (19 - 12):.3g}")
    assert "lose the minus of the outside" in loss.feedback


def test_two_causes_that_show_one_formula_are_said_once(tmp_path):
    fields = """
givens: {lead_angle: 7 deg, friction_angle: 12 deg}
steps: {effort: exp(friction_angle - lead_angle)}
parts: {effort: {ask: The effort}}
"""
    (effort,) = marked(variant_of(tmp_path, fields), f"{math.exp(math.radians(7 - 12)):.4g}")
    assert len(effort.explanations) == 2
    assert effort.feedback.count(" gives") == 1


def test_a_quantity_can_be_wrong_in_one_of_its_two_places(tmp_path):
    fields = (
        "givens: {wet: 1.873 kg, dry: 1.417 kg}\nsteps: {x: (wet - dry) / dry}\nparts: {x: {ask: The water content}}"
    )
    assert marks(variant_of(tmp_path, fields), f"{(1.873 - 1.417) / 1.873:.4g}") == "wrong-quantity"


def test_an_edit_that_upsets_the_dimensions_and_only_hides_a_term_loses_to_a_dropped_term(tmp_path):
    fields = """
givens: {load: 370 N, arm: 1.7 m, pressure: 430 kPa, width: 73 mm, radius: 171 mm}
steps: {grip: pressure * width * radius / 13, friction: grip * radius, x: load * arm + friction}
parts: {x: {ask: The torque, unit: N*m}}
"""
    assert marked(variant_of(tmp_path, fields), f"{370 * 1.7:.4g}")[0].explanations == [["term-dropped"]]


TWO_FACES = """
givens: {force: 370 N, arm: 0.43 m, other: 7.3 N*m}
steps:
  first: other * 1.3
  second: first * 1.7
  third: second * 1.9
  fourth: third * 2.3
  y: fourth * 2.9
  x:
    formula: force * arm
    mistakes: {own: {formula: FACTOR * x, if_you: count otherwise, feedback: Count again., class: concept}}
parts: {x: {ask: The torque, unit: N*m}, y: {ask: Another torque, unit: N*m}}
"""
"""The steps of the other part share the prior of a stray factor, which leaves it very unlikely in the first."""


@pytest.mark.parametrize(("factor", "causes"), [(2, [["own"], ["factor-extra"]]), (math.pi, [["own"]])])
def test_a_factor_of_two_always_gets_a_second_cause(tmp_path, factor, causes):
    variant = variant_of(tmp_path, TWO_FACES.replace("FACTOR", str(factor)))
    (torque,) = marked(variant, f"{factor * 370 * 0.43:.4g}")
    assert (torque.explanations, torque.credit) == (causes, 0.25)


def test_one_invented_number_in_every_box_earns_nothing():
    variant = slipmark.variant("drum-brake-pressures", 1)
    result = slipmark.check(variant, dict.fromkeys(variant.key, "42"))
    assert not [name for name, part in result.parts.items() if part.status == "diagnosed"]


def test_a_large_power_is_matched_although_rounding_moves_it_by_several_percent():
    # With the whole 42°, x = 0.34 tan 42° = 0.306, and three figures give 1.31/0.694 = 1.89 and 1.89⁶ = 45.6, not 44.5.
    variant = slipmark.variant("band-and-block-brake", 2001)
    ratio = slipmark.check(variant, {"tension_ratio": "45.6"}).parts["tension_ratio"]
    assert ratio.explanations[0] == ["block-angle-not-halved"]
    # The whole angle's symbol is 2θ, and "θ = 2θ·2" would read as nonsense.
    assert "θ = 2θ" not in ratio.feedback


def test_degrees_in_an_exponent_that_only_hide_the_slack_tension_lose_to_a_dropped_term():
    givens = {"drum_diameter": "450 mm", "braking_torque": 225, "wrap_angle": 270, "friction_coefficient": 0.25}
    variant = slipmark.variant("simple-band-brake", givens=givens)
    tight = slipmark.check(variant, {"tight_tension": f"{225 / 0.225:.0f}"}).parts["tight_tension"]
    assert tight.explanations[0] == ["term-dropped"]
