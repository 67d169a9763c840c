"""The bank's problems as its pages list them: by subject, and then by topic."""

from collections.abc import Iterable

from bank.format.loader import bank_files
from bank.problem import Problem


def subject_of(name: str) -> str:
    return bank_files()[name].parent.parent.name


def by_subject(problems: Iterable[Problem]) -> dict[str, dict[str, list[Problem]]]:
    """Group bank problems by the folders that hold them."""
    subjects: dict[str, dict[str, list[Problem]]] = {}
    for problem in problems:
        topic = bank_files()[problem.id].parent.name
        subjects.setdefault(subject_of(problem.id), {}).setdefault(topic, []).append(problem)
    return subjects


def heading(folder: str) -> str:
    """Turn `band-brakes` into `Band brakes`."""
    return folder.replace("-", " ").replace("_", " ").capitalize()
