"""A class's results, from its hand-ins, with notices of what was not graded."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from bank.homework.assignment import Item
from bank.homework.issue import Homework
from grader.marked_parts import compact
from grader.notices import Notice
from grader.results import RESULTS_FORMAT, ClassResults, ProblemPoints, StudentResult
from reports.wording import counted, score_text
from slipmark.connectors.submissions.decimal_commas import has_doubtful_comma
from slipmark.course.ledger.adjustments import NO_ADJUSTMENTS, Adjustments
from slipmark.course.ledger.hand_ins import HandIn
from slipmark.course.ledger.marks import MarkCache
from slipmark.course.ledger.scoring import SCORE_DECIMALS, replayed, score_students
from slipmark.progress import Progress, quietly

_QUOTED_LENGTH = 80


def class_results(
    homework: Homework,
    hand_ins: Iterable[HandIn],
    adjustments: Mapping[str, Adjustments],
    *,
    cache: MarkCache | None = None,
    progress: Progress = quietly,
) -> ClassResults:
    """Score the whole class. If the caller keeps no list of the hand-ins, the marks take their place in memory."""
    hand_ins = list(hand_ins)
    repeats, doubts = list(_repeats(homework, hand_ins, adjustments)), _doubts(homework, hand_ins)
    hand_ins = iter(hand_ins)  # An iterator lets go of its list when it reaches the end.
    students = score_students(homework, hand_ins, adjustments, cache=cache, progress=progress)
    return _gathered(homework, students, repeats, doubts)


def class_results_of(
    homework: Homework,
    students: list[StudentResult],
    hand_ins: Sequence[HandIn],
    adjustments: Mapping[str, Adjustments],
) -> ClassResults:
    """Gather scores that are already known."""
    return _gathered(homework, students, list(_repeats(homework, hand_ins, adjustments)), _doubts(homework, hand_ins))


def _doubts(homework: Homework, hand_ins: Sequence[HandIn]) -> list[Notice]:
    """Point out the hand-ins that were not counted, and those that have no time."""
    return [*_refused(homework, hand_ins), *_not_set(homework, hand_ins), *_untimed(homework, hand_ins)]


def _gathered(
    homework: Homework, students: list[StudentResult], repeats: list[Notice], doubts: list[Notice]
) -> ClassResults:
    assignment = homework.assignment
    notices = [*repeats, *_unreadable_answers(students), *doubts, *_above_full_marks(students)]
    points = {
        item.id: ProblemPoints(item.problem.title, item.points, {p: item.part_points(p) for p in item.problem.parts})
        for item in assignment.items
    }
    return ClassResults(RESULTS_FORMAT, assignment.title, assignment.max_score, points, notices, students)


def _repeats(
    homework: Homework, hand_ins: Sequence[HandIn], adjustments: Mapping[str, Adjustments]
) -> Iterator[Notice]:
    """Point out repeats that involve a file. On the web, the student saw at once what became of each answer."""
    rule = homework.assignment.schedule.repeats
    told = set()
    by_problem = defaultdict(list)
    for each in hand_ins:
        if not each.refused and each.student in homework.rows:
            by_problem[each.problem].append(each)
    for item in homework.assignment.items:
        counts = Counter([each.student for each in by_problem[item.id]])
        if len(counts) == len(by_problem[item.id]):
            continue
        by_student = defaultdict(list)
        for each in by_problem[item.id]:
            if counts[each.student] > 1:
                by_student[each.student].append(each)
        for student, own in by_student.items():
            filed = [each for each in own if each.source == "file"]
            if not filed or not homework.has(item, student):
                continue
            if len(filed) < len(own):
                message = f"{item.id} was also handed in on the web. All its hand-ins count under `repeats: {rule}`."
                yield Notice("file-and-web", message, filed[-1].file, filed[-1].row, student)
            elif student not in told:
                told.add(student)
                message = (
                    f"{item.id} was handed in {len(own)} times. They count under `repeats: {rule}`, "
                    "and a part that is left blank keeps its earlier answer."
                )
                yield Notice("repeated-submission", message, filed[-1].file, filed[-1].row, student)
            yield from _passed_over(homework, item, own, adjustments.get(student, NO_ADJUSTMENTS))


def _passed_over(homework: Homework, item: Item, own: Sequence[HandIn], adjusted: Adjustments) -> Iterator[Notice]:
    """List each part's last answer if it was not taken, so that an earlier one stands."""
    turns = replayed(homework, item, own[0].student, own, adjusted).turns
    for part in item.problem.parts:
        last = next((turn for turn in reversed(turns) if turn.outcomes[part] != "blank"), None)
        if last is None or last.standing[part] == last.hand_in.answers[part] or last.outcomes[part] == "repeated":
            continue
        hand_in, column = last.hand_in, item.column(part)
        is_unreadable = last.outcomes[part] == "unreadable"
        kind, cause = (
            ("unreadable-answer", "cannot be read") if is_unreadable else ("no-attempts", "has no attempt left")
        )
        message = f"Typed “{hand_in.answers[part][:_QUOTED_LENGTH]}”, which {cause}. The earlier answer stands."
        yield Notice(
            kind, message, hand_in.file, (hand_in.lines or {}).get(column, hand_in.row), hand_in.student, column
        )


