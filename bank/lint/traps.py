"""Faults that pass the dimension check and still make a wrong key."""

import math
import re
from collections.abc import Iterator

import numpy as np

from bank.format.documents import Place
from bank.format.unit_brackets import bracket_advice
from bank.lint.findings import Finding, finding, own_steps
from bank.problem import Derived, Problem
from bank.variants.candidates import candidate_mistakes
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import Formula
from solvers.units.definitions import GAUGE_PRESSURES
from solvers.units.registry import UNIT_NAME, Unit, accidental_reading, unit, without_pint

_DIFFERENCES = frozenset(("difference", "rise", "drop", "change", "delta", "increase", "decrease"))
_THOUSANDS = (1e3, 1e6, 1e9, 1e12)
_COLDEST_LIKELY = 150.0
"""In kelvin. An answer below it, asked in °C, is more likely a difference than a temperature."""


def trap_findings(problem: Problem) -> Iterator[Finding]:
    yield from _conversions(problem)
    yield from _frequencies(problem)
    yield from _temperatures(problem)
    yield from _unbracketed_units(problem)
    yield from _accidental_units(problem)
    yield from _gauge_pressures(problem)


def _place_of_unit(problem: Problem, name: str) -> Place:
    return ("parts", name) if name in problem.parts else problem.place_of(name)


def _unbracketed_units(problem: Problem) -> Iterator[Finding]:
    for name in (*problem.graph.givens, *problem.parts):
        if fix := bracket_advice([problem.graph.units[name]]):
            place = _place_of_unit(problem, name)
            yield finding(
                problem, "warning", "unit-brackets", place, f"The unit of '{name}' can be read two ways.", fix
            )


def _accidental_units(problem: Problem) -> Iterator[Finding]:
    for name in (*problem.graph.givens, *problem.parts):
        for word in re.findall(UNIT_NAME, problem.graph.units[name].text):
            if not without_pint(word) and (reading := accidental_reading(word)):
                place = _place_of_unit(problem, name)
                cause = f"In the unit of '{name}', {word} is read as a {reading}."
                fix = "If that is not meant, check its capitals, and put * between two units."
                yield finding(problem, "warning", "rare-unit", place, cause, fix)


def _gauge_pressures(problem: Problem) -> Iterator[Finding]:
    """Find a gauge pressure that is used as an absolute one: in a gas law, or in a ratio to an absolute pressure."""
    graph = problem.graph
    for name in own_steps(problem):
        for node in graph.steps[name].tree.nodes():
            units = [graph.units[each.text] for each, _ in node.factors() if each.text in graph.units]
            gauge = [each.text for each in units if each.text in GAUGE_PRESSURES]
            if gauge and any(map(_is_absolute_state, units)):
                cause = (
                    f"The formula of '{name}' seems to need an absolute pressure, but it is given one in {gauge[0]}."
                )
                fix = "Add the atmosphere's pressure in the formula: a gauge unit adds nothing by itself."
                yield finding(problem, "warning", "gauge-pressure", problem.place_of(name), cause, fix)


def _is_absolute_state(shown: Unit) -> bool:
    """Say whether this is a unit of absolute pressure or of temperature, as a gas law has."""
    return shown.text in GAUGE_PRESSURES.values() or shown.equals(unit("K")) or bool(shown.offset)


def _conversions(problem: Problem) -> Iterator[Finding]:
    units = {name: given.source.unit for name, given in problem.givens.items()} | dict(problem.graph.units)
    formulas = {
        name: problem.graph.steps[name].tree
        for name in own_steps(problem)
        if name == problem.graph.solved_with(name)[0]
    }
    formulas |= {name: each.source.formula for name, each in problem.givens.items() if isinstance(each.source, Derived)}
    for name, formula in formulas.items():
        involved = [units[each] for each in (name, *formula.names(), *problem.graph.sources(formula.names()))]
        if converted := next((each for each in involved if _converts(formula, each)), None):
            cause = f"The formula of '{name}' seems to convert {converted.text}, which would make the key wrong."
            fix = "Leave conversions out: a formula gets its values in SI, and its result is converted for you. "
            fix += "If the number is a true constant, write it with its unit."
            yield finding(problem, "warning", "converted-twice", problem.place_of(name), cause, fix)


