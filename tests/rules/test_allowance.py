"""The size of the rounding allowance, against the method of docs/marking.md worked here by plain arithmetic.

Each case lists how far the key moves when one written value is out by half a unit in its third figure.
"""

import math

import pytest

from tests.rules.papers import marks, variant_of

MARGIN = 0.02
"""Of the allowance. The effects below are taken as linear, which they are to better than this."""


def allowance(key, effects):
    # Two more roundings, each of a typical 0.23%, stand for a student who works in another order.
    effects = [*effects, 0.0023 * key, 0.0023 * key]
    return min(sum(effects), 3 * math.sqrt(sum(each**2 / 3 for each in effects)))


def one_part(givens, steps, unit=""):
    return f"givens: {{{givens}}}\nsteps: {{{steps}}}\nparts: {{x: {{ask: X, unit: '{unit}'}}}}"


PRODUCT = 1.013 * 1.027 * 1.039 * 1.051
CASES = {
    "a term of a sum": (one_part("a: 107, b: 1.13, c: -83", "x: a * b + c"), 37.91, [0.5, 0.05]),
    "both terms": (one_part("a: 107, b: 1.13, c: 83", "x: a * b - c / 1.1"), 45.455, [0.5, 0.05, 0.05]),
    "many steps, which seldom all err one way": (
        one_part("a: 1", "p: 1.013 * a, q: 1.027 * p, r: 1.039 * q, x: 1.051 * r"),
        PRODUCT,
        [0.005 * PRODUCT / each for each in (1.013, 1.013 * 1.027, PRODUCT / 1.051, PRODUCT)],
    ),
    "a step in its own unit": (
        one_part("a: 1.3 m, b: 1.9137 m", "p: {formula: 2 * a, unit: inch}, x: p - b", "m"),
        0.6863,
        [0.5 * 0.0254, 0.0005],
    ),
    "a speed that is converted from km/h": (
        one_part("v: 37 km/h, k: 0.7 s/m", "x: k * v^3", "m^2/s^2"),
        0.7 * (37 / 3.6) ** 3,
        [3 * 0.7 * (37 / 3.6) ** 2 * 0.05, 0.5],
    ),
    "a speed that is converted from mph": (
        one_part("v: 23 mph, k: 0.7 s/m", "x: k * v^3", "m^2/s^2"),
        0.7 * 10.28192**3,
        [3 * 0.7 * 10.28192**2 * 0.05, 0.5],
    ),
    "an angle that is converted to radians": (
        one_part("wrap: 600 deg, k: 0.7", "x: k * wrap^3"),
        0.7 * (600 * 3.14 / 180) ** 3,  # The lowest accepted value has π as 3.14.
        [3 * 0.7 * math.radians(600) ** 2 * 0.05, 0.5],
    ),
    "two angles, each converted by itself": (
        one_part("wrap: 600 deg, turn: 60 deg, k: 0.7", "x: k * wrap * turn^2"),
        0.7 * 600 * 60**2 * (3.14 / 180) ** 3,
        [8.039 * 0.05 / 10.472, 2 * 8.039 * 0.005 / 1.0472, 0.005],
    ),
    "the base of a fixed power": (one_part("a: 3.5, b: 2.9", "x: (a * b)^2"), 10.15**2, [2 * 10.15 * 0.05, 0.5]),
    "the value of a function": (
        one_part("a: 14.2, b: 27", "x: b * log10(a)^3"),
        27 * math.log10(14.2) ** 3,
        [3 * 27 * math.log10(14.2) ** 2 * 0.005, 0.05],
    ),
    "a coefficient of two unknowns": (
        "givens: {a: 3.5, b: 2.9, c: 1000, d: 60}\n"
        "equations: [{for: {x: '', y: ''}, hold: [a * b * (x + y) = c, y = d]}]\nparts: {x: {ask: X}}",
        1000 / 10.15 - 60,
        [1000 / 10.15**2 * 0.05, 0.05],
    ),
    "the exponent of a compound power": (
        one_part("a: 7, b: 0.9, c: 1.37", "x: a^(b * c)"),
        7**1.233,
        [7**1.233 * math.log(7) * 0.005, 0.05],
    ),
}


@pytest.mark.parametrize(("fields", "key", "effects"), CASES.values(), ids=CASES)
def test_the_allowance_is_three_deviations_of_the_effects_or_their_worst_case(tmp_path, fields, key, effects):
    variant, reach = variant_of(tmp_path, fields), allowance(key, effects)
    assert 0.01 < reach / key < 0.03
    assert marks(variant, f"{key - (1 - MARGIN) * reach:.7g}") == "correct"
    assert marks(variant, f"{key - (1 + MARGIN) * reach:.7g}") != "correct"


@pytest.mark.parametrize(("share", "right"), [(0.95, True), (1.05, False)])
def test_an_angle_in_degrees_has_the_allowance_of_its_radians_if_that_is_wider(tmp_path, share, right):
    # 59.5° is 1.0385 rad. Its third figure is worth 0.286°, where that of 59.5° is worth only 0.05°.
    fields = one_part("a: 17 deg, b: 42.5 deg, c: 45 deg", "p: {formula: a + b, unit: deg}, x: p - c", "deg")
    reach = allowance(14.5, [math.degrees(0.005), math.degrees(0.0005)])
    assert (marks(variant_of(tmp_path, fields), f"{14.5 - share * reach:.5g}") == "correct") == right


def test_a_base_that_is_a_sum_of_givens_needs_no_rounding(tmp_path):
    # 1.0686¹⁴ = 2.532, and 1.07¹⁴ = 2.579 is 1.9% more.
    variant = variant_of(tmp_path, one_part("rate: 0.0686, n: 14", "x: (1 + rate)^n"))
    assert [marks(variant, typed) == "correct" for typed in ("2.53", "2.579")] == [True, False]


ZEROS = """
givens: {big: 50 N, small: 0.002 N, gap: 0.03 mm, angle: 90 deg, none: 0}
steps: {x: big * cos(angle), y: small * cos(angle), z: gap * none}
parts: {x: {ask: X, unit: N}, y: {ask: Y, unit: N}, z: {ask: Z, unit: mm}}
"""


@pytest.mark.parametrize(("paper", "right"), [("0 | 1e-7 | 2e-6", True), ("1 | 0.0005 | 5e-6", False)])
def test_a_key_of_zero_in_a_small_problem_takes_only_what_is_small_beside_its_terms(tmp_path, paper, right):
    # A ten-thousandth of the 0.03 mm is 3e-6 mm.
    found = marks(variant_of(tmp_path, ZEROS), paper).split(" | ")
    assert [each == "correct" for each in found] == [right] * 3


def test_an_absolute_tolerance_is_taken_in_the_unit_of_the_part(tmp_path):
    fields = "givens: {a: 3 m}\nsteps: {x: 2 * a}\nparts: {x: {ask: X, unit: m, tolerance: 0.5 m}}"
    variant = variant_of(tmp_path, fields)
    assert [marks(variant, typed) == "correct" for typed in ("5.49", "5.51", "6.49", "6.51")] == [
        False,
        True,
        True,
        False,
    ]
