"""Whether a student is told all that the parts need, and whether each quantity is named clearly."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator

from bank.lint.findings import Finding, Level, finding
from bank.problem import Drawn, Image, Part, Problem
from solvers.errors import suggestion
from solvers.graph.steps import PLACEHOLDER
from solvers.units.registry import unit


def statement_findings(problem: Problem, in_figure: Collection[str]) -> Iterator[Finding]:
    in_image = problem.figure.names if isinstance(problem.figure, Image) else ()
    everywhere = {*PLACEHOLDER.findall(problem.statement), *in_figure, *in_image}
    shown = everywhere.union(*map(_shown_in, problem.parts.values()))
    for name in dict.fromkeys(name for part in problem.parts.values() for name in _needed_by(problem, part)):
        if name not in problem.givens or _is_told_in_words(problem, name, shown):
            continue
        if name not in shown:
            yield _unshown(problem, name, shown)
        elif name not in everywhere:
            yield from _shown_elsewhere(problem, name)


def _needed_by(problem: Problem, part: Part) -> list[str]:
    """List the quantities whose values a part needs. A formula needs none of those that it is written in."""
    symbolic = problem.graph.sources(part.in_terms_of)
    return [name for name in problem.graph.sources([part.name]) if name not in symbolic]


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
    needing = [part.name for part in parts if name not in _shown_in(part) and name in _needed_by(problem, part)]
    if needing:
        showing = next(part.name for part in parts if name in _shown_in(part))
        cause = f"Part '{needing[0]}' needs '{name}', which only the ask of '{showing}' shows."
        fix = "An assignment that picks parts must keep the two together."
        yield finding(problem, "note", "given-in-other-part", ("parts", needing[0]), cause, fix)


def image_findings(problem: Problem) -> Iterator[Finding]:
    """Placeholders in an author's image that would be printed as they stand."""
    if not isinstance(image := problem.figure, Image):
        return
    known = [*problem.shown, *problem.rows]
    for name in image.names:
        if name not in known:
            cause = f"The image '{image.name}' holds {{{{ {name} }}}}, which is not a given that students see."
            yield finding(problem, "error", "figure", ("figure",), cause, suggestion(name, known))
    if image.media_type == "image/svg+xml" and "{{" in PLACEHOLDER.sub("", image.content.decode("utf-8", "replace")):
        cause = f"The image '{image.name}' holds a {{{{ that does not open a placeholder."
        fix = "A drawing program may have split the text: type {{ name }} again, in one piece and one style."
        yield finding(problem, "warning", "figure", ("figure",), cause, fix)


def kind_findings(problem: Problem) -> Iterator[Finding]:
    """Lengths that look like a diameter or a radius, but whose names do not say so."""
    graph = problem.graph
    for name in graph.sources(problem.parts):
        is_length = name in problem.givens and graph.units[name].dimension == unit("m").dimension
        if problem.solver or not is_length or graph.kinds[name] != "plain":
            continue
        entry = problem.document.data["givens"].get(name)
        # A given in `rows` has no field for its kind.
        can_say = isinstance(entry, str) or (isinstance(entry, dict) and "kind" not in entry)
        if can_say and (kind := _likely_kind(problem, name)):
            cause = f"'{name}' may be a {kind}. Unless it has a `kind`, no draw is checked for that mix-up."
            fix = f"Add `kind: {kind}`, or `kind: plain` if it is neither a diameter nor a radius."
            yield finding(problem, "warning", "kind", problem.place_of(name), cause, fix)


def _likely_kind(problem: Problem, name: str) -> str:
    value = rf"\{{\{{\s*{name}\s*\}}\}}"
    for kind in ("diameter", "radius"):
        is_called_so = re.search(rf"{kind}( of| is)? {value}|{value}( in)? {kind}", " ".join(problem.statement.split()))
        if is_called_so or re.fullmatch(rf"{kind[0]}(\d+|_\w+|[io])?", name, re.IGNORECASE):
            return kind
    return ""


def symbol_findings(problem: Problem) -> Iterator[Finding]:
    by_symbol = defaultdict(list)
    unknowns = (other for name in problem.graph.sources(problem.parts) for other in problem.graph.solved_with(name))
    for name in problem.graph.sources([*unknowns, *problem.shown]):
        step = problem.graph.steps.get(name)
        if not step or step.tree.operator != "name":
            by_symbol[problem.symbol(name).translate(str.maketrans("", "", "{} "))].append(name)
    for first, *others in by_symbol.values():
        for name in others:
            cause = f"'{first}' and '{name}' both have the symbol {problem.symbol(name)}."
            fix = "Give one another `symbol:`, or the worked solution will confuse them."
            yield finding(problem, "warning", "duplicate-symbol", problem.place_of(first), cause, fix)
