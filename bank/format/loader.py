"""Loading a problem file, from the bank or from a path."""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from bank.format.asked import completed
from bank.format.documents import Document, Place, parse_document, read_source
from bank.format.givens import load_givens
from bank.format.index import bank_index
from bank.format.options import order_given
from bank.format.parts import MAX_PARTS, load_part
from bank.format.schema import PROBLEM_FORMAT, GivenEntry, ImageEntry, ProblemFile, System
from bank.format.steps import load_graph
from bank.format.tables import load_tables
from bank.problem import Image, Problem
from solvers.errors import ProblemError, SlipmarkError, suggestion
from solvers.formulas.dimensions import dimension_of
from solvers.formulas.grammar import COMPARISONS
from solvers.formulas.tables import Table
from solvers.graph.solution import check_names
from solvers.graph.steps import PLACEHOLDER, Solver
from solvers.library import solver
from solvers.units.registry import refusing_numbers_in_units

if TYPE_CHECKING:
    from pathlib import Path

ImageReader = Callable[[str], bytes]

# Doubled braces also occur in LaTeX, as in \frac{{a}+b}{c}; a placeholder holds no brace of its own.
_TEMPLATE_CODE = re.compile(r"\{\{[^{}]*\}\}|\{%|\{\{\s")


@cache
def bank_files() -> dict[str, "Path"]:
    """The bank's problem files by id, topic by topic."""
    from pathlib import Path

    return {name: Path(file) for name, file in bank_index().items()}


def is_path(reference: str) -> bool:
    return reference.lower().endswith((".yaml", ".yml")) or "/" in reference or "\\" in reference


def load_problem(reference: str | os.PathLike[str], system: System = "si") -> Problem:
    """A problem by its id in the bank, or by the path of its file."""
    if os.fspath(reference) in bank_index():
        return _bank_problem(os.fspath(reference), system)
    if isinstance(reference, str) and not is_path(reference):
        fix = f"{suggestion(reference, bank_index())} For a problem of your own, give the path of its file."
        raise SlipmarkError(f"There is no problem '{reference}'.", fix)
    from pathlib import Path

    path = Path(reference)
    text = read_source(path)
    if "image" in text:
        from bank.format.images import read_image

        return parse_problem(text, str(path), system, lambda name: read_image(path.parent, name))
    return _own_problem(text, str(path), system)


@cache
def _bank_problem(name: str, system: System) -> Problem:
    return parse_problem(read_source(bank_index()[name]), bank_index()[name], system)


@lru_cache(maxsize=64)
def _own_problem(text: str, file: str, system: System) -> Problem:
    return parse_problem(text, file, system)


def parse_problem(
    text: str,
    file: str,
    system: System = "si",
    images: ImageReader | None = None,
    solvers: Callable[[str], Solver] = solver,
) -> Problem:
    with refusing_numbers_in_units():
        return problem_from(parse_document(text, file), text, system, images, solvers)


def problem_from(
    document: Document, text: str, system: System, images: ImageReader | None, solvers: Callable[[str], Solver]
) -> Problem:
    """Load a problem from its parsed text. Unlike `parse_problem`, this lets a unit hold a number."""
    document.require_format(PROBLEM_FORMAT)
    try:
        return _problem(document, text, system, images, solvers)
    except ProblemError:
        from bank.format.former_units import with_former_units

        former = with_former_units(document)
        if former.data != document.data:
            with suppress(ProblemError):
                return _problem(former, text, system, images, solvers)
        raise


