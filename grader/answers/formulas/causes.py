"""Why a formula is wrong. Its value for one student may match a cause by luck, so each is tested at every point."""

from collections.abc import Mapping

import numpy as np

from bank.formula_parts.keys import FormulaKey, formula_key
from bank.formula_parts.terms import in_si, terms_of
from bank.problem import Problem
from bank.variants.sampling import Numbers
from bank.variants.variant import Variant
from grader.answers.formulas.sampling import EXACT, agrees
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import Formula
from solvers.graph.steps import listed
from solvers.graph.workings import Batch, Edit, Working
from solvers.units.registry import Array

_SHRUNK = 0.03
"""A given is cut to this share of itself, to see whether it was hidden only by being large."""
_NUDGED = 1.01
"""A symbol is multiplied by this, to see whether the key depends on it."""


def comes_from(variant: Variant, name: str, formula: Formula, working: Working) -> bool:
    """Whether the solution, with these changes, is the same formula as the typed one.

    With no change the cause is a slip: the key times a constant, or another part's key.
    """
    problem = variant.problem
    key, typed = formula_key(problem, name, variant.numbers), in_si(formula, problem, name)
    if not working:
        others = (each for each, part in problem.parts.items() if part.in_terms_of and each != name)
        return _multiple(typed, name, key) is not None or any(agrees(typed, key.values[each], key) for each in others)
    if any(_is_inside_a_term(edit, problem, name) for edit in working):
        return False
    expected = _worked(problem, name, working, key.givens)
    if not agrees(typed, expected, key):
        return False
    # With θ left in degrees, 1 − e^(−μθ) equals 1 at every point. Unlike a symbol that cancels, a small θ shows again.
    unused = problem.graph.sources(_left_out(formula, problem, name, key))
    shrunk = {each: values * _SHRUNK if each in unused else values for each, values in key.givens.items()}
    again = _worked(problem, name, working, shrunk)
    return bool((np.isclose(again, expected, rtol=EXACT, atol=0) | ~np.isfinite(again)).all())


def _worked(problem: Problem, name: str, working: Working, givens: Numbers) -> Array:
    """A part's values under a working. It may use a step that the part does not, which then has its right value."""
    right = problem.graph.solve(givens)
    steps = {each: np.atleast_1d(right[each]) for each in problem.graph.steps}
    return np.asarray(Batch(problem.graph, [name], [working]).run(steps | givens)[0, 0])


def follows_from(variant: Variant, name: str, formulas: Mapping[str, Formula]) -> bool:
    """Whether a part's formula is what the solution makes of the formulas that were typed for earlier parts."""
    problem = variant.problem
    key = formula_key(problem, name, variant.numbers)
    earlier = [each for each in formulas if each != name and not _is_behind_a_term(each, problem, name)]

    def carry(part: str, value: Array) -> Array:
        return evaluate(in_si(formulas[part], problem, part), key.values) if part in earlier else value

    expected = Batch(problem.graph, [name, *earlier], [()]).run(key.givens, carry)[0, 0]
    return agrees(in_si(formulas[name], problem, name), expected, key)


def how_it_differs(variant: Variant, name: str, formula: Formula) -> str:
    """Say what is true of a wrong formula, without giving the key. It is empty if there is nothing to say."""
    problem = variant.problem
    key = formula_key(problem, name, variant.numbers)
    if not np.isfinite(evaluate(formula, key.values)).any():
        return "It has no real value: look for a division by zero, or the root of a negative number."
    if _multiple(in_si(formula, problem, name), name, key) is not None:
        return "It has the right form, but a constant factor is wrong."
    missing = _left_out(formula, problem, name, key)
    symbols = [term.printed for term in terms_of(problem, name) if term.name in missing]
    return f"The answer also depends on {listed(symbols)}." if symbols else ""


def _multiple(typed: Formula, name: str, key: FormulaKey) -> float | None:
    """The constant, other than zero, by which the key must be multiplied to give the formula."""
    with np.errstate(all="ignore"):
        ratios = np.atleast_1d(evaluate(typed, key.values) / key.values[name])
    is_constant = np.isfinite(ratios).all() and ratios[0] and np.allclose(ratios, ratios[0], rtol=EXACT, atol=0)
    return float(ratios[0]) if is_constant else None


def _is_behind_a_term(target: str, problem: Problem, name: str) -> bool:
    return target in problem.graph.sources(problem.parts[name].in_terms_of)


def _is_inside_a_term(edit: Edit, problem: Problem, name: str) -> bool:
    """Whether it changes how one of the symbols is worked out, which a student who writes that symbol never does."""
    if edit.target in problem.parts[name].in_terms_of:
        return edit.node is not None
    return _is_behind_a_term(edit.target, problem, name)


def _left_out(formula: Formula, problem: Problem, name: str, key: FormulaKey) -> list[str]:
    """The symbols that change the key's value, and for which the formula has nothing: not even μ for φ."""
    graph = problem.graph
    used, usual = set(graph.sources(formula.names())), evaluate(key.formula, key.values)

    def matters(term: str) -> bool:
        moved = evaluate(key.formula, {**key.values, term: key.values[term] * _NUDGED})
        return not np.allclose(moved, usual, rtol=EXACT, atol=0)

    return [term for term in key.formula.names() if used.isdisjoint(graph.sources([term])) and matters(term)]
