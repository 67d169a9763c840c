"""A class's results as arrays of parts × students, which all of its statistics start from."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import get_args

import numpy as np
from numpy.typing import NDArray

from bank.homework.assignment import Item
from bank.homework.issue import Homework
from bank.problem import Part
from bank.variants.physical import Mask
from grader.marked_parts import MarkedParts, Verdict, compact
from grader.results import ClassResults, PartResult, Status
from solvers.units.registry import Array

STATUSES: tuple[Status, ...] = get_args(Status)

_NOT_SET = PartResult("blank", 0.0, "", [])


@dataclass(frozen=True)
class ClassTable:
    students: list[str]
    """The ids of those who handed in."""
    classmates: list[str]
    """The ids of everyone who was issued numbers."""
    places: NDArray[np.intp]
    """Each student's place among the classmates."""
    items: tuple[Item, ...]
    columns: list[str]
    parts: list[Part]
    problems: NDArray[np.intp]
    """Each part's place among the items."""
    was_set: Mask
    """Whether each student had each part. A part of a problem that they did not get from a pool reads as blank."""
    papers: list[list[MarkedParts]]
    """By item, and then by student."""
    statuses: NDArray[np.uint8]
    credits: Array
    values: Array
    """NaN where no number was read."""
    keys: Array
    """Parts × classmates."""

    @property
    def measured(self) -> Mask:
        """Whether each part's answer is a measured number, and not a count, a choice or a formula. One row a part."""
        return np.array([not (part.exact or part.in_terms_of) for part in self.parts])[:, None]

    def has(self, *statuses: Status) -> Mask:
        return np.array([each in statuses for each in STATUSES])[self.statuses]

    def result(self, at: int, student: int) -> PartResult:
        return self.papers[int(self.problems[at])][student][self.parts[at].name]

    def verdicts(self, at: int, students: Iterable[int]) -> list[Verdict]:
        """List some students' verdicts on one part. They cost much less than whole results."""
        papers = self.papers[int(self.problems[at])]
        place = papers[0].names.index(self.parts[at].name) if papers else 0
        return [papers[student].verdicts[place] for student in students]


def class_table(homework: Homework, results: ClassResults) -> ClassTable:
    items = homework.assignment.items
    students = [each for each in results.students if each.problems]
    problems = np.repeat(np.arange(len(items)), [len(item.problem.parts) for item in items])
    codes = {status: at for at, status in enumerate(STATUSES)}
    statuses = np.empty((len(problems), len(students)), dtype=np.uint8)
    credits, values = np.empty(statuses.shape), np.empty(statuses.shape)
    papers = []
    for at, item in enumerate(items):
        name, not_set = item.id, compact(dict.fromkeys(item.problem.parts, _NOT_SET))
        papers.append([compact(each.problems[name].parts) if name in each.problems else not_set for each in students])
        verdicts = [verdict for paper in papers[at] for verdict in paper.verdicts]
        rows, shape = problems == at, (len(students), len(not_set))
        statuses[rows] = np.array([codes[each.status] for each in verdicts], np.uint8).reshape(shape).T
        credits[rows] = np.array([each.credit for each in verdicts], np.float64).reshape(shape).T
        values[rows] = np.frombuffer(b"".join([paper.packed_values for paper in papers[at]])).reshape(shape).T
    places = np.array([homework.rows[each.id] for each in students], dtype=np.intp)
    return ClassTable(
        students=[each.id for each in students],
        classmates=list(homework.names),
        places=places,
        items=items,
        columns=homework.assignment.columns,
        parts=[part for item in items for part in item.problem.parts.values()],
        problems=problems,
        was_set=np.array([homework.holders(item)[places] for item in items])[problems],
        papers=papers,
        statuses=statuses,
        credits=credits,
        values=values,
        keys=np.concatenate([homework.key_values(item) for item in items]),
    )
