"""Whether a student is told all that the parts need, and whether the file holds anything idle."""

from collections import defaultdict
from collections.abc import Collection, Iterator

from bank.lint.findings import Finding, Level, finding, own_steps
from bank.problem import Derived, Drawn, Image, Part, Problem
from solvers.graph.steps import PLACEHOLDER


def statement_findings(problem: Problem, in_figure: Collection[str]) -> Iterator[Finding]:
    everywhere = {*PLACEHOLDER.findall(problem.statement), *in_figure}
    shown = everywhere.union(*map(_shown_in, problem.parts.values()))
    for name in problem.graph.sources(problem.parts):
        if name not in problem.givens or _is_told_in_words(problem, name, shown):
            continue
        if name not in shown:
            yield _unshown(problem, name, shown)
        elif name not in everywhere:
            yield from _shown_elsewhere(problem, name)


def _is_told_in_words(problem: Problem, name: str, shown: Collection[str]) -> bool:
    """Whether a given is only a code for its row's label, which is shown: −1 for "anticlockwise", say."""
    source = problem.givens[name].source
    if not isinstance(source, Drawn) or source.stream not in problem.rows:
        return False
    return source.stream in shown and not source.unit.text and set(source.values) <= {-1, 0, 1}


def _shown_in(part: Part) -> set[str]:
    return {name for text in (part.ask, *(each.text for each in part.options)) for name in PLACEHOLDER.findall(text)}


def _unshown(problem: Problem, name: str, shown: Collection[str]) -> Finding:
    source = problem.givens[name].source
    cause = f"The answers need the given '{name}', but no statement, ask or figure shows it."
    level: Level = "error"
    if isinstance(source, Drawn) and len(set(source.values)) == 1:
        level = "note" if isinstance(problem.figure, Image) else "warning"
        cause += " It is fixed, so see that the words or the image give it."
    elif isinstance(source, Drawn) and source.stream in shown:
        level = "warning"
        cause += f" Students must look it up from the {source.stream}, and their tables may differ from yours."
    return finding(problem, level, "given-not-shown", problem.place_of(name), cause, f"Write {{{{ {name} }}}}.")


def _shown_elsewhere(problem: Problem, name: str) -> Iterator[Finding]:
    parts = problem.parts.values()
    needing = [
        part.name for part in parts if name not in _shown_in(part) and name in problem.graph.sources([part.name])
    ]
    if needing:
        showing = next(part.name for part in parts if name in _shown_in(part))
        cause = f"Part '{needing[0]}' needs '{name}', which only the ask of '{showing}' shows."
        fix = "An assignment that picks parts must keep the two together."
        yield finding(problem, "note", "given-in-other-part", ("parts", needing[0]), cause, fix)


def idle_findings(problem: Problem, drawn_from: Collection[str]) -> Iterator[Finding]:
    """Givens and steps that nothing uses. `drawn_from` holds those that the figure does."""
    graph = problem.graph
    required = [name for condition in problem.require for name in problem.parse(condition).names()]
    working = set(graph.sources(problem.parts, every_way=True))
    used = {*graph.sources([*problem.parts, *required, *drawn_from], every_way=True)}
    for given in problem.givens.values():
        used.update(given.source.formula.names() if isinstance(given.source, Derived) else ())
    for name, given in problem.givens.items():
        if not given.shuffles and name not in working:
            # A solver's formulas are tested, so a given that it passes over is there to distract.
            idle = name not in used and (given.hidden or not problem.solver)
            if idle or not given.hidden:
                cause = f"No answer depends on the given '{name}'."
                fix = "Unless it is there to distract, put it in its formula or remove it."
                yield finding(
                    problem, "warning" if idle else "note", "unused-given", problem.place_of(name), cause, fix
                )
    for name in own_steps(problem):
        if name not in used:
            cause = f"Nothing uses the step '{name}'."
            yield finding(problem, "warning", "unused-step", ("steps", name), cause, "Ask for it, or remove it.")


def symbol_findings(problem: Problem) -> Iterator[Finding]:
    by_symbol = defaultdict(list)
    for name in problem.graph.sources([*problem.parts, *problem.shown]):
        step = problem.graph.steps.get(name)
        if not step or step.tree.operator != "name":
            by_symbol[problem.symbol(name).translate(str.maketrans("", "", "{} "))].append(name)
    for first, *others in by_symbol.values():
        for name in others:
            cause = f"'{first}' and '{name}' both have the symbol {problem.symbol(name)}."
            fix = "Give one another `symbol:`, or the worked solution will confuse them."
            yield finding(problem, "warning", "duplicate-symbol", problem.place_of(first), cause, fix)
