"""Grading the attempts from the web. Each problem is chosen, and charged for lateness, on its own."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import UTC, datetime
from typing import NamedTuple

import msgspec
import numpy as np

from bank.homework.assignment import Item
from bank.homework.issue import Homework
from bank.homework.schedule import Schedule
from bank.variants.sampling import take
from grader.marking import mark
from grader.notices import Notice
from grader.results import ClassResults, Result, StudentResult
from slipmark.course.grading.marking import LateInPart, rescore, unreadable_answers
from slipmark.course.grading.overrides import Overrides
from slipmark.course.ledger.attempts import ATTEMPTS_FILE, Attempt

_END_OF_TIME = datetime.max.replace(tzinfo=UTC)


class Marked(NamedTuple):
    """One hand-in of one problem."""

    number: int
    """The attempt's; 0 for what did not come from the web."""
    time: datetime | None
    result: Result


def counting(schedule: Schedule, student: str, candidates: Sequence[Marked]) -> Marked:
    """The one that the `repeats` rule picks. A file with no time is taken as the last to come."""
    ordered = sorted(candidates, key=lambda each: (each.time or _END_OF_TIME, each.number))
    if schedule.repeats == "best":
        return max(ordered, key=lambda each: round(each.result.score * (1 - schedule.penalty(student, each.time)), 9))
    return ordered[0 if schedule.repeats == "first" else -1]


def add_attempts(
    homework: Homework, results: ClassResults, attempts: Sequence[Attempt], overrides: Overrides | None
) -> None:
    """Bring the attempts into results that so far hold only what came in files."""
    items, schedule = homework.assignment.items, homework.assignment.schedule
    problems = {item.problem.id for item in items}
    known = [each for each in attempts if each.problem in problems and each.student in homework.rows]
    handed_in: dict[str, dict[str, list[Attempt]]] = defaultdict(lambda: defaultdict(list))
    for each in known:
        if each.number:
            handed_in[each.student][each.problem].append(each)
    marked = {item.problem.id: _marked(homework, item, handed_in) for item in items}
    notices = [each for each in results.notices if each.kind != "unreadable-answer"]
    for student in handed_in:
        filed, chosen = results.students[homework.rows[student]], {}
        for problem in marked:
            on_web, in_file = marked[problem][student], _in_file(filed, problem)
            candidates = [each for each in on_web if each.number] + in_file
            chosen[problem] = counting(schedule, student, candidates or on_web)
            if in_file and len(candidates) > 1:
                notices.append(_both(schedule, filed, problem, chosen[problem]))
        set_by_hand = overrides is not None and overrides.sets(student)
        results.students[homework.rows[student]] = _combined(homework, filed, chosen, set_by_hand)
    results.notices = [*notices, *unreadable_answers(results.students), *_uncounted(known), *_strays(attempts, known)]


def _marked(
    homework: Homework, item: Item, handed_in: Mapping[str, Mapping[str, list[Attempt]]]
) -> dict[str, list[Marked]]:
    """Each student's attempts that could count, or a blank for one who left this problem out."""
    problem, assignment = item.problem, homework.assignment
    could_count = {"first": slice(1), "latest": slice(-1, None), "best": slice(None)}[assignment.schedule.repeats]
    chosen: list[tuple[str, Attempt | None]] = [
        (student, attempt)
        for student, attempts in handed_in.items()
        for attempt in (*attempts[problem.id][could_count],) or (None,)
    ]
    rows = np.array([homework.rows[student] for student, _ in chosen], dtype=np.intp)
    typed = [[each.answers.get(part, "") if each else "" for part in problem.parts] for _, each in chosen]
    results = mark(problem, take(homework.numbers[problem.id], rows), typed, assignment.policy)
    found = defaultdict(list)
    for (student, each), result in zip(chosen, results, strict=True):
        found[student].append(Marked(each.number, each.time, result) if each else Marked(0, None, result))
    return found


def _in_file(filed: StudentResult, problem: str) -> list[Marked]:
    """A problem that a file leaves blank displaces nothing."""
    if not filed.problems or all(part.status == "blank" for part in filed.problems[problem].parts.values()):
        return []
    return [Marked(0, datetime.fromisoformat(filed.submitted) if filed.submitted else None, filed.problems[problem])]


def _combined(
    homework: Homework, filed: StudentResult, chosen: Mapping[str, Marked], set_by_hand: bool
) -> StudentResult:
    schedule = homework.assignment.schedule
    last = max((each.time for each in chosen.values() if each.time), default=None)
    student = msgspec.structs.replace(
        filed,
        status="graded",
        problems={problem: each.result for problem, each in chosen.items()},
        late=schedule.is_late(filed.id, last),
        penalty=schedule.penalty(filed.id, last),
        submitted=last.isoformat() if last else "",
        file=filed.file or ATTEMPTS_FILE,
    )
    if student.penalty and not set_by_hand:
        penalties = {problem: schedule.penalty(filed.id, each.time) for problem, each in chosen.items()}
        student = LateInPart(**msgspec.structs.asdict(student), penalties=penalties)
    rescore(homework.assignment, student)
    return student


def _both(schedule: Schedule, filed: StudentResult, problem: str, chosen: Marked) -> Notice:
    winner = f"attempt {chosen.number} from the web" if chosen.number else "this file"
    message = f"{problem} was also handed in on the web. Under `repeats: {schedule.repeats}`, {winner} counts."
    return Notice("file-and-web", message, filed.file, filed.row, filed.id)


def _uncounted(attempts: Sequence[Attempt]) -> Iterator[Notice]:
    for each in attempts:
        if not each.number:
            typed = ", ".join(f"{part} “{text[:80]}”" for part, text in each.answers.items() if text)
            message = f"The last hand-in of {each.problem} could not be read, and was not counted. It was: {typed}."
            yield Notice("unreadable-attempt", message, ATTEMPTS_FILE, student=each.student)


def _strays(attempts: Sequence[Attempt], known: Sequence[Attempt]) -> Iterator[Notice]:
    counts = Counter(each.problem for each in attempts) - Counter(each.problem for each in known)
    for problem, count in counts.items():
        message = f"{count} attempt(s) at {problem} are not graded: the problem or the student is no longer issued."
        yield Notice("unknown-attempt", message, ATTEMPTS_FILE)
