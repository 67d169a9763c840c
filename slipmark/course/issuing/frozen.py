"""Storing a problem in the record, and loading it again exactly as the students saw it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from msgspec import structs

from bank.format.documents import parse_document
from bank.format.former_units import has_root_in_a_unit, with_former_roots
from bank.format.loader import problem_from
from bank.format.schema import System
from bank.problem import Image, Problem
from slipmark.course.issuing.schema import IssuedProblem, KeptRow, ProblemSource
from solvers.library import solver
from solvers.units.former import as_meant_for
from solvers.units.registry import unit


def source_of(problem: Problem) -> ProblemSource:
    """The source of a problem that has just been loaded from its file."""
    images = {problem.figure.name: problem.figure.content} if isinstance(problem.figure, Image) else {}
    steps = solver(problem.solver) if problem.solver else ()
    return ProblemSource(problem.text, steps, images, has_root_in_a_unit(problem.document))


def load_source(source: ProblemSource, file: str, system: System) -> Problem:
    """Load a problem as the release that stored it did, so that an upgrade changes no key."""
    document = parse_document(source.text, file)
    if not source.has_roots_in_units:
        document = with_former_roots(document)
    return problem_from(
        document, source.text, system, lambda name: source.images.get(name, b""), lambda _: source.steps
    )


def as_issued(problem: Problem, issued: IssuedProblem) -> Problem:
    """The problem with the units, the rows and the wordings of options that its students have seen."""
    problem = in_units(problem, {name: each.unit for name, each in issued.givens.items()}, issued.part_units)
    problem = _with_former_options(problem, issued.former_options)
    for table, rows in issued.kept_rows.items():
        problem = _with_rows(problem, table, rows)
    return problem


def in_units(problem: Problem, given_units: Mapping[str, str], part_units: Mapping[str, str]) -> Problem:
    """The problem with its givens and parts in these units, which must have the right dimensions."""
    shown_givens = {name: text for name, text in given_units.items() if name in problem.shown}
    units = {name: as_meant_for(unit(text), problem.graph.units[name]) for name, text in shown_givens.items()}
    parts = dict(problem.parts)
    for name, part in problem.parts.items():
        if part_units.get(name, part.unit.text) != part.unit.text:
            units[name] = shown = as_meant_for(unit(part_units[name]), part.unit)
            parts[name] = structs.replace(part, unit=shown, absolute=part.absolute * part.unit.factor / shown.factor)
    if parts != problem.parts:
        problem = replace(problem, parts=parts)
    return problem.with_units(units)


def _with_rows(problem: Problem, table: str, rows: Sequence[KeptRow]) -> Problem:
    """A row's label is found from its values. The kept rows go first, so that they win where two rows are equal."""
    givens = dict(problem.givens)
    for name, source in problem.linked(table).items():
        values = (*(source.unit.from_si(row.values[name]) for row in rows), *source.values)
        givens[name] = structs.replace(givens[name], source=structs.replace(source, values=values))
    labels = (*(row.label for row in rows), *problem.rows[table])
    return replace(problem, givens=givens, rows={**problem.rows, table: labels})


def _with_former_options(problem: Problem, former: Mapping[str, Mapping[str, Sequence[str]]]) -> Problem:
    if not former:
        return problem
    parts = dict(problem.parts)
    for name in former.keys() & parts.keys():
        options = tuple(
            structs.replace(option, former_texts=tuple(former[name].get(option.text, ())))
            for option in parts[name].options
        )
        parts[name] = structs.replace(parts[name], options=options)
    return replace(problem, parts=parts)
