"""The step graph: givens and steps, checked and put in the order of working."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property

from msgspec import Struct

from solvers.errors import ProblemError, suggestion
from solvers.formulas.dimensions import dimension_of
from solvers.formulas.evaluation import Values, evaluate
from solvers.formulas.grammar import BINDING, Formula
from solvers.formulas.linear import linear_form, unknowns_in
from solvers.formulas.tables import Column
from solvers.graph.steps import Equations, Step, usual_label
from solvers.units.dimensions import describe, si_unit
from solvers.units.registry import Array, Dimension, Unit, unit

MAX_STEPS = 100


class StepError(ProblemError):
    """A fault in one step, which the loader traces to its line."""

    def __init__(self, step: str, cause: str, fix: str, equation: int | None = None) -> None:
        where = f"Step '{step}'" if equation is None else f"Equation {equation + 1}"
        super().__init__(f"{where}: {cause}", fix)
        self.step = step
        self.equation = equation
        """Which of the step's equations is at fault, if it is an unknown."""


class Graph(Struct, frozen=True, dict=True):
    givens: tuple[str, ...]
    steps: Mapping[str, Step]
    """In the order of working: a step comes after every step that its formula, routes or pitfalls use."""
    units: Mapping[str, Unit]
    """The unit in which each given and step is shown."""
    kinds: Mapping[str, str]
    """What a quantity is, where its unit does not say: `diameter`, `radius` or `plain`."""
    labels: Mapping[str, str] = {}
    """The author's own words for givens."""

    @property
    def dimensions(self) -> dict[str, Dimension]:
        return {name: each.dimension for name, each in self.units.items()}

    def label(self, name: str) -> str:
        """What prose calls a given or a step."""
        own = self.steps[name].label if name in self.steps else ""
        return own or self.labels.get(name) or usual_label(name)

    def solved_with(self, name: str) -> tuple[str, ...]:
        """List the unknowns that are found together with this one, and itself, in the order of working."""
        equations = self.steps[name].equations if name in self.steps else None
        return tuple(each for each in self.steps if each in equations.unknowns) if equations else (name,)

    def standard_sizes(self, formula: Formula) -> list[Column]:
        """Find the columns of which a formula's value is always a `next_size`. There are none if it may be another."""
        if formula.operator == "name" and formula.text in self.steps:
            return self.standard_sizes(self.steps[formula.text].tree)
        if formula.operator in ("if", "min", "max"):
            outcomes = formula.operands[1:] if formula.operator == "if" else formula.operands
            found = [self.standard_sizes(each) for each in outcomes]
            return [column for each in found for column in each] if all(found) else []
        return [formula.columns[0]] if formula.operator == "next_size" else []

    def solve(self, givens: Values) -> dict[str, Array]:
        """Every step's value, with the givens, all in SI."""
        values = dict(givens)
        for name, step in self.steps.items():
            values[name] = evaluate(step.tree, values)
        return values

    def sources(self, names: Iterable[str], *, every_way: bool = False) -> list[str]:
        """List these quantities and all that they are worked out from, in the order of working.

        With `every_way`, include what their other routes and their pitfalls use.
        """
        found = set(names)
        for name, uses in reversed((self.uses_every_way if every_way else self.uses).items()):
            if name in found:
                found.update(uses)
        return [name for name in (*self.givens, *self.steps) if name in found]

    @cached_property
    def uses(self) -> dict[str, list[str]]:
        """What each step's formula uses."""
        return {name: step.tree.names() for name, step in self.steps.items()}

    @cached_property
    def uses_every_way(self) -> dict[str, list[str]]:
        """What each step's formula, routes and pitfalls use."""
        return {name: list(_uses(step)) for name, step in self.steps.items()}


def build_graph(
    givens: Mapping[str, Unit], steps: Sequence[Step], first: Sequence[str], kinds: Mapping[str, str]
) -> Graph:
    """Check the steps' names and dimensions, and order them so as to reach each of `first` in turn."""
    if len(steps) > MAX_STEPS:
        raise ProblemError(f"The solution has more than {MAX_STEPS} steps.", "Split the problem.")
    by_name = {step.name: step for step in steps}
    for step in steps:
        _check_step_names(step, [*givens, *by_name])
    ordered: dict[str, Step] = {}
    by_priority = {name: by_name[name] for name in (*first, *by_name) if name in by_name}
    for name in by_priority:
        _visit(name, by_priority, ordered, ())
    units = dict(givens)
    dimensions = {name: each.dimension for name, each in givens.items()}
    for name, step in ordered.items():
        with _blaming(name):
            units[name] = _checked_unit(step, dimensions)
        dimensions[name] = units[name].dimension
    for name, step in ordered.items():
        for at, equation in enumerate(step.equations.trees(step.tables) if step.equations else ()):
            with _blaming(name, at):
                _check_equation(equation, dimensions)
        with _blaming(name):
            if step.law_tree:
                _check_equation(step.law_tree, dimensions)
            for text in (*step.routes, *(need.condition for need in step.needs)):
                found = dimension_of(step.parse(text), dimensions)
                if text in step.routes and found != dimensions[name]:
                    raise ProblemError(f"Its other route is {describe(found)}.", "Give both the same dimension.")
    all_kinds = {name: kinds.get(name) or _kind(name, each) for name, each in units.items()}
    return Graph(tuple(givens), ordered, units, all_kinds)


