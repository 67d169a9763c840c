"""Loading a problem's solution: a reference solver, its own `steps:`, or both."""

import re
from collections.abc import Mapping

from bank.format.documents import Document, Place
from bank.format.givens import check_name
from bank.format.parts import choice_step
from bank.format.schema import GivenEntry, MistakeEntry, PartEntry, ProblemFile, StepEntry, System
from bank.format.unit_brackets import dimension_advice
from bank.problem import Given, Part
from bank.symbols import is_lettered, lettered_label, usual_symbol
from solvers.errors import ProblemError, suggestion
from solvers.formulas.tables import Table
from solvers.graph.solution import Graph, StepError, build_graph
from solvers.graph.steps import Pitfall, Solver, Step, words
from solvers.library import CATALOGUE
from solvers.mistakes.catalogue import Mistake
from solvers.units.customary import customary
from solvers.units.dimensions import describe
from solvers.units.mixups import ANGLE_CONVERSIONS
from solvers.units.registry import unit


def load_graph(
    document: Document,
    file: ProblemFile,
    givens: Mapping[str, Given],
    parts: Mapping[str, Part],
    system: System,
    tables: tuple[Table, ...],
    reference: Solver,
) -> Graph:
    steps = _steps(document, file, givens, tables, reference)
    units = {name: given.source.unit for name, given in givens.items() if not given.hidden}
    kinds = {name: e.kind for name, e in file.givens.items() if isinstance(e, GivenEntry) and e.kind}
    try:
        with document.at("steps"):
            graph = build_graph(units, list(steps.values()), list(parts), kinds)
            _refuse_conversions(graph)
    except StepError as error:
        written = [*units.values(), *(unit(column.unit) for table in tables for column in table.columns)]
        fix = dimension_advice(written) if "dimensions differ" in error.cause else ""
        raise document.error(_place_of(error, file), error.cause, fix or error.fix) from None
    shown = dict(graph.units)
    if system == "us":
        shown.update({name: customary(shown[name]) for name in graph.steps})
    for name, part in parts.items():
        found = shown[name].dimension
        if part.in_terms_of and not part.unit.text:
            continue
        if part.unit.dimension != found:
            asked = f"in {part.unit.text}, {describe(part.unit.dimension)}" if part.unit.text else "with no unit"
            cause = f"Part '{name}' is asked {asked}, but its formula gives {describe(found)}."
            fix = dimension_advice([part.unit, *units.values()])
            raise document.error(
                ("parts", name), cause, fix or "Correct its unit or its formula: the dimensions differ."
            )
        shown[name] = part.unit
    symbols = {name: each.symbol for name, each in givens.items()}
    symbols |= {name: each.symbol for name, each in graph.steps.items()}
    labels = {
        name: lettered_label(symbols[name] or usual_symbol(name), each)
        for name, each in shown.items()
        if is_lettered(name)
    }
    labels |= {name: each.label for name, each in givens.items() if each.label}
    return Graph(graph.givens, graph.steps, shown, graph.kinds, labels)


def _place_of(error: StepError, file: ProblemFile) -> Place:
    for at, entry in enumerate(file.equations):
        if error.step in entry.unknowns:
            inner = ("for", error.step) if error.equation is None else ("hold", error.equation)
            return "equations", at, *inner
    if error.step in file.steps:
        return "steps", error.step
    return ("parts", error.step) if error.step in file.parts else ("solver",)


