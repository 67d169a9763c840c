"""The key of a part whose answer is a formula: the author's steps, written out in the part's own terms."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from bank.formula_parts.points import POINTS, scattered, typical_givens
from bank.formula_parts.terms import in_si, radians_to_turns, stands_for_turns, terms_of, turns_to_radians
from bank.formula_parts.writing import typed_formula
from bank.problem import Drawn, Problem
from bank.variants.sampling import Numbers, take
from solvers.errors import ProblemError
from solvers.formulas.cramer import solved_in_symbols
from solvers.formulas.evaluation import Values, evaluate
from solvers.formulas.grammar import TRANSCENDENTAL, Formula, apply, named
from solvers.graph.steps import listed
from solvers.units.quantities import plain_number
from solvers.units.registry import DIMENSIONLESS, Array, unit

TYPED_FUNCTIONS = (*TRANSCENDENTAL, "sqrt", "abs", "min", "max", "ceil", "floor")
"""The functions that a student can type, and so the only ones that a key may hold."""
MAX_KEY_LENGTH = 300
"""A student could not type a longer key: it is the most that an answer may hold."""
_ARITHMETIC = ("+", "-", "*", "/", "^", "negate", "name", "number", "constant")


@dataclass(frozen=True, eq=False)
class FormulaKey:
    formula: Formula
    """As people write it, over the names of the part's terms."""
    text: str
    """As a student could type it."""
    givens: Numbers
    """The points at which formulas are compared, in SI."""
    values: dict[str, Array]
    """Every given and step at those points."""


def formula_key(problem: Problem, part: str, numbers: Mapping[str, float] | None = None) -> FormulaKey:
    """Work out a part's key, or raise `ProblemError` if its terms cannot express the answer.

    `numbers` are a variant's givens. They matter only for a fixed given that is not a term, which the key holds as a
    number.
    """
    terms = problem.parts[part].in_terms_of
    fixed = {name: (numbers or {}).get(name, value) for name, value in _fixed(problem).items() if name not in terms}
    return _formula_key(problem, part, tuple(fixed.items()))


def check_formula_parts(problem: Problem) -> None:
    """Raise `ProblemError`, with its line, for any part whose terms cannot express its answer."""
    for name, part in problem.parts.items():
        if part.in_terms_of:
            with problem.document.at("parts", name):
                formula_key(problem, name)


def _fixed(problem: Problem) -> dict[str, float]:
    """The givens that are pure numbers or angles, and the same for every student."""
    sources = {name: problem.givens[name].source for name in problem.shown}
    return {
        name: problem.graph.units[name].from_si(source.unit.to_si(source.values[0]))
        for name, source in sources.items()
        if isinstance(source, Drawn) and len(set(source.values)) == 1 and source.unit.dimension == DIMENSIONLESS
    }


@lru_cache(maxsize=256)
def _formula_key(problem: Problem, part: str, fixed: tuple[tuple[str, float], ...]) -> FormulaKey:
    graph, terms = problem.graph, problem.parts[part].in_terms_of
    symbols = terms_of(problem, part)
    typical = typical_givens(problem, dict(fixed))
    written = _written_out(problem, part, graph.solve(typical))
    held = {name: value for name, value in fixed if name in written.names()}
    if missing := [name for name in written.names() if name not in terms and name not in held]:
        names = listed([f"'{name}'" for name in missing])
        cause = f"The formula for '{part}' also depends on {names}."
        raise ProblemError(cause, "Add each to `in_terms_of`, or add a step that is worked out from it.")
    formula = _as_people_write(written, problem, part, held)
    text = typed_formula(formula, symbols)
    if len(text) > MAX_KEY_LENGTH:
        raise _too_long(part)
    varied = [name for name in graph.sources(terms) if name in graph.givens and name not in held]
    points = scattered(problem, typical, varied)
    values = graph.solve(points)
    # Moving the givens may cross a condition, beyond which the solution is another formula.
    holds = np.isclose(evaluate(in_si(formula, problem, part), values), values[part], atol=0)
    usable = np.broadcast_to(holds & np.isfinite(values[part]), next(iter(points.values())).shape)
    points = take(points, np.flatnonzero(usable)[:POINTS]) if usable.any() else take(typical, slice(POINTS))
    return FormulaKey(formula, text, points, graph.solve(points))


def _written_out(problem: Problem, part: str, typical: Values) -> Formula:
    """Put each step's formula in place of its name, down to the terms and the givens."""
    steps, terms = problem.graph.steps, problem.parts[part].in_terms_of
    if part in terms:
        raise ProblemError(f"'{part}' cannot be asked in terms of itself.", "Take it out of `in_terms_of`.")
    size = 0

    def expand(node: Formula) -> Formula:
        nonlocal size
        if node.operator == "name" and node.text in steps and node.text not in terms:
            return expand(steps[node.text].tree)
        if node.operator == "solve":
            return expand(solved_in_symbols(node))
        if node.operator == "if":
            outcomes = np.unique(evaluate(node.operands[0], typical) != 0)
            if len(outcomes) == 1:
                return expand(node.operands[1 if outcomes[0] else 2])
        _check_typeable(node, part)
        if (size := size + 1) > MAX_KEY_LENGTH:
            raise _too_long(part)
        if node.unit:
            return _numeral(node.value, bool(unit(node.unit).angle) and node.unit != "rad")
        return node.but(operands=tuple(map(expand, node.operands)))

    return expand(named(part))


def _check_typeable(node: Formula, part: str) -> None:
    if node.operator not in (*_ARITHMETIC, *TYPED_FUNCTIONS):
        cause = f"The formula for '{part}' uses `{node.operator}`, which a student cannot type."
        raise ProblemError(cause, "Put the step that uses it in `in_terms_of`, or ask for a number.")
    if unit(node.unit).dimension != DIMENSIONLESS:
        cause = f"The formula for '{part}' holds the constant {node.text} {node.unit}, which has no symbol."
        raise ProblemError(cause, "Make it a given, and add it to `in_terms_of`.")


def _too_long(part: str) -> ProblemError:
    cause = f"The formula for '{part}' is more than {MAX_KEY_LENGTH} characters long."
    return ProblemError(cause, "Put one of its steps in `in_terms_of`.")


def _numeral(value: float, in_degrees: bool) -> Formula:
    size = abs(value)
    text = plain_number(math.degrees(size) if in_degrees else size)
    numeral = Formula("number", text=text, value=size, unit="deg" if in_degrees else "")
    return apply("negate", numeral) if value < 0 else numeral


def _as_people_write(formula: Formula, problem: Problem, part: str, held: Mapping[str, float]) -> Formula:
    """Write fixed givens as numbers, and a speed N in rpm as 2πN/60."""
    units = problem.graph.units
    changes = {name: _numeral(units[name].to_si(value), units[name].pretty == "°") for name, value in held.items()}
    for name in problem.parts[part].in_terms_of:
        if stands_for_turns(problem, name):
            changes[name] = turns_to_radians(named(name), units[name])
    formula = formula.substitute(changes)
    return radians_to_turns(formula, units[part]) if stands_for_turns(problem, part) else formula
