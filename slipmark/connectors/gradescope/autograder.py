"""Grading one Gradescope submission into its `results.json`."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import Path

import msgspec

from bank.format.documents import MAX_DOCUMENT_BYTES
from bank.homework.issue import Homework
from bank.homework.schedule import Schedule
from grader.results import StudentResult
from reports.terminal.problems import solution_text
from reports.wording import counted, percent_text, score_text
from slipmark.connectors.gradescope.history import History, Json, read_history
from slipmark.connectors.limits import read_file
from slipmark.connectors.matching import Directory
from slipmark.connectors.records import Submission
from slipmark.connectors.submissions.answer_files import parse_answers
from slipmark.connectors.submissions.reading import is_answers_name, sheet_answers, sheet_givens
from slipmark.connectors.submissions.titles import Titles
from slipmark.connectors.tables.decoding import decode
from slipmark.course.grading.filed_work import hand_ins_of, other_givens
from slipmark.course.grading.overrides import load_overrides
from slipmark.course.issuing.record import Issued, open_issued
from slipmark.course.ledger.adjustments import NO_ADJUSTMENTS, Adjustments
from slipmark.course.ledger.hand_ins import HandIn
from slipmark.course.ledger.renaming import still_current, with_current_names
from slipmark.course.ledger.scoring import SCORE_DECIMALS, replayed, score_students
from slipmark.storage.files import write_file
from solvers.errors import SlipmarkError

_NOT_TAKEN = {"unreadable": "cannot be read, and used no attempt", "used-up": "was not taken: it has no attempt left"}


def run(root: Path) -> None:
    issued = open_issued(root / "source")
    metadata = json.loads((root / "submission_metadata.json").read_bytes())
    history = read_history(metadata)
    try:
        results = _graded(issued, root / "submission", metadata, history)
    except SlipmarkError as error:
        results = {"score": 0, "output": f"{error}\nNothing was graded, and no attempt was used.", "tests": []}
    # Gradescope's default format for `output` is HTML.
    results |= {"output_format": "text", "test_output_format": "text", "test_name_format": "text"}
    write_file(root / "results" / "results.json", json.dumps(results | {"extra_data": msgspec.to_builtins(history)}))


def _graded(issued: Issued, folder: Path, metadata: Json, history: History) -> Json:
    """Add this submission to the history, and score all of it."""
    homework, now = issued.homework, datetime.fromisoformat(metadata["created_at"])
    student = _student(issued, metadata.get("users") or [])
    adjusted = _adjustments(issued, student, metadata, history)
    try:
        new, remarks = _hand_ins(issued, folder, student, now)
    except SlipmarkError as error:
        new, remarks = [], [str(error), "This submission used no attempt."]
    history.hand_ins += new
    hand_ins = [with_current_names(issued, each) for each in history.hand_ins]
    hand_ins = [each for each in hand_ins if still_current(issued, each.problem, each.time)]
    [result] = score_students(homework, hand_ins, {student: adjusted}, students=[student])
    schedule = adjusted.schedule_for(homework.assignment.schedule, student)
    score = (result.score or 0.0) if adjusted.score is not None else _with_lost_work(result, history, schedule)
    lines = [f"Your score is {score_text(score)} of {score_text(result.max_score)}.", result.comment]
    if result.late and result.penalty:
        lines.append(f"Some of the work was late, which cost {percent_text(result.penalty)}.")
    if len(hand_ins) > len(new):
        lines.append(f"Your {schedule.repeats} answers count. A part that you leave blank keeps its earlier answer.")
    lines += [*remarks, *_attempt_lines(homework, student, hand_ins, new, adjusted)]
    tests = [*_tests(homework, result), *_solutions(homework, student, schedule)]
    return {"score": score, "output": "\n".join(filter(None, lines)), "tests": tests}


def _with_lost_work(result: StudentResult, history: History, schedule: Schedule) -> float:
    """Keep a score whose answers are no longer known, and add what later work gains on it."""
    score = result.score or 0.0
    if not history.lost_score:
        return score
    if schedule.repeats == "first":
        return history.lost_score
    before_penalty = score / (1 - result.penalty) if result.penalty < 1 else 0.0
    gain = max(before_penalty - history.lost_score, 0.0)
    return round(history.lost_score + gain * (1 - result.penalty), SCORE_DECIMALS)


def _student(issued: Issued, users: list[Json]) -> str:
    """Gradescope says who submitted. What the file itself claims is never believed."""
    if not users:
        fix = "To test the autograder, upload a submission in the name of a student on the roster."
        raise SlipmarkError("Gradescope did not say whose submission this is.", fix)
    if len(users) > 1:
        raise SlipmarkError("This homework has different numbers for each student.", "Submit it by yourself.")
    texts = [str(users[0][key]) for key in ("email", "sid") if users[0].get(key)]
    if not (student := Directory(issued.students).one(texts)):
        cause = f"The roster does not say which student {' or '.join(texts) or 'this account'} is."
        raise SlipmarkError(cause, "Ask your instructor to add your email address to it.")
    return student


def _adjustments(issued: Issued, student: str, metadata: Json, history: History) -> Adjustments:
    adjusted = load_overrides(issued).get(student, NO_ADJUSTMENTS)
    own, usual = (_due(each) for each in (metadata["users"][0], metadata))
    if own and (usual is None or own > usual):
        adjusted = replace(adjusted, extension=own)
    if history.lost_attempts:
        spent = {item.id: -history.lost_attempts for item in issued.homework.assignment.items}
        adjusted = replace(adjusted, extra_attempts=spent)
    return adjusted


def _due(holder: Json) -> datetime | None:
    text = (holder.get("assignment") or {}).get("due_date")
    return datetime.fromisoformat(text) if text else None


def _hand_ins(issued: Issued, folder: Path, student: str, time: datetime) -> tuple[list[HandIn], list[str]]:
    """Read the uploaded answers file, with remarks on anything in it that is amiss."""
    paths = [p for p in sorted(folder.rglob("*")) if is_answers_name(p.name) and p.is_file() and p.name[0] != "."]
    paths = [path for path in paths if not path.is_symlink()]
    paths = [path for path in paths if "answers" in path.name.lower()] or paths
    if len(paths) != 1:
        raise SlipmarkError(f"The submission holds {len(paths)} answers files.", "Upload your one answers.yaml.")
    name = paths[0].name
    sheet = parse_answers(decode(read_file(paths[0], MAX_DOCUMENT_BYTES), name)[0], name)
    titles = Titles(issued.homework.assignment.columns, {}, former=issued.former_columns)
    answers, _, strays = sheet_answers(sheet, name, titles)
    if not any(answers.values()):
        raise SlipmarkError("It holds no answers to this homework.", "Fill in the file you were given.", file=name)
    submission = Submission(student, answers, name, time=time, givens=sheet_givens(sheet))
    remarks = [str(each) for each in (*strays, *other_givens(issued, submission))]
    return hand_ins_of(issued, [submission], "gradescope"), remarks


def _attempt_lines(
    homework: Homework, student: str, hand_ins: Sequence[HandIn], new: Sequence[HandIn], adjusted: Adjustments
) -> Iterator[str]:
    """Say which of the new answers were not taken, and how many attempts are left."""
    for item in homework.items_for(student):
        replay = replayed(homework, item, student, (each for each in hand_ins if each.problem == item.id), adjusted)
        for turn in (each for each in replay.turns if each.hand_in in new):
            for part, outcome in turn.outcomes.items():
                if outcome in _NOT_TAKEN:
                    yield f"{item.column(part)}: “{turn.hand_in.answers[part][:80]}” {_NOT_TAKEN[outcome]}."
        if homework.assignment.schedule.attempts:
            left = (f"{part} has {counted(replay.left(part) or 0, 'attempt')}" for part in item.problem.parts)
            yield f"{item.id}: {', '.join(left)} left."


def _tests(homework: Homework, result: StudentResult) -> Iterator[Json]:
    for number, item in enumerate(homework.items_for(result.id) if result.problems else (), 1):
        for place, (name, part) in enumerate(result.problems[item.id].parts.items(), 1):
            yield {
                "name": item.column(name),
                "number": f"{number}.{place}",
                "score": round(part.credit * item.part_points(name), SCORE_DECIMALS),
                "max_score": round(item.part_points(name), SCORE_DECIMALS),
                "status": "passed" if part.credit == 1 else "failed",
                "output": f"{part.feedback}\n{part.comment}".strip(),
            }


def _solutions(homework: Homework, student: str, schedule: Schedule) -> Iterator[Json]:
    if schedule.solutions == "never":
        return
    # Gradescope knows only its own due date, which comes too soon for a student with an extension.
    waiting = "after_published" if student in schedule.extensions else "after_due_date"
    for item in homework.items_for(student):
        yield {
            "name": f"{item.id}: worked solution",
            "output": solution_text(homework.variant(item, student)),
            "visibility": "visible" if schedule.solutions == "always" else waiting,
        }
