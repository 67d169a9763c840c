"""Every working that is tried on a problem's wrong answers, with its prior."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import combinations

import numpy as np
from msgspec import Struct

from bank.problem import Problem
from bank.variants.candidates import candidate_mistakes
from bank.variants.keys import key_maker
from grader.diagnosis import priors
from grader.diagnosis.slips import answer_slips
from solvers.formulas.grammar import apply, named
from solvers.graph.angles import needs_a_calculator
from solvers.graph.rounding import early_roundings
from solvers.graph.trials import Indices, Trials, handed_in
from solvers.graph.workings import (
    ANSWER_RANK,
    EDIT_RANK,
    GIVEN_RANK,
    SAME,
    SUBJECT_RANK,
    Edit,
    Hypothesis,
    Working,
    compatible,
)
from solvers.mistakes.conversions import unconverted_givens, wrong_conversions
from solvers.mistakes.generic import Editor, with_lettered_kinds
from solvers.mistakes.givens import given_mistakes, unconverted_answers
from solvers.mistakes.gravity import gravity_mistakes
from solvers.mistakes.step_units import unconverted_steps

MAX_PAIRED = 32
"""Only so many mistakes of the catalogue, the likeliest, are tried two at a time."""
HUGE_FACTOR = 50
"""A factor beyond this, as from degrees for radians or a missed prefix, can make a whole term vanish."""
UNKNOWN_FACTOR = "the unknown factor"
"""The name of what an unknown mistake multiplies its step by. No quantity of a problem can have this name."""

_Sort = tuple[tuple[str, int, bool], ...]
"""For each of a candidate's mistakes: its id, its rank, and whether it is put in words."""


class Candidate(Struct, frozen=True):
    """One working to compare with a student's answers."""

    mistakes: tuple[Hypothesis, ...]
    """One or two known mistakes, or none for an unknown one."""
    working: Working
    kind: str
    weight: float
    members: tuple[int, int] | None = None
    """For a pair, the numbers of the candidates that make each of its mistakes alone."""


class Family:
    """Numbered candidates that are tried together, with their priors."""

    def __init__(self, problem: Problem, candidates: Sequence[Candidate]) -> None:
        self.problem, self.candidates = problem, candidates
        self.trials = Trials(problem.graph, list(problem.parts), [each.working for each in candidates])
        self.prior = np.array(priors.shared_out([(each.kind, each.weight) for each in candidates]))
        # Most facts depend only on which mistakes are made, and hundreds of candidates are of a few dozen sorts.
        sorts, sort = _sorts(candidates)
        ids = [frozenset([mistake for mistake, _, _ in each]) for each in sorts]
        self.rank = np.array([max([rank for _, rank, _ in each], default=0) for each in sorts])[sort]
        self.members = np.tile(np.arange(len(candidates)), (2, 1))
        """2 × candidates: the numbers of a pair's two mistakes. Any other candidate has its own number twice."""
        pairs = {at: each.members for at, each in enumerate(candidates) if each.members}
        self.members[:, list(pairs)] = np.reshape(list(pairs.values()), (-1, 2)).T
        self.is_pair = self.members[0] != self.members[1]
        self.needs_two_answers = self.is_pair | np.array(["parts-swapped" in each for each in ids], dtype=bool)[sort]
        """Two mistakes are never guessed from one number, and nor is a swap of two answers."""
        self.looks_ahead = np.array([bool(each & {"other-answer", "parts-swapped"}) for each in ids], dtype=bool)[sort]
        """Whether it hands in a quantity that is itself worked out from the part."""
        for at in np.flatnonzero(self.looks_ahead).tolist():
            self.looks_ahead[at] = any(map(self._uses_later_value, candidates[at].working))
        self.shows_formula = np.array([not any(in_words for _, _, in_words in each) for each in sorts])[sort]
        self.precedence = np.array([_precedence(each.mistakes[0]) if each.mistakes else np.inf for each in candidates])
        """Of candidates that make the same change, the one with the lowest speaks for all, unless it is infinite."""
        causes: dict[frozenset[str], int] = {}
        self.cause = np.array([causes.setdefault(each, len(causes)) for each in ids])[sort]
        """The same number for candidates whose mistakes have the same ids."""
        self._is_calculator_mode = self.cause == causes.get(frozenset(["calculator-mode"]), -1)
        self.drops_a_term = self.cause == causes.get(frozenset(["term-dropped"]), -1)
        self._by_targets = _by_targets(problem, candidates)
        self._reaching: dict[tuple[str, frozenset[str]], Indices] = {}
        self._exaggerated: dict[int, Working] = {}
        self.exaggerated = Trials(problem.graph, list(problem.parts), self._exaggerated)
        """The same workings, each with its huge factors applied once more. Ask `has_huge_factor` first."""

    def _uses_later_value(self, edit: Edit) -> bool:
        sources = (source for name in edit.template.names() for source in self.trials.sources(name))
        return edit.target in map(handed_in, sources)

    def has_huge_factor(self, candidate: int) -> bool:
        working = self.candidates[candidate].working
        if candidate not in self._exaggerated:
            self._exaggerated[candidate] = working + tuple(filter(_is_huge, working))
        return len(self._exaggerated[candidate]) > len(working)

    def reaching(self, part: str, answered: frozenset[str]) -> Indices:
        """Find the candidates that can change a part when the work goes on from the student's values of `answered`.

        Those that edit the same quantities come together, since neighbours are worked out together.
        """
        if (part, answered) not in self._reaching:
            reach = self.trials.feeding(part, answered)
            groups = (group for targets, group in self._by_targets if not reach.isdisjoint(targets))
            found = np.array([at for group in groups for at in group], dtype=np.intp)
            graph = self.problem.graph
            has_a_mode = needs_a_calculator(graph, graph.sources([part]))
            self._reaching[part, answered] = found if has_a_mode else found[~self._is_calculator_mode[found]]
        return self._reaching[part, answered]


