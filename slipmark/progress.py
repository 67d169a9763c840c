"""How long work tells of its progress, without knowing of any terminal."""

from collections.abc import Iterable, Sized
from typing import Protocol, TypeVar

Task = TypeVar("Task")


class Progress(Protocol):
    def __call__(self, tasks: Iterable[Task], description: str, total: int | None = None) -> Iterable[Task]:
        """Pass the tasks through. `total` is needed only where they have no length."""


def quietly(tasks: Iterable[Task], description: str, total: int | None = None) -> Iterable[Task]:
    return tasks


def count_of(tasks: Iterable[Task], total: int | None) -> int | None:
    return len(tasks) if isinstance(tasks, Sized) else total
