"""Which of a student's submissions counts."""

from collections.abc import Callable, Sequence
from datetime import UTC, datetime
from typing import Literal

from msgspec.structs import replace

from grader.notices import Notice
from slipmark.connectors.records import Submission

Scores = Callable[[Sequence[Submission]], Sequence[float]]


def choose(
    submissions: Sequence[Submission], rule: Literal["latest", "first", "best"], scores: Scores | None = None
) -> tuple[dict[str, Submission], list[Notice]]:
    """By time if all of a student's submissions have one, or else in the order read. `best` goes by `scores`."""
    by_student: dict[str, list[Submission]] = {}
    for each in submissions:
        by_student.setdefault(each.student, []).append(each)
    repeated = [each for handed_in in by_student.values() if len(handed_in) > 1 for each in handed_in]
    score = dict(zip(map(id, repeated), scores(repeated), strict=True)) if rule == "best" and scores else {}
    chosen, notices = {}, []
    for student, handed_in in by_student.items():
        chosen[student] = handed_in[0]
        if len(handed_in) > 1:
            ordered, timed = _in_order(handed_in)
            ordered = sorted(ordered, key=lambda each: score.get(id(each), 0))
            pieces, passed_over = _pieces(ordered if rule == "first" else ordered[::-1])
            chosen[student] = _joined(pieces)
            if passed_over:
                notices.append(_repeated(pieces[0], passed_over, rule, timed))
    return chosen, notices


def _in_order(submissions: list[Submission]) -> tuple[list[Submission], bool]:
    if all(each.time for each in submissions):
        return sorted(submissions, key=_instant), True
    if all(each.local_time for each in submissions):
        return sorted(submissions, key=lambda each: each.local_time or datetime.min), True
    return submissions, False


def _instant(submission: Submission) -> datetime:
    """In UTC, because two times in one zone compare by the clock, even in the hour that it repeats."""
    return submission.time.astimezone(UTC) if submission.time else datetime.min.replace(tzinfo=UTC)


def _pieces(preferred: list[Submission]) -> tuple[list[Submission], list[Submission]]:
    """Files with no part in common, such as a form for each problem, are pieces of one hand-in and not repeats."""
    pieces, passed_over, covered = [preferred[0]], [], set(preferred[0].answers)
    for each in preferred[1:]:
        if covered and each.answers and each.file != pieces[0].file and covered.isdisjoint(each.answers):
            pieces.append(each)
            covered.update(each.answers)
        else:
            passed_over.append(each)
    return pieces, passed_over


def _joined(pieces: list[Submission]) -> Submission:
    if len(pieces) == 1:
        return pieces[0]
    return replace(
        pieces[0],
        answers={column: text for each in pieces for column, text in each.answers.items()},
        file=" + ".join(each.file for each in pieces),
        lines={part: line for each in pieces for part in each.answers if (line := each.lines.get(part, each.row))},
        time=max(pieces, key=_instant).time,
    )


def _repeated(chosen: Submission, passed_over: list[Submission], rule: str, timed: bool) -> Notice:
    others = ", ".join(f"{each.file}:{each.row}" if each.row else each.file for each in passed_over[:5])
    basis = "by time" if timed else "in the order read, since their times are not all known"
    basis = "by score" if rule == "best" else basis
    message = f"Of {len(passed_over) + 1} submissions this is the {rule} {basis}, and counts. Not graded: {others}"
    message += ", …" if passed_over[5:] else "."
    return Notice("repeated-submission", message, chosen.file, chosen.row, chosen.student)
