"""Givens, steps and tables that nothing uses."""

from collections.abc import Collection, Iterator

from bank.lint.findings import Finding, finding, own_steps
from bank.problem import Derived, Problem


def idle_findings(problem: Problem, drawn_from: Collection[str]) -> Iterator[Finding]:
    """Givens and steps that nothing uses. `drawn_from` holds those that the figure does."""
    graph = problem.graph
    required = [name for condition in problem.require for name in problem.parse(condition).names()]
    terms = [name for part in problem.parts.values() for name in part.in_terms_of]
    working = set(graph.sources(problem.parts, every_way=True))
    used = {*graph.sources([*problem.parts, *required, *drawn_from, *terms], every_way=True)}
    laws = [law for name in working if name in graph.steps and (law := graph.steps[name].law_tree)]
    used.update(graph.sources(name for law in laws for name in law.names()))
    used.update(other for name in working for other in graph.solved_with(name))
    for given in problem.givens.values():
        used.update(given.source.formula.names() if isinstance(given.source, Derived) else ())
    for name, given in problem.givens.items():
        if not (given.shuffles or given.distractor) and name not in working:
            # A solver's formulas are tested, so a given that it passes over is there to distract.
            idle = name not in used and (given.hidden or not problem.solver)
            if idle or not given.hidden:
                cause = f"No answer depends on the given '{name}'."
                fix = "Put it in its formula, remove it, or mark it `distractor: true`."
                yield finding(
                    problem, "warning" if idle else "note", "unused-given", problem.place_of(name), cause, fix
                )
    for name in own_steps(problem):
        if name not in used:
            cause = f"Nothing uses the step '{name}'."
            yield finding(problem, "warning", "unused-step", problem.place_of(name), cause, "Ask for it, or remove it.")
    yield from _idle_tables(problem)


def _idle_tables(problem: Problem) -> Iterator[Finding]:
    formulas = [step.tree for step in problem.graph.steps.values()]
    formulas += [each.source.formula for each in problem.givens.values() if isinstance(each.source, Derived)]
    formulas += map(problem.parse, problem.require)
    read = {column.table for formula in formulas for node in formula.nodes() for column in node.columns}
    for table in problem.tables:
        if table.name not in read and ("tables", table.name) in problem.document.lines:
            cause = f"Nothing reads the table '{table.name}', so it is not printed."
            fix = "Read it in a step, or remove it. A table that is only to be seen can be Markdown in the statement."
            yield finding(problem, "warning", "unused-table", ("tables", table.name), cause, fix)
