"""The part of a worked solution that is the same for every student: its order, its symbols and its list of data."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import lru_cache

from bank.problem import Drawn, Problem
from bank.symbols import counts_turns, other_speed_symbol
from reports.solutions.decisions import has_decision
from reports.solutions.lines import Maths
from reports.typesetting.latex import text_latex
from solvers.formulas.grammar import Formula, named
from solvers.graph.angles import Angles
from solvers.graph.steps import PLACEHOLDER, Step, words
from solvers.units.registry import Unit, unit
from solvers.units.systems import is_customary

_FEWEST_ROWS = 4
"""So many steps that differ only in a number at the end of their names become a table by themselves."""
_NUMBERED = re.compile(r"(.*?[^\W\d_])_?(\d+)")
_OTHER_SPEED = " in its other unit"
"""Added to a speed's name, which can hold no space, to look up its second symbol."""
_LARGEST_CODE = 9

Cell = tuple[str, str, str]


class Outline:
    def __init__(self, problem: Problem) -> None:
        self.problem, graph = problem, problem.graph
        needed = _needed(problem, list(problem.parts))
        self.steps = [name for name in needed if name in graph.steps]
        self.has_decision = {name for name in self.steps if has_decision(graph.steps[name].tree)}
        self.codes = _codes(problem)
        """Givens that only stand for a row's label, as −1 does for clockwise, each with the name of its table."""
        self.in_numbers = set(_needed(problem, [name for name, part in problem.parts.items() if not part.in_terms_of]))
        """What is worked in numbers. The rest of what is shown only leads to a formula, and stays in symbols."""
        givens = [
            name
            for name in needed
            if name in self.in_numbers and name in problem.givens and not problem.givens[name].shuffles
        ]
        self.data: list[str] = []
        """Each given, followed by the steps that merely copy, halve or double it."""
        for given in givens:
            if given not in self.codes:
                self.data += [given, *(name for name in self.steps if self._restates(name, given))]
        self.series = _series([name for name in self.data if name in graph.givens])
        """The stem of each given that is one of many, such as `torque` for `torque_7`."""
        self.cells = self._cells()
        self.groups = self._groups()
        """The numbered steps in order. A table or a set of equations has several names."""
        self.symbols = _symbols(problem, needed)
        self.customary = is_customary(graph.units[name] for name in (*graph.givens, *problem.parts))
        self.angles = _angles(problem)
        self._maths: dict[Formula, Maths] = {}

    def maths(self, formula: Formula) -> Maths:
        """Return a formula in symbols. It is kept, so that it is typeset once for a whole class."""
        if formula not in self._maths:
            self._maths[formula] = Maths(formula, self.symbols)
        return self._maths[formula]

    def name_in(self, name: str, of: Unit) -> Formula:
        """Return the leaf whose symbol a quantity has in this unit: N in rpm, but ω in rad/s."""
        is_other = counts_turns(of) != counts_turns(self.problem.graph.units[name])
        return named(name + _OTHER_SPEED if is_other and name + _OTHER_SPEED in self.symbols else name)

    def _restates(self, name: str, given: str) -> bool:
        step = self.problem.graph.steps[name]
        if name not in self.in_numbers:
            return False
        if name in self.problem.parts or step.law or step.routes or step.tree.names() != [given]:
            return False
        if step.tree == named(given):
            return True
        shown = self.problem.graph.units[given]
        is_measurement = shown.dimension == unit("m").dimension or shown.is_angle
        others = [factor for factor, _ in step.tree.factors() if factor != named(given)]
        return len(others) == 1 and others[0].is_number(2) and is_measurement

    def _cells(self) -> dict[str, Cell]:
        steps = self.problem.graph.steps
        plain = [name for name in self.steps if name in self.in_numbers and self._fits_a_cell(steps[name])]
        cells = {name: (words(stem), self.problem.graph.label(name), "") for name, stem in _series(plain).items()}
        return cells | {name: cell for name in plain if (cell := steps[name].cell)}

    def _fits_a_cell(self, step: Step) -> bool:
        needs_own_lines = step.name in self.has_decision or any(node.operator == "root" for node in step.tree.nodes())
        return not (needs_own_lines or step.equations or step.name in self.problem.parts or step.name in self.data)

    def _groups(self) -> list[tuple[str, ...]]:
        graph = self.problem.graph
        groups: list[tuple[str, ...]] = []
        seen = set(self.data)

        def visit(name: str) -> None:
            if name in seen or name not in graph.steps:
                return
            group = tuple(graph.solved_with(name))
            if name in self.cells:
                group = tuple(each for each in self.steps if self.cells.get(each, ("",))[0] == self.cells[name][0])
            seen.update(group)
            for member in group:
                for used in graph.steps[member].tree.names():
                    visit(used)
            groups.append(group)

        for name in self.steps:
            visit(name)
        shown = self.in_numbers | _derived(self.problem)
        return [group for group in groups if shown.intersection(group)]


