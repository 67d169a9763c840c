"""Choosing the units in which each line of a solution is worked.

An engineer keeps the units that the data come in, and converts only what must be converted: N and mm give N·mm, and
Btu over lb × Btu/(lb·°F) gives °F. So we try each usual unit for each kind of quantity in a formula, keep the choices
in which the bare numbers give the right result in a unit that has a name, and take the one that converts least.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product
from typing import NamedTuple

from bank.symbols import counts_turns
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import BINDING, COMPARISONS, Formula
from solvers.units.dimensions import si_unit
from solvers.units.registry import Dimension, Unit, unit
from solvers.units.systems import lengths_in, usual_units, working_unit

# What each thing costs a reader. Only the order of the sums matters.
_OTHER_PRINTED_UNIT = 0.1
_CONVERTED_RESULT = 0.6
_CONVERTED_INPUT = 1.0
_LARGE_TORQUE = 1.5
"""Unless kN·m is given or asked for, a textbook turns kW into W and kN into N, and does not print 0.084 kN·m."""
_WORKED_IN_TURNS = 3.0
"""A speed that is wanted in rad/s is worked in rad/s."""
_MIXED_LENGTHS = 4.0
"""N·m over mm does give kN, but a student who sees 450/225 = 2 kN thinks that it is a mistake."""
_OTHER_SYSTEM = 5.0
_MOST_TRIED = 2000
_COUNTING = ("rev", "min/h")
_ALIKE = ("+", "-", "min", "max", "abs", "negate")


class Calculation(NamedTuple):
    formula: Formula
    units: Mapping[Formula, Unit]
    """The unit of each quantity in the formula that has a dimension."""
    result: Unit
    """The unit in which the bare numbers give the result."""


def quantities(formula: Formula) -> Iterator[Formula]:
    """Yield the leaves that may have a unit: names, `g`, and numbers that are written with one."""
    names = formula.names()
    for node in formula.nodes():
        if node.unit or (node.operator == "constant" and node.text == "g") or node.text in names:
            yield node


def choose_units(
    formula: Formula, printed: Mapping[Formula, Sequence[Unit]], wanted: Unit, customary: bool, *, must: bool
) -> Calculation:
    """Choose a formula's units. `printed` has the units in which each quantity is already shown, its own first.

    With `must`, the result is shown in `wanted`, so any other unit costs a conversion.
    """
    kinds: dict[Dimension, list[Formula]] = {}
    for leaf, units in printed.items():
        if any(units[0].dimension):
            kinds.setdefault(units[0].dimension, []).append(leaf)
    choices = [_choices(leaves, printed, customary) for leaves in kinds.values()]
    # A constant such as 60 min/h or 1 rev may stay as it is written, if that saves converting a speed in rpm.
    choices += [[(0, {}), (_OTHER_PRINTED_UNIT, {leaf: unit(leaf.unit)})] for leaf in printed if leaf.unit in _COUNTING]
    results = _candidates([wanted], customary)
    results += [units[0] for units in printed.values() if _same_kind(units[0], wanted)]

    coherent = {leaf: _absolute(printed[leaf][0], False) for leaves in kinds.values() for leaf in leaves}
    best, least = Calculation(formula, coherent, _absolute(wanted, False)), math.inf
    tried = [(sum(cost for cost, _ in each), each) for each in islice(product(*choices), _MOST_TRIED)]
    for cost, combination in sorted(tried, key=lambda pair: pair[0]):
        if cost >= least:
            break
        trial = {leaf: each for _, chosen in combination for leaf, each in chosen.items()}
        result = _result_unit(formula, trial, results, wanted if must else None)
        if result is None:
            continue
        if must and not result.equals(wanted):
            cost += _CONVERTED_RESULT + _unusual(result) + (_WORKED_IN_TURNS if counts_turns(result) else 0)
        cost += _MIXED_LENGTHS if _mixes_lengths(formula, trial, result) else 0
        if cost < least:
            best, least = Calculation(formula, trial, result), cost
    return best


def _same_kind(first: Unit, second: Unit) -> bool:
    return any(first.dimension) and (first.dimension, first.angle) == (second.dimension, second.angle)


def _absolute(shown: Unit, customary: bool) -> Unit:
    return working_unit(shown, customary) if any(shown.dimension) or shown.text else si_unit(shown.dimension)


def _candidates(printed: Sequence[Unit], customary: bool) -> list[Unit]:
    own = printed[0]
    if not any(own.dimension):
        return [_absolute(own, False)]
    usual = [each for each in usual_units(own) if each.customary == customary or each.customary == own.customary]
    return [*printed, *usual, _absolute(own, customary), _absolute(own, False)]


def _choices(
    leaves: Sequence[Formula], printed: Mapping[Formula, Sequence[Unit]], customary: bool
) -> list[tuple[float, dict[Formula, Unit]]]:
    """Return each way to put all the quantities of one dimension in units of one size, cheapest first."""
    candidates = {leaf: _candidates(printed[leaf], customary) for leaf in leaves}
    found: list[tuple[float, dict[Formula, Unit]]] = []
    for size in (each for units in candidates.values() for each in units):
        chosen = {leaf: _of_size(size, units) for leaf, units in candidates.items()}
        if all(chosen != other for _, other in found):
            found.append((sum(_cost(chosen[leaf], printed[leaf], customary) for leaf in leaves), chosen))
    return sorted(found, key=lambda pair: pair[0])


def _of_size(size: Unit, candidates: Sequence[Unit]) -> Unit:
    """Return a quantity's own name for a unit of this size. A temperature goes on the same scale as `size`."""
    same = [each for each in candidates if math.isclose(each.factor, size.factor)]
    if not candidates[0].offset:
        return same[0] if same else _difference(size)
    return next((each for each in same if each.offset == size.offset), size)


