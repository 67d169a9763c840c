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
    kind: Literal["diameter", "radius", "plain"] | None = None
    hidden: bool = False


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
    reason: str = ""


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
    require: list[str] = []
    waive: list[str] = []
    topics: list[str] = []
    difficulty: Difficulty = "medium"
    figure: str | ImageEntry | None = None
    examples: list[ExampleEntry] = []
