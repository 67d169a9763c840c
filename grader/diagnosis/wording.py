"""Saying what a student's working appears to be, in the problem's own symbols.

The words show the student's formula, and never the right one. They may hold `{{ given }}` placeholders.
"""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import lru_cache

from bank.formula_parts.writing import printed_with
from bank.plaintext import plain_maths, plain_text
from bank.problem import Problem
from solvers.formulas.grammar import Formula, named
from solvers.graph.steps import listed, words
from solvers.graph.workings import SUBJECT_RANK, Hypothesis, edits_by_target, rewrite
from solvers.mistakes.algebra import PRODUCTS, SUMS, inverted, is_rescaling, product, terms
from solvers.units.registry import unit

MAX_FORMULAS = 2
"""A mistake that is made in more steps than this is shown in the first of them, and the others are named."""
SHORT_FORMULA = 5
"""In nodes."""
_POWERS = str.maketrans("234", "²³⁴")


@lru_cache(maxsize=8192)
def describe(problem: Problem, mistakes: tuple[Hypothesis, ...], noun: str = "number", *, second: bool = False) -> str:
    """Say what gives the student's number, and what is wrong with it. A `second` cause is offered beside a first.

    For example: "Your number is what T₁ = T/R gives. The slack tension is missing."
    """
    notes = " ".join(dict.fromkeys(_filled(problem, each.advice, each.about) for each in mistakes))
    actions = ", and also ".join(_filled(problem, each.if_you, each.about) for each in mistakes if each.if_you)
    if actions:
        opening = f"You get the same {noun}" if second else f"Your {noun} is what you get"
        return f"{opening} if you {actions}. {notes}".strip()
    hypothesis = mistakes[0]
    if hypothesis.rank == SUBJECT_RANK:
        return notes if second else f"Your {noun} matches a known mistake. {notes}"
    if noun == "formula" and notes:
        # The student has just been shown that formula, as the reading of their own.
        return f"It can also be seen in this way. {notes}" if second else f"Your formula is one change away. {notes}"
    opening = "It is also what" if second else f"Your {noun} is what"
    units = f", worked {hypothesis.worked_in}" if hypothesis.worked_in else ""
    formulas = wrong_formulas(problem, hypothesis)
    if not formulas:
        places = _labels(problem, list(dict.fromkeys(edit.target for edit in hypothesis.working)))
        return f"{opening} you get from one change to {places}{units}. {notes}"
    shown, others = list(formulas.values())[:MAX_FORMULAS], list(formulas)[MAX_FORMULAS:]
    verb = "gives" if len(shown) == 1 else "give"
    also = f" The same goes for {listed([written(problem, named(name)) for name in others])}." if others else ""
    return f"{opening} {listed(shown)} {verb}{units}. {notes}{also}"


@lru_cache(maxsize=8192)
def says_the_same(problem: Problem, one: tuple[Hypothesis, ...], other: tuple[Hypothesis, ...]) -> bool:
    """Whether two causes come to the same words, or show the student the same formula."""
    if describe(problem, one) == describe(problem, other):
        return True
    if any(each.if_you or each.rank == SUBJECT_RANK for each in (*one, *other)):
        return False
    formulas = wrong_formulas(problem, one[0])
    return bool(formulas) and formulas == wrong_formulas(problem, other[0])


@lru_cache(maxsize=8192)
def wrong_formulas(problem: Problem, hypothesis: Hypothesis) -> Mapping[str, str]:
    """Write each formula as the mistake has it, such as `T₁ = T/R`, by step. Give none if one holds the right one."""
    graph, found = problem.graph, {}
    for name, edits in edits_by_target(graph, hypothesis.working).items():
        if name not in graph.steps or any(each in found for each in graph.solved_with(name)):
            continue
        right = graph.steps[name].tree
        wrong = rewrite(right, edits)
        if _in_any_order(wrong) == _in_any_order(right):
            # Two quantities that change places everywhere leave their sum as it was.
            continue
        if right.operator == "solve" == wrong.operator:
            changed = [(old, new) for old, new in zip(right.operands, wrong.operands, strict=True) if old != new]
            texts = [(written(problem, old), f"{written(problem, new)} = 0") for old, new in changed]
        else:
            wrong = _cancelled(wrong)
            if wrong.operator == "name" and wrong.text in graph.steps and wrong.text not in problem.parts:
                # The student may never have named this step, but will know a short formula for it.
                opened = graph.steps[wrong.text].tree
                wrong = opened if len(list(opened.nodes())) <= SHORT_FORMULA else wrong
            symbol, value = written(problem, named(name)), written(problem, wrong)
            if value.startswith(f"2{symbol}"):
                # A whole angle is often called 2θ, and "θ = 2θ" would read as nonsense.
                return {}
            texts = [(written(problem, right), f"{symbol} = {value}")]
        if any(len(old) > 1 and old in new for old, new in texts):
            return {}
        found[name] = listed([new for _, new in texts])
    return found


