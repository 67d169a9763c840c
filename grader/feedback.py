"""The words of the feedback. They name the student's own numbers and the givens, and never the key.

Words that take no `Variant` keep the givens as placeholders, so that they serve a whole class.
"""

from collections.abc import Sequence
from functools import lru_cache

from bank.plaintext import filled, plain_maths, plain_text
from bank.problem import Part, Problem
from bank.variants.variant import Variant
from grader.answers.types import noun
from grader.diagnosis.findings import Explanation
from grader.diagnosis.wording import describe, says_the_same
from solvers.graph.steps import listed
from solvers.graph.workings import ROUNDING_RANK

NEAR_MISS = 0.05
"""Relative. A wrong number that is this near to the key, or to its negative, is told so."""


def one_line(text: str) -> str:
    return " ".join(text.split())


@lru_cache(maxsize=8192)
def diagnosed(problem: Problem, name: str, explanations: tuple[Explanation, ...]) -> str:
    part, (best, *others) = problem.parts[name], explanations
    texts = [describe(problem, best, noun(part))]
    for each in others:
        # Two ids can be true of one and the same change, which is then said once.
        if not says_the_same(problem, best, each):
            texts.append(describe(problem, each, noun(part), second=True))
    prose = " ".join(texts)
    return _in_symbols(problem, prose) if part.in_terms_of else prose


def with_givens(prose: str, variant: Variant) -> str:
    """Put in the student's own givens. Braces round any other name, as a label may have, stay as text."""
    numbers, rows = variant.numbers, variant.problem.rows
    return filled(prose, lambda name: variant.shown(name) if name in numbers or name in rows else _placeholder(name))


def _in_symbols(problem: Problem, prose: str) -> str:
    """Write each given as its symbol, for a student who is asked for a formula and may never have seen the values."""
    names = problem.graph.units.keys() - problem.rows.keys()
    return filled(prose, lambda name: plain_maths(problem.symbol(name)) if name in names else _placeholder(name))


def _placeholder(name: str) -> str:
    return "{{ " + name + " }}"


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


def unexplained(problem: Problem, part: Part, clue: str, last_right: str) -> str:
    """Say whatever is true and useful about a wrong answer, with no guess at its cause."""
    if part.options:
        return clue
    notes = [no_known_mistake(noun(part)), clue]
    if last_right:
        notes.append(f"Your {problem.graph.label(last_right)} is right, so look at what you did after it.")
    return " ".join(filter(None, notes))


def wrong_option(part: Part, option: int) -> str:
    return plain_text(part.options[option].feedback) or "That is not the right option."


def wrong_number(problem: Problem, part: Part, value: float, key: float) -> str:
    """Say how a wrong number lies beside the key, if that is of any help."""
    if part.whole and value != round(value):
        return "The answer is a count, so it must be a whole number."
    if value <= 0 < key and not part.unit.offset and not problem.graph.steps[part.name].signed:
        return f"The {problem.graph.label(part.name)} cannot be {'negative' if value else 'zero'} here."
    if key and value * key < 0:
        return "Its sign is wrong." if abs(value / key + 1) < NEAR_MISS else "Its sign and its size are both wrong."
    if key and value and not 0.1 <= value / key <= 10:
        return f"It is far too {'large' if abs(value) > abs(key) else 'small'}: check your units first."
    if key and abs(value / key - 1) < NEAR_MISS and not part.whole:
        return "It is close: check that you copied each given exactly and kept enough figures."
    return ""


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
    return with_givens(unfilled_pointer(variant.problem, step), variant)


@lru_cache(maxsize=1024)
def unfilled_pointer(problem: Problem, step: str) -> str:
    reason = plain_text(problem.graph.steps[step].reason)
    if not reason and (uses := problem.graph.steps[step].tree.names()):
        reason = f"It is worked out from {listed([f'the {problem.graph.label(name)}' for name in uses])}."
    if step in problem.parts and problem.parts[step].options:
        # The reason for a choice would give its answer away.
        return "Read the question again, and test each option against the physics."
    in_numbers = any(step in way_to(problem, name) for name, part in problem.parts.items() if not part.in_terms_of)
    prose = f"Look again at the {problem.graph.label(step)}. {reason}"
    return prose if in_numbers else _in_symbols(problem, prose)
