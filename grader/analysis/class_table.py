"""A class's results as arrays of parts × students, which all of its statistics start from."""

from dataclasses import dataclass
from typing import get_args

import numpy as np
from numpy.typing import NDArray

from bank.homework.assignment import Item
from bank.homework.issue import Homework
from bank.problem import Part
from bank.variants.physical import Mask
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
    results: list[list[PartResult]]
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


def class_table(homework: Homework, results: ClassResults) -> ClassTable:
    items = homework.assignment.items
    students = [each for each in results.students if each.problems]
    marked = []
    for item in items:
        name, not_set = item.id, dict.fromkeys(item.problem.parts, _NOT_SET)
        by_student = [each.problems[name].parts if name in each.problems else not_set for each in students]
        marked += [[parts[part] for parts in by_student] for part in item.problem.parts]
    codes = {status: at for at, status in enumerate(STATUSES)}
    statuses = np.empty((len(marked), len(students)), dtype=np.uint8)
    credits, values = np.empty(statuses.shape), np.empty(statuses.shape)
    for at, row in enumerate(marked):
        statuses[at] = [codes[each.status] for each in row]
        credits[at] = [each.credit for each in row]
        values[at] = [np.nan if each.value is None else each.value for each in row]
    places = np.array([homework.rows[each.id] for each in students], dtype=np.intp)
    problems = np.repeat(np.arange(len(items)), [len(item.problem.parts) for item in items])
    return ClassTable(
        students=[each.id for each in students],
        classmates=list(homework.names),
        places=places,
        items=items,
        columns=homework.assignment.columns,
        parts=[part for item in items for part in item.problem.parts.values()],
        problems=problems,
        was_set=np.array([homework.holders(item)[places] for item in items])[problems],
        results=marked,
        statuses=statuses,
        credits=credits,
        values=values,
        keys=np.concatenate([homework.key_values(item) for item in items]),
    )