def written(problem: Problem, formula: Formula) -> str:
    """Write a formula in the problem's symbols, on one line: `μ·W·(D + d)/4`."""
    printable = _printable(problem, formula)
    text = printed_with(printable, {name: name for name in _symbols(printable)})
    return re.sub(r"\^([234])(?![\d.])", lambda power: power[1].translate(_POWERS), text)


def _cancelled(formula: Formula) -> Formula:
    """Write a·k/k as a."""
    factors = list(formula.factors())
    for factor, power in list(factors):
        if factor.names() and (factor, power) in factors and (factor, -power) in factors:
            factors.remove((factor, power))
            factors.remove((factor, -power))
    return product(factors) if len(factors) < len(list(formula.factors())) else formula


def _in_any_order(formula: Formula) -> object:
    """Give a value that is equal for two formulas that differ only in the order of their terms and factors."""
    if formula.operator in (*SUMS, *PRODUCTS):
        items = terms(formula) if formula.operator in SUMS else formula.factors()
        return formula.operator in SUMS, frozenset(Counter((_in_any_order(each), side) for each, side in items).items())
    return formula.but(operands=()), *map(_in_any_order, formula.operands)


def _symbols(formula: Formula) -> set[str]:
    return {node.text for node in formula.nodes() if node.operator == "name"}


def _printable(problem: Problem, node: Formula) -> Formula:
    """Put the text of each quantity in the place of its name, and drop the factors that only stand for units."""
    if node.operator in ("name", "unknown"):
        known = node.text in problem.graph.units
        return named(plain_maths(problem.symbol(node.text)).replace("Δ ", "Δ") if known else node.text)
    if node.operator == "number" and node.unit:
        shown = unit(node.unit).pretty
        return named(f"{node.text}°" if shown == "°" else f"({node.text} {shown})")
    if node.operator == "*" and is_rescaling(node.operands[1]):
        return _printable(problem, node.operands[0])
    has_a_one = node.operator in PRODUCTS and any(each.is_number(1) for each, _ in node.factors())
    if has_a_one or (node.operator == "/" and node.operands[0].operator == "/"):
        # Write a/b/c as a/(b·c), and 1·a as a.
        factors = [each for each in node.factors() if not (each[0].is_number(1) or is_rescaling(each[0]))]
        above, below = [each for each in factors if each[1] > 0], [each for each in factors if each[1] < 0]
        if not below:
            return _printable(problem, product(above))
        node = Formula("/", (product(above), product(inverted(below))))
    operands = tuple(_printable(problem, each) for each in node.operands)
    if node.columns:
        reading = "next size above" if node.operator == "next_size" else f"{words(node.columns[0].name)} at"
        return named(f"[{reading} {written(problem, node.operands[0])}]")
    return node.but(operands=operands)


def _filled(problem: Problem, prose: str, about: Sequence[Formula]) -> str:
    note = plain_text(prose)
    for each in about:
        # What is missing is not in the student's formula, so to write it out would give the right one away.
        phrase = _missing(problem, each) if "missing" in note else _phrase(problem, each)
        is_first = note.startswith("{}") and (each.operator == "name" or "missing" in note)
        note = note.replace("{}", phrase[0].upper() + phrase[1:] if is_first else phrase, 1)
    return note


def _phrase(problem: Problem, formula: Formula) -> str:
    return f"the {problem.graph.label(formula.text)}" if formula.operator == "name" else written(problem, formula)


def _missing(problem: Problem, formula: Formula) -> str:
    names = list(dict.fromkeys(node.text for node in formula.nodes() if node.operator in ("name", "unknown")))
    if not names:
        return "the factor g" if formula.text == "g" else "a constant factor"
    labels = _labels(problem, names)
    return f"something that depends on {labels}" if formula.operands else labels


def _labels(problem: Problem, names: Sequence[str]) -> str:
    return listed([f"the {problem.graph.label(name)}" for name in names])