def _difference(size: Unit) -> Unit:
    """Return the unit itself, or for a temperature scale the unit of a difference on it."""
    if not size.offset:
        return size
    return unit("delta_degC" if size.factor == 1 else "delta_degF")


def _cost(chosen: Unit, printed: Sequence[Unit], customary: bool) -> float:
    if chosen in printed:
        return 0 if chosen == printed[0] else _OTHER_PRINTED_UNIT
    has_system = any(chosen.dimension[:2])
    is_foreign = has_system and chosen.customary != customary
    return _CONVERTED_INPUT + _unusual(chosen) + (_OTHER_SYSTEM if is_foreign else 0)


def _unusual(chosen: Unit) -> float:
    return _LARGE_TORQUE if chosen.text in ("kN*m", "kip*in", "kip*ft") else 0


def _result_unit(
    formula: Formula, units: Mapping[Formula, Unit], names: Sequence[Unit], wanted: Unit | None
) -> Unit | None:
    """Return the unit in which the bare numbers give the result, if they give it in one that has a name."""
    size = _size(formula, {leaf: each.factor for leaf, each in units.items()})
    scales = {each for each in units.values() if each.offset}
    if scales:
        shift = _shift(formula, units) if len(scales) == 1 else math.nan
        if math.isclose(shift, 1) and (wanted is None or wanted.offset):
            return scales.pop()
        if shift != 0 or (wanted and wanted.offset):
            return None
    return next((each for each in names if math.isclose(each.factor, size) and not each.offset), None)


def _size(formula: Formula, sizes: Mapping[Formula, float]) -> float:
    """Return the size in SI of the unit of a formula's result, or NaN if it adds or compares unlike units."""
    operator, operands = formula.operator, formula.operands
    if not operands:
        return sizes.get(formula, 1.0)
    if operator in BINDING:
        span = _shared_size(operands[2:], sizes)
        body = _size(operands[0], {**sizes, operands[1]: span})
        return span * body if operator == "integral" else math.nan if math.isnan(body) else span
    if operator in _ALIKE:
        return _shared_size(operands, sizes)
    if operator in (*COMPARISONS, "atan2"):
        return math.nan if math.isnan(_shared_size(operands, sizes)) else 1.0
    inner = [_size(each, sizes) for each in operands]
    if operator == "if":
        return inner[0] * _shared_size(operands[1:], sizes)
    if operator in ("*", "/"):
        return inner[0] * inner[1] if operator == "*" else inner[0] / inner[1]
    if operator == "sqrt":
        return math.sqrt(inner[0])
    if operator == "^" and not any(quantities(operands[1])):
        return float(inner[0] ** float(evaluate(operands[1], {})))
    return 1.0 if all(math.isclose(each, 1) for each in inner) else math.nan


def _shared_size(operands: Sequence[Formula], sizes: Mapping[Formula, float]) -> float:
    found = [_size(each, sizes) for each in operands if not each.is_number(0)] or [1.0]
    return found[0] if all(math.isclose(each, found[0]) for each in found) else math.nan


def _shift(formula: Formula, units: Mapping[Formula, Unit]) -> float:
    """Return how far the result moves when the zero of the temperature scale moves by one degree.

    It is 0 for a difference and 1 for a temperature, and °C or °F may then be kept. It is NaN where the formula
    needs an absolute temperature, as T⁴ and pV/T do.
    """
    operator, operands = formula.operator, formula.operands
    if not operands:
        return 1.0 if formula in units and units[formula].offset else 0.0
    shifts = [_shift(each, units) for each in operands]
    if not any(shifts):
        return 0.0
    if operator in ("+", "-"):
        return shifts[0] + shifts[1] if operator == "+" else shifts[0] - shifts[1]
    if operator in ("min", "max", *COMPARISONS) and len(set(shifts)) == 1:
        return 0.0 if operator in COMPARISONS else shifts[0]
    left, right = operands[0], operands[-1]
    if operator in ("*", "/") and right.operator == "number" and not right.unit and right.value:
        return shifts[0] * right.value if operator == "*" else shifts[0] / right.value
    if operator == "*" and left.operator == "number" and not left.unit:
        return left.value * shifts[1]
    return math.nan


def _mixes_lengths(formula: Formula, units: Mapping[Formula, Unit], result: Unit) -> bool:
    """Whether a line holds two units of length. A ratio of like quantities, such as a/b in mm, does not count."""
    if len(lengths_in(result).union(*map(lengths_in, units.values()))) < 2:
        return False
    if any(len(lengths_in(each)) > 1 for each in units.values()):
        return False  # A datum in J/mm² is meant to be used as it is.
    sizes = {leaf: each.factor for leaf, each in units.items()}
    size, lengths = _size(formula, sizes), set(lengths_in(result))
    for kind in set(units.values()):
        doubled = {leaf: 2 * each.factor for leaf, each in units.items() if each.dimension == kind.dimension}
        if not math.isclose(_size(formula, sizes | doubled), size):
            lengths |= lengths_in(kind)
    return len(lengths) > 1
