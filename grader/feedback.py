"""The words of the feedback. They name the student's own numbers and the givens, and never the key."""

from collections.abc import Sequence
from functools import lru_cache

from bank.plaintext import plain_text
from bank.problem import Part, Problem
from bank.variants.variant import Variant
from grader.answers.reading import Reading
from grader.answers.types import read_as
from grader.diagnosis.explanations import Explanation
from solvers.graph.steps import listed
from solvers.graph.workings import ROUNDING_RANK

READ_FIGURES = 7
NEAR_MISS = 0.05


def verdict(opening: str, part: Part, reading: Reading, variant: Variant) -> str:
    """The first line: the outcome, and how the answer was read."""
    remark = f" {one_line(reading.message)}" if reading.message else ""
    return f"{opening} Read as {read_as(variant, part.name, reading)}.{remark}"


def one_line(text: str) -> str:
    return " ".join(text.split())


def diagnosed(explanations: Sequence[Explanation], variant: Variant) -> str:
    best, *tied = explanations
    actions = _actions(best)
    text = f"Your number is what you get if you {actions}." if actions else "Your number matches a known mistake."
    text = " ".join((text, *dict.fromkeys(each.advice for each in best)))
    for other in tied:
        text += f" You get the same number if you {_actions(other)}." if _actions(other) else f" {other[0].advice}"
    return variant.fill(plain_text(text))


def _actions(explanation: Explanation) -> str:
    return ", and also ".join(each.if_you for each in explanation if each.if_you)


def followed(problem: Problem, sources: Sequence[str]) -> str:
    names = listed([problem.graph.label(name) for name in sources])
    return f"Your method is right here: this is what your {names} would give. Mend that first."


def repeated(problem: Problem, source: str) -> str:
    label = problem.graph.label(source)
    return f"It comes from the same mistake as your {label}, which counts only once. Mend that first."


def unexplained(part: Part, value: float, key: float, last_right: str, variant: Variant) -> str:
    """Whatever is true and useful about a wrong number, with no guess at its cause."""
    if part.options:
        return variant.fill(plain_text(part.options[int(value)].feedback)) or "That is not the right option."
    notes = ["No known mistake gives this number."]
    graph = variant.problem.graph
    step = graph.steps[part.name]
    if part.whole and value != round(value):
        notes.append("The answer is a count, so it must be a whole number.")
    elif value <= 0 < key and not part.unit.offset and not step.signed:
        notes.append(f"The {graph.label(part.name)} cannot be {'negative' if value else 'zero'} here.")
    elif key and value * key < 0:
        notes.append("Its sign is wrong.")
    elif key and value and not 0.1 <= value / key <= 10:
        notes.append(f"It is far too {'large' if abs(value) > abs(key) else 'small'}: check your units first.")
    elif key and abs(value / key - 1) < NEAR_MISS and not part.whole:
        notes.append("It is close: check that you copied each given exactly and kept enough figures.")
    if last_right:
        notes.append(f"Your {graph.label(last_right)} is right, so look at what you did after it.")
    return " ".join(notes)


def faulty_step(problem: Problem, part: str, explanation: Explanation) -> str:
    """The first step on the way to a part that a mistake changes."""
    targets = {edit.target for each in explanation if each.rank != ROUNDING_RANK for edit in each.working}
    graph = problem.graph
    for name in way_to(problem, part):
        if name in targets or not targets.intersection(graph.givens).isdisjoint(graph.steps[name].tree.names()):
            return name
    return part


@lru_cache(maxsize=1024)
def way_to(problem: Problem, part: str) -> tuple[str, ...]:
    """The steps that a part is worked out from, ending with its own."""
    return tuple(name for name in problem.graph.sources([part]) if name in problem.graph.steps)


def pointer(step: str, variant: Variant) -> str:
    """The last line: where to look, and the idea behind that step."""
    problem = variant.problem
    reason = problem.graph.steps[step].reason
    if not reason and (uses := problem.graph.steps[step].tree.names()):
        reason = f"It is worked out from {listed([f'the {problem.graph.label(name)}' for name in uses])}."
    if step in problem.parts and problem.parts[step].options:
        # The reason for a choice would give its answer away.
        return "Read the question again, and test each option against the physics."
    return variant.fill(plain_text(f"Look again at the {problem.graph.label(step)}. {reason}"))
