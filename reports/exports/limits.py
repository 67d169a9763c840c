"""What a learning management system cannot carry of a particular assignment, part by part."""

from collections.abc import Iterator

from bank.homework.assignment import Assignment
from solvers.errors import SlipmarkError
from solvers.graph.steps import listed


def refuse_formulas(assignment: Assignment, system: str) -> None:
    """Raise `SlipmarkError` if an answer is a formula. To leave its part out would silently change the marks."""
    parts = [(item.problem.id, part) for item in assignment.items for part in item.problem.parts.values()]
    if formulas := [f"{problem}.{part.name}" for problem, part in parts if part.in_terms_of]:
        cause = f"{system} cannot mark a formula as the answer (`in_terms_of`), as in {listed(formulas)}."
        raise SlipmarkError(cause, "Pick that problem's other `parts` in the assignment, or use `slipmark serve`.")


def losses(assignment: Assignment) -> Iterator[str]:
    for item in assignment.items:
        for part in item.problem.parts.values():
            name = f"{item.problem.id}.{part.name}"
            if words := listed([word for word in (part.positive, part.negative) if word]):
                yield f"{name}: words for the sign ({words}) are not read, so it asks for a signed number."
            if part.wraps:
                yield f"{name}: a direction (`wraps`) is accepted only within one turn of the key."
