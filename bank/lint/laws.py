"""Whether each step's formula agrees with the law that it is said to come from."""

from collections.abc import Iterator

import numpy as np

from bank.lint.findings import Finding, finding
from bank.problem import Problem
from bank.variants.candidates import candidate_mistakes
from solvers.formulas.evaluation import Values, evaluate
from solvers.formulas.grammar import Formula
from solvers.units.registry import Array

AGREEMENT = 1e-6
"""The most by which a law's sides may differ, as a share of its largest term. Roots and integrals do better."""


def law_findings(problem: Problem) -> Iterator[Finding]:
    graph = problem.graph
    values = graph.solve(candidate_mistakes(problem).sample)
    for name, step in graph.steps.items():
        if not (law := step.law_tree):
            continue
        place = (*problem.place_of(name), "from")
        if name not in graph.sources(law.names()):
            cause = f"The `from` of '{name}' does not hold '{name}', so the formula cannot be solved from it."
            yield finding(problem, "error", "law", place, cause, "Write the equation before it is solved.")
            continue
        left, right = (evaluate(side, values) for side in law.operands)
        with np.errstate(all="ignore"):
            gaps = np.abs(left - right) / np.maximum(*(_largest_term(side, values) for side in law.operands))
        if (gaps > AGREEMENT).any():
            cause = f"The formula of '{name}' does not satisfy its `from`: the sides differ by up to"
            cause += f" {100 * np.nanmax(gaps):.2g}% of the largest term."
            yield finding(problem, "error", "law", place, cause, "Correct the algebra, or the equation.")


def _largest_term(formula: Formula, values: Values) -> Array:
    """Bound the size of a formula's terms, looking inside the sums that are factors of a product."""
    if formula.operator in ("+", "-"):
        return np.asarray(np.maximum(*(_largest_term(each, values) for each in formula.operands)))
    if formula.operator == "*":
        return _largest_term(formula.operands[0], values) * _largest_term(formula.operands[1], values)
    return np.abs(evaluate(formula, values))
