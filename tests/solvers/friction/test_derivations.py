"""The derived formulas agree with sums over thin pieces, and are accepted in the forms that textbooks print."""

from cmath import rect

import numpy as np
import pytest

import slipmark
from tests.rubbing import close, face, uniform, worn


@pytest.mark.parametrize("problem", ["derive-clutch-torque", "derive-pivot-torque"])
def test_each_theory_agrees_with_a_sum_over_rings(problem):
    value = slipmark.variant(problem).values
    if "radius" in value:
        load, shape, slope = value["load"], (0, value["radius"]), value["semi_angle"]
    else:
        load, shape, slope = value["axial_force"], (value["inner_radius"], value["outer_radius"]), np.pi / 2
    for constant, torque, pressure in (("pressure", "new_torque", uniform), ("wear_constant", "worn_torque", worn)):
        summed = face(*shape, pressure(value[constant]), slope)
        assert (load, value[torque]) == (close(summed.axial), close(value["friction_coefficient"] * summed.torque))


def test_a_bands_ratio_is_that_of_many_short_pieces():
    value, pieces = slipmark.variant("derive-band-tensions").values, 10**7
    rise_in_a_radian = value["tension_rise"] / value["tension"] / value["small_angle"]
    assert value["tension_ratio"] == close((1 + rise_in_a_radian * value["wrap_angle"] / pieces) ** pieces)


@pytest.mark.parametrize(("motion", "effort"), [(1, "raising_effort"), (-1, "lowering_effort")])
def test_a_screws_effort_balances_the_block_on_its_slope(motion, effort):
    value = slipmark.variant("derive-screw-effort").values
    thread = rect(1, value["lead_angle"]) * (1j - motion * value["friction_coefficient"])
    assert value[effort] == close(-motion * thread.real * value["load"] / thread.imag)


@pytest.mark.parametrize(
    ("problem", "part", "typed"),
    [
        ("derive-clutch-torque", "new_torque", "2/3 μW (r_o^3 - r_i^3)/(r_o^2 - r_i^2)"),
        ("derive-clutch-torque", "new_torque", "2 mu W (ro^2 + ro ri + ri^2)/(3(ro + ri))"),
        ("derive-clutch-torque", "worn_torque", "0.5 mu W (ro + ri)"),
        ("derive-pivot-torque", "new_torque", "(2/3) μ W R cosec α"),
        ("derive-pivot-torque", "worn_torque", r"\frac{\mu W R}{2\sin\alpha}"),
        ("derive-band-tensions", "normal_force", "Tδ"),
        ("derive-band-tensions", "normal_force", "2T sin(delta/2)"),
        ("derive-band-tensions", "tension_rise", "2 mu T sin(delta/2)"),
        ("derive-band-tensions", "tension_ratio", "e^(μθ)"),
        ("derive-band-tensions", "braking_torque", "T1 r (1 - exp(-mu theta))"),
        ("derive-screw-effort", "raising_effort", "W tan(α + φ)"),
        ("derive-screw-effort", "raising_effort", "W (sin α + μ cos α)/(cos α - μ sin α)"),
        ("derive-screw-effort", "lowering_effort", "W (mu - tan(alpha))/(1 + mu tan(alpha))"),
        ("derive-screw-effort", "efficiency", "(1 - μ tan α)/(1 + μ cot α)"),
    ],
)
def test_a_textbooks_form_is_correct(problem, part, typed):
    assert slipmark.check(slipmark.variant(problem), {part: typed}).parts[part].status == "correct"


@pytest.mark.parametrize(
    ("problem", "part", "typed", "mistake"),
    [
        ("derive-clutch-torque", "new_torque", "mu W (ro + ri)/2", "wear-for-pressure"),
        ("derive-pivot-torque", "worn_torque", "mu W R/2", "cone-as-plate"),
        ("derive-band-tensions", "tension_ratio", "1 + mu theta", "tension-grows-linearly"),
        ("derive-screw-effort", "normal_force", "W cos(alpha)", "effort-not-in-normal-force"),
    ],
)
def test_a_usual_mistake_is_named(problem, part, typed, mistake):
    assert [mistake] in slipmark.check(slipmark.variant(problem), {part: typed}).parts[part].explanations
