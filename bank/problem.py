"""A problem, loaded and checked."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

from msgspec import Struct, structs

from bank.format.documents import Document, Place
from bank.format.schema import Difficulty, ExampleEntry, System
from bank.symbols import usual_symbol
from solvers.errors import unknown
from solvers.formulas.grammar import Formula, parse
from solvers.formulas.tables import Table
from solvers.graph.solution import Graph
from solvers.graph.steps import PLACEHOLDER
from solvers.units.registry import Unit

DEFAULT_TOLERANCE = 0.01
"""Relative. It holds an answer that is given to three figures, which is what engineering courses ask for."""
DEFAULT_MAX_TOLERANCE = 0.03
"""The tolerance is widened this far, at most, for three-figure working. Any wider would let real mistakes pass."""


class Drawn(Struct, frozen=True):
    """A given that is drawn from a list of values. Givens with one `stream` are drawn together, as a row."""

    values: tuple[float, ...]
    unit: Unit
    stream: str


class Derived(Struct, frozen=True):
    """A given that is worked out from earlier ones, then rounded to a multiple of `step` or to three figures."""

    formula: Formula
    unit: Unit
    step: float | None


class Given(Struct, frozen=True):
    name: str
    source: Drawn | Derived
    symbol: str = ""
    hidden: bool = False
    """It only serves to derive other givens: the student never sees it, and no step may use it."""
    shuffles: bool = False
    """It is not a quantity. Its value is a code for the order in which a student sees a choice's options."""
    distractor: bool = False
    """It is shown on purpose, although no answer needs it."""
    label: str = ""
    signed: bool = False
    """A negative value has a meaning, even if none is ever drawn."""


class Option(Struct, frozen=True):
    text: str
    feedback: str = ""
    former_texts: tuple[str, ...] = ()
    """The words that it had on worksheets that were issued before it was reworded."""
    last: bool = False
    """It is shown after the others, however they are shuffled."""
    can_be_right: bool = False

    @property
    def always_shown(self) -> bool:
        """Whether every student sees it, where the options are a pool."""
        return self.last or self.can_be_right


class Part(Struct, frozen=True):
    """A question. Its answer is the step of the same name; for a choice, the index of the right option."""

    name: str
    ask: str
    unit: Unit
    points: float = 1.0
    relative: float | None = None
    """The author's own tolerance, which is never widened."""
    absolute: float = 0.0
    whole: bool = False
    options: tuple[Option, ...] = ()
    yes_or_no: bool = False
    shuffle: bool = True
    show: int = 0
    """If the options are a pool, how many of them each student sees; otherwise 0."""
    standard: bool = False
    """The answer is a standard size from a table."""
    positive: str = ""
    negative: str = ""
    """Words that a student may write for the sign, such as tension and compression."""
    wraps: bool = False
    """The answer is a direction, which a full turn does not change."""
    in_terms_of: tuple[str, ...] = ()
    """If the answer is a formula, the givens and steps that it may use."""

    @property
    def exact(self) -> bool:
        """Whether the answer must equal the key, with no tolerance."""
        return self.whole or self.standard or bool(self.options)

    @property
    def takes_a_number(self) -> bool:
        """Whether the answer is a number, and not a choice or a formula."""
        return not (self.options or self.in_terms_of)

    @property
    def order_given(self) -> str:
        return f"{self.name}_order"


class Image(Struct, frozen=True):
    name: str
    alt: str
    media_type: str
    content: bytes

    @property
    def names(self) -> list[str]:
        """The names in its placeholders, which an SVG and any image's `alt` may hold."""
        text = self.content.decode("utf-8", "replace") if self.media_type == "image/svg+xml" else ""
        return list(dict.fromkeys(PLACEHOLDER.findall(f"{text} {self.alt}")))