@lru_cache(maxsize=256)
def outline_of(problem: Problem) -> Outline:
    return Outline(problem)


def _series(names: list[str]) -> dict[str, str]:
    """Return the stem of each name that differs from several others only in a number at its end."""
    stems = {name: match[1] for name in names if (match := _NUMBERED.fullmatch(name))}
    counts = Counter(stems.values())
    return {name: stem for name, stem in stems.items() if counts[stem] >= _FEWEST_ROWS}


def _needed(problem: Problem, names: list[str]) -> list[str]:
    """Return these names and all that they are worked out from, with the whole of any set of equations."""
    graph = problem.graph
    steps = [name for name in graph.sources(names) if name in graph.steps]
    return graph.sources({other for name in steps for other in graph.solved_with(name)})


def _derived(problem: Problem) -> set[str]:
    """Return the steps that lie between each formula answer and the quantities that it is in terms of."""
    derived: set[str] = set()
    for part in problem.parts.values():
        found = {part.name} if part.in_terms_of else set()
        for name, step in reversed(list(problem.graph.steps.items())):
            if name in found:
                found.update(set(step.tree.names()) - set(part.in_terms_of))
        derived |= found
    return derived


def _codes(problem: Problem) -> dict[str, str]:
    prose = [problem.statement, *(part.ask for part in problem.parts.values())]
    stated = {name for text in prose for name in PLACEHOLDER.findall(text)}
    codes = {}
    for name, given in problem.givens.items():
        source = given.source
        if not isinstance(source, Drawn) or source.stream not in problem.rows or name in stated:
            continue
        if not source.unit.text and all(each == round(each) and abs(each) <= _LARGEST_CODE for each in source.values):
            codes[name] = source.stream
    trees = [step.tree for step in problem.graph.steps.values()]
    # What is compared with a true number is a number too, so look again each time that one is found.
    while calculated := codes.keys() & {name for tree in trees for name in _in_arithmetic(tree, codes)}:
        codes = {name: rows for name, rows in codes.items() if name not in calculated}
    return codes


def _in_arithmetic(formula: Formula, codes: Mapping[str, str]) -> Iterator[str]:
    """Yield the names that are used for more than a comparison with a number or with another code."""
    is_code_test = formula.operator in ("<", ">", "<=", ">=", "==", "!=") and all(
        each.text in codes or not each.names() for each in formula.operands
    )
    if formula.operator == "name":
        yield formula.text
    for operand in () if is_code_test else formula.operands:
        yield from _in_arithmetic(operand, codes)


def _symbols(problem: Problem, needed: list[str]) -> Mapping[str, str]:
    """Return every name's symbol. One that is already taken by another quantity gives way to the name in words."""
    graph = problem.graph
    symbols: dict[str, str] = {}
    for name in dict.fromkeys((*needed, *graph.units)):
        symbol = problem.symbol(name)
        tree = graph.steps[name].tree if name in graph.steps else None
        is_same_thing = tree is not None and tree.operator == "name" and symbols.get(tree.text) == symbol
        symbols[name] = text_latex(words(name)) if symbol in symbols.values() and not is_same_thing else symbol
    for name in needed:
        other = other_speed_symbol(symbols[name])
        is_speed = graph.units[name].dimension == unit("rad/s").dimension
        is_usual = other.startswith("N") != counts_turns(graph.units[name])
        if is_speed and other and is_usual and other not in symbols.values():
            symbols[name + _OTHER_SPEED] = other
    return symbols


def _angles(problem: Problem) -> frozenset[str]:
    graph = problem.graph
    angles = Angles(graph, ())
    unitless = (name for name, step in graph.steps.items() if not step.unit and name not in problem.parts)
    found = {name for name in unitless if angles.is_angle(named(name)) and not graph.units[name].text}
    return frozenset(found | {name for name, each in graph.units.items() if each.is_angle})
