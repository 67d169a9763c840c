"""Finding the earlier results that a regrade is compared with."""

from pathlib import Path

from grader.results import RESULTS_FORMAT, ClassResults, PartResult, Result
from slipmark.course.grading.reporting import RESULTS_FILE
from slipmark.course.issuing.record import Issued
from slipmark.storage.versioned import read_stored
from solvers.errors import SlipmarkError


def results_path(place: Path) -> Path:
    return place if place.suffix == ".json" and not place.is_dir() else place / RESULTS_FILE


def read_results(issued: Issued, path: Path) -> ClassResults:
    """Read this assignment's earlier results, with today's names for its students, problems and parts."""
    if not path.exists():
        cause = "There are no earlier results to compare with."
        raise SlipmarkError(cause, f"Name their {RESULTS_FILE} with --previous.", file=str(path))
    results = read_stored(path, ClassResults, RESULTS_FORMAT)
    assignment = issued.homework.assignment
    is_titled_alike = results.title in (assignment.title, *issued.record.former_titles)
    results.problems = {issued.problem_now(name): each for name, each in results.problems.items()}
    if not is_titled_alike or results.problems.keys().isdisjoint(item.id for item in assignment.items):
        cause = f"These are the results of another assignment, '{results.title}'."
        raise SlipmarkError(cause, "Use another folder.", file=str(path))
    for student in results.students:
        student.id = issued.student_now(student.id)
        if issued.former_columns:
            student.problems = {
                issued.problem_now(name): Result(each.score, _renamed_parts(issued, name, each))
                for name, each in student.problems.items()
            }
    return results


def _renamed_parts(issued: Issued, problem: str, result: Result) -> dict[str, PartResult]:
    return {issued.part_now(problem, name): part for name, part in result.parts.items()}
