"""Calculator lines. Each expected message follows from the slip that was put into the line by hand."""

import subprocess
import sys

import pytest

import slipmark

DISC = {
    "mean_speed": "425 rpm", "speed_tolerance": "2.75 %", "energy_fluctuation": "1950 J", "disc_diameter": "725 mm",
    "density": "7850 kg/m^3",
}  # fmt: skip
BAND = {
    "drum_diameter": "375 mm", "wrap_angle": "215 deg", "friction_coefficient": "0.3", "braking_torque": "405 N*m",
    "band_arm": "120 mm", "force_arm": "775 mm",
}  # fmt: skip
CONE = {
    "power": "40 kW", "speed": "1800 rpm", "semi_angle": "12 deg", "friction_coefficient": "0.2",
    "mean_diameter": "280 mm", "normal_pressure": "0.22 MPa",
}  # fmt: skip
EARLIER = {
    "flywheel-solid-disc": (DISC, {"inertia": "17.9", "mass": "272"}),
    "simple-band-brake": (BAND, {"tension_ratio": "3.08", "tight_tension": "3200", "slack_tension": "1040"}),
    "cone-clutch-dimensions": (CONE, {"face_width": "39.2"}),
}
D, B, C = EARLIER
LINES = [
    (D, "thickness", "272/(7580*pi*0.3625^2)*1000", "You typed 7580, but the density is 7850 kg/m³."),
    (D, "thickness", "227/(7850*pi*0.3625^2)*1000", "You typed 227, which is not what you gave for the mass."),
    (D, "inertia", "1950/0.055*44.5^2", "Check the bracket in 1950/0.055*44.5^2"),
    (D, "inertia", "I = 1950 ÷ 0,055 × 44,5² kg·m²", "Check the bracket"),
    (D, "inertia", "1950/(0.055*(2π × 425/60))", "Check the power of"),
    (D, "inertia", "1950/(0.055*425^2)", "is out by a constant factor"),
    (D, "thickness", "272/(pi*0.3625^2)", "Your line does not use the density."),
    (D, "thickness", "+".join(["7850"] * 59), "Your line does not use the mass."),
    (D, "thickness", "272/(7850*pi*0.3625^2)", "a power of ten is wrong"),
    (D, "thickness", "272/(7850*0.617)*1000", "another value in the place of 0.617"),
    (B, "tight_tension", "405000/187.5*e^(0.3*215*pi/180)/(e^(0.3*215*pi/180)+1)", "Check the signs in"),
    (B, "tight_tension", "2160*3.08/3.08-1", "Check the bracket in"),
    (B, "force_slack_on_lever", "1040*775/120", "Check the places of 775 (the arm of the"),
    (B, "force_slack_on_lever", "1040*120/(775-120) = 190.5 N", "Check whether the term 120 (the arm"),
    (B, "force_slack_on_lever", "1040*120/375", "375 (the drum diameter) stands where another quantity belongs"),
    (C, "axial_force", "7580*cos(12) = 7414", "Check which function belongs in cos(12)."),
    (C, "axial_force", "7580*sin(12) = -4067", "in degrees or in radians"),
]


def marked(problem, part, typed, **others):
    givens, earlier = EARLIER[problem]
    variant = slipmark.variant(problem, givens=givens)
    order = list(variant.problem.parts)
    before = {name: text for name, text in earlier.items() if order.index(name) < order.index(part)}
    return slipmark.check(variant, before | others | {part: typed}).parts[part]


@pytest.mark.parametrize(("problem", "part", "typed", "told"), LINES)
def test_a_wrong_line_is_read_and_marked_as_its_number_is(problem, part, typed, told):
    line = marked(problem, part, typed)
    assert told in line.hints[1]
    assert "No known mistake" not in line.feedback
    number = marked(problem, part, typed.rpartition("= ")[2] if "= " in typed[4:] else repr(line.value))
    assert (line.status, line.credit, line.explanations) == (number.status, number.credit, number.explanations)
    assert line.hints[2:] == number.hints[2:]


@pytest.mark.parametrize(
    "typed",
    [
        "272/(7850*pi*0.3625^2)*1000",
        "272/(7860*pi*0.3625^2)*1000",  # Miscopied, but within the tolerance.
        "123.4*5.67/8.91",
        "1.37*10^2",
        "2*60",
        "0*7850+1/3",
        "(-7850)^2/272^300*272^300",
        "272/(6120*pi*0.417^2)*1000",  # Two numbers that are not recognised.
    ],
)
def test_nothing_is_said_of_a_right_line_or_of_one_that_is_not_understood(typed):
    line = marked(D, "thickness", typed)
    assert line.value is None or line.feedback == marked(D, "thickness", repr(line.value)).feedback


def test_a_line_may_go_on_from_a_wrong_answer():
    assert marked(D, "thickness", "311/(7850*pi*0.3625^2)*1000", mass="311").status == "follow_through"
    assert "You typed 7580" in marked(D, "thickness", "311/(7580*pi*0.3625^2)*1000", mass="311").feedback


def test_a_given_that_equals_a_constant_is_not_called_missing():
    variant = slipmark.variant(B, givens=BAND | {"wrap_angle": "180 deg"})
    assert "does not use" not in slipmark.check(variant, {"tension_ratio": "0.3*pi*1"}).parts["tension_ratio"].feedback


def test_a_step_is_never_named_as_rightly_worked_out():
    assert marked(D, "mass", "2*17.9/0.3625").hints[1].startswith("Check the power of 0.3625 in your line.")


def test_a_plain_number_does_not_load_the_reader_of_lines():
    code = (
        "import sys, slipmark; variant = slipmark.variant('simple-band-brake', seed=1);"
        "slipmark.check(variant, {'tight_tension': '1.2e-3 kN'});"
        "sys.exit('grader.lines.notes' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
