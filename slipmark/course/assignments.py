"""The assignment file: its fields, and loading it."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime, tzinfo
from pathlib import Path
from typing import Literal

from msgspec import field

from bank.format.documents import Document, parse_document, read_source
from bank.format.loader import bank_files, is_path, load_problem
from bank.format.parts import relative_tolerance, share
from bank.format.schema import Entry, MistakeEntry, System
from bank.homework.adopted import adopting
from bank.homework.assignment import Assignment, Item, Pool
from bank.homework.policy import DEFAULT_CREDIT, Policy
from bank.homework.schedule import Repeats, Schedule, Solutions, deadline, time_zone
from bank.problem import Problem
from slipmark.storage.files import portable_path
from solvers.errors import SlipmarkError, unknown
from solvers.library import CATALOGUE

ASSIGNMENT_FORMAT = 1

ProblemLoader = Callable[[str, System], Problem]
"""Loads a problem by the path or the id that an assignment gives."""

_ITEM_ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]{0,63}")


class ItemEntry(Entry, frozen=True):
    """A problem of the bank by `id`, or one's own by `file`."""

    id: str = ""
    file: str = ""
    points: float | None = None
    parts: list[str] = []
    units: System | None = None
    name: str = field(name="as", default="")


class PoolEntry(ItemEntry, frozen=True):
    """One problem, or a pool: each student gets `pick` of the problems under `from`."""

    pick: int | None = None
    members: list[str | ItemEntry] = field(name="from", default_factory=list)


class AdoptedEntry(MistakeEntry, frozen=True, kw_only=True):
    """A mistake that this assignment adds to a step of one of its problems."""

    problem: str
    step: str
    id: str


class AssignmentFile(Entry, frozen=True):
    """A Slipmark assignment."""

    format: int
    title: str
    problems: list[str | PoolEntry]
    instructions: str = ""
    units: System = "si"
    tolerance: str = ""
    max_tolerance: str = ""
    credit: dict[str, str] = {}
    mistakes: list[AdoptedEntry] = []
    decimal_mark: Literal[".", ",", "point", "comma"] | None = None
    opens: str = ""
    due: str = ""
    time_zone: str = ""
    extensions: dict[str, str] = {}
    late_penalty: str = ""
    late_penalty_per_day: str = ""
    attempts: int | None = None
    repeats: Repeats = "latest"
    solutions: Solutions = "never"
    tracing: bool = True


def load_assignment(path: Path, time_zone: str = "") -> Assignment:
    """Load an assignment file. `time_zone` is the course's, and is used if the file names none."""

    def own(name: str, system: System) -> Problem:
        file = path.parent / portable_path(name)
        if not file.is_file():
            raise SlipmarkError(f"There is no problem file '{name}'.", "Give its path from the assignment's folder.")
        return load_problem(file, system)

    return parse_assignment(read_source(path), str(path), own, time_zone=time_zone)


def parse_assignment(
    text: str, file: str, own: ProblemLoader, bank: ProblemLoader | None = None, time_zone: str = ""
) -> Assignment:
    """Read an assignment. `own` loads a problem by its path, and `bank` by its id, in place of this release's bank."""
    document = parse_document(text, file)
    if isinstance(document.data, dict) and "assignments" in document.data:
        fix = "Name one of its assignment files, or run it with `slipmark serve`."
        raise document.error((), "This is a course, and not an assignment.", fix)
    document.require_format(ASSIGNMENT_FORMAT)
    entry = document.convert(AssignmentFile)
    reader = _ItemReader(document, entry, own, bank or _bank_problem)
    items, pools = reader.read()
    if not items:
        raise document.error(("problems",), "The assignment has no problems.", "`slipmark list` shows the bank's.")
    items = _with_mistakes(document, entry, items)
    policy, schedule = _policy(document, entry, items), _schedule(document, entry, entry.time_zone or time_zone)
    return Assignment(entry.title, entry.instructions, items, policy, schedule, text, pools, entry.tracing)


def _with_mistakes(document: Document, entry: AssignmentFile, items: tuple[Item, ...]) -> tuple[Item, ...]:
    by_id = {item.id: item for item in items}
    for at, each in enumerate(entry.mistakes):
        with document.at("mistakes", at):
            if each.problem not in by_id:
                raise unknown("problem in this assignment called", each.problem, by_id)
            item = by_id[each.problem]
            problem = adopting(item.problem, each.step, each.id, each)
            by_id[item.id] = replace(item, problem=problem, adopts_mistakes=True)
    return tuple(by_id.values())


def _bank_problem(name: str, system: System) -> Problem:
    if name not in bank_files():
        raise unknown("problem", name, bank_files())
    return load_problem(name, system)


