"""`--never-lower`: a regrade takes nothing away from the same work, unless an override does."""

from bank.homework.issue import Homework
from grader.results import ClassResults, Result, StudentResult
from slipmark.course.ledger.adjustments import Adjustments, KeptCredit
from slipmark.course.ledger.scoring import SCORE_DECIMALS


def kept_credits(previous: ClassResults) -> dict[str, Adjustments]:
    """The earlier credits, each tied to the answers that earned it."""
    return {
        student.id: Adjustments(
            kept={
                f"{problem}.{name}": KeptCredit(part.credit, _earned_by(name, result))
                for problem, result in student.problems.items()
                for name, part in result.parts.items()
                if part.credit
            }
        )
        for student in previous.students
    }


def _earned_by(name: str, result: Result) -> dict[str, str]:
    """A part that follows through earned its credit together with the wrong answers that it follows from."""
    parts = result.parts if result.parts[name].status == "follow_through" else {name: result.parts[name]}
    return {each: part.typed for each, part in parts.items() if part.status not in ("correct", "blank") or each == name}


def least_score(homework: Homework, old: StudentResult, new: StudentResult, adjusted: Adjustments) -> float | None:
    """Return the score below which this student may not fall, if there is one.

    It is their earlier share of the points, less what a new answer or an override has taken from a part. Parts that
    were added since are left out, because nothing was earned on them.
    """
    is_penalised_by_hand = adjusted.penalty is not None and adjusted.penalty > old.penalty
    if old.score is None or adjusted.score is not None or is_penalised_by_hand:
        return None
    if not (old.problems and new.problems):
        return round(old.score / old.max_score * new.max_score, SCORE_DECIMALS)
    points = lost = 0.0
    for item in homework.items_for(new.id):
        before = old.problems[item.id].parts if item.id in old.problems else {}
        for name in (each for each in item.problem.parts if each in before):
            points += item.part_points(name)
            lost += item.part_points(name) * max(before[name].credit - new.problems[item.id].parts[name].credit, 0)
    return round(old.score / old.max_score * points - lost * (1 - old.penalty), SCORE_DECIMALS)
