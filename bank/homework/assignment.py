"""An assignment: its problems, its marking policy and its schedule."""

from dataclasses import dataclass
from functools import cached_property

from bank.homework.policy import Policy
from bank.homework.schedule import Schedule
from bank.problem import Problem


@dataclass(frozen=True)
class Item:
    """One problem as an assignment sets it."""

    problem: Problem
    """With only the parts that are set, the assignment's tolerance, and the id that it has in the assignment."""
    points: float
    file: str = ""
    """The path of the instructor's own problem as the assignment gives it; empty for one from the bank."""
    copy_of: str = ""
    """The id in the problem's file, if the assignment sets the problem under another."""
    adopts_mistakes: bool = False
    """Whether the assignment adds mistakes to the problem. They take no part in drawing its numbers."""

    @property
    def id(self) -> str:
        """Its name in submissions and results. No other item of the assignment has it."""
        return self.problem.id

    @property
    def source_id(self) -> str:
        """The id in the problem's file. Two items share it if the problem is set twice."""
        return self.copy_of or self.id

    def part_points(self, part: str) -> float:
        return self.points * self.problem.parts[part].points / self.problem.points

    def column(self, part: str) -> str:
        return f"{self.problem.id}.{part}"


@dataclass(frozen=True)
class Pool:
    """Items of equal points, of which each student gets `pick`."""

    pick: int
    ids: tuple[str, ...]


@dataclass(frozen=True)
class Assignment:
    title: str
    instructions: str
    items: tuple[Item, ...]
    """Every problem that a student could get, including all those in pools."""
    policy: Policy
    schedule: Schedule
    text: str
    pools: tuple[Pool, ...] = ()
    tracing: bool = True
    """Whether its web pages offer "Find my slip"."""

    @cached_property
    def points(self) -> dict[str, float]:
        """Each item's, by its id."""
        return {item.id: item.points for item in self.items}

    @cached_property
    def max_score(self) -> float:
        """The full score, which is the same whichever problems a student gets from the pools."""
        beyond_pick = {name for pool in self.pools for name in pool.ids[pool.pick :]}
        return sum(item.points for item in self.items if item.id not in beyond_pick)

    @property
    def columns(self) -> list[str]:
        """`PROBLEM.PART` for every part, in order."""
        return [item.column(part) for item in self.items for part in item.problem.parts]
