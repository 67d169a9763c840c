"""An assignment: its problems, its marking policy and its schedule."""

from dataclasses import dataclass

from bank.homework.policy import Policy
from bank.homework.schedule import Schedule
from bank.problem import Problem


@dataclass(frozen=True)
class Item:
    problem: Problem
    """With only the parts that are set, and the assignment's tolerance."""
    points: float
    file: str = ""
    """The path of the instructor's own problem as the assignment gives it; empty for one from the bank."""

    def part_points(self, part: str) -> float:
        return self.points * self.problem.parts[part].points / self.problem.points

    def column(self, part: str) -> str:
        return f"{self.problem.id}.{part}"


@dataclass(frozen=True)
class Assignment:
    title: str
    instructions: str
    items: tuple[Item, ...]
    policy: Policy
    schedule: Schedule
    text: str

    @property
    def max_score(self) -> float:
        return sum(item.points for item in self.items)

    @property
    def columns(self) -> list[str]:
        """`PROBLEM.PART` for every part, in order."""
        return [item.column(part) for item in self.items for part in item.problem.parts]
