"""What a worked solution is made of. HTML, PDF and the terminal each print these same records."""

from collections.abc import Mapping

from msgspec import Struct

from reports.typesetting.latex import formula_latex
from reports.typesetting.notation import Notation
from solvers.formulas.grammar import Formula


class Maths:
    """A symbol, a formula or a quantity. It is typeset when it is first printed, and equals only itself."""

    __slots__ = ("_latex", "formula", "symbols")

    def __init__(self, formula: Formula, symbols: Mapping[str, str]) -> None:
        self.formula, self.symbols, self._latex = formula, symbols, ""

    @property
    def latex(self) -> str:
        if not self._latex:
            self._latex = formula_latex(self.formula, self.symbols)
        return self._latex

    @property
    def text(self) -> str:
        return Notation(self.symbols).write(self.formula).text


class Equation(Struct, frozen=True):
    """`symbol = formula = numbers = results`. A side that would only repeat its neighbour is left out."""

    symbol: Maths
    """The left-hand side. In a law it is a whole formula."""
    formula: Maths | None = None
    numbers: Maths | None = None
    results: tuple[Maths, ...] = ()
    """The value as the numbers give it, and then in each other unit that is needed."""
    answer: Maths | None = None
    """The side that answers a part, which is boxed."""
    remark: str = ""
    """Plain text to follow it, such as a conversion factor."""

    @property
    def sides(self) -> list[Maths]:
        """All that follows the symbol, each after an equals sign."""
        return [each for each in (self.formula, self.numbers, *self.results) if each]

    @property
    def latex(self) -> str:
        return " = ".join(each.latex for each in (self.symbol, *self.sides))

    @property
    def text(self) -> str:
        return " = ".join(each.text for each in (self.symbol, *self.sides))


class Prose(Struct, frozen=True):
    """An author's Markdown, with its placeholders still to fill."""

    text: str
    is_answer: bool = False


class Sentence(Struct, frozen=True):
    """Plain words, with mathematics or an author's prose among them. The words hold their own spaces."""

    pieces: tuple[str | Maths | Equation | Prose, ...]
    is_aside: bool = False


class Table(Struct, frozen=True):
    """Repeated steps. Each row has a heading, and then one cell for each of the other headings."""

    headings: tuple[str, ...]
    rows: tuple[tuple[str, tuple[Equation | None, ...]], ...]


Line = Equation | Sentence | Table


class Datum(Struct, frozen=True):
    """One entry in the list of data: a given, or a step too small to need its own number."""

    name: str
    label: str
    """Plain text; empty where the symbol is the same words."""
    equations: tuple[Equation, ...]
    """One, or two for a speed that is needed both in rpm and in rad/s."""
    series: tuple[str, ...] = ()
    """If it is a run of numbered givens, their names. It then has an equation for each, and they share a line."""

    @property
    def names(self) -> tuple[str, ...]:
        return self.series or (self.name,)


class WorkedStep(Struct, frozen=True):
    """One numbered step. A table, or a set of equations that are solved together, is one step with several names."""

    names: tuple[str, ...]
    label: str
    """Plain text."""
    reason: str
    """A problem's prose, with its placeholders still to fill."""
    lines: tuple[Line, ...]
    parts: tuple[str, ...] = ()
    """The letters of the parts that it answers."""
    equation: Equation | None = None
    """The line that works out its value, if one line does."""

    @property
    def name(self) -> str:
        return self.names[0]


class Solution(Struct, frozen=True):
    data: tuple[Datum, ...]
    steps: tuple[WorkedStep, ...]
    note: str = ""
    """Plain text on the units of the working, where a reader could not guess them."""
