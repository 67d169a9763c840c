"""The mistakes that a problem can show: derived from its solution, then sifted on a sample of its draws.

This is the set that screens draws, so a change to it would give seeds other numbers. Diagnosis tries many more.
"""

from functools import cached_property, lru_cache

import numpy as np

from bank.problem import Problem
from bank.variants.keys import Answers, key_maker, near
from bank.variants.sampling import Numbers, take
from bank.variants.typical import typical_givens
from solvers.formulas.residue import raw_arithmetic
from solvers.graph.table_mistakes import table_mistakes
from solvers.graph.workings import FORMULA_RANK, Batch, Hypothesis, compatible
from solvers.mistakes.formulas import formula_mistakes, subject_mistakes
from solvers.mistakes.givens import given_mistakes

MAX_HYPOTHESES = 400
NEARLY_ONE = 0.05
"""Leaving out a factor that usually matters less than this, such as a small angle's cosine, is no mistake."""

_DRAWS_COMPARED = 48
"""The draws of the sample on which the mistakes are compared, with the key and with each other."""
_IGNORED_BITS = 4
"""Values count as the same if they differ only in these last bits of a 32-bit float: about two parts in a million."""


class CandidateMistakes:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self.raw, self.sample = typical_givens(problem)
        """Whether it is screened in raw arithmetic; and givens in SI that are physical and meet `require`, if any."""
        with raw_arithmetic(self.raw):
            self.hypotheses = _sifted(problem, self.sample)
            """Those that change some answer, the most specific first. Rounding is not among them."""

    @cached_property
    def answers(self) -> Answers:
        """The answers under each hypothesis by itself, on the solution's own route."""
        return Answers(self._problem, [each.working for each in self.hypotheses])

    @cached_property
    def answers_on_every_route(self) -> Answers:
        """The answers under each hypothesis, on every route that leads somewhere else."""
        problem = self._problem
        routes = key_maker(problem).routes
        values = Answers(problem, [(), *routes])(self.sample)
        leading = [route for at, route in enumerate(routes, 1) if not near(values[:, at], values[:, 0], 0).all()]
        entries = [(each, route) for route in ((), *leading) for each in self.hypotheses]
        return Answers(problem, [route + each.working for each, route in entries if compatible(each.working, route)])


@lru_cache(maxsize=256)
def candidate_mistakes(problem: Problem) -> CandidateMistakes:
    return CandidateMistakes(problem)


def _sifted(problem: Problem, givens: Numbers) -> list[Hypothesis]:
    """Drop what changes no answer. Two that make the same change are one, under the more specific id."""
    graph, parts = problem.graph, list(problem.parts)
    derivers = (subject_mistakes, table_mistakes, given_mistakes, formula_mistakes)
    found = [each for derive in derivers for each in derive(graph, parts)][:MAX_HYPOTHESES]
    steps = [name for name in graph.sources(parts) if name in graph.steps]
    values = Batch(graph, steps, [(), *(each.working for each in found)]).run(take(givens, slice(_DRAWS_COMPARED)))
    with np.errstate(all="ignore"):
        fingerprints = (values.astype(np.float32).view(np.int32) >> _IGNORED_BITS).transpose(1, 0, 2)
    asked = [steps.index(name) for name in parts]
    key = values[asked, 0]
    kept: list[Hypothesis] = []
    by_steps: dict[bytes, Hypothesis] = {}
    by_answers: set[tuple[str, bytes]] = set()
    for at, each in enumerate(found, 1):
        answers = values[asked, at]
        changes_an_answer = (np.isfinite(answers) & ~near(answers, key, 0)).any()
        if not changes_an_answer:
            continue
        if each.mistake.id == "factor-dropped" and near(answers, key, NEARLY_ONE).all(axis=0).mean() > 0.5:
            continue
        twin = by_steps.setdefault(fingerprints[at].tobytes(), each)
        outcome = (each.mistake.id, fingerprints[at][asked].tobytes())
        if outcome not in by_answers and (twin is each or each.rank < FORMULA_RANK):
            by_answers.add(outcome)
            kept.append(each)
    return kept
