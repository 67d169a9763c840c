"""Every type of answer is marked through one seam. The expected values are worked by hand."""

import pytest

import slipmark

DIRECTION = """
givens: {across: 3 N, up: -3 N}
steps: {direction: 'atan2(up, across)', half: direction / 2}
parts: {direction: {ask: The angle, unit: deg}, half: {ask: Half of it, unit: deg}}
"""
STRESS = """
givens: {force: -12 kN, area: 300 mm^2}
steps: {stress: force / area}
parts: {stress: {ask: The stress, unit: MPa, positive: tension, negative: compression}}
"""
FORMULA = r"""
givens:
  friction_coefficient: {value: 0.3, symbol: \mu}
  axial_force: {value: 4, unit: kN, symbol: W}
  outer_diameter: {value: 250, unit: mm, symbol: D}
  inner_diameter: {value: 150, unit: mm, symbol: d}
steps: {torque: friction_coefficient * axial_force * (outer_diameter + inner_diameter) / 4}
parts:
  torque: {ask: The torque, in_terms_of: [friction_coefficient, axial_force, outer_diameter, inner_diameter]}
"""


@pytest.mark.parametrize(
    ("body", "typed", "status", "explanations"),
    [
        (DIRECTION, "315", "correct", []),
        (DIRECTION, "-45", "correct", []),
        (STRESS, "40 compression", "correct", []),
        (STRESS, "40 MPa (T)", "diagnosed", [["sign"]]),
        (FORMULA, "μW(D+d)/4", "correct", []),
        (FORMULA, "mu W (D+d)/2", "diagnosed", [["diameter-as-radius"]]),
        # These two have the key's value and a known mistake's value for these givens, and only for these.
        (FORMULA, "0.4 mu W D", "incorrect", []),
        (FORMULA, "0.8 mu W D", "incorrect", []),
    ],
)
def test_each_type_of_answer_gets_its_verdict(tmp_path, body, typed, status, explanations):
    path = tmp_path / "own.yaml"
    path.write_text(f"format: 1\nid: own\ntitle: T\nstatement: S\n{body}", encoding="utf-8")
    variant = slipmark.variant(path)
    name = next(iter(variant.key))
    part = slipmark.check(variant, {name: typed}).parts[name]
    assert (part.status, part.explanations[:1]) == (status, explanations)
