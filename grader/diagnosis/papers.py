"""What diagnosis sees of some students' papers on one problem."""

import numpy as np

from bank.problem import Problem
from bank.variants.keys import column
from grader.answers.types import aligned
from grader.comparison import Comparison, Work
from solvers.formulas.evaluation import Values
from solvers.graph.rounding import has_exponent
from solvers.graph.trials import Indices, Trials, handed_in
from solvers.units.registry import Array

LEAST_REACH = 0.015
"""Relative. A prediction that is this near to an answer gives it, however tight the part's tolerance is."""
EXACT_REACH = 1e-9
"""A count or a choice must be given exactly, apart from the residue of binary arithmetic."""
REACH = 1.5
"""In allowances. A mistaken working can be more sensitive to rounding than the right one is."""
FAR_OUT_REACH = 0.004
"""For each factor of e by which an answer is out. A huge number comes of a large power, which magnifies rounding."""
MOST_MAGNIFIED = 0.06
"""Relative. An exponent widens the reach no further than this."""
FAR = 1e30
"""The miss of a prediction that has no value."""


class Papers:
    """Arrays are parts × students unless they say otherwise."""

    def __init__(self, problem: Problem, trials: Trials, work: Work, comparison: Comparison) -> None:
        self.problem, self.parts = problem, list(problem.parts.values())
        self.answers, self.precision = work.answers[:, 0], work.precision[:, 0]
        self.allowance, self.rounding_error = work.keys.allowance[:, 0], work.keys.rounding_error[:, 0]
        self.fresh, self.too_near_a_mistake = comparison.fresh[:, 0], comparison.too_near_a_mistake[:, 0]
        self.count = self.answers.shape[1]
        self.is_choice = column([bool(part.options) for part in self.parts])[:, 0] > 0
        self.counted = np.isfinite(self.answers) & (self.answers != 0) & ~self.is_choice
        """The answers that can be diagnosed. A choice or a zero is matched by too much."""
        self.wrong = self.counted & ~comparison.correct[:, 0]
        in_order = np.array(working_order(problem))
        self.first_wrong = np.where(self.wrong.any(axis=0), in_order[self.wrong[in_order].argmax(axis=0)], -1)
        self.last_wrong = in_order[::-1][self.wrong[in_order[::-1]].argmax(axis=0)]
        """For each student, the index of a part."""
        is_formula = column([bool(part.in_terms_of) for part in self.parts])[:, 0] > 0
        self.carried = np.where(is_formula, self.wrong, self.counted)
        """The answers that a student may go on from. A right formula holds no number of theirs."""
        own = {
            part.name: np.where(self.carried[at], part.unit.to_si(self.answers[at]), np.nan)
            for at, part in enumerate(self.parts)
            if not part.options
        }
        self.starts = [trials.start(work.givens, carried, self.count) for carried in ({}, own)]
        """The right solution, worked from the givens and from the students' own answers."""
        everyone = np.arange(self.count)
        right = [{handed_in(name): start.worked[name] for name in problem.parts} for start in self.starts]
        self.right_miss = np.stack([self.misses(values, everyone) for values in right])
        """Ways × parts × students: the misses of the right solution."""
        ratios = 1 + self.right_miss
        ratio = np.where(np.abs(ratios[1]) < FAR / 2, ratios[1], ratios[0])
        self.wrong_sign, self.off = ratio < 0, np.abs(np.log(np.abs(ratio).clip(1 / FAR, FAR)))
        """How each answer differs from what the earlier ones lead to: in its sign, and in the logarithm of its size."""
        since_last_answers = (trials.feeding(name, problem.parts) for name in problem.parts)
        in_an_exponent = column([has_exponent(problem.graph, steps) for steps in since_last_answers])[:, 0]
        self.magnified = 1 + in_an_exponent * self.off
        """How many times the key's rounding error each answer may have. A far larger exponent magnifies it."""
        self.is_exact = column([part.exact for part in self.parts])[:, 0] > 0
        reach = np.maximum(LEAST_REACH, np.maximum(REACH * self.allowance, FAR_OUT_REACH * self.off))
        reach = np.fmax(reach, in_an_exponent * np.minimum(self.rounding_error * self.magnified, MOST_MAGNIFIED))
        self.reach = np.where(self.is_exact & ((self.answers % 1 == 0) | self.is_choice), EXACT_REACH, reach)
        """Relative. A prediction that is further than this from an answer does not give it."""
        by_other_route = ~self.fresh & (np.abs(self.right_miss).min(axis=0) > self.reach)
        self.evidence = self.counted & ~by_other_route
        """The answers that speak for or against a mistake. One that was reached by another route does neither."""

    def misses(self, values: Values, students: Indices) -> Array:
        """Find how far some predictions in SI are from these students' answers, as an array of parts × students."""
        found = np.empty((len(self.parts), len(students)))
        for at, part in enumerate(self.parts):
            answers = self.answers[at][students]
            predicted = aligned(part, part.unit.from_si(values[handed_in(part.name)]), answers)
            found[at] = predicted - answers if part.options else predicted / answers - 1
        found[~(np.abs(found) < FAR)] = FAR
        return found


def working_order(problem: Problem) -> list[int]:
    """List the parts' indices in the order in which the solution reaches them."""
    index = {name: at for at, name in enumerate(problem.parts)}
    return [index[name] for name in problem.graph.steps if name in index]
