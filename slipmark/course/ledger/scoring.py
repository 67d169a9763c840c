"""The one scoring rule: from hand-ins, the assignment's policy and the staff's adjustments to scores.

It is a pure function. Files, the web and Gradescope all use it, so the same work at the same times gets the same score.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

import msgspec
from msgspec.structs import replace

from bank.homework.assignment import Item
from bank.homework.issue import Homework
from bank.homework.schedule import Schedule
from grader.marking import STUDENTS_AT_ONCE, score_of
from grader.results import Result, StudentResult
from slipmark.course.ledger.adjustments import NO_ADJUSTMENTS, Adjustments
from slipmark.course.ledger.hand_ins import HandIn, in_order
from slipmark.course.ledger.marks import MarkCache, Typed, mark_papers
from slipmark.course.ledger.replay import Replay, Turn
from slipmark.progress import Progress, quietly

SCORE_DECIMALS = 4
"""Finer than any gradebook shows, and coarse enough to hide binary arithmetic."""
_PENALTY_DECIMALS = 9
_SAME_SCORE = 1e-9
"""Shares of a problem that differ by less than this differ only through binary arithmetic."""


class LateResult(StudentResult, gc=False):
    """The result of a student who lost points for lateness. `penalty` is the share of the whole score."""

    penalties: dict[str, float] = msgspec.field(default_factory=dict)
    """The share that each problem lost, by its id."""


class State(msgspec.Struct, frozen=True, gc=False):
    """A problem's answers after one hand-in. With no hand-in they are all blank."""

    student: str
    hand_in: HandIn | None
    typed: Typed


class ProblemScore(msgspec.Struct, frozen=True, gc=False):
    hand_in: HandIn | None
    """The hand-in after which the answers that count stood."""
    result: Result
    """Their marks, with any overrides, before any penalty."""
    earned: float
    """From 0 to 1, after the late penalty."""
    late: bool


def score_students(
    homework: Homework,
    hand_ins: Iterable[HandIn],
    adjustments: Mapping[str, Adjustments],
    *,
    students: Sequence[str] | None = None,
    cache: MarkCache | None = None,
    progress: Progress = quietly,
) -> list[StudentResult]:
    """Score these students, or the whole class in the order of issue."""
    students = list(homework.names if students is None else dict.fromkeys(students))
    by_student = defaultdict(list)
    for hand_in in hand_ins:
        if not hand_in.refused:
            by_student[hand_in.student].append(hand_in)
    results = []
    for first in range(0, len(students), STUDENTS_AT_ONCE):
        work = {each: by_student.pop(each, []) for each in students[first : first + STUDENTS_AT_ONCE]}
        results += _score_some(homework, work, adjustments, cache, progress)
    return results


def _score_some(
    homework: Homework,
    work: Mapping[str, Sequence[HandIn]],
    adjustments: Mapping[str, Adjustments],
    cache: MarkCache | None,
    progress: Progress,
) -> list[StudentResult]:
    by_problem: dict[str, dict[str, list[HandIn]]] = defaultdict(lambda: defaultdict(list))
    for student, own in work.items():
        for hand_in in own:
            by_problem[hand_in.problem][student].append(hand_in)

    def has_marks(student: str) -> bool:
        handed_in = any(student in by_problem[item.problem.id] for item in homework.items_for(student))
        return handed_in or bool(adjustments.get(student, NO_ADJUSTMENTS).credits)

    scores: dict[str, dict[str, ProblemScore]] = {student: {} for student in work if has_marks(student)}
    for item in progress(homework.assignment.items, "Marking"):
        problem, by_student = item.id, by_problem[item.id]
        set_work = {each: by_student.get(each, ()) for each in scores if homework.has(item, each)}
        for student, score in score_problem(homework, item, set_work, adjustments, cache).items():
            scores[student][problem] = score
    return [_total(homework, each, scores.get(each, {}), adjustments.get(each, NO_ADJUSTMENTS)) for each in work]


def score_problem(
    homework: Homework,
    item: Item,
    work: Mapping[str, Sequence[HandIn]],
    adjustments: Mapping[str, Adjustments],
    cache: MarkCache | None = None,
) -> dict[str, ProblemScore]:
    """Score one problem for each student in `work`. Their answers are marked together, for speed."""
    states = []
    for student, own in work.items():
        states += _states(homework, item, student, own, adjustments.get(student, NO_ADJUSTMENTS))
    results = mark_papers(homework, item, [(state.student, state.typed) for state in states], cache)
    schedule = homework.assignment.schedule
    scores: dict[str, ProblemScore] = {}
    for state, result in zip(states, results, strict=True):
        student, own_schedule = state.student, schedule
        if adjusted := adjustments.get(student):
            result, own_schedule = _with_overrides(item, result, adjusted), adjusted.schedule_for(schedule, student)
        scores[student] = _counted(own_schedule, scores.get(student), state, result)
    return scores


def replayed(homework: Homework, item: Item, student: str, hand_ins: Iterable[HandIn], adjusted: Adjustments) -> Replay:
    due = adjusted.schedule_for(homework.assignment.schedule, student).due_for(student)
    extra = adjusted.extra_attempts.get(item.problem.id, 0)
    replay = Replay(homework.assignment, homework.variant(item, student), extra)
    for hand_in in in_order(hand_ins, due):
        replay.take(hand_in)
    return replay