def _check_step_names(step: Step, known: Sequence[str]) -> None:
    if step.equations:
        _check_linear(step, step.equations, known)
    with _blaming(step.name):
        for text in (*_formulas(step), *(need.condition for need in step.needs)):
            check_names(step.parse(text), known)
        if step.law_tree:
            check_names(step.law_tree, known)


def _check_linear(step: Step, equations: Equations, known: Sequence[str]) -> None:
    for at, (equation, residual) in enumerate(zip(equations.trees(step.tables), step.tree.operands, strict=True)):
        with _blaming(step.name, at):
            check_names(equation, known)
            if not unknowns_in(residual):
                raise ProblemError("It holds none of the unknowns.", "Check its names against those in `for`.")
            if linear_form(residual) is None:
                cause = "It is not linear: an unknown is multiplied by another, divides, or is in a power or function."
                fix = "Multiply it out, make that whole term the unknown (a squared speed, say), or use root(…)."
                raise ProblemError(cause, fix)
    if step.name not in unknowns_in(step.tree):
        raise StepError(step.name, "It is an unknown, but is in none of its equations.", "Check its name.")


def _check_equation(equation: Formula, dimensions: Mapping[str, Dimension]) -> None:
    sides = [dimension_of(side, dimensions) for side in equation.operands if not side.is_number(0)]
    if len(set(sides)) > 1:
        cause = f"The left side is {describe(sides[0])} and the right side {describe(sides[1])}: the dimensions differ."
        raise ProblemError(cause, "Look for a missing or extra factor, and check the unit of each unknown.")


def check_names(formula: Formula, known: Sequence[str]) -> None:
    for name in formula.names():
        if name not in known:
            fix = "Write exp(x) for a power of e." if name == "e" else suggestion(name, known)
            raise ProblemError(f"Unknown name '{name}': it is neither a given nor a step.", fix)
    for node in formula.nodes():
        if node.operator == "number" and node.unit in known:
            cause = f"`{node.text} {node.unit}` could be a quantity or a product with '{node.unit}'."
            raise ProblemError(cause, f"Write `{node.text} * {node.unit}`, or give it a longer name.")
        if node.operator in BINDING and node.operands[1].text in known:
            cause = f"'{node.operands[1].text}' is the variable of a {node.operator}, and a given or step too."
            raise ProblemError(cause, "Give the variable a name of its own.")


@contextmanager
def _blaming(step: str, equation: int | None = None) -> Iterator[None]:
    try:
        yield
    except ProblemError as error:
        raise StepError(step, error.cause, error.fix, equation) from None


def _formulas(step: Step) -> tuple[str, ...]:
    return (step.formula, *step.routes, *(pitfall.formula for pitfall in step.pitfalls))


def _uses(step: Step) -> list[str]:
    others = [name for text in _formulas(step)[1:] for name in step.parse(text).names() if name != step.name]
    return [*step.tree.names(), *others]


def _visit(name: str, steps: Mapping[str, Step], ordered: dict[str, Step], path: tuple[str, ...]) -> None:
    """Add a step to `ordered`, after the steps that it uses.

    The search is depth first, so that one part is finished before the next is begun. `graphlib` would mix the parts.
    """
    if name in path:
        circle = " → ".join((*path[path.index(name) :], name))
        fix = "Work one of them out from the givens alone, by algebra or with root(…)."
        if any(steps[each].equations for each in path[path.index(name) :]):
            fix = "Make each of them an unknown of the same `equations`, with an equation of its own."
        raise StepError(name, f"These steps depend on each other in a circle: {circle}.", fix)
    if name in steps and name not in ordered:
        equations = steps[name].equations
        together = [each for each in steps if each in equations.unknowns] if equations else [name]
        for used in (used for each in together for used in _uses(steps[each])):
            _visit(used, steps, ordered, (*path, name))
        ordered.update({each: steps[each] for each in together})


def _checked_unit(step: Step, dimensions: Mapping[str, Dimension]) -> Unit:
    found = dimension_of(step.tree, dimensions)
    if not step.unit:
        return si_unit(found)
    declared = unit(step.unit)
    if declared.dimension != found:
        cause = f"Its formula gives {describe(found)}, but {step.unit} is {describe(declared.dimension)}."
        raise ProblemError(f"{cause} The dimensions differ.", "Correct the formula or the unit.")
    return declared


def _kind(name: str, shown: Unit) -> str:
    if shown.dimension == unit("m").dimension:
        for word in reversed(name.lower().split("_")):
            if word.rstrip("0123456789") in ("diameter", "dia", "diam", "bore"):
                return "diameter"
            if word.rstrip("0123456789") == "radius":
                return "radius"
    return "plain"
