"""Checking a printed line as a student would: from its LaTeX alone, with Python for a calculator and Pint for units."""

import math
import re
from functools import cache
from itertools import pairwise

import pint
import pytest

LAST_FIGURE = 1.3e-3
"""A little over one in the fourth figure of 1.000."""


def integral(function, low, high, strips=400):
    width = (high - low) / strips
    return width * sum(function(low + width * (at + 0.5)) for at in range(strips))


KEYS = {
    **vars(math), "ln": math.log, "arcsin": math.asin, "arccos": math.acos, "arctan": math.atan,
    "integral": integral, "degree": math.pi / 180,
    "raised": lambda function, power: lambda angle: function(angle) ** power,
}  # fmt: skip
RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
GROUP = r"\{([^{}]*)\}"
TO_PYTHON = [
    (r"\\(sin|cos|tan)\^\{-1\}", r"arc\1"),
    (r"\\int_\{(.*?)\}\^\{(.*?)\} (.*) \\,\\text\{d\}\\?(\w+)", r"integral(lambda \4: \3, \1, \2)"),
    (r"([\d.]+) \\times 10\^\{(-?\d+)\}", r"\1e\2"),
    (r"([\d.]+)\\text\{°\}", r"(\1*degree)"),
    (r"\\(sin|cos|tan|ln)(\^\{\d\})? ([\w\\]+|\([^()]*\))", r"\\\1\2(\3)"),
    (r"\\(sin|cos|tan)\^\{(\d)\}", r"raised(\1, \2)"),
    (r"\\left\|", "abs("), (r"\\left\\l(ceil|floor)", r"\1("), (r"\\right(\||\\rceil|\\rfloor)", ")"),
    (r"\\left|\\right", ""), (r"\\log_\{10\}", "log10"), (r"\\operatorname\{(\w+)\}", r"\1"),
    (r"\\times|\\,", "*"), (r"(?<=\d) (?=\\?[a-z(])", "*"),
]  # fmt: skip
QUANTITY = re.compile(r"(-?[\d.]+)(?: \\times 10\^\{(-?\d+)\})?(?:(?:\\,)?\\text\{([^{}]*)\}|\\(%))?")


def calculator(latex, unknowns=None):
    """The value of a line of numbers. `unknowns` has a value for each symbol that is left in it."""
    for symbol in sorted(unknowns or (), key=len, reverse=True):
        latex = re.sub(rf"(?<![\\a-zA-Z]){re.escape(symbol)}(?![a-zA-Z])", f"({unknowns[symbol]})", latex)
    for pattern, replacement in TO_PYTHON:
        latex = re.sub(pattern, replacement, latex)
    for _ in range(latex.count("{")):
        latex = re.sub(r"\\frac" + GROUP + GROUP, r"((\1)/(\2))", latex)
        latex = re.sub(r"(\\sqrt|\^)" + GROUP, r"\1(\2)", latex)
    return eval(latex.replace("^", "**").replace("\\", ""), KEYS)


def quantity(latex):
    """A printed number and the text of its unit, or None for anything else."""
    match = QUANTITY.fullmatch(latex)
    return match and (float(f"{match[1]}e{match[2] or 0}"), match[3] or match[4] or "")


@cache
def registry():
    units = pint.UnitRegistry()
    units.define("rev = revolution")
    return units


@cache
def size(text):
    """A unit's size in SI, where a degree of temperature is a difference."""
    for printed, name in {"°C": "kelvin", "°F": "degR", "°R": "degR", "°": "degree", "%": "percent"}.items():
        text = text.replace(printed, name)
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"**({power[0].translate(RAISED)})", text)
    return registry().Quantity(1.0, text).to_base_units().magnitude


def in_si(latex):
    number, unit = quantity(latex)
    return number * size(unit)


def assert_equation_holds(equation):
    """Each line of numbers gives the value after it, and each change of unit is right."""
    sides = [each.latex for each in (equation.numbers, *equation.results) if each]
    for before, after in pairwise(sides):
        if not quantity(after):
            assert f"{abs(quantity(before)[0]):g}"[:5] in after, equation.text
        elif quantity(before):
            assert in_si(before) == pytest.approx(in_si(after), rel=LAST_FIGURE), equation.text
        else:
            number, unit = quantity(after)
            typed = calculator(before)
            if unit == "°" and "180}{\\pi}" not in before:
                typed = math.degrees(typed)
            assert typed == pytest.approx(number, rel=LAST_FIGURE, abs=1e-9), equation.text
    for remark in filter(None, equation.remark.split("; ")):
        (_, _, large), (count, _, small) = (side.partition(" ") for side in remark.split(" = "))
        assert size(large) == pytest.approx(float(count) * size(small), rel=1e-5), remark
