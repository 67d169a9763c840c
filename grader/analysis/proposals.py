"""Writing out a formula that a class shares: for the instructor to read, and as YAML that would name it."""

import json
import math
import re
from collections import Counter
from collections.abc import Collection, Sequence
from itertools import count
from typing import NamedTuple

from msgspec import Struct

from bank.formula_parts.writing import typed_with
from bank.homework.assignment import Item
from bank.problem import Problem
from grader.diagnosis.wording import written
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import Formula, apply, named, number
from solvers.graph.solution import Graph
from solvers.graph.steps import listed
from solvers.graph.workings import Working, edits_by_target, rewrite
from solvers.mistakes.algebra import is_rescaling
from solvers.mistakes.edits import PI

MAX_ID_STEM = 40
_FAMILIAR_WITHIN = 0.003
_FAMILIAR = (
    *map(number, (1, 2, 3, 4, 8, 10, 12, 60, 100, 1000)), apply("/", 3, 2), apply("/", 4, 3), apply("sqrt", 2),
    apply("sqrt", 3), PI, apply("*", 2, PI),
)  # fmt: skip


class Proposal(Struct, frozen=True):
    id: str
    equations: list[tuple[str, str]]
    """The shared formula and the right one, in the problem's symbols, for each step in which the mistake is made."""
    symbols: list[tuple[str, str]]
    """Each symbol in them, with what it stands for."""
    yaml: str
    """An entry for the assignment's `mistakes`, with that heading."""

    @property
    def wrong(self) -> str:
        return listed([wrong for wrong, _ in self.equations])


class Rewrite(NamedTuple):
    step: str
    right: Formula
    wrong: Formula


def rewritten(problem: Problem, part: str, working: Working, constant: float) -> Rewrite:
    """Write the edits and the fitted constant as one step's formula."""
    graph = problem.graph
    edits = edits_by_target(graph, working)
    step = _place(problem, part, set(edits) | ({part} if constant != 1 else set()))
    changed = {name for name in graph.sources([step]) if not edits.keys().isdisjoint(graph.sources([name]))}
    changed -= set(problem.parts)

    def opened(name: str, *, is_wrong: bool) -> Formula:
        tree = named(name) if graph.steps[name].equations else graph.steps[name].tree
        tree = rewrite(tree, edits.get(name, ())) if is_wrong else tree
        inner = [each for each in tree.names() if each in changed and each != name and not graph.steps[each].equations]
        return tree.substitute({each: opened(each, is_wrong=is_wrong) for each in inner})

    return Rewrite(step, opened(step, is_wrong=False), _times(opened(step, is_wrong=True), constant))


def propose(item: Item, rewrites: Sequence[Rewrite], taken: Collection[str]) -> Proposal:
    """Put into words one mistake that is made in these steps."""
    problem, graph = item.problem, item.problem.graph
    name, equations, entries = _new_id(graph, rewrites[0].step, taken), [], []
    for step, right, wrong in rewrites:
        symbol, label = written(problem, named(step)), graph.label(step)
        shown = written(problem, _with_units_shown(wrong))
        solution = f"{symbol}, from its equations" if right == named(step) else f"{symbol} = {written(problem, right)}"
        equations.append((f"{symbol} = {shown}", solution))
        # Students read `if_you`, so it must not hold the right formula.
        has_every_factor = Counter(right.factors()) <= Counter(wrong.factors())
        holds_it = has_every_factor or right in wrong.nodes()
        if_you = f"put a wrong factor or term into the {label}" if holds_it else f"work out the {label} as {shown}"
        fields = {
            "problem": item.id, "step": step, "id": name, "formula": formula_text(wrong), "if_you": if_you,
            "feedback": f"Check your formula for the {label}.",
        }  # fmt: skip
        entries.append("\n    ".join(f"{key}: {json.dumps(text, ensure_ascii=False)}" for key, text in fields.items()))
    used = dict.fromkeys(name for step, *both in rewrites for each in (named(step), *both) for name in each.names())
    symbols = [(written(problem, named(each)), graph.label(each)) for each in used]
    symbols = [(symbol, label) for symbol, label in symbols if symbol != label]
    return Proposal(name, equations, symbols, "mistakes:\n" + "".join(f"  - {each}\n" for each in entries))


def _place(problem: Problem, part: str, targets: set[str]) -> str:
    """Choose the step that carries the mistake: the one that is edited, unless an earlier answer would show it too."""
    graph, order = problem.graph, list(problem.graph.steps)
    earlier = [name for name in problem.parts if order.index(name) < order.index(part)]
    return next(iter(targets)) if len(targets) == 1 and targets.isdisjoint(graph.sources(earlier)) else part


def _times(formula: Formula, constant: float) -> Formula:
    if constant < 0:
        return apply("negate", _times(formula, -constant))
    for factor in _FAMILIAR:
        size = float(evaluate(factor, {}))
        for operator, value in (("*", size), ("/", 1 / size)):
            if math.isclose(constant, value, rel_tol=_FAMILIAR_WITHIN):
                return formula if size == 1 else apply(operator, formula, factor)
    return apply("*", formula, constant)


def _with_units_shown(node: Formula) -> Formula:
    """Show the factors that stand for the units of working, since the instructor may check the numbers."""
    if is_rescaling(node):
        return number(float(f"{node.value:.4g}"))
    return node.but(operands=tuple(map(_with_units_shown, node.operands)))


def formula_text(formula: Formula) -> str:
    """Write a formula as a problem file would."""

    def plain(node: Formula) -> Formula:
        if node.columns:
            columns = node.columns[:1] if node.operator == "next_size" else node.columns
            return named(
                f"{node.operator}({', '.join(each.reference for each in columns)}, {formula_text(node.operands[0])})"
            )
        if node.operator == "number":
            text = f"{node.text} {node.unit}" if node.unit else f"{node.value:.10g}"
            return named(f"({text})" if node.unit or node.value < 0 else text)
        return node.but(operands=tuple(map(plain, node.operands)))

    formula = plain(formula)
    texts = {node.text for node in formula.nodes() if node.operator == "name"}
    return typed_with(formula, {text: text for text in texts})


def _new_id(graph: Graph, step: str, taken: Collection[str]) -> str:
    used = {*taken, *(each.mistake.id for other in graph.steps.values() for each in other.pitfalls)}
    stem = "-".join(re.findall("[a-z0-9]+", step.lower()))[:MAX_ID_STEM] or "step"
    return next(name for at in count(1) if (name := f"{stem}-mistake-{at}") not in used)
