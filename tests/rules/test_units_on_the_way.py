"""Mistakes with units and with g, in the middle of a working. Each wrong number is worked here by plain arithmetic."""

import math

import pytest

from tests.rules.papers import marked, marks, variant_of


def lone_part(folder, givens, steps, unit, value):
    fields = f"givens: {{{givens}}}\nsteps: {{{steps}}}\nparts: {{x: {{ask: X, unit: '{unit}'}}}}"
    return marked(variant_of(folder, fields), f"{value:.4g}")[0]


BRAKING = (
    "energy: 730 J, distance: 41 m, radius: 0.37 m",
    "angle: {formula: distance / radius, unit: rad}, x: energy / angle",
)
SPINNING = ("v: 17.3 m/s, r: 0.41 m, mass: 3.7 kg", "spin: {formula: v / r, unit: rad/s}, x: mass * r * spin^2")
WALL = "u: 7.3 W/K, hot: 171 {0}, cold: 43 {0}"
SKID = "x: v^2 / (2 * mu * g)"


@pytest.mark.parametrize(
    ("givens", "steps", "unit", "value", "mistake", "said"),
    [
        (
            "flow: 37 gal/min, area: 0.43 ft^2, v: 7.3 ft/s",
            "x: flow / area / v",
            "",
            37 * 231 / 1728 / 0.43 / 7.3,
            "missing-60",
            "per minute",
        ),
        ("torque: 73 N*m, stiffness: 410 N*m", "x: torque / stiffness", "deg", 73 / 410, "unit-prefix", "in rad"),
        (WALL.format("degC"), "x: u * (hot - cold)", "W", 7.3 * (171 - 43 + 273.15), "wrong-conversion", "absolute"),
        (
            WALL.format("degF"),
            "x: u * (hot - cold)",
            "W",
            7.3 * (171 - 43 + 459.67) / 1.8,
            "wrong-conversion",
            "absolute",
        ),
        ("heat: 73 kJ/mol, n: 4.3 mol", "x: heat * n", "J", 73 * 4.3, "unit-prefix", "Convert kJ/mol to SI units"),
        (*BRAKING, "N*m", 730 / (41 / 0.37 / 2 / math.pi), "missing-2pi", "go on with the angle in turns"),
        (*BRAKING, "N*m", 730 / math.degrees(41 / 0.37), "degrees-as-radians", "go on with the angle in degrees"),
        (*SPINNING, "N", 3.7 * 0.41 * (17.3 / 0.41 * 30 / math.pi) ** 2, "rpm-as-rad-per-s", "the spin in rpm"),
        (
            "torque: 73 N*m, speed: 41 rad/s",
            "x: torque * speed",
            "W",
            73 * 41 * math.pi / 30,
            "wrong-conversion",
            "were in rpm",
        ),
        ("load: 370 N, arm: 0.43 m", "x: load * arm", "N*m", 370 * 9.81 * 0.43, "mass-as-weight", "Only a mass"),
        ("load: 37 lbf, arm: 4.3 ft", "x: load * arm", "lbf*ft", 37 * 32.2 * 4.3, "mass-as-weight", "Only a mass"),
        (
            "v: 73 ft/s, mu: 0.43",
            SKID,
            "ft",
            73**2 / (2 * 0.43 * 9.81),
            "wrong-conversion",
            "9.81 with lengths in feet",
        ),
        ("v: 73 in/s, mu: 0.43", SKID, "in", 73**2 / (2 * 0.43 * 32.2), "unit-prefix", ""),
        ("v: 7.3 m/s, mu: 0.43", SKID, "m", 7.3**2 / (2 * 0.43 * 10), "early-rounding", "take g as 10"),
        ("pull: 370 lbf, v: 43 ft/s", "x: pull * v", "hp", 370 * 43 / 746, "wrong-conversion", "ft·lbf/s by 746"),
        ("pull: 370 N, v: 43 m/s", "x: pull * v", "hp", 370 * 43 / 550, "wrong-conversion", "watts by 550"),
        ("power: 7.3 hp, voltage: 430 V", "x: power / voltage", "A", 7300 / 430, "wrong-conversion", "for kilowatts"),
        (
            "p: 37 psi, cold: 43 degF, hot: 171 degF",
            "x: p * hot / cold",
            "psi",
            37 * (171 + 273.15) / (43 + 273.15),
            "wrong-conversion",
            "add 273",
        ),
    ],
)
def test_a_wrong_unit_or_constant_on_the_way_is_named(tmp_path, givens, steps, unit, value, mistake, said):
    part = lone_part(tmp_path, givens, steps, unit, value)
    assert part.explanations[:1] == [[mistake]]
    assert said in part.feedback


def test_answers_that_are_carried_on_unconverted_are_one_mistake(tmp_path):
    fields = """
givens: {load: 3700 N, arm: 0.43 m, reach: 0.71 m, stress: 41 MPa}
steps:
  torque: load * arm
  moment: load * reach
  twisted: (16 * torque / (pi * stress))^(1/3)
  bent: (32 * moment / (pi * stress))^(1/3)
parts:
  torque: {ask: The torque, unit: N*m}
  moment: {ask: The moment, unit: N*m}
  twisted: {ask: The diameter for twisting, unit: mm}
  bent: {ask: The diameter for bending, unit: mm}
"""
    twisted, bent = (16 * 1591 / math.pi / 41) ** (1 / 3), (32 * 2627 / math.pi / 41) ** (1 / 3)
    paper = f"1591 | 2627 | {twisted:.4g} | {bent:.4g}"
    variant = variant_of(tmp_path, fields)
    assert marks(variant, paper) == "correct | correct | unit-prefix | follow_through"
    assert "go on with the torque and the moment in N·m. Convert N·m to N·mm" in marked(variant, paper)[2].feedback


def test_converting_nothing_is_charged_once_across_answers_that_share_a_given(tmp_path):
    fields = """
givens: {power: 3.7 kW, time: 7.3 min, speed: 43 km/h}
steps: {energy: power * time, pull: power / speed}
parts: {energy: {ask: The energy, unit: J}, pull: {ask: The pull, unit: N}}
"""
    assert marks(variant_of(tmp_path, fields), f"{3.7 * 7.3:.4g} | {3.7 / 43:.4g}") == "unit-prefix | follow_through"
