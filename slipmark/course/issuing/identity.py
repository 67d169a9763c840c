"""Telling whether a folder holds this assignment, and which of its issued problems each problem is."""

from collections.abc import Mapping
from pathlib import Path

from bank.format.documents import parse_document
from bank.homework.assignment import Assignment, Item
from slipmark.course.issuing.format_1 import COPY_FILE
from slipmark.course.issuing.review import Refusal, Review
from slipmark.course.issuing.schema import ISSUED_FILE, IssuedProblem, Record

_ISSUED_WORK = (
    "key.csv",
    "key.html",
    "key.pdf",
    "attempts.sqlite",
    COPY_FILE,
    "students/*/answers.yaml",
    "students/*/worksheet.*",
)
"""Any of these in a folder shows that work was issued into it."""


def check_unused(folder: Path, review: Review) -> None:
    """Refuse a folder that holds issued work and has lost its record."""
    found = next((path for pattern in _ISSUED_WORK for path in folder.glob(pattern)), None)
    if found:
        cause = (
            f"{folder} holds {found.relative_to(folder).as_posix()} but no {ISSUED_FILE}, so new numbers would replace "
            f"those that were handed out. Restore {ISSUED_FILE} from a backup."
        )
        review.refusals.append(Refusal(cause, other_folder=True))


def check_same_assignment(earlier: Record, assignment: Assignment, file: str, review: Review) -> None:
    """Refuse another assignment. A title, a file's name or the problems may change, but not two of them at once."""
    were_set = {name for name, each in earlier.problems.items() if not each.withdrawn}
    were_set = {review.options.renames.get(name, name) for name in were_set}
    are_set = {item.id for item in assignment.items}
    moved = file != earlier.assignment_file
    former = dict.fromkeys(earlier.former_titles, earlier.title)
    if review.renames([earlier.title], [assignment.title], former):
        return
    if earlier.title != assignment.title:
        is_another = moved or were_set != are_set
    else:
        is_another = moved and were_set.isdisjoint(are_set)
    if is_another:
        cause = f"This folder holds another assignment, '{earlier.title}', and its record would be replaced."
        review.refusals.append(Refusal(cause, {earlier.title: assignment.title}, other_folder=True))


def problem_renames(earlier: Record, assignment: Assignment, review: Review) -> dict[str, str]:
    """The new id of each problem that is renamed. A problem that only seems to be is refused."""
    items = {item.id: item for item in assignment.items}
    gone = {name: each for name, each in earlier.problems.items() if name not in items and not each.withdrawn}
    added = [name for name in items if name not in earlier.problems]
    renames = review.renames(gone, added, earlier.former_problems)
    unexplained = {name: each for name, each in gone.items() if name not in renames}
    for name in added:
        if name in renames.values() or name in review.options.reissue:
            continue
        if old := next((old for old, each in unexplained.items() if _is_same_problem(each, items[name])), None):
            del unexplained[old]
            cause = f"The problem {old} has gone and {name} looks like it, so it would be drawn again."
            review.refusals.append(Refusal(cause, {old: name}, name))
        elif name in earlier.former_problems:
            cause = f"{name} is the earlier id of {earlier.former_problems[name]}, and answers still use it."
            review.refusals.append(Refusal(f"{cause} Give the new problem another id with `as:`.", reissue=name))
    _check_copies(earlier.problems, items, review)
    return renames


def _is_same_problem(before: IssuedProblem, item: Item) -> bool:
    if before.reference == (item.file or item.source_id):
        return True
    statement = parse_document(before.source.text, "").data.get("statement", "") if before.source else ""
    return statement.split() == item.problem.statement.split()


def _check_copies(earlier: Mapping[str, IssuedProblem], items: Mapping[str, Item], review: Review) -> None:
    """Copies of a problem are numbered in order, so adding, removing or moving one can give its id to another."""
    current = {name: each for name, each in earlier.items() if not each.withdrawn}
    for name, item in items.items():
        if name in review.options.reissue:
            continue
        gained = item.problem.parts.keys() - set(current[name].parts if name in current else ())
        # A new id beside one that has gone is a rename, which has its own check.
        for other in (each for each in current if each != name and (name in current or each in items)):
            lost = set(current[other].parts) - (items[other].problem.parts.keys() if other in items else set())
            if current[other].reference == (item.file or item.source_id) and gained & lost:
                cause = f"{name} now has the parts that were issued as {other}, with other numbers."
                review.refusals.append(Refusal(f"{cause} Keep its id with `as: {other}`.", reissue=name))