def _states(homework: Homework, item: Item, student: str, own: Sequence[HandIn], adjusted: Adjustments) -> list[State]:
    """List the states that could count, in order."""
    parts = item.problem.parts
    blanks = ("",) * len(parts)
    if not own:
        return [State(student, None, blanks)]
    if len(own) == 1 and not adjusted.extra_attempts:
        # A lone hand-in has nothing to repeat or use up. Most are alone, and a replay would read each twice.
        return [State(student, own[0], tuple(map(own[0].answers.get, parts, blanks)))]
    schedule = adjusted.schedule_for(homework.assignment.schedule, student)
    states: list[State] = []
    for turn in replayed(homework, item, student, own, adjusted).turns:
        typed = _answers_after(turn, schedule)
        if states and typed == states[-1].typed:
            continue
        if schedule.repeats != "best" and not schedule.is_late(student, turn.hand_in.time):
            states.clear()
        states.append(State(student, turn.hand_in, typed))
    return states


def _answers_after(turn: Turn, schedule: Schedule) -> Typed:
    return tuple((turn.firsts if schedule.repeats == "first" else turn.standing).values())


def _counted(schedule: Schedule, earlier: ProblemScore | None, state: State, result: Result) -> ProblemScore:
    """Give the score after one more state. Each gain is charged at the penalty of the time when it was made.

    So 2 of 3 parts on time and the third late, under a penalty of 60%, earn 2 + 0.4. A state that is worse than an
    earlier one is passed over: `latest` and `first` list only the last of those that are on time.
    """
    hand_in = state.hand_in
    late = hand_in is not None and schedule.is_late(state.student, hand_in.time)
    gain = result.score - (earlier.result.score if earlier else 0)
    is_idle_and_late = late and schedule.repeats == "best" and gain < _SAME_SCORE
    if earlier and (gain < -_SAME_SCORE or is_idle_and_late):
        return earlier
    penalty = 0.0
    if late and hand_in and not hand_in.excused:
        penalty = schedule.penalty(state.student, hand_in.time, format_1=hand_in.format_1)
    return ProblemScore(hand_in, result, (earlier.earned if earlier else 0) + gain * (1 - penalty), late)


def _with_overrides(item: Item, result: Result, adjusted: Adjustments) -> Result:
    """Return a copy of the marks with the staff's credits and comments, and the credits kept from before."""
    if not (adjusted.credits or adjusted.comments or adjusted.kept):
        return result
    parts = {}
    for name, part in result.parts.items():
        column = item.column(name)
        parts[name] = replace(part, comment=adjusted.comments.get(column, ""))
        credit, kept = adjusted.credits.get(column), adjusted.kept.get(column)
        if credit is None and kept and kept.credit > part.credit:
            still_stands = all(result.parts[each].typed == text for each, text in kept.typed.items())
            credit = kept.credit if still_stands else None
        if credit is not None:
            parts[name].marked_credit, parts[name].credit = part.credit, credit
    return Result(score_of(item.problem, list(parts.values())), parts)


def _total(
    homework: Homework, student: str, scores: Mapping[str, ProblemScore], adjusted: Adjustments
) -> StudentResult:
    assignment = homework.assignment
    result = StudentResult(student, homework.names[student], "missing", None, assignment.max_score)
    result.comment = adjusted.comment
    if scores:
        points = assignment.points
        before_penalty = sum([points[problem] * each.result.score for problem, each in scores.items()])
        earned = sum([points[problem] * each.earned for problem, each in scores.items()])
        result.problems = {problem: each.result for problem, each in scores.items()}
        result.late = any(each.late for each in scores.values())
        _note_origin(result, [each.hand_in for each in scores.values() if each.hand_in])
        if adjusted.penalty is not None:
            result.penalty, earned = adjusted.penalty, before_penalty * (1 - adjusted.penalty)
        elif penalty := _share_lost(before_penalty, earned):
            penalties = {problem: _share_lost(each.result.score, each.earned) for problem, each in scores.items()}
            result = LateResult(**msgspec.structs.asdict(result), penalties=penalties)
            result.penalty = penalty
        result.status, result.score = "graded", round(earned, SCORE_DECIMALS)
    if adjusted.score is not None:
        result.status, result.score = "graded", adjusted.score
    return result


def _share_lost(before: float, after: float) -> float:
    return round(1 - after / before, _PENALTY_DECIMALS) + 0.0 if before else 0.0


def _note_origin(result: StudentResult, counted: Sequence[HandIn]) -> None:
    """Record when the work that counts was handed in, and where a reader can find it."""
    if times := [each.time for each in counted if each.time]:
        result.submitted = max(times, key=lambda time: time.timestamp()).isoformat()
    if not counted:
        return
    result.file, result.row = " + ".join(dict.fromkeys(each.file for each in counted if each.file)), counted[0].row
    for hand_in in counted:
        if hand_in.lines or hand_in.row != result.row:
            for column in _columns(hand_in.problem, *hand_in.answers):
                if line := (hand_in.lines or {}).get(column, hand_in.row):
                    result.lines[column] = line


@lru_cache(maxsize=1024)
def _columns(problem: str, *parts: str) -> tuple[str, ...]:
    """Name the columns once, and not once for each student of a large class."""
    return tuple(f"{problem}.{part}" for part in parts)
