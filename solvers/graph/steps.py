"""A step of a solution. A reference solver and a problem's own `steps:` are both a tuple of these."""

import re
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from solvers.formulas.grammar import NAME, Formula, apply, is_equation, parse, parse_equation
from solvers.formulas.tables import Table
from solvers.mistakes.catalogue import Mistake

PLACEHOLDER = re.compile(rf"\{{\{{\s*({NAME})\s*\}}\}}")
"""`{{ name }}` in prose stands for a given as the student sees it."""
_QUANTITY_NAME = re.compile(rf"(?<!\.)(?<![^\W\d]){NAME}\b(?!\.)")
"""A name in a formula, other than those in `table.column`."""
_USUAL_LABELS = {"gyration_radius": "radius of gyration", "inertia": "moment of inertia"}


class Pitfall(Struct, frozen=True):
    """A subject mistake, as it shows in one step.

    One mistake may have pitfalls in several steps. They are tried all together, and each that is `alone` is also
    tried by itself.
    """

    mistake: Mistake
    formula: str
    """What the student works out instead. The step's own name stands for its right value: `torque / 2`."""
    if_you: str
    """Completes "Your number is what you get if you…", without a full stop."""
    advice: str
    """Why that is wrong here, and what to try next."""
    alone: bool = True


class Need(Struct, frozen=True):
    """A condition without which the givens have no physical solution."""

    condition: str
    otherwise: str
    """What is wrong when it fails, as a clause: "the inner radius is not less than the outer"."""


class Equations(Struct, frozen=True):
    """Equations that are solved together. They are linear in the unknowns, and there is one for each unknown."""

    unknowns: tuple[str, ...]
    units: tuple[str, ...]
    """One for each unknown."""
    hold: tuple[str, ...]
    """Each is written `left = right`."""
    reasons: tuple[str, ...] = ()
    """Prose that says where each equation comes from. Any of them may be empty."""

    def trees(self, tables: tuple[Table, ...] = ()) -> list[Formula]:
        """The equations as they are shown, with each unknown as an ordinary name."""
        return [parse_equation(text, tables) for text in self.hold]

    def steps(self) -> tuple["Step", ...]:
        """Make a step for each unknown."""
        formula = "; ".join(self.hold)
        pairs = zip(self.unknowns, self.units, strict=True)
        return tuple(Step(name, formula, unit=unit, signed=True, equations=self) for name, unit in pairs)


class Step(Struct, frozen=True, dict=True):
    name: str
    formula: str
    symbol: str = ""
    """LaTeX, without dollars."""
    unit: str = ""
    """The unit that the worked solution shows. Formulas are always evaluated in SI."""
    reason: str = ""
    """One sentence that a student can learn from. It is also a hint, so it holds no result."""
    pitfalls: tuple[Pitfall, ...] = ()
    routes: tuple[str, ...] = ()
    """Other accepted formulas: another convention, another root, or the same value from other answers."""
    needs: tuple[Need, ...] = ()
    signed: bool = False
    """Whether zero and negative values are physical."""
    label: str = ""
    """What feedback calls it, after "the" or "your", if its name does not read well as words."""
    law: str = ""
    """The balance or law that the formula is solved from, written `left = right`. A file calls it `from`."""
    cases: tuple[str, ...] = ()
    """Prose for the worked solution: why each branch of an `if`, or each operand of `min` or `max`, would apply."""
    route_names: tuple[str, ...] = ()
    """Prose for each of `routes`, which completes "Also accepted: 4388 N, …"."""
    cell: tuple[str, str, str] | None = None
    """A title, a row's heading and a column's. The worked solution shows the steps with one title as one table."""
    tables: tuple[Table, ...] = ()
    """The tables that its formulas may read."""
    equations: Equations | None = None
    """The equations of which it is an unknown. Its formula, and a pitfall's, is then all of them, parted by `;`."""

    @cached_property
    def tree(self) -> Formula:
        return self.parse(self.formula)

    @cached_property
    def distinct_nodes(self) -> tuple[Formula, ...]:
        return tuple(dict.fromkeys(self.tree.nodes()))

    @property
    def law_tree(self) -> Formula | None:
        return parse_equation(self.law, self.tables) if self.law else None

    def parse(self, text: str) -> Formula:
        """Read its formula, or that of one of its routes, pitfalls or needs."""
        if self.equations and is_equation(text):
            return _solved_for(self.name, text, self.equations, self.tables)
        return parse(text, self.tables)

    def but(self, **changes: Any) -> "Step":
        """The same step with another symbol, reason or the like."""
        return replace(self, **changes)

    def using(self, **names: str) -> "Step":
        """The same relation between other quantities. Each name, its own too, maps to a name or a formula."""

        def formula(text: str) -> str:
            return _QUANTITY_NAME.sub(lambda match: _operand(names.get(match[0], match[0])), text)

        def prose(text: str) -> str:
            return PLACEHOLDER.sub(lambda match: f"{{{{ {names.get(match[1], match[1])} }}}}", text)

        equations = self.equations and replace(
            self.equations,
            unknowns=tuple(map(formula, self.equations.unknowns)),
            hold=tuple(map(formula, self.equations.hold)),
            reasons=tuple(map(prose, self.equations.reasons)),
        )
        return replace(
            self,
            name=names.get(self.name, self.name),
            formula=formula(self.formula),
            reason=prose(self.reason),
            pitfalls=tuple(
                replace(each, formula=formula(each.formula), if_you=prose(each.if_you), advice=prose(each.advice))
                for each in self.pitfalls
            ),
            routes=tuple(map(formula, self.routes)),
            needs=tuple(replace(each, condition=formula(each.condition)) for each in self.needs),
            law=formula(self.law),
            cases=tuple(map(prose, self.cases)),
            route_names=tuple(map(prose, self.route_names)),
            equations=equations,
        )


Solver = tuple[Step, ...]


@lru_cache(maxsize=1024)
def _solved_for(name: str, text: str, equations: Equations, tables: tuple[Table, ...]) -> Formula:
    pairs = zip(equations.unknowns, equations.units, strict=True)
    unknowns = {each: Formula("unknown", text=each, unit=unit) for each, unit in pairs}
    sides = [parse_equation(each, tables).substitute(unknowns).operands for each in text.split(";")]
    residuals = tuple(left if right.is_number(0) else apply("-", left, right) for left, right in sides)
    return Formula("solve", residuals, name)


def _operand(text: str) -> str:
    return text if re.fullmatch(r"\w+", text) else f"({text})"


def words(name: str) -> str:
    """A quantity's name as prose."""
    return name.replace("_", " ")


@lru_cache(maxsize=4096)
def usual_label(name: str) -> str:
    """What prose calls a quantity whose author gives it no label."""
    text = _USUAL_LABELS.get(name) or words(name)
    return re.sub(r"^(max|min) ", r"\1imum ", text)


def listed(items: Sequence[str]) -> str:
    """`a, b and c`."""
    return " and ".join(filter(None, (", ".join(items[:-1]), *items[-1:])))