class Hypotheses:
    """What may have gone wrong in one problem."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._numeric = [name for name, part in problem.parts.items() if not part.options]

    @cached_property
    def known(self) -> Family:
        """Every single mistake, and the likeliest of the catalogue two at a time."""
        problem, parts = self._problem, self._numeric
        catalogued = _catalogued(problem, parts)
        left_in_si = list(unconverted_answers(problem.graph, parts))
        found = [_single(each) for each in (*catalogued, *left_in_si, *_unlisted(problem, parts))]
        for route in key_maker(problem).routes:
            found += [_single(each, route) for each in catalogued if compatible(each.working, route)]
        paired = sorted(range(len(catalogued)), key=lambda at: catalogued[at].partial)[:MAX_PAIRED]
        paired += range(len(catalogued), len(catalogued) + len(left_in_si))
        for members in combinations(paired if len(parts) > 1 else (), 2):
            one, other = (found[at].mistakes[0] for at in members)
            if one.mistake != other.mistake and compatible(one.working, other.working):
                working = one.working + other.working
                found.append(Candidate((one, other), working, priors.PAIR, priors.of_pair(one, other), members))
        return Family(problem, found)

    @cached_property
    def unknown(self) -> Family:
        """An unknown mistake at each given, step and answer: some factor there, which is solved for."""
        graph, template = self._problem.graph, apply("*", SAME, named(UNKNOWN_FACTOR))
        found = [
            Candidate((), (Edit(name, template),), priors.UNKNOWN, priors.IN_A_GIVEN if name in graph.givens else 1)
            for name in (*graph.sources(self._numeric), *map(handed_in, self._numeric))
        ]
        return Family(self._problem, found)


@lru_cache(maxsize=64)
def hypotheses(problem: Problem) -> Hypotheses:
    return Hypotheses(problem)


def _catalogued(problem: Problem, parts: Sequence[str]) -> list[Hypothesis]:
    """List the mistakes of the catalogue that this problem can show, the most specific first."""
    graph = problem.graph
    screening = candidate_mistakes(problem).hypotheses
    # The screening set takes an unconverted given for SI, whatever units the student is likely to work in.
    found = [each for each in screening if (each.rank, each.mistake.id) != (GIVEN_RANK, "unit-prefix")]
    found += unconverted_givens(graph, parts)
    if (lettered := with_lettered_kinds(graph)) is not graph:
        had = {each.working for each in given_mistakes(graph, parts)}
        found += [each for each in given_mistakes(lettered, parts) if each.working not in had]
    return sorted(found, key=lambda each: each.rank)


def _unlisted(problem: Problem, parts: Sequence[str]) -> Iterator[Hypothesis]:
    yield from Editor(with_lettered_kinds(problem.graph), parts).of_solution()
    yield from wrong_conversions(problem.graph, parts)
    yield from unconverted_steps(problem.graph, parts)
    yield from gravity_mistakes(problem.graph, parts)
    yield from early_roundings(problem.graph, parts)
    yield from answer_slips(problem, [problem.parts[name] for name in parts])


def _sorts(candidates: Sequence[Candidate]) -> tuple[list[_Sort], Indices]:
    """List the distinct sorts, and give the number of each candidate's."""
    numbers: dict[_Sort, int] = {}
    sorts = (tuple([(one.mistake.id, one.rank, bool(one.if_you)) for one in each.mistakes]) for each in candidates)
    found = [numbers.setdefault(each, len(numbers)) for each in sorts]
    return list(numbers), np.array(found, dtype=np.intp)


def _by_targets(problem: Problem, candidates: Sequence[Candidate]) -> list[tuple[frozenset[str], list[int]]]:
    """Group the candidates' numbers by the quantities that they edit, in the order of working."""
    groups = defaultdict(list)
    for at, each in enumerate(candidates):
        groups[frozenset([edit.target for edit in each.working])].append(at)
    names = (*problem.graph.givens, *problem.graph.steps, *map(handed_in, problem.parts))
    places = {name: at for at, name in enumerate(names)}
    return sorted(groups.items(), key=lambda group: sorted(map(places.__getitem__, group[0])))


def _single(hypothesis: Hypothesis, route: Working = ()) -> Candidate:
    weight = priors.of_way(hypothesis) * (priors.OTHER_ROUTE if route else 1)
    return Candidate((hypothesis,), route + hypothesis.working, priors.kind_of(hypothesis), weight)


def _precedence(hypothesis: Hypothesis) -> float:
    """The catalogue comes first. A reversed sign or a lost power of ten is plainer than an edit that does it."""
    is_listed = hypothesis.rank == SUBJECT_RANK or (hypothesis.rank < EDIT_RANK and hypothesis.if_you)
    is_slip = hypothesis.rank == ANSWER_RANK and hypothesis.mistake.id != "other-answer"
    # Many edits only make `max` take its other operand.
    takes_other_case = hypothesis.mistake.id == "wrong-function" and any(
        edit.template.operator in ("min", "max", "if") for edit in hypothesis.working
    )
    return hypothesis.rank if is_listed or is_slip or takes_other_case else np.inf


def _is_huge(edit: Edit) -> bool:
    """Whether it multiplies something by a huge factor, or by a tiny one."""
    products = (node for node in edit.template.nodes() if node.operator == "*" and node.operands[0].text[:1] == "_")
    factors = (node.operands[1].value for node in products if node.operands[1].operator == "number")
    return any(factor and not 1 / HUGE_FACTOR < factor < HUGE_FACTOR for factor in factors)
