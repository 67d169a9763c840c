"""Mistakes that an assignment adds to its problems, such as those that a class has shown."""

import re
from dataclasses import replace

from bank.format.schema import MistakeEntry
from bank.problem import Problem
from solvers.errors import ProblemError, suggestion, unknown
from solvers.graph.solution import build_graph
from solvers.graph.steps import PLACEHOLDER, Pitfall
from solvers.library import CATALOGUE
from solvers.mistakes.catalogue import Mistake


def adopting(problem: Problem, step: str, name: str, entry: MistakeEntry) -> Problem:
    """Give the same problem with one more mistake in a step, as if its author had listed it there."""
    graph = problem.graph
    if step not in graph.steps:
        raise unknown(f"step of {problem.id} called", step, graph.steps)
    if not re.fullmatch(r"[a-z0-9][a-z0-9._-]{0,59}", name):
        raise ProblemError(f"'{name[:60]}' cannot be a mistake's id.", "Write it like `weight-forgotten`.")
    if any(each.mistake.id == name for each in graph.steps[step].pitfalls):
        raise ProblemError(
            f"The step '{step}' already has a mistake '{name}'.", "Remove this one, or give it another id."
        )
    shown = [*problem.shown, *problem.rows]
    for each in PLACEHOLDER.findall(f"{entry.if_you} {entry.feedback}"):
        if each not in shown:
            raise ProblemError(f"Unknown name in {{{{ {each} }}}}: it is not a given.", suggestion(each, shown))
    known = CATALOGUE.get(name) or Mistake(name, "concept", entry.if_you or name.replace("-", " "))
    mistake = Mistake(name, entry.category or known.category, known.summary)
    pitfall = Pitfall(mistake, entry.formula, entry.if_you.rstrip("."), entry.feedback)
    steps = {**graph.steps, step: graph.steps[step].but(pitfalls=(*graph.steps[step].pitfalls, pitfall))}
    givens = {each: graph.units[each] for each in graph.givens}
    checked = build_graph(givens, list(steps.values()), list(steps), graph.kinds)
    return replace(problem, graph=replace(graph, steps=checked.steps))
