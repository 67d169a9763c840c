"""Mistakes that an assignment adds to its problems, such as those that a class has shown."""

from dataclasses import replace

from msgspec import structs

from bank.format.schema import MistakeEntry
from bank.format.steps import load_pitfall
from bank.problem import Problem
from solvers.errors import ProblemError, suggestion, unknown
from solvers.graph.solution import build_graph
from solvers.graph.steps import PLACEHOLDER


def adopting(problem: Problem, step: str, name: str, entry: MistakeEntry) -> Problem:
    """Give the same problem with one more mistake in a step, as if its author had listed it there."""
    graph = problem.graph
    if step not in graph.steps:
        raise unknown(f"step of {problem.id} called", step, graph.steps)
    pitfall = load_pitfall(name, entry)
    if any(each.mistake.id == name for each in graph.steps[step].pitfalls):
        raise ProblemError(
            f"The step '{step}' already has a mistake '{name}'.", "Remove this one, or give it another id."
        )
    shown = [*problem.shown, *problem.rows]
    for each in PLACEHOLDER.findall(f"{entry.if_you} {entry.feedback}"):
        if each not in shown:
            raise ProblemError(f"Unknown name in {{{{ {each} }}}}: it is not a given.", suggestion(each, shown))
    steps = {**graph.steps, step: graph.steps[step].but(pitfalls=(*graph.steps[step].pitfalls, pitfall))}
    givens = {each: graph.units[each] for each in graph.givens}
    checked = build_graph(givens, list(steps.values()), list(steps), graph.kinds)
    return replace(problem, graph=structs.replace(graph, steps=checked.steps))
