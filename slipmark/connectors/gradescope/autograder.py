"""Grading one Gradescope submission into its `results.json`."""

import json
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from typing import Any

from msgspec.structs import replace

from bank.format.documents import MAX_DOCUMENT_BYTES
from bank.homework.issue import Homework
from grader.results import StudentResult
from reports.terminal.problems import solution_text
from reports.wording import percent_text, score_text
from slipmark.connectors.limits import read_file
from slipmark.connectors.matching import Directory
from slipmark.connectors.records import Submission
from slipmark.connectors.submissions.answer_files import parse_answers
from slipmark.connectors.submissions.reading import is_answers_name, sheet_answers
from slipmark.connectors.submissions.titles import Titles
from slipmark.connectors.tables.decoding import decode
from slipmark.course.grading.grade import class_results, load_overrides
from slipmark.course.issuing.record import Issued, open_issued
from slipmark.storage.files import write_file
from solvers.errors import SlipmarkError

Json = dict[str, Any]


def run(root: Path) -> None:
    issued = open_issued(root / "source")
    metadata = json.loads((root / "submission_metadata.json").read_bytes())
    earlier = [each for each in metadata.get("previous_submissions") or () if not each.get("autograder_error")]
    earlier.sort(key=lambda each: datetime.fromisoformat(each["submission_time"]))
    # Only the latest earlier submission carries its results, so each hands the count of attempts on.
    latest = (earlier[-1].get("results") or {}) if earlier else {}
    used = int((latest.get("extra_data") or {}).get("attempts_used", len(earlier)))
    scores = [float(each.get("score") or 0) for each in earlier]
    try:
        results = _graded(issued, root / "submission", metadata, used, scores)
    except SlipmarkError as error:
        standing = "Your last score stands." if used else "Nothing has been graded yet."
        output = f"{error}\nThis submission did not count as an attempt. {standing}"
        results = {"score": scores[-1] if scores else 0, "output": output, "tests": latest.get("tests") or []}
        results["extra_data"] = {"attempts_used": used}
    # Gradescope's default format for `output` is HTML.
    results |= {"output_format": "text", "test_output_format": "text", "test_name_format": "text"}
    write_file(root / "results" / "results.json", json.dumps(results, indent=1))


def _graded(issued: Issued, folder: Path, metadata: Json, used: int, scores: list[float]) -> Json:
    homework, schedule = issued.homework, issued.homework.assignment.schedule
    if schedule.attempts and used >= schedule.attempts:
        raise SlipmarkError(f"You have used all {schedule.attempts} of your attempts.")
    student = _student(issued, metadata.get("users") or [])
    submission, remarks = _submission(homework, folder, student)
    submission = replace(submission, time=datetime.fromisoformat(metadata["created_at"]))
    results = class_results(issued, [submission], (), load_overrides(issued))
    unreadable = [f"{each.column}: {each.message}" for each in results.notices if each.kind == "unreadable-answer"]
    if unreadable and schedule.attempts:
        # Marking the other parts would make this a free attempt.
        raise SlipmarkError("\n".join(("Mend these answers, and submit again.", *unreadable)))
    result = results.students[homework.rows[student]]
    score = result.score or 0.0
    lines = [f"This attempt scores {score_text(score)} of {score_text(result.max_score)}."]
    lines += [f"It is late, which costs {percent_text(result.penalty)}."] * result.late
    lines += [f"It is attempt {used + 1} of {schedule.attempts}."] * bool(schedule.attempts)
    if used and scores and schedule.repeats != "latest":
        score = max(score, *scores) if schedule.repeats == "best" else scores[-1]
        lines.append(f"Your {schedule.repeats} attempt counts, with {score_text(score)}.")
    return {
        "score": score,
        "output": "\n".join(filter(None, (*lines, result.comment, *remarks))),
        "tests": [*_tests(homework, result), *_solutions(homework, student)],
        "extra_data": {"attempts_used": used + 1},
    }


def _student(issued: Issued, users: list[Json]) -> str:
    """Gradescope says who submitted. What the file itself claims is never believed."""
    if len(users) != 1:
        raise SlipmarkError("This homework has different numbers for each student.", "Submit it by yourself.")
    texts = [str(users[0][key]) for key in ("email", "sid") if users[0].get(key)]
    if not (student := Directory(issued.students).one(texts)):
        cause = f"The roster does not say which student {' or '.join(texts) or 'this account'} is."
        raise SlipmarkError(cause, "Ask your instructor to add your email address to it.")
    return student


def _submission(homework: Homework, folder: Path, student: str) -> tuple[Submission, list[str]]:
    paths = [p for p in sorted(folder.rglob("*")) if is_answers_name(p.name) and p.is_file() and p.name[0] != "."]
    paths = [path for path in paths if not path.is_symlink()]
    paths = [path for path in paths if "answers" in path.name.lower()] or paths
    if len(paths) != 1:
        raise SlipmarkError(f"The submission holds {len(paths)} answers files.", "Upload your one answers.yaml.")
    name = paths[0].name
    sheet = parse_answers(decode(read_file(paths[0], MAX_DOCUMENT_BYTES), name)[0], name)
    answers, lines, strays = sheet_answers(sheet, name, Titles(homework.assignment.columns, {}))
    if not any(answers.values()):
        raise SlipmarkError("It holds no answers to this homework.", "Fill in the file you were given.", file=name)
    return Submission(student, answers, name, lines=lines), list(map(str, strays))


def _tests(homework: Homework, result: StudentResult) -> Iterator[Json]:
    for number, item in enumerate(homework.assignment.items, 1):
        for place, (name, part) in enumerate(result.problems[item.problem.id].parts.items(), 1):
            yield {
                "name": item.column(name),
                "number": f"{number}.{place}",
                "score": round(part.credit * item.part_points(name), 4),
                "max_score": round(item.part_points(name), 4),
                "status": "passed" if part.credit == 1 else "failed",
                "output": f"{part.feedback}\n{part.comment}".strip(),
            }


def _solutions(homework: Homework, student: str) -> Iterator[Json]:
    schedule = homework.assignment.schedule
    if schedule.solutions == "never":
        return
    # Gradescope knows only its own due date, which comes too soon for a student with an extension.
    waiting = "after_published" if student in schedule.extensions else "after_due_date"
    for item in homework.assignment.items:
        yield {
            "name": f"{item.problem.id}: worked solution",
            "output": solution_text(homework.variant(item, student)),
            "visibility": "visible" if schedule.solutions == "always" else waiting,
        }