def _steps(
    document: Document,
    file: ProblemFile,
    givens: Mapping[str, Given],
    tables: tuple[Table, ...],
    reference: Solver,
) -> dict[str, Step]:
    steps = {step.name: step for step in reference if step.name not in givens}
    for name, entry in file.steps.items():
        with document.at("steps", name):
            check_name(name)
            if name in givens:
                raise ProblemError(f"'{name}' is both a given and a step.", "Rename or remove one of them.")
            steps[name] = _own_step(name, StepEntry(entry) if isinstance(entry, str) else entry)
    taken = {*givens, *file.steps}
    for at, equations in enumerate(file.equations):
        from bank.format.equations import unknown_steps

        with document.at("equations", at):
            for step in unknown_steps(document, ("equations", at), equations, tables, load_pitfall):
                if step.name in taken:
                    cause = f"The unknown '{step.name}' is also a given, a step or an unknown of other equations."
                    raise ProblemError(cause, "Rename or remove one of them.")
                taken.add(step.name)
                steps[step.name] = step
    _check_unknowns_are_kept(document, steps)
    for name, part in file.parts.items():
        with document.at("parts", name):
            check_name(name)
            if choice := choice_step(name, part, tables):
                if name in steps or name in givens:
                    raise ProblemError(f"The choice '{name}' has the name of a given or a step.", "Rename it.")
                steps[name] = choice
            if name not in steps:
                fix = "Ask for a step, not a given." if name in givens else suggestion(name, steps)
                raise ProblemError(f"Part '{name}' has no step of that name to answer it.", fix or "Add one.")
            steps[name] = _as_asked(steps[name], part)
    return {name: step.but(tables=tables) for name, step in steps.items()}


def _check_unknowns_are_kept(document: Document, steps: Mapping[str, Step]) -> None:
    """If one unknown of a solver's equations were replaced, the others would still be solved without it."""
    for step in steps.values():
        for name in step.equations.unknowns if step.equations else ():
            if name not in steps or steps[name].equations != step.equations:
                cause = f"The solver finds '{name}' together with '{step.name}', so it cannot be replaced alone."
                raise document.error(("solver",), cause, "Replace every unknown of those equations, or none.")


def _as_asked(step: Step, part: PartEntry) -> Step:
    """Add to a step what its part says about the solution."""
    unnamed = ("",) * (len(step.routes) - len(step.route_names)) if part.route_names else ()
    return step.but(
        routes=(*step.routes, *part.also),
        route_names=(*step.route_names, *unnamed, *part.route_names),
        cases=tuple(part.cases) or step.cases,
        label=part.label or step.label,
    )


def _own_step(name: str, entry: StepEntry) -> Step:
    pitfalls = tuple(load_pitfall(mistake, each) for mistake, each in entry.mistakes.items())
    step = Step(name, entry.formula, entry.symbol, entry.unit, entry.reason, pitfalls, tuple(entry.routes))
    if len(entry.cell) not in (0, 3):
        raise ProblemError("A `cell` is a list of three texts.", "Write [the table's title, its row, its column].")
    return step.but(
        signed=not entry.positive,
        label=entry.label,
        law=entry.law,
        cases=tuple(entry.cases),
        route_names=tuple(entry.route_names),
        cell=tuple(entry.cell) or None,
    )


def load_pitfall(name: str, entry: MistakeEntry) -> Pitfall:
    if not re.fullmatch(r"[a-z0-9][a-z0-9._-]{0,59}", name):
        raise ProblemError(f"'{name[:60]}' cannot be a mistake's id.", "Write it like `weight-forgotten`.")
    known = CATALOGUE.get(name) or Mistake(name, "concept", entry.if_you or name.replace("-", " "))
    mistake = Mistake(name, entry.category or known.category, known.summary)
    return Pitfall(mistake, entry.formula, entry.if_you.rstrip("."), entry.feedback)


def _refuse_conversions(graph: Graph) -> None:
    """Givens arrive in SI, so a formula that converts rpm or degrees again would make a wrong key."""
    for name, step in graph.steps.items():
        for node in step.tree.nodes():
            factors = list(node.factors())
            if not any(each.text == "pi" and power == 1 for each, power in factors):
                continue
            for given in (each.text for each, power in factors if each.text in graph.givens and power == 1):
                for written, (divisors, coherent) in ANGLE_CONVERSIONS.items():
                    divides = any(power == -1 and each.is_number(d) for each, power in factors for d in divisors)
                    if divides and graph.units[given].factor == unit(written).factor:
                        cause = f"It converts the {words(given)} from {written}, but formulas get it in {coherent}."
                        raise StepError(name, cause, f"Use `{given}` as it stands: every given arrives in SI.")
