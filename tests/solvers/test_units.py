import math

import pint
import pytest

from solvers.errors import ProblemError
from solvers.units.definitions import DEFINITIONS, PREFIXED, PREFIXES
from solvers.units.quantities import parse_quantity, plain, printed
from solvers.units.registry import convert, from_pint, tabled, unit

_PINT_NAMES = {"%": "percent", "rev": "revolution"}


@pytest.mark.parametrize("names", [DEFINITIONS, [prefix + name for prefix in PREFIXES for name in PREFIXED]])
def test_the_table_agrees_with_pint(names):
    for name in names:
        ours, theirs = tabled(name), from_pint(_PINT_NAMES.get(name, name))
        assert (ours.dimension, ours.angle) == (theirs.dimension, theirs.angle), name
        assert (ours.factor, ours.offset) == pytest.approx((theirs.factor, theirs.offset), rel=1e-9), name


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("N-m", "N*m"),
        ("N/mm²", "MPa"),
        ("kg m^2", "kg*m**2"),
        ("m s^-1", "m/s"),
        ("W/(m^2*degC)", "W/m**2/K"),
        ("Btu/(in^2*s*delta_degF)", "Btu/inch**2/s/delta_degF"),
        ("furlong/fortnight", "furlong/fortnight"),
    ],
)
def test_compound_units_agree_with_pint(text, meaning):
    assert unit(text).factor == pytest.approx(pint.Quantity(1, meaning).to_base_units().magnitude)


@pytest.mark.parametrize("text", ["N*", "(m", "m)", "N//m", "blorp", "m^99", "dB", "5", "m" * 500, "__class__"])
def test_what_is_not_a_unit_is_refused(text):
    with pytest.raises(ProblemError, match="not a unit"):
        unit(text)


@pytest.mark.parametrize(
    ("value", "source", "target", "expected"),
    [(1, "Hz", "rpm", 60), (2 * math.pi, "rad/s", "Hz", 1), (1, "kHz", "1/s", 1000), (212, "degF", "degC", 100)],
)
def test_conversion(value, source, target, expected):
    assert convert(value, unit(source), unit(target)) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "typeset"),
    [("-30 deg", "−30°"), ("4.7e-09 F", "4.7 × 10⁻⁹ F"), ("12.4 kg*m^2", "12.4 kg·m²"), ("2500000", "2500000")],
)
def test_a_quantity_reads_back_and_prints(text, typeset):
    assert plain(*parse_quantity(text)) == text
    assert printed(*parse_quantity(text)) == typeset