def _converts(formula: Formula, shown: Unit) -> bool:
    if shown.offset:
        sums = (node for node in formula.nodes() if node.operator in ("+", "-"))
        return any(each.unit == "K" and abs(each.value - shown.offset) < 1 for node in sums for each in node.operands)
    size = max(shown.factor, 1 / shown.factor)
    metric = any(math.isclose(size, each) for each in _THOUSANDS)
    sizes = _THOUSANDS if metric else () if math.isclose(size, 1) else (size,)
    found = [max(each, 1 / each) for each in _bare_factors(formula) if 0 < each < math.inf]
    return any(math.isclose(each, wanted, rel_tol=1e-3) for each in found for wanted in sizes)


def _bare_factors(formula: Formula) -> Iterator[float]:
    """The factors without a name or a unit in each product: one by one, and all together."""
    for node in formula.nodes():
        if node.operator in ("*", "/") and node.names():
            bare = [
                float(evaluate(each, {})) ** power
                for each, power in node.factors()
                if not each.names() and not any(leaf.unit or leaf.text == "g" for leaf in each.nodes())
                if 1e-30 < abs(evaluate(each, {})) < 1e30
            ]
            yield from (*bare, math.prod(bare))


def _frequencies(problem: Problem) -> Iterator[Finding]:
    """Formulas hold a speed of rotation in rad/s and a frequency in 1/s, so only a 2π turns one into the other."""
    graph = problem.graph
    for name, part in problem.parts.items():
        if part.unit.dimension != unit("Hz").dimension or not (part.unit.angle or part.unit.text.endswith("Hz")):
            continue
        sources = graph.sources([name])
        nodes = [node for each in sources if each in graph.steps for node in graph.steps[each].tree.nodes()]
        rates = [
            graph.units[n] for n in sources if n in graph.givens and graph.units[n].dimension == part.unit.dimension
        ]
        others = [each for each in rates if each.angle != part.unit.angle and (each.angle or each.text.endswith("Hz"))]
        if others and not any(node.text == "pi" or unit(node.unit).angle for node in nodes):
            cause = f"Part '{name}' is asked in {part.unit.text} from a given in {others[0].text}, with no 2π between."
            fix = "A formula holds a speed of rotation in rad/s: divide it by 2 * pi for Hz, and multiply Hz by 2 * pi."
            yield finding(problem, "warning", "hertz-for-speed", ("parts", name), cause, fix)


def _temperatures(problem: Problem) -> Iterator[Finding]:
    graph = problem.graph
    for name in (*graph.givens, *problem.parts):
        shown = graph.units[name]
        if shown.offset and (_DIFFERENCES & set(name.lower().split("_")) or _is_difference(problem, name)):
            cause = f"'{name}' looks like a temperature difference, but {shown.text} counts from its own zero."
            place = _place_of_unit(problem, name)
            fix = "Write its unit as delta_degC or delta_degF."
            yield finding(problem, "warning", "temperature-difference", place, cause, fix)


def _is_difference(problem: Problem, name: str) -> bool:
    """A temperature moves when every given temperature does, and a difference does not."""
    graph, givens = problem.graph, candidate_mistakes(problem).sample
    if name in graph.givens:
        return False
    levels = [each for each in graph.sources([name]) if each in graph.givens and graph.units[each].offset]
    value = graph.solve(givens)[name]
    if not levels:
        return bool(np.all(value < _COLDEST_LIKELY))
    warmer = graph.solve({**givens, **{each: givens[each] + 10 for each in levels}})[name]
    return bool(np.allclose(warmer, value))
