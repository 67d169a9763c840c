"""The words of the feedback. They name the student's own numbers and the givens, and never the key."""

from collections.abc import Sequence
from functools import lru_cache

from bank.plaintext import filled, plain_maths, plain_text
from bank.problem import Part, Problem
from bank.variants.variant import Variant
from grader.answers.reading import Reading
from grader.answers.types import noun, read_as, shortfall
from grader.diagnosis.findings import Explanation
from grader.diagnosis.wording import describe, says_the_same
from solvers.graph.steps import listed
from solvers.graph.workings import ROUNDING_RANK

NEAR_MISS = 0.05
"""Relative. A wrong number that is this near to the key, or to its negative, is told so."""


def verdict(opening: str, part: Part, reading: Reading, variant: Variant) -> str:
    """The first line: the outcome, and how the answer was read."""
    remark = f" {one_line(reading.message)}" if reading.message else ""
    return f"{opening} Read as {read_as(variant, part.name, reading)}.{remark}"


def one_line(text: str) -> str:
    return " ".join(text.split())


def diagnosed(explanations: Sequence[Explanation], part: Part, variant: Variant) -> str:
    prose = _causes_prose(variant.problem, tuple(explanations), noun(part))
    return _filled(prose, variant, in_numbers=not part.in_terms_of)


@lru_cache(maxsize=8192)
def _causes_prose(problem: Problem, explanations: tuple[Explanation, ...], answer: str) -> str:
    best, *others = explanations
    texts = [describe(problem, best, answer)]
    for each in others:
        # Two ids can be true of one and the same change, which is then said once.
        if not says_the_same(problem, best, each):
            texts.append(describe(problem, each, answer, second=True))
    return " ".join(texts)


def _filled(prose: str, variant: Variant, *, in_numbers: bool) -> str:
    """Fill the placeholders. For a formula they become symbols, since the student may never have seen the values."""
    if "{{" not in prose:
        return prose
    problem = variant.problem
    if in_numbers:
        return variant.fill(prose)
    return filled(
        prose, lambda name: variant.shown(name) if name in problem.rows else plain_maths(problem.symbol(name))
    )


def followed(problem: Problem, sources: Sequence[str]) -> str:
    names = listed([problem.graph.label(name) for name in sources])
    return f"Your method is right here: this is what your {names} would give. Mend that first."


def agrees_with(problem: Problem, sources: Sequence[str]) -> str:
    names = listed([problem.graph.label(name) for name in sources])
    return f"This agrees with your {names}, so one error is behind both, and it counts only once. Mend that first."


def repeated(problem: Problem, source: str) -> str:
    label = problem.graph.label(source)
    return f"It comes from the same mistake as your {label}, which counts only once. Mend that first."


def no_known_mistake(answer_noun: str) -> str:
    return f"No known mistake gives this {answer_noun}."


def unexplained(part: Part, reading: Reading, key: float, last_right: str, variant: Variant) -> str:
    """Whatever is true and useful about a wrong number, with no guess at its cause."""
    value = reading.value or 0.0
    if part.options:
        return variant.fill(plain_text(part.options[int(value)].feedback)) or "That is not the right option."
    notes = [no_known_mistake(noun(part))]
    graph = variant.problem.graph
    step = graph.steps[part.name]
    if part.in_terms_of:
        notes += filter(None, [shortfall(variant, part.name, reading)])
    elif part.whole and value != round(value):
        notes.append("The answer is a count, so it must be a whole number.")
    elif value <= 0 < key and not part.unit.offset and not step.signed:
        notes.append(f"The {graph.label(part.name)} cannot be {'negative' if value else 'zero'} here.")
    elif key and value * key < 0:
        notes.append(
            "Its sign is wrong." if abs(value / key + 1) < NEAR_MISS else "Its sign and its size are both wrong."
        )
    elif key and value and not 0.1 <= value / key <= 10:
        notes.append(f"It is far too {'large' if abs(value) > abs(key) else 'small'}: check your units first.")
    elif key and abs(value / key - 1) < NEAR_MISS and not part.whole:
        notes.append("It is close: check that you copied each given exactly and kept enough figures.")
    if last_right:
        notes.append(f"Your {graph.label(last_right)} is right, so look at what you did after it.")
    return " ".join(notes)


@lru_cache(maxsize=8192)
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
    prose, in_numbers = _pointer_prose(variant.problem, step)
    return _filled(prose, variant, in_numbers=in_numbers)


@lru_cache(maxsize=1024)
def _pointer_prose(problem: Problem, step: str) -> tuple[str, bool]:
    """Give the words with their placeholders, and whether a part that takes a number goes through this step."""
    reason = plain_text(problem.graph.steps[step].reason)
    if not reason and (uses := problem.graph.steps[step].tree.names()):
        reason = f"It is worked out from {listed([f'the {problem.graph.label(name)}' for name in uses])}."
    if step in problem.parts and problem.parts[step].options:
        # The reason for a choice would give its answer away.
        return "Read the question again, and test each option against the physics.", True
    in_numbers = any(step in way_to(problem, name) for name, part in problem.parts.items() if not part.in_terms_of)
    return f"Look again at the {problem.graph.label(step)}. {reason}", in_numbers
