"""A number as the answer to a part, with its unit and any word for its sign."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache
from typing import TYPE_CHECKING

from msgspec.structs import replace

from bank.problem import Problem
from bank.variants.variant import Variant
from grader.answers.millions import asks_millions, read_pure_number
from grader.answers.numbers.answers import read_common
from grader.answers.numbers.numerals import implied_mark
from grader.answers.numbers.signs import read_signed
from grader.answers.reading import Reading
from solvers.formulas.grammar import Formula
from solvers.units.quantities import printed
from solvers.units.registry import unit

if TYPE_CHECKING:
    from grader.answers.numbers.sign_words import Convention

READ_FIGURES = 7
"""An answer is shown back with enough figures that its reader never sees it rounded."""
SAME_WITHIN = 1e-9
"""Relative. One value in two units differs by less than this, through binary arithmetic alone."""
ENOUGH_FIGURES = 3
"""Students are asked for three figures, so an answer that has them and is rightly rounded must be right."""
TEXTBOOK_ZEROS = {("degC", "K"): 273, ("degF", "degR"): 460}
"""The rounded zero of each scale of temperature, on its absolute scale."""

_RISE_UNITS = {"K": "delta_degC", "degR": "delta_degF"}
_CHANGE = "rise|drop|fall|change|difference|increase|decrease|delta|lmtd|superheat"
_ASKS_A_CHANGE = rf"(?i)(?:the |what is the |find the )?(?:(?!after|final)\w+[ -]){{0,3}}(?:{_CHANGE})\b"
_ASKS_A_LARGE_NUMBER = (
    r"(?is)(?!.*(?:illion|thousand|10\W))(?:\w+,? ){0,5}?(?:cycles|reversals|(?:reynolds|rayleigh|grashof) number)\b"
)
_DATUM_UNITS = {"gauge": "kPag", "gage": "kPag", "absolute": "kPaa"}
_ASKS_A_DATUM = r"(?i)(?:\w+ ){0,4}?(gauge|gage|absolute) pressure\b"


class QuantityAnswer:
    def read(self, variant: Variant, name: str, text: str, decimal_mark: str | None) -> Reading:
        problem = variant.problem
        asked = problem.parts[name].unit.text
        if not decimal_mark and "," in text:
            counts = not asked and bool(re.match(_ASKS_A_LARGE_NUMBER, problem.parts[name].ask))
            decimal_mark = implied_mark(text, counts=counts, whole=problem.parts[name].whole)

        def convention() -> "Convention":
            from grader.answers.conventions import sign_convention

            return sign_convention(problem, name, bool(variant.numbers) and variant.values[name] < 0)

        if not asked:
            ask = problem.parts[name].ask
            return read_pure_number(text, ask, lambda typed: read_signed(typed, asked, decimal_mark, convention))
        reading = read_signed(text, asked, decimal_mark, convention)
        kind = _asked_datum(problem, name)
        checks_datum = kind and reading.status == "ok"
        if checks_datum and read_signed(text, _DATUM_UNITS[kind], decimal_mark, convention).status == "wrong_unit":
            message = f"The {kind} pressure is asked, which differs from this by the pressure of the atmosphere."
            return Reading("wrong_unit", message=message, number=reading.number)
        if asked in _RISE_UNITS and reading.status == "ok" and _is_a_change(problem, name):
            return read_signed(text, _RISE_UNITS[asked], decimal_mark, convention)
        return reading

    def read_as(self, variant: Variant, name: str, reading: Reading) -> str:
        return printed(reading.value or 0.0, variant.problem.parts[name].unit, READ_FIGURES)

    def same(self, variant: Variant, name: str, first: Reading, second: Reading) -> bool:
        shown = variant.problem.parts[name].unit
        return math.isclose(shown.to_si(first.value or 0.0), shown.to_si(second.value or 0.0), rel_tol=SAME_WITHIN)

    def settle(self, variant: Variant, name: str, reading: Reading) -> Reading:
        """Accept 282 K for 9 °C: a temperature on the absolute scale may use 273, and is rounded on that scale."""
        shown, number = variant.problem.parts[name].unit, reading.number
        if not shown.offset or number is None or reading.value is None or reading.value == number:
            return reading
        for (scale, absolute), zero in TEXTBOOK_ZEROS.items():
            if math.isclose(unit(absolute).to_si(number), shown.to_si(reading.value)):
                values = (reading.value, shown.from_si(unit(scale).to_si(number - zero)))
                rounding = half_last_place(reading) * unit(absolute).factor / shown.factor
                if any(reaches_key(variant, name, value, rounding) for value in values):
                    return replace(reading, right=True)
        return reading


def plain_readings(problem: Problem, name: str, texts: Iterable[str], decimal_mark: str | None) -> dict[str, Reading]:
    """Read, by their text, the plain numbers and blanks to which `QuantityAnswer` would add nothing."""
    part = problem.parts[name]
    asked, has_own_zero = part.unit.text, bool(part.unit.offset)
    if asked in _RISE_UNITS or _asked_datum(problem, name) or (not asked and asks_millions(part.ask)):
        return {}
    found = {}
    for text in dict.fromkeys(texts):
        may_name_a_multiple = not asked and text.strip("0123456789.,e+-")
        reading = None if may_name_a_multiple else read_common(text, asked, decimal_mark)
        if reading and reading.status in ("ok", "blank"):
            is_on_another_scale = has_own_zero and reading.value != reading.number
            if not is_on_another_scale:
                found[text] = reading
    return found


def half_last_place(reading: Reading) -> float:
    """How far rounding may have moved the number as typed. It is zero if too few figures were typed."""
    if len(reading.digits) < ENOUGH_FIGURES:
        return 0.0
    return abs(reading.number or 0.0) / float(reading.digits) / 2


def reaches_key(variant: Variant, name: str, value: float, rounding: float, period: float | None = None) -> bool:
    """Whether a value is within the tolerance of an accepted key, or within its own rounding where that is wider.

    An author's own tolerance is never widened. Values that are a whole `period` apart are equal.
    """
    part, keys = variant.problem.parts[name], variant.keys
    at = list(variant.problem.parts).index(name)
    least = max(keys.floor[at].item(), rounding if part.relative is None and not part.exact else 0.0)
    for key in filter(math.isfinite, keys.accepted[at, :, 0].tolist()):
        gap = abs(math.remainder(value - key, period) if period else value - key)
        if gap <= max(abs(key) * keys.tolerance[at].item(), least) + SAME_WITHIN * abs(value):
            return True
    return False


@lru_cache(maxsize=1024)
def _asked_datum(problem: Problem, name: str) -> str:
    """The word, such as `gauge`, that says what a part's pressure is measured from. It is empty for any other part."""
    part = problem.parts[name]
    datum = part.unit.dimension == unit("Pa").dimension and re.match(_ASKS_A_DATUM, part.ask)
    return datum[1].lower() if datum else ""