def _problem(
    document: Document, text: str, system: System, images: ImageReader | None, solvers: Callable[[str], Solver]
) -> Problem:
    entry = document.convert(ProblemFile)
    with document.at("solver"):
        reference = solvers(entry.solver) if entry.solver else ()
    tables = load_tables(document, entry.tables, reference)
    systems = _checked_outline(document, entry, system, tables)
    system = system if system in systems else "si"
    givens, rows = load_givens(document, entry.givens, system, tables)
    parts = {}
    for name, part in entry.parts.items():
        with document.at("parts", name):
            parts[name] = load_part(name, part, system)
        if part.options and (part.shuffle or part.show):
            givens[parts[name].order_given] = order_given(parts[name])
    graph = load_graph(document, entry, givens, parts, system, tables, reference)
    for name, part in entry.parts.items():
        with document.at("parts", name):
            parts[name] = completed(parts[name], part, graph)
    with document.at("figure"):
        figure = _figure(entry.figure, images)
    problem = Problem(
        id=entry.id,
        title=entry.title,
        statement=entry.statement,
        topics=tuple(entry.topics),
        difficulty=entry.difficulty,
        figure=figure,
        givens=givens,
        rows=rows,
        graph=graph,
        parts=parts,
        require=tuple(entry.require),
        waive=tuple(entry.waive),
        examples=tuple(entry.examples),
        solver=entry.solver,
        system=system,
        systems=systems,
        text=text,
        document=document,
        tables=tables,
    )
    _check_requirements(problem)
    _check_placeholders(problem)
    if any(part.in_terms_of for part in problem.parts.values()):
        from bank.formula_parts.keys import check_formula_parts

        check_formula_parts(problem)
    return problem


def _checked_outline(
    document: Document, entry: ProblemFile, system: System, tables: tuple[Table, ...]
) -> tuple[System, ...]:
    """The systems of units that the problem can be issued in."""
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]{0,63}", entry.id):
        fix = "Use letters, digits, - and _, as in `rope-on-bollard`."
        raise document.error(("id",), f"'{entry.id[:70]}' cannot be a problem's id.", fix)
    if not 1 <= len(entry.parts) <= MAX_PARTS:
        raise document.error(("parts",), f"A problem needs 1 to {MAX_PARTS} parts.", "Add or remove some.")
    if any(isinstance(given, GivenEntry) and given.us for given in entry.givens.values()):
        return ("si", "us")
    if system == "us":
        units = [given.source.unit for given in load_givens(document, entry.givens, "si", tables)[0].values()]
        if any(each.text for each in units) and not any(each.customary for each in units):
            cause = f"The problem '{entry.id}' has no ranges in US customary units."
            raise SlipmarkError(cause, "Issue it with `units: si`, or give its givens a `us:` range.")
    return ("si",)


def _check_requirements(problem: Problem) -> None:
    for at, condition in enumerate(problem.require):
        with problem.document.at("require", at):
            formula = problem.parse(condition)
            check_names(formula, list(problem.graph.units))
            dimension_of(formula, problem.graph.dimensions)
            if formula.operator not in (*COMPARISONS, "and", "or", "not"):
                raise ProblemError(f"`{condition}` is not a condition.", "Compare two things, as in `a > 2 * b`.")


def prose_of(problem: Problem) -> Iterator[tuple[Place, str]]:
    """Every text of a problem that may hold placeholders, with its place in the file."""
    yield ("statement",), problem.statement
    for name, part in problem.parts.items():
        for text in (part.ask, *(text for each in part.options for text in (each.text, each.feedback))):
            yield ("parts", name), text
    for name, step in problem.graph.steps.items():
        feedback = (text for each in step.pitfalls for text in (each.if_you, each.advice))
        reasons = step.equations.reasons if step.equations else ()
        for text in (step.reason, *step.cases, *step.route_names, *reasons, *feedback):
            yield problem.place_of(name), text


def _check_placeholders(problem: Problem) -> None:
    known = [*problem.shown, *problem.rows]
    for place, text in prose_of(problem):
        if code := _TEMPLATE_CODE.search(PLACEHOLDER.sub("", text)):
            cause = f"`{code[0].strip()[:60]}` is not allowed: text can hold only placeholders like {{{{ name }}}}."
            raise problem.document.error(place, cause, "To show a computed value, make it a given with a `formula`.")
        for name in PLACEHOLDER.findall(text):
            if name not in known:
                is_step = name in problem.graph.steps
                fix = "A step is not shown: it would give the answer away." if is_step else suggestion(name, known)
                cause = f"Unknown name in {{{{ {name} }}}}: it is not a given that students see."
                raise problem.document.error(place, cause, fix)


def _figure(entry: str | ImageEntry | None, images: ImageReader | None) -> str | Image | None:
    if not isinstance(entry, ImageEntry):
        return entry
    from bank.format.images import load_image

    return load_image(entry, images)
