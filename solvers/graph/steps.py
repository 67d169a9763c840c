"""A step of a solution. A reference solver and a problem's own `steps:` are both a tuple of these."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from solvers.formulas.grammar import NAME, Formula, parse
from solvers.mistakes.catalogue import Mistake

PLACEHOLDER = re.compile(rf"\{{\{{\s*({NAME})\s*\}}\}}")
"""`{{ name }}` in prose stands for a given as the student sees it."""


@dataclass(frozen=True)
class Pitfall:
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


@dataclass(frozen=True)
class Need:
    """A condition without which the givens have no physical solution."""

    condition: str
    otherwise: str
    """What is wrong when it fails, as a clause: "the inner radius is not less than the outer"."""


@dataclass(frozen=True)
class Step:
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

    @property
    def tree(self) -> Formula:
        return parse(self.formula)

    def but(self, **changes: Any) -> "Step":
        """The same step with another symbol, reason or the like."""
        return replace(self, **changes)

    def using(self, **names: str) -> "Step":
        """The same relation between other quantities. Each name, its own too, maps to a name or a formula."""

        def formula(text: str) -> str:
            return re.sub(NAME, lambda match: _operand(names.get(match[0], match[0])), text)

        def prose(text: str) -> str:
            return PLACEHOLDER.sub(lambda match: f"{{{{ {names.get(match[1], match[1])} }}}}", text)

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
        )


Solver = tuple[Step, ...]


def _operand(text: str) -> str:
    return text if re.fullmatch(r"\w+", text) else f"({text})"


def words(name: str) -> str:
    """A quantity's name as prose."""
    return name.replace("_", " ")


def listed(items: Sequence[str]) -> str:
    """`a, b and c`."""
    return " and ".join(filter(None, (", ".join(items[:-1]), *items[-1:])))
