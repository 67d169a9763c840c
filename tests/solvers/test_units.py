import math

import pint
import pytest

from solvers.errors import ProblemError
from solvers.units.definitions import DEFINITIONS, LEVELS, PREFIXED, PREFIXES, TRADE_UNITS
from solvers.units.quantities import parse_quantity, plain, printed
from solvers.units.registry import convert, from_pint, tabled, unit

_PINT_NAMES = {"%": "percent", "rev": "revolution"}
_DIMENSIONS = ("length", "mass", "time", "temperature", "current", "substance", "luminosity")


@pytest.mark.parametrize("names", [DEFINITIONS, [prefix + name for prefix in PREFIXES for name in PREFIXED]])
def test_the_table_agrees_with_pint(names):
    for name in names:
        in_full = "pico" + name[1:] if name[0] == "p" and name[1:] in PREFIXED else _PINT_NAMES.get(name, name)
        ours, theirs = tabled(name), from_pint(in_full)
        assert (ours.dimension, ours.angle) == (theirs.dimension, theirs.angle), name
        assert (ours.factor, ours.offset) == pytest.approx((theirs.factor, theirs.offset), rel=1e-9), name


# Units that Pint lacks, or takes for something else, as their trades define them.
_WATER = "*1000*kg/m^3*standard_gravity"
_IN_PINT = {
    "rph": "revolution/hour", "kph": "km/hour", "fpm": "ft/min", "ips": "inch/s", "ipm": "inch/min",
    "ipr": "inch/revolution", "gpm": "gal/min", "gph": "gal/hour", "gpd": "gal/day", "mgd": "1e6*gal/day",
    "lpm": "L/min", "lps": "L/s", "lph": "L/hour", "cfm": "ft^3/min", "cfs": "ft^3/s", "cfh": "ft^3/hour",
    "cumec": "m^3/s", "lbm": "lb", "lbmol": "mol*lb/g", "plf": "lbf/ft", "klf": "kip/ft", "pli": "lbf/inch",
    "kli": "kip/inch", "pcf": "lbf/ft^3", "pci": "lbf/inch^3", "psf": "lbf/ft^2", "ksf": "kip/ft^2", "Msi": "1e6*psi",
    "mmwc": f"mm{_WATER}", "cmwc": f"cm{_WATER}", "mwc": f"m{_WATER}", "inwc": f"inch{_WATER}", "ftwc": f"ft{_WATER}",
    "psia": "psi", "psig": "psi", "bara": "bar", "barg": "bar", "kPaa": "kPa", "kPag": "kPa", "MPaa": "MPa",
    "MPag": "MPa", "MMBtu": "1e6*Btu", "Btuh": "Btu/hour", "MBH": "1000*Btu/hour", "TR": "refrigeration_ton",
    "var": "V*A", "gauss": "1e-4*T", "mG": "1e-7*T", "kG": "0.1*T", "ppb": "ppm/1000", "microstrain": "um/m",
}  # fmt: skip


@pytest.mark.parametrize("name", sorted(TRADE_UNITS.keys() - LEVELS))
def test_a_trade_unit_agrees_with_pint(name):
    ours, theirs = unit(name), pint.Quantity(_IN_PINT.get(name, name)).to_base_units()
    assert ours.factor == pytest.approx(theirs.magnitude, rel=1e-6, abs=0)
    powers = [theirs.dimensionality.get(f"[{each}]", 0) for each in _DIMENSIONS]
    assert list(ours.dimension) == powers


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("\u2126", "ohm"),
        ("k\u2126", "kiloohm"),
        ("kvar", "kV*A"),
        ("inH2O", "inch_H2O"),
        ("TBtu", "teraBtu"),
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


@pytest.mark.parametrize("text", ["N*", "(m", "m)", "N//m", "blorp", "m^99", "5", "m" * 500, "__class__"])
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
