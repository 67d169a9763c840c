"""Practice problems in which a student could make again the mistakes that they keep making in homework."""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import NamedTuple

from bank.browsing import all_mistakes, bank_problems
from bank.format.loader import load_problem
from bank.problem import Problem
from bank.variants.candidates import candidate_mistakes
from slipmark.course.term.problem_status import ProblemStatus
from slipmark.web.closed_practice import likeness_to_homework
from slipmark.web.site import now, served
from solvers.mistakes.catalogue import Mistake

LEAST_PROBLEMS = 2
"""A mistake is a habit once it has been named in this many of a student's problems."""
MOST_MISTAKES = 3
PROBLEMS_FOR_EACH = 3


class Suggestion(NamedTuple):
    mistake: Mistake
    times: int
    """In how many problems the student made it."""
    problems: list[Problem]


def suggestions(student: str) -> list[Suggestion]:
    """Suggest problems that are open to practice, preferring the topics in which the student made each mistake."""
    if not served().allows_practice:
        return []
    works = [each for each in served().works.values() if each.has_opened(now())]
    made = [(status, set(_mistakes(status))) for work in works for status in work.statuses(student, now())]
    counts = Counter(mistake for _, mistakes in made for mistake in sorted(mistakes))
    found: list[Suggestion] = []
    for mistake, times in counts.most_common():
        if times >= LEAST_PROBLEMS and mistake in _catalogue() and len(found) < MOST_MISTAKES:
            topics = {topic for status, own in made if mistake in own for topic in status.item.problem.topics}
            if problems := list(islice(_exercising(mistake, topics), PROBLEMS_FOR_EACH)):
                found.append(Suggestion(_catalogue()[mistake], times, problems))
    return found


@cache
def mistakes_possible_in(name: str) -> frozenset[str]:
    """Name the mistakes that change an answer to a bank problem. The server works these out while it is idle."""
    return frozenset(each.mistake.id for each in candidate_mistakes(load_problem(name)).hypotheses)


def _mistakes(status: ProblemStatus) -> Iterator[str]:
    """Yield the mistakes named with certainty in any hand-in, including those that the student went on to mend."""
    for result in status.progress.marks:
        for part in result.parts.values():
            if part.status == "diagnosed" and len(part.explanations) == 1:
                yield from part.explanations[0]


def _exercising(mistake: str, topics: set[str]) -> Iterator[Problem]:
    nearest_first = sorted(bank_problems(), key=lambda problem: -len(topics.intersection(problem.topics)))
    for problem in nearest_first:
        if mistake in mistakes_possible_in(problem.id) and likeness_to_homework(problem) != "same":
            yield problem


@cache
def _catalogue() -> dict[str, Mistake]:
    return {each.id: each for each in all_mistakes()}