def _unreadable_answers(students: Sequence[StudentResult]) -> Iterator[Notice]:
    for student in students:
        for problem, result in student.problems.items():
            parts = compact(result.parts)
            for at, verdict in enumerate(parts.verdicts):
                if verdict.status == "unreadable":
                    part, column = parts[parts.names[at]], f"{problem}.{parts.names[at]}"
                    row = student.lines.get(column, student.row)
                    message = f"Typed “{part.typed[:_QUOTED_LENGTH]}”. {part.feedback}"
                    if has_doubtful_comma(part.typed):
                        message += " To settle such commas for the whole class, give the assignment a `decimal_mark`."
                    yield Notice("unreadable-answer", message, student.file, row, student.id, column)


def _refused(homework: Homework, hand_ins: Sequence[HandIn]) -> Iterator[Notice]:
    latest = {(each.student, each.problem): each for each in hand_ins if each.refused and each.student in homework.rows}
    for each in latest.values():
        typed = ", ".join(f"{part} “{text[:_QUOTED_LENGTH]}”" for part, text in each.answers.items() if text)
        cause = "came too late" if each.refused == "late" else "could not be read"
        message = f"A hand-in of {each.problem} {cause}, and was not counted. It was: {typed}."
        yield Notice(f"{each.refused}-attempt", message, each.file, student=each.student)


def _not_set(homework: Homework, hand_ins: Sequence[HandIn]) -> Iterator[Notice]:
    items = {item.id: item for item in homework.assignment.items}
    removed = Counter((each.problem, each.file) for each in hand_ins if each.problem not in items)
    for (problem, file), count in removed.items():
        message = f"{problem} is no longer set, so its {counted(count, 'hand-in')} count for nothing."
        yield Notice("unknown-attempt", message, file)
    for each in hand_ins:
        is_pooled = each.problem in homework.picks and each.student in homework.rows
        if is_pooled and not homework.has(items[each.problem], each.student):
            message = f"This student was not set {each.problem}, so their answers to it were not graded."
            yield Notice("problem-not-set", message, each.file, each.row, each.student)
    for student, file in {each.student: each.file for each in hand_ins if each.student not in homework.rows}.items():
        message = "This student is no longer on the roster. Their work is kept, and was not graded."
        yield Notice("dropped-student", message, file, student=student)


def _untimed(homework: Homework, hand_ins: Sequence[HandIn]) -> Iterator[Notice]:
    if not homework.assignment.schedule.due:
        return
    if untimed := {each.student: each.file for each in hand_ins if not each.time}:
        message = f"The work of {counted(len(untimed), 'student')} carries no time, and counts as on time."
        yield Notice("no-time", message, next(iter(untimed.values())) if len(untimed) == 1 else "")


def _above_full_marks(students: Sequence[StudentResult]) -> Iterator[Notice]:
    for each in students:
        if each.score is not None and each.score > round(each.max_score, SCORE_DECIMALS):
            message = (
                f"An override gives {score_text(each.score)} points, which is more than the full "
                f"{score_text(each.max_score)}. It stands. If it is a percentage, give it in points."
            )
            yield Notice("score-above-maximum", message, student=each.id)
