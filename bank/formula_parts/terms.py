"""The quantities that a formula is written in, and the symbol of each."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from bank.formula_parts.linear_text import ACCENTS, GREEK, linear
from bank.plaintext import plain_maths
from bank.problem import Problem
from solvers.errors import ProblemError
from solvers.formulas.grammar import Formula, apply, named, parse
from solvers.units.registry import Unit

GREEK_NAMES = {letter: name for name, letter in GREEK.items()}
ACCENT_NAMES = {mark: name for name, mark in ACCENTS.items()}
_SYMBOL = re.compile(r"((?:[^\W\d_][ \u0300-\u036f]?)+)('*)(?:_\{([^\W_]+)\}|_([^\W_]+)|(\d+))?('*)")


class FormulaTerm(NamedTuple):
    """A given or a step that may appear in the answer."""

    name: str
    letters: str
    """The symbol without its subscript and primes: `T`, `μ` or `ΔE`."""
    subscript: str
    primes: str
    printed: str
    """The whole symbol in plain text: `T₁`."""

    @property
    def typed(self) -> str:
        """The symbol in ASCII: `mu`, `T_1` or `rbar`."""
        letters = "".join(GREEK_NAMES.get(each) or ACCENT_NAMES.get(each, each) for each in self.letters)
        subscript = "".join(GREEK_NAMES.get(each, each) for each in self.subscript)
        return letters.replace(" ", "_") + (f"_{subscript}" if subscript else "") + self.primes


@lru_cache(maxsize=256)
def terms_of(problem: Problem, part: str) -> tuple[FormulaTerm, ...]:
    """List a part's terms. Raise `ProblemError` if a student could not type one, or could not tell two apart."""
    found: dict[str, FormulaTerm] = {}
    for name in problem.parts[part].in_terms_of:
        term = term_for(name, problem.symbol(name))
        if term is None:
            cause = f"The symbol of '{name}', {plain_maths(problem.symbol(name))}, cannot be typed as one name."
            raise ProblemError(cause, "Give it a `symbol` of letters, with a subscript if you like, such as T_1.")
        if (other := found.setdefault(term.typed, term)).name != name:
            cause = f"'{other.name}' and '{name}' have the same symbol, {term.printed}, in the formula for '{part}'."
            raise ProblemError(cause, "Give one of them another `symbol`.")
    return tuple(found.values())


def term_for(name: str, latex: str) -> FormulaTerm | None:
    """Take a symbol apart. It is None if it is not letters with a subscript and primes."""
    symbol = _SYMBOL.fullmatch(linear(latex))
    if not symbol:
        return None
    subscript = symbol[3] or symbol[4] or symbol[5] or ""
    letters = symbol[1].strip().replace("Δ ", "Δ")
    return FormulaTerm(name, letters, subscript, symbol[2] + symbol[6], plain_maths(latex).replace("Δ ", "Δ"))


def stands_for_turns(problem: Problem, name: str) -> bool:
    """Whether a symbol stands for a number of turns, as N does in 2πN/60. A Greek letter is always in radians."""
    shown = problem.graph.units[name]
    in_turns = any(math.isclose(shown.factor * seconds, math.tau) for seconds in (1, 60))
    return shown.angle == 1 and in_turns and linear(problem.symbol(name))[:1] not in GREEK_NAMES


def turns_to_radians(turns: Formula, shown: Unit) -> Formula:
    per_minute = shown.factor < math.pi
    return parse("2 * pi * x / 60" if per_minute else "2 * pi * x").substitute({"x": turns})


def radians_to_turns(radians: Formula, shown: Unit) -> Formula:
    per_minute = shown.factor < math.pi
    return parse("60 * x / (2 * pi)" if per_minute else "x / (2 * pi)").substitute({"x": radians})


def in_si(formula: Formula, problem: Problem, part: str) -> Formula:
    """Turn a formula as people write it into one that takes and gives SI values. Only counted turns differ."""
    units = problem.graph.units
    counted = [name for name in formula.names() if stands_for_turns(problem, name)]
    formula = formula.substitute({name: apply("/", named(name), units[name].factor) for name in counted})
    return apply("*", formula, units[part].factor) if stands_for_turns(problem, part) else formula
