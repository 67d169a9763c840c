"""What a worksheet tells a student in plain words: whose it is, and how it is marked."""

from collections.abc import Iterator, Sequence

from bank.formula_parts.terms import terms_of
from bank.homework.assignment import Assignment, Item
from bank.homework.issue import Homework
from bank.homework.schedule import Schedule
from bank.problem import Part, Problem
from solvers.graph.steps import listed
from solvers.units.quantities import printed

_BLANK = "_" * 24


def identity(homework: Homework, student: str) -> list[tuple[str, str]]:
    """Return whose paper it is. A lettered version that was issued with no roster has blanks to fill in."""
    version = homework.versions.get(student, "")
    if version == student:
        return [("Version", version), ("Name", _BLANK), ("ID", _BLANK[:12])]
    return [("Name", homework.names[student]), ("ID", student), ("Version", version)]


def worksheet_rules(assignment: Assignment, items: Sequence[Item], student: str, *, is_shared: bool = False) -> str:
    """Return one paragraph: how to write answers, how close they must be, and what late work costs.

    A lettered version `is_shared` by several students.
    """
    sentences = [*_accuracy(items, is_shared), _late_rule(assignment.schedule, student)]
    return " ".join(filter(None, sentences))


def answer_rule(problem: Problem, part: Part) -> str:
    """Return what is special about one part's answer, to stand beside its line."""
    if part.options:
        return ""
    if part.in_terms_of:
        return f"in terms of {listed([term.printed for term in terms_of(problem, part.name)])}"
    if part.exact:
        return "a whole number" if part.whole else "a size from the table"
    margins = [_percent(part.relative)] if part.relative else []
    margins += [printed(part.absolute, part.unit)] if part.absolute else []
    rules = [f"within {' or '.join(margins)}"] if margins else ["exact"] if part.relative == 0 else []
    rules += [f"+ for {part.positive}"] if part.positive else []
    rules += [f"− for {part.negative}"] if part.negative else []
    return ", ".join(rules)


def _accuracy(items: Sequence[Item], is_shared: bool) -> Iterator[str]:
    numeric = [
        (item.problem, part)
        for item in items
        for part in item.problem.parts.values()
        if not part.options and not part.in_terms_of
    ]
    if not numeric:
        return
    if not is_shared:
        yield "These numbers are your own."
    yield "Keep at least three significant figures as you work, and give each answer with its unit."
    yield "If you type an answer, you may give the line that you keyed in, as in 1500*0.15 = 225, for closer feedback."
    usual = [problem for problem, part in numeric if part.relative is None and not part.exact]
    if usual:
        tolerance = max(problem.tolerance for problem in usual)
        widest = max(problem.max_tolerance for problem in usual)
        unless = ", unless its line says otherwise" if len(usual) < len(numeric) else ""
        yield f"An answer is correct if it is within {_percent(tolerance)} of the exact value{unless}."
        if widest > tolerance:
            yield f"Up to {_percent(widest)} is allowed where rounding to three figures causes that much error."


def _late_rule(schedule: Schedule, student: str) -> str:
    if schedule.due_for(student) is None:
        return ""
    once, daily = schedule.late_penalty, schedule.daily_penalty
    if once is None and daily is None:
        return "Late work is recorded as late, and cannot be handed in online."
    if not once and not daily:
        return "Late work is accepted with no penalty."
    losses = [_percent(once)] if once else []
    losses += [f"{_percent(daily)} for each day or part of a day"] if daily else []
    return f"Points that you earn after the due time lose {', plus '.join(losses)}. Points earned on time are kept."


def _percent(share: float) -> str:
    return f"{100 * share:.6g}%"
