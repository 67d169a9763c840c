"""What an instructor should know about a problem when it is first issued, or about an edit."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

import msgspec

from bank.format.documents import parse_document
from bank.homework.assignment import Assignment, Item
from slipmark.course.issuing.review import Review
from slipmark.course.issuing.schema import ISSUED_FILE, IssuedProblem
from solvers.graph.steps import listed


class _Salted(msgspec.Struct):
    salt: str = ""


class _OtherRecord(msgspec.Struct):
    """As much of a record of either format as shows which numbers it drew."""

    secret: str
    problems: dict[str, _Salted] = {}
    givens: dict[str, _Salted] = {}


def note_customary_units(item: Item, review: Review) -> None:
    problem = item.problem
    units = [problem.graph.units[name] for name in (*problem.shown, *problem.parts)]
    if problem.system == "si" and (customary := list(dict.fromkeys(each.text for each in units if each.customary))):
        message = f"{item.id} is issued in US customary units ({listed(customary)}) although `units` is si"
        review.note("us-units", f"{message}, because it is written only in those.")


def note_decimal_mark(earlier_text: str, assignment: Assignment, review: Review) -> None:
    """Warn that a new decimal mark also applies to the answers that are already in."""
    before, now = parse_document(earlier_text, "").data.get("decimal_mark"), assignment.policy.decimal_mark
    if now and now != before:
        other = "." if now == "," else ","
        message = f"Warning: with the new `decimal_mark`, an answer such as 489{other}853 is read as 489853"
        review.note("decimal-mark", f"{message}, even if it was handed in earlier.")


def note_reuse(new: Mapping[str, IssuedProblem], secret: str, folder: Path, source: Path, review: Review) -> None:
    """Warn that a problem has the same numbers wherever it is issued under one secret.

    Only the folders near this one and near the assignment can be looked at, so the warning is general if none of
    them has the problem.
    """
    found = False
    for path in _records_near(folder, source) if new else ():
        with suppress(OSError, msgspec.DecodeError, UnicodeError, RecursionError):
            other = msgspec.json.decode(path.read_bytes(), type=_OtherRecord)
            drawn = (other.problems | other.givens) if other.secret == secret else {}
            if same := [name for name, entry in new.items() if name in drawn and drawn[name].salt == entry.salt]:
                found = True
                message = (
                    f"Warning: {path.parent} has {listed(same)} under the same secret, so students get the same "
                    f"numbers again. To draw afresh, add {_flags(same)}."
                )
                review.note("same-numbers", message)
    if not found and review.options.secret and any(not entry.salt for entry in new.values()):
        message = (
            "A problem that is set again under this secret gets the same numbers. If one of these has been set "
            "before, add --reissue PROBLEM to draw it afresh."
        )
        review.note("shared-secret", message)


def _records_near(folder: Path, source: Path) -> list[Path]:
    """The records in the folders beside this one, or beside the assignment's file."""
    found = {path.resolve(): path for place in (folder, source) for path in place.parent.glob(f"*/{ISSUED_FILE}")}
    found.pop((folder / ISSUED_FILE).resolve(), None)
    return sorted(found.values())


def _flags(problems: Sequence[str]) -> str:
    return " ".join(f"--reissue {name}" for name in problems)
