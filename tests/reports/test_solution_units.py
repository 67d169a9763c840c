"""The units and the numerals in which a worked solution is written."""

import re

import pytest

from bank.format.loader import load_problem
from reports.solutions.numerals import numeral
from solvers.units.registry import unit
from solvers.units.systems import working_unit
from tests.reports.variants import any_variant
from tests.reports.worked import working


@pytest.mark.parametrize(
    ("givens", "formula", "asked", "line"),
    [
        ("F: 1200 N, b: 20 mm, t: 5 mm", "F / (b * t)", "MPa", "= 1200 / (20 × 5) = 12 MPa"),
        ("F: 1200 N, r: 225 mm", "F * r", "N*m", "= 1200 × 225 = 270000 N·mm = 270 N·m"),
        ("T: 450 N*m, r: 225 mm", "T / r", "kN", "= 450 / 0.225 = 2000 N = 2 kN"),
        ("T: 450 N*m, a: 30 mm, b: 90 mm", "T * a / b", "N*m", "= 450 × 30 / 90 = 150 N·m"),
        ("E: 25.68 Btu, m: 4.4 lb, c: 0.115 Btu/(lb*delta_degF)", "E / (m * c)", "delta_degF",
         "= 25.68 / (4.4 × 0.115) = 50.75 °F"),
        ("v: 480 mph, t: 2 s", "v * t", "ft", "480 mph = 704 ft/s"),
        ("m: 50 lb, a: 4 ft/s^2", "m * a", "lbf", "= 1.554 × 4 = 6.216 lbf"),
        ("m: 2 kg, c: 4.2 kJ/(kg*K), T1: 80 degC, T2: 20 degC", "m * c * (T1 - T2)", "kJ",
         "= 2 × 4.2 × (80 − 20) = 504 kJ"),
        ("T1: 80 degC, T2: 20 degC", "1 - T2 / T1", "'%'", "= 1 − 293.15 / 353.15 = 0.1699 = 16.99%"),
        ("T1: 180 degF, T2: 60 degF", "(T1 + T2) / 2", "degF", "= (180 + 60) / 2 = 120 °F"),
        ("T1: 212 degF, T2: 20 degC", "T1 - T2", "delta_degC", "= 80 °C"),
        ("R: 4.7 kohm, I: 2 mA", "R * I", "V", "= 4.7 × 2 = 9.4 V"),
        ("p: 200 kPa, V: 0.3 m^3", "p * V", "kJ", "= 200 × 0.3 = 60 kJ"),
        ("speed: 300 rpm, k: 4", "speed * k", "rpm", "= N × k = 300 × 4 = 1200 rpm"),
        ("speed: 300 rpm, T: 10 N*m", "T * speed", "W",
         "N = 300 rpm ω = 2π × N / 60 = 2π × 300 / 60 = 31.42 rad/s"),
        ("P: 15 kW, w: 200 rad/s", "P / w", "N*m", "= 15000 / 200 = 75 N·m"),
        ("F: 15 kN, L: 2 m", "F * L", "kN*m", "= 15 × 2 = 30 kN·m"),
        ("F: 900 N, d: 20 mm", "F / (pi * d^2 / 4)", "MPa", "= 4 × F / (π × d²) = 4 × 900 / (π × 20²) = 2.865 MPa"),
        ("e: 5 J/mm^2, A: 2000 mm^2", "e * A", "J", "= 5 × 2000 = 10000 J"),
        ("speed: 300 rpm, k: 4", "speed * k", "rad/s", "= ω × k = 31.42 × 4 = 125.7 rad/s"),
        ("a: 1 N", "(a + a + a + a + a + a + a) / 7", "N", "= 1 / 7 × (1 + 1 + 1 + 1 + 1 + 1 + 1) = 1 N"),
        ("F: 350 N, r: 399 mm", "F * r", "N*m", "= 139700 N·mm = 139.7 N·m"),
        ("m: 1 kg, v: 3 m/s", "1 / 2 * m * v^2", "J", "= m × v² / 2 = 1 × 3² / 2 = 4.5 J"),
        ("I: 400 lbf*in*s^2, w: 30 rad/s", "I * w^2 / 2", "Btu",
         "= 180000 in·lbf = 19.28 Btu (1 Btu = 9338.03 in·lbf)"),
    ],
)  # fmt: skip
def test_only_what_must_be_converted_is_converted(written, givens, formula, asked, line):
    text = f"givens: {{{givens}}}\nsteps: {{y: '{formula}'}}\nparts: {{y: {{ask: Find it., unit: {asked}}}}}"
    assert line in working(written(text))


@pytest.mark.parametrize("name", ["caliper-brake", "prony-dynamometer", "brake-temperature-cycle"])
def test_a_problem_in_inches_is_worked_with_no_metric_unit(name):
    assert not re.search(r"\d (k?N|mm?|[kM]?Pa|k?W|k?J)\b", working(any_variant(load_problem(name))))


def test_a_unit_that_a_later_step_needs_is_used_from_the_start(written):
    assert "= 12000 × 0.25 = 3000 N" in working(written("""
givens: {W: 12 kN, k: 0.25, A: 50 mm^2}
steps: {F: W * k, p: W / A}
parts: {F: {ask: Find it., unit: N}, p: {ask: Find it., unit: MPa}}"""))  # fmt: skip


@pytest.mark.parametrize(
    ("value", "text"),
    [(0.225, "0.225"), (2.49998, "2.500"), (415522, "415500"), (2.1e11, "210e9"), (-4.7e-6, "-4.7e-6"),
     (999999.7, "1.000e6"), (0.0, "0"), (-0.0, "0")],
)  # fmt: skip
def test_numbers_are_printed_as_engineers_write_them(value, text):
    assert numeral(value, 4).text == text


@pytest.mark.parametrize(
    ("written", "customary", "working"),
    [("N/mm^2", False, "N/m^2"), ("kJ/(kg*K)", False, "J/(kg*K)"), ("kWh", False, "J"), ("rev/min", False, "rad/s"),
     ("%", False, ""), ("uF", False, "F"), ("hp", True, "lbf*in/s"), ("ksi", True, "psi"), ("mph", True, "in/s")],
)  # fmt: skip
def test_working_units_keep_their_usual_names(written, customary, working):
    assert working_unit(unit(written), customary).text == working
