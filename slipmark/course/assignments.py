"""The assignment file: its fields, and loading it."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Literal

from bank.format.documents import Document, parse_document, read_source
from bank.format.loader import bank_files, is_path, load_problem
from bank.format.parts import relative_tolerance, share
from bank.format.schema import Entry, System
from bank.homework.assignment import Assignment, Item
from bank.homework.policy import DEFAULT_CREDIT, Policy
from bank.homework.schedule import Repeats, Schedule, Solutions, deadline, time_zone
from bank.problem import Problem
from solvers.errors import SlipmarkError, unknown
from solvers.library import CATALOGUE

ASSIGNMENT_FORMAT = 1

OwnProblems = Callable[[str, System], Problem]
"""Loads the instructor's own problem that an assignment names by its path."""


class ItemEntry(Entry, frozen=True):
    """A problem of the bank by `id`, or one's own by `file`."""

    id: str = ""
    file: str = ""
    points: float | None = None
    parts: list[str] = []
    units: System | None = None


class AssignmentFile(Entry, frozen=True):
    """A Slipmark assignment."""

    format: int
    title: str
    problems: list[str | ItemEntry]
    instructions: str = ""
    units: System = "si"
    tolerance: str = ""
    max_tolerance: str = ""
    credit: dict[str, str] = {}
    decimal_mark: Literal[".", ",", "point", "comma"] | None = None
    due: str = ""
    time_zone: str = ""
    extensions: dict[str, str] = {}
    late_penalty: str = ""
    late_penalty_per_day: str = ""
    attempts: int | None = None
    repeats: Repeats = "latest"
    solutions: Solutions = "never"


def load_assignment(path: Path) -> Assignment:
    def own(name: str, system: System) -> Problem:
        file = path.parent / name.replace("\\", "/")
        if not file.is_file():
            raise SlipmarkError(f"There is no problem file '{name}'.", "Give its path from the assignment's folder.")
        return load_problem(file, system)

    return parse_assignment(read_source(path), str(path), own)


def parse_assignment(text: str, file: str, own: OwnProblems) -> Assignment:
    document = parse_document(text, file)
    document.require_format(ASSIGNMENT_FORMAT)
    entry = document.convert(AssignmentFile)
    items = tuple(_items(document, entry, own))
    if not items:
        raise document.error(("problems",), "The assignment has no problems.", "`slipmark list` shows the bank's.")
    return Assignment(
        entry.title, entry.instructions, items, _policy(document, entry, items), _schedule(document, entry), text
    )


def _items(document: Document, entry: AssignmentFile, own: OwnProblems) -> Iterator[Item]:
    with document.at("tolerance"):
        tolerance = relative_tolerance(entry.tolerance) if entry.tolerance else None
    with document.at("max_tolerance"):
        widest = relative_tolerance(entry.max_tolerance) if entry.max_tolerance else None
    seen = set()
    for at, written in enumerate(entry.problems):
        item = ItemEntry(written) if isinstance(written, str) else written
        with document.at("problems", at):
            if bool(item.id) == bool(item.file):
                raise SlipmarkError("A problem needs an `id` or a `file`.", "Give it one of the two.")
            if item.points is not None and item.points <= 0:
                raise SlipmarkError("A problem's points must be above zero.", "Leave `points` out for 1 a part.")
            file = item.file or (item.id if is_path(item.id) else "")
            if not file and item.id not in bank_files():
                raise unknown("problem", item.id, bank_files())
            problem = (own if file else load_problem)(file or item.id, item.units or entry.units)
            if problem.id.casefold() in seen:
                raise SlipmarkError(f"Two problems have the id '{problem.id}'.", "Remove one, or give it another id.")
            seen.add(problem.id.casefold())
            problem = problem.asking(item.parts) if item.parts else problem
        yield Item(problem.with_tolerance(tolerance, widest), item.points or problem.points, file)


def _share(document: Document, text: str, *place: str) -> float:
    with document.at(*place):
        return share(text)


def _policy(document: Document, entry: AssignmentFile, items: tuple[Item, ...]) -> Policy:
    steps = [step for item in items for step in item.problem.graph.steps.values()]
    known = [*DEFAULT_CREDIT, "diagnosed", *CATALOGUE, *(each.mistake.id for step in steps for each in step.pitfalls)]
    for name in entry.credit:
        if name not in known:
            with document.at("credit", name):
                raise unknown("status, class or mistake", name, known)
    credit = {name: _share(document, text, "credit", name) for name, text in entry.credit.items()}
    return Policy(credit, None if not entry.decimal_mark else "," if entry.decimal_mark in (",", "comma") else ".")


def _schedule(document: Document, entry: AssignmentFile) -> Schedule:
    with document.at("time_zone"):
        zone = time_zone(entry.time_zone) if entry.time_zone else None
    with document.at("due"):
        due = deadline(entry.due, zone) if entry.due else None
    extensions = {}
    for student, text in entry.extensions.items():
        with document.at("extensions", student):
            extensions[student] = deadline(text, zone or (due.tzinfo if due else None))
    needing = [name for name in ("extensions", "late_penalty", "late_penalty_per_day") if getattr(entry, name)]
    if entry.solutions == "after_due":
        needing.append("solutions")
    if needing and not due:
        raise document.error((needing[0],), f"`{needing[0]}` needs a due date.", "Add `due: 2027-03-04 17:00`.")
    if entry.attempts is not None and entry.attempts < 1:
        raise document.error(("attempts",), "`attempts` must be at least 1.", "Leave it out for no limit.")
    late, daily = (
        _share(document, text, name) if (text := getattr(entry, name)) else None
        for name in ("late_penalty", "late_penalty_per_day")
    )
    zone = zone or (due.tzinfo if due else None)
    return Schedule(due, zone, extensions, late, daily, entry.attempts, entry.repeats, entry.solutions)