@lru_cache(maxsize=1024)
def _is_a_change(problem: Problem, name: str) -> bool:
    """Whether a part that is asked in kelvin is a change of temperature, so that 60 °C is 60 K."""
    if _is_named_a_change(problem, name) or re.match(_ASKS_A_CHANGE, problem.parts[name].ask):
        return True
    return _levels(problem, problem.graph.steps[name].tree) == 0


def _is_named_a_change(problem: Problem, name: str) -> bool:
    named = re.search(rf"(?i)(?<![a-z])(?:{_CHANGE})(?![a-z])", name) and not re.search("after|final", name)
    return bool(named) or problem.symbol(name).startswith((r"\Delta", "Δ"))


def _levels(problem: Problem, node: Formula) -> int | None:
    """Count the temperatures that a formula adds, less those that it subtracts. It is None if that cannot be told."""
    graph = problem.graph
    if node.operator in ("name", "number"):
        shown = graph.units[node.text] if node.operator == "name" else unit(node.unit)
        if shown.dimension != unit("K").dimension:
            return None
        if shown.text.startswith("delta_") or (node.operator == "name" and _is_named_a_change(problem, node.text)):
            return 0
        return _levels(problem, graph.steps[node.text].tree) if node.text in graph.steps else 1
    counts = [_levels(problem, each) for each in node.operands]
    known = [count for count in counts if count is not None]
    if node.operator in ("+", "-") and len(known) == 2:
        return known[0] + known[1] if node.operator == "+" else known[0] - known[1]
    # A change stays a change when it is scaled, as by an effectiveness or a logarithm.
    scales = node.operator in ("*", "abs", "negate", "min", "max") or (node.operator == "/" and counts[0] == 0)
    return 0 if scales and set(known) == {0} else None
