"""The problem file, field by field. The JSON Schema for editors is made from these."""

from typing import Literal

from msgspec import Struct, field

from solvers.mistakes.catalogue import MistakeClass

PROBLEM_FORMAT = 1

Difficulty = Literal["easy", "medium", "hard"]
System = Literal["si", "us"]


class Entry(Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    pass


class ValuesEntry(Entry, frozen=True):
    """Where a given's value comes from: a range, a list, one value, or a formula of other givens."""

    start: float | None = field(name="from", default=None)
    to: float | None = None
    step: float | None = None
    one_of: list[float] | None = None
    value: float | None = None
    formula: str = ""
    round: float | None = None
    unit: str = ""
    rows: dict[str, dict[str, str]] | None = None


class GivenEntry(ValuesEntry, frozen=True):
    """A given. With `rows` it is a table of linked givens, of which one labelled row is drawn."""

    us: str | ValuesEntry | None = None
    symbol: str = ""
    label: str = ""
    symbols: dict[str, str] = {}
    labels: dict[str, str] = {}
    kind: Literal["diameter", "radius", "plain"] | None = None
    hidden: bool = False
    distractor: bool = False
    signed: bool = False


class ColumnEntry(Entry, frozen=True):
    """A table's column in its long form."""

    unit: str = ""
    symbol: str = ""


class TableEntry(Entry, frozen=True):
    """Data that formulas read with `interpolate`, `lookup` and `next_size`."""

    columns: dict[str, str | ColumnEntry]
    rows: list[list[str]]
    title: str = ""
    in_book: bool = False


class MistakeEntry(Entry, frozen=True):
    """A mistake of the author's own: the formula that a student would use instead."""

    formula: str
    feedback: str = ""
    if_you: str = ""
    category: MistakeClass | None = field(name="class", default=None)


class StepEntry(Entry, frozen=True):
    """A step in its long form."""

    formula: str
    symbol: str = ""
    unit: str = ""
    reason: str = ""
    mistakes: dict[str, MistakeEntry] = {}
    routes: list[str] = []
    positive: bool = False
    label: str = ""
    law: str = field(name="from", default="")
    cases: list[str] = []
    route_names: list[str] = []
    cell: list[str] = []


class UnknownEntry(Entry, frozen=True):
    """An unknown in its long form."""

    unit: str = ""
    symbol: str = ""
    label: str = ""
    positive: bool = False


class EquationEntry(Entry, frozen=True):
    """An equation in its long form. The formula of each mistake is the equation that a student would write instead."""

    equation: str
    reason: str = ""
    mistakes: dict[str, MistakeEntry] = {}


class EquationsEntry(Entry, frozen=True):
    """Unknowns with their units, and as many equations that are linear in them."""

    hold: list[str | EquationEntry]
    unknowns: dict[str, str | UnknownEntry] = field(name="for")
    reason: str = ""


class ToleranceEntry(Entry, frozen=True):
    """An answer is right within the larger of the two."""

    relative: str = ""
    absolute: str = ""


class OptionEntry(Entry, frozen=True):
    """One option of a choice. It is right always, or `when` a condition holds."""

    text: str
    right: bool = False
    when: str = ""
    feedback: str = ""
    last: bool | None = None


class PartEntry(Entry, frozen=True):
    """A question. It asks for the step of the same name, unless it is a choice."""

    ask: str
    unit: str = ""
    us_unit: str = ""
    points: float = 1.0
    tolerance: str | ToleranceEntry | None = None
    whole: bool = False
    also: list[str] = []
    yes_if: str = ""
    options: list[str | OptionEntry] = []
    shuffle: bool = True
    show: int | None = None
    reason: str = ""
    cases: list[str] = []
    route_names: list[str] = []
    positive: str = ""
    negative: str = ""
    wraps: bool | None = None
    in_terms_of: list[str] = []
    label: str = ""


class ImageEntry(Entry, frozen=True):
    """An SVG, PNG or JPEG file beside the problem file."""

    image: str
    alt: str


class ExampleEntry(Entry, frozen=True):
    """Givens with answers that were worked out independently. `lint` checks them."""

    givens: dict[str, str]
    answers: dict[str, str | list[str]]
    source: str = ""


class ProblemFile(Entry, frozen=True):
    """A Slipmark problem."""

    format: int
    id: str
    title: str
    statement: str
    parts: dict[str, PartEntry]
    givens: dict[str, str | GivenEntry] = {}
    solver: str = ""
    steps: dict[str, str | StepEntry] = {}
    tables: dict[str, TableEntry] = {}
    equations: list[EquationsEntry] = []
    require: list[str] = []
    waive: list[str] = []
    topics: list[str] = []
    difficulty: Difficulty = "medium"
    figure: str | ImageEntry | None = None
    examples: list[ExampleEntry] = []