class _ItemReader:
    """Reads `problems:`, and gives each problem an id of its own."""

    def __init__(self, document: Document, entry: AssignmentFile, own: ProblemLoader, bank: ProblemLoader) -> None:
        self._document, self._entry, self._own, self._bank = document, entry, own, bank
        with document.at("tolerance"):
            self._tolerance = relative_tolerance(entry.tolerance) if entry.tolerance else None
        with document.at("max_tolerance"):
            self._widest = relative_tolerance(entry.max_tolerance) if entry.max_tolerance else None
        self._ids: set[str] = set()
        self._times_set: Counter[str] = Counter()

    def read(self) -> tuple[tuple[Item, ...], tuple[Pool, ...]]:
        items, pools = [], []
        for at, written in enumerate(self._entry.problems):
            with self._document.at("problems", at):
                if isinstance(written, PoolEntry) and (written.pick is not None or written.members):
                    members = self._pool(written, at)
                    pools.append(Pool(written.pick or 0, tuple(each.id for each in members)))
                    items += members
                else:
                    items.append(self._item(written, self._entry.units))
        return tuple(items), tuple(pools)

    def _pool(self, pool: PoolEntry, at: int) -> list[Item]:
        if pool.id or pool.file or pool.parts or pool.name:
            fix = "Put `id`, `file`, `parts` and `as` on the problems under `from`."
            raise SlipmarkError("A pool takes only `pick`, `from`, `points` and `units`.", fix)
        if pool.pick is None or not 1 <= pool.pick <= len(pool.members):
            cause = f"A pool needs a `pick` from 1 to its number of problems, which is {len(pool.members)}."
            raise SlipmarkError(cause, "Write it like {pick: 1, from: [block-brake, simple-band-brake]}.")
        _check_points(pool)
        members = []
        for place, written in enumerate(pool.members):
            with self._document.at("problems", at, "from", place):
                members.append(self._item(written, pool.units or self._entry.units))
        stated = {each.points for each in (pool, *pool.members) if isinstance(each, ItemEntry) and each.points}
        if len(stated) > 1:
            cause = "The problems of a pool must be worth the same, so that every student has the same full score."
            raise SlipmarkError(cause, "Give `points` once, beside `pick`.")
        points = stated.pop() if stated else max(each.points for each in members)
        return [replace(each, points=points) for each in members]

    def _item(self, written: str | ItemEntry, units: System) -> Item:
        entry = ItemEntry(written) if isinstance(written, str) else written
        if bool(entry.id) == bool(entry.file):
            raise SlipmarkError("A problem needs an `id` or a `file`.", "Give it one of the two.")
        _check_points(entry)
        file = entry.file or (entry.id if is_path(entry.id) else "")
        problem = (self._own if file else self._bank)(file or entry.id, entry.units or units)
        name = self._new_id(entry.name, problem.id, file or entry.id)
        copy_of = "" if name == problem.id else problem.id
        if copy_of:
            problem = replace(problem, id=name)
        if entry.parts:
            problem = problem.asking(entry.parts)
        problem = problem.with_tolerance(self._tolerance, self._widest)
        return Item(problem, entry.points or problem.points, file, copy_of)

    def _new_id(self, chosen: str, problem_id: str, reference: str) -> str:
        """The id under `as`, or else the problem's own, with `-2` added the second time that it is set."""
        if chosen and not _ITEM_ID.fullmatch(chosen):
            raise SlipmarkError(f"'{chosen[:70]}' cannot be a problem's id.", "Use letters, digits, - and _.")
        name = chosen
        if not chosen:
            self._times_set[reference] += 1
            times = self._times_set[reference]
            name = problem_id if times == 1 else f"{problem_id}-{times}"
        if name.casefold() in self._ids:
            raise SlipmarkError(f"Two problems have the id '{name}'.", "Remove one, or give it another id with `as:`.")
        self._ids.add(name.casefold())
        return name


def _check_points(entry: ItemEntry) -> None:
    if entry.points is not None and entry.points <= 0:
        raise SlipmarkError("A problem's points must be above zero.", "Leave `points` out for 1 a part.")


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
    if not entry.decimal_mark:
        return Policy(credit)
    return Policy(credit, "," if entry.decimal_mark in (",", "comma") else ".")


def _schedule(document: Document, entry: AssignmentFile, zone_name: str) -> Schedule:
    with document.at("time_zone"):
        zone = time_zone(zone_name) if zone_name else None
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
    late = _share(document, entry.late_penalty, "late_penalty") if entry.late_penalty else None
    per_day = entry.late_penalty_per_day
    daily = _share(document, per_day, "late_penalty_per_day") if per_day else None
    zone = zone or (due.tzinfo if due else None)
    with document.at("opens"):
        opens = _opening(entry.opens, zone) if entry.opens else None
    if opens and due and opens.timestamp() > due.timestamp():
        raise document.error(("opens",), "The assignment opens after it is due.", "Correct one of the two dates.")
    return Schedule(due, zone, extensions, late, daily, entry.attempts, entry.repeats, entry.solutions, opens=opens)


def _opening(text: str, zone: tzinfo | None) -> datetime:
    """It is written like a deadline, but means the start of that day, minute or second."""
    checked = deadline(text, zone)
    return datetime.fromisoformat(text).replace(tzinfo=checked.tzinfo)
