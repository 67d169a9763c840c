"""Units with fractional powers, and money, from the problem file to the mark."""

import pytest
from pytest import approx

import slipmark
from bank.variants.variant import seeded_variant
from solvers.errors import SlipmarkError
from solvers.units.registry import convert, unit
from tests.problem_files import loaded

FILE = """\
format: 1
id: other
title: Other
statement: It has {{{{ x }}}} and {{{{ y }}}}.
givens: {{x: "{}", y: "{}"}}
steps: {{z: "{}"}}
parts: {{z: {{unit: "{}", ask: "{ask}"}}}}
"""


def variant(*fields, ask="Find it."):
    return seeded_variant(loaded(FILE.format(*fields, ask=ask)), 1)


def status(problem, text):
    return slipmark.check(problem, {"z": text}).parts["z"].status


@pytest.mark.parametrize("text", ["MPa*m^0.5", "MPa*m^(1/2)", "MPa*sqrt(m)", "MPa*m**0.5", "MPa√m", "MPa m^1/2"])
def test_a_given_may_have_a_root(text):
    # (44/315)² m.
    assert variant(f"44 {text}", "315 MPa", "(x / y)^2", "mm").key["z"].value == approx(19.511, rel=1e-4)
    assert unit(text).pretty.replace(" ", "·") == "MPa·√m"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *((f"20 {each}", "correct") for each in ("", "MPa√m", "MPa·√m", "MPa m^0.5", "MPa.m^1/2", "MN m^-3/2")),
        *(
            (f"20 {each}", "correct")
            for each in ("MPa sqrt(m)", r"\mathrm{MPa}\sqrt{m}", "MN/m^(3/2)", "MPa m^½", "MPa m^(1/2)")
        ),
        # 1 ksi√in is 1.0988 MPa√m, and 1 MPa√m is √1000 N/mm^1.5.
        ("18.2 ksi√in", "correct"),
        ("632.5 N/mm^1.5", "correct"),
        ("20 MPa", "wrong_unit"),
        ("20 MPa m^(1/3)", "wrong_unit"),
        ("20 MPa m^1/0", "unreadable"),
    ],
)
def test_an_answer_may_have_a_root(text, expected):
    assert status(variant("100 MPa", "40 mm", "x * sqrt(y)", "MPa*m^0.5"), text) == expected


def test_a_fractional_power_after_a_constants_unit_belongs_to_the_unit():
    assert variant("8 m", "0.5", "3 m^(1/3)/s * x^(2/3) / y", "m/s").key["z"].value == approx(24)
    assert variant("8 m", "0.5 s/m^(1/3)", "x^(2/3) / y", "m/s").key["z"].value == approx(8)


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ("1 100 mm", "not a unit"),
        ("2 1/16 in", "not a unit"),
        ("2 m^0.33", "not a unit"),
        ("48500 USD", "Money has no unit"),
        ("$48500", "Money has no unit"),
        ("320 lb/ft", "If it is a force, write lbf/ft"),
    ],
)
def test_a_given_that_would_be_misread_is_refused_with_a_fix(given, said):
    with pytest.raises(SlipmarkError, match=said):
        variant(given, "2", "x * y", "lbf/ft")


@pytest.mark.parametrize(("value", "text"), [(25, "Hz"), (25, "cps"), (25, "hertz"), (1500, "1/min")])
def test_a_rate_counts_turns_against_a_speed_of_rotation(value, text):
    assert convert(value, unit(text), unit("rpm")) == approx(1500)


@pytest.mark.parametrize(
    "text", ["$48,500", "48500 dollars", "48,500 USD", "£48 500.00", "48500€", "Rs. 48500", "$48.5k"]
)
def test_money_is_a_pure_number(text):
    assert status(variant("24250", "2", "x * y", ""), text) == "correct"


def test_a_sum_of_money_is_not_guessed_where_thousands_are_asked():
    assert status(variant("24.25", "2", "x * y", "", ask="The cost, in thousands"), "$48,500") == "unreadable"


def test_a_currency_sign_inside_a_number_joins_no_digits():
    assert status(variant("24250", "2", "x * y", ""), "48$500") == "unreadable"