@dataclass(frozen=True, eq=False)
class Problem:
    """A statement, its givens and parts, and the graph of steps that solves it."""

    id: str
    title: str
    statement: str
    """Markdown with `$` mathematics and `{{ given }}` placeholders, as is all of a problem's prose."""
    topics: tuple[str, ...]
    difficulty: Difficulty
    figure: str | Image | None
    givens: Mapping[str, Given]
    rows: Mapping[str, tuple[str, ...]]
    """The labels of each table of linked givens."""
    graph: Graph
    parts: Mapping[str, Part]
    require: tuple[str, ...]
    waive: tuple[str, ...]
    examples: tuple[ExampleEntry, ...]
    solver: str
    system: System
    systems: tuple[System, ...]
    text: str = field(repr=False)
    document: Document = field(repr=False)
    tolerance: float = DEFAULT_TOLERANCE
    max_tolerance: float = DEFAULT_MAX_TOLERANCE
    tables: tuple[Table, ...] = ()

    @property
    def shown(self) -> list[str]:
        """The givens that make up a variant."""
        return [name for name, given in self.givens.items() if not given.hidden]

    @cached_property
    def points(self) -> float:
        return sum(part.points for part in self.parts.values())

    @cached_property
    def read_tables(self) -> list[Table]:
        """The tables that the solution reads on its way to these parts."""
        steps = [self.graph.steps[name] for name in self.graph.sources(self.parts) if name in self.graph.steps]
        read = {column.table for step in steps for node in step.tree.nodes() for column in node.columns}
        return list({table.name: table for step in steps for table in step.tables if table.name in read}.values())

    @property
    def printed_tables(self) -> list[Table]:
        """The tables that are printed with the statement."""
        return [table for table in self.read_tables if not table.in_book]

    def parse(self, text: str) -> Formula:
        """Read a formula that may use the problem's tables, such as one of `require`."""
        return parse(text, self.tables)

    def linked(self, rows: str) -> dict[str, Drawn]:
        """Find the givens that are drawn together as one of these `rows`."""
        sources = {name: given.source for name, given in self.givens.items()}
        return {name: each for name, each in sources.items() if isinstance(each, Drawn) and each.stream == rows}

    def place_of(self, name: str) -> Place:
        """Find where a given or a step is written. For a reference solver's step that is its part, or the solver."""
        if name in self.givens:
            source = self.givens[name].source
            return "givens", source.stream if isinstance(source, Drawn) else name
        unknowns = [("equations", at, "for", name) for at in range(len(self.document.data.get("equations") or ()))]
        places: list[Place] = [("steps", name), *unknowns, ("parts", name)]
        return next((each for each in places if each in self.document.lines), ("solver",))

    def symbol(self, name: str) -> str:
        """The LaTeX symbol of a given or a step."""
        own = self.givens[name].symbol if name in self.givens else self.graph.steps[name].symbol
        return own or usual_symbol(name, self.graph.units.get(name))

    def asking(self, parts: Sequence[str]) -> "Problem":
        """The same problem with only these parts, in its own order."""
        for name in parts:
            if name not in self.parts:
                raise unknown(f"part of {self.id} called", name, self.parts)
        return replace(self, parts={name: part for name, part in self.parts.items() if name in parts})

    def with_tolerance(self, tolerance: float | None, widest: float | None) -> "Problem":
        """The same problem under an assignment's tolerances. None leaves one as it is."""
        wanted = (self.tolerance if tolerance is None else tolerance, self.max_tolerance if widest is None else widest)
        same = wanted == (self.tolerance, self.max_tolerance)
        return self if same else replace(self, tolerance=wanted[0], max_tolerance=wanted[1])

    def with_units(self, units: Mapping[str, Unit]) -> "Problem":
        """The same problem with givens shown in other units, which changes the conversions that can go wrong."""
        changed = tuple((name, each) for name, each in units.items() if each != self.graph.units[name])
        return _with_units(self, changed) if changed else self


@lru_cache(maxsize=64)
def _with_units(problem: Problem, changed: tuple[tuple[str, Unit], ...]) -> Problem:
    return replace(problem, graph=structs.replace(problem.graph, units={**problem.graph.units, **dict(changed)}))
