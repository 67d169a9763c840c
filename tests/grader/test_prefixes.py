"""Every SI prefix on every metric unit. Pint gives each expected value, from the prefix's and the unit's full names."""

import random
from itertools import product

import pint
import pytest

from grader.answers.numbers import read_answer
from solvers.units.registry import unit

PREFIXES = {
    "y": "yocto", "z": "zepto", "a": "atto", "f": "femto", "p": "pico", "n": "nano", "u": "micro", "µ": "micro",
    "μ": "micro", "m": "milli", "c": "centi", "d": "deci", "": "", "da": "deca", "h": "hecto", "k": "kilo", "M": "mega",
    "G": "giga", "T": "tera", "P": "peta", "E": "exa", "Z": "zetta", "Y": "yotta",
}  # fmt: skip
UNITS = {
    "m": "meter", "g": "gram", "s": "second", "A": "ampere", "K": "kelvin", "mol": "mole", "cd": "candela",
    "N": "newton", "Pa": "pascal", "J": "joule", "W": "watt", "Wh": "watt_hour", "Hz": "hertz", "rad": "radian",
    "L": "liter", "l": "liter", "V": "volt", "ohm": "ohm", "Ω": "ohm", "F": "farad", "H": "henry", "C": "coulomb",
    "S": "siemens", "Wb": "weber", "T": "tesla", "eV": "electron_volt", "bar": "bar", "cal": "calorie",
    "VA": "volt_ampere", "Ah": "ampere_hour", "lm": "lumen", "lx": "lux",
}  # fmt: skip
NOT_PREFIXED = {"hbar", "PS"}
"""Planck's reduced constant, and metric horsepower."""


def size(prefix, symbol):
    return pint.Quantity(1.0, PREFIXES[prefix] + UNITS[symbol]).to_base_units().magnitude


def spellings(symbol):
    return [prefix for prefix in PREFIXES if prefix + symbol not in NOT_PREFIXED]


@pytest.mark.parametrize("symbol", UNITS)
def test_an_author_can_write_every_prefix(symbol):
    for prefix in spellings(symbol):
        assert unit(prefix + symbol).factor == pytest.approx(size(prefix, symbol), rel=1e-9, abs=0), prefix


@pytest.mark.parametrize("symbol", UNITS)
def test_a_prefix_is_read_as_typed_or_refused_with_both_meanings(symbol):
    others = random.Random(symbol).sample(spellings(symbol), 3)
    for asked, typed in product(["", "m", "k", *others], spellings(symbol)):
        reading = read_answer(f"2.5 {typed}{symbol}", asked + symbol)
        case = f"{typed}{symbol} asked in {asked}{symbol}: {reading}"
        if reading.status == "ok":
            expected = 2.5 * size(typed, symbol) / size(asked, symbol)
            assert reading.value == pytest.approx(expected, rel=1e-9, abs=0), case
        else:
            assert typed in ("m", "M", "P") and "could mean" in reading.message, case


@pytest.mark.parametrize("form", ["{}/s", "N/{}", "{}^2"])
@pytest.mark.parametrize("symbol", ["m", "g", "A", "J", "L", "V", "mol", "Pa"])
def test_a_prefix_is_never_misread_among_other_units(symbol, form):
    power = {"{}/s": 1, "N/{}": -1, "{}^2": 2}[form]
    for prefix in spellings(symbol):
        reading = read_answer(f"2.5 {form.format(prefix + symbol)}", form.format(symbol))
        expected = 2.5 * (size(prefix, symbol) / size("", symbol)) ** power
        assert reading.value in (None, pytest.approx(expected, rel=1e-9, abs=0)), prefix
        assert reading.value or prefix in ("M", "P"), (prefix, reading)


@pytest.mark.parametrize(
    ("typed", "asked", "value"),
    [
        ("1 mHz", "Hz", 1e-3),
        ("2 MA", "kA", 2000),
        ("3 ML", "m^3", 3000),
        ("4 meV", "eV", 4e-3),
        ("5 mWh", "Wh", 5e-3),
        ("6 cW", "W", 0.06),
        ("7 nT", "T", 7e-9),
        ("8 fm", "m", 8e-15),
        ("9 G", "T", 9e-4),
        ("300 lm/m^2", "lx", 300),
        ("1 AU", "km", 149_597_870.7),
        ("(15*kN)/(pi*mm^2)", "MPa", 4774.648),
        ("4.7 k\u2126", "ohm", 4700),
        ("500 var", "kvar", 0.5),
        ("30 psi", "psig", 30),
        ("30 psi (gauge)", "psig", 30),
        ("85 dB", "dBA", 85),
        ("10 lbm", "kg", 4.5359237),
        ("60 gpm", "L/s", 3.785412),
        ("600 cfm", "ft^3/s", 10),
    ],
)
def test_a_rare_unit_is_read(typed, asked, value):
    assert read_answer(typed, asked).value == pytest.approx(value, rel=1e-6, abs=0)


@pytest.mark.parametrize(("typed", "asked"), [("5 Mm", "mm"), ("5 mPa", "kPa"), ("5 PF", "F"), ("5 ML", "L")])
def test_a_prefix_that_is_more_often_a_slip_is_refused(typed, asked):
    reading = read_answer(typed, asked)
    assert reading.status == "unreadable"
    assert "could mean" in reading.message


@pytest.mark.parametrize(
    ("typed", "asked"),
    [("30 psig", "psia"), ("2 bara", "kPag"), ("5 kW", "kvar"), ("5 kvar", "kW"), ("20 dBm", "dBW"), ("20 dB", "")],
)
def test_a_unit_that_measures_something_else_is_wrong(typed, asked):
    assert read_answer(typed, asked).status == "wrong_unit"
