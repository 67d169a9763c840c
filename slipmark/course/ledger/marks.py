"""Marking many students' answers to one problem at once, and remembering the marks."""

from collections.abc import Sequence

import numpy as np

from bank.homework.assignment import Item
from bank.homework.issue import Homework
from bank.variants.sampling import take
from grader.marking import mark
from grader.results import Result

Typed = tuple[str, ...]
"""The text of each part of a problem, in the problem's order."""
MarkCache = dict[tuple[str, str, Typed], Result]
"""Marks by problem, student and answers. It serves one `Homework`, and nothing may change the marks in it."""


def mark_papers(
    homework: Homework, item: Item, papers: Sequence[tuple[str, Typed]], cache: MarkCache | None = None
) -> list[Result]:
    """Mark each student's answers."""
    problem = item.problem
    if cache is None:
        rows = np.array([homework.rows[student] for student, _ in papers], dtype=np.intp)
        numbers = take(homework.numbers[problem.id], rows)
        return mark(problem, numbers, [typed for _, typed in papers], homework.assignment.policy)
    if unmarked := [paper for paper in dict.fromkeys(papers) if (problem.id, *paper) not in cache]:
        for paper, result in zip(unmarked, mark_papers(homework, item, unmarked), strict=True):
            cache[problem.id, *paper] = result
    return [cache[problem.id, *paper] for paper in papers]
