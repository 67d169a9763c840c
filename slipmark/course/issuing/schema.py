"""What `issued.json` holds, field by field. A field may be added with a default, but never renamed."""

from collections.abc import Iterable
from datetime import datetime
from typing import Literal

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from bank.format.schema import System
from bank.variants.physical import Mask
from bank.variants.sampling import Numbers
from slipmark.connectors.records import Student
from slipmark.storage.versioned import damaged
from solvers.graph.steps import Step
from solvers.units.registry import Array

ISSUED_FILE = "issued.json"
ISSUED_FORMAT = 2


class GivenValues(Struct, frozen=True):
    """One given's value for each student, in the record's order.

    A given has few different values, so each is stored once, and a student takes a byte or two.
    """

    unit: str
    values: list[float]
    places: bytes
    """Each student's place in `values`, as little-endian integers of the smallest size that fits."""

    def __post_init__(self) -> None:
        if self.places and self._places().max() >= len(self.values):
            raise ValueError("a student's value of a given is missing")

    @classmethod
    def of(cls, unit: str, numbers: Array) -> "GivenValues":
        values, places = np.unique(numbers, return_inverse=True)
        return cls(unit, values.tolist(), places.astype(_integer_type(len(values))).tobytes())

    def numbers(self) -> Array:
        return np.array(self.values, dtype=np.float64)[self._places()]

    def _places(self) -> NDArray[np.intp]:
        return np.frombuffer(self.places, _integer_type(len(self.values))).astype(np.intp)


def _integer_type(count: int) -> str:
    return "<u1" if count <= 2**8 else "<u2" if count <= 2**16 else "<u4"


class ProblemSource(Struct, frozen=True, omit_defaults=True):
    """All that is needed to load a problem again, whatever has become of its file, the bank or its solver."""

    text: str
    steps: tuple[Step, ...] = ()
    """Those of its reference solver."""
    images: dict[str, bytes] = {}
    has_roots_in_units: bool = False
    """Whether it has the likes of `8 m^(1/3)`, with the power on the unit alone. Up to 0.2.0 it was on the 8 too."""


class KeptRow(Struct, frozen=True):
    """A row of linked givens that some students have, and that the problem no longer lists."""

    label: str
    values: dict[str, float]
    """In SI."""


class IssuedProblem(Struct, frozen=True, omit_defaults=True):
    reference: str
    """Its id in the bank, or its path, as the assignment gives it."""
    source: ProblemSource | None
    """None only for a problem that was taken out of the assignment while the record had format 1."""
    system: System
    count: int
    """How many of the record's students have numbers. It is all of them, unless the problem is withdrawn."""
    givens: dict[str, GivenValues]
    """A choice's order of options is among them. So is a given that has been removed, in case it comes back."""
    parts: list[str]
    """Those that are set."""
    part_units: dict[str, str]
    """The unit of every part that was ever set."""
    holders: bytes | None = None
    """A bit for each student, which is set if they got this problem. None if everyone did."""
    kept_rows: dict[str, list[KeptRow]] = {}
    """By the name of their table."""
    former_givens: dict[str, str] = {}
    """The present name, by each earlier one."""
    former_parts: dict[str, str] = {}
    former_options: dict[str, dict[str, list[str]]] = {}
    """The earlier wordings of an option, by part and by its present wording."""
    removed_options: dict[str, list[str]] = {}
    """The options of each choice that has been taken out of the problem, in case it comes back."""
    salt: str = ""
    """Added to the secret by `--reissue`, to draw other numbers."""
    reissued: datetime | None = None
    withdrawn: bool = False
    """It is no longer in the assignment. It is kept in case it comes back."""

    def numbers(self, names: Iterable[str], file: str = ISSUED_FILE) -> Numbers:
        """Everyone's values of these givens."""
        numbers = {name: self.givens[name].numbers() if name in self.givens else np.zeros(0) for name in names}
        for name, values in numbers.items():
            if len(values) != self.count:
                raise damaged(f"it has no '{name}' of {self.reference} for every student", file)
        return numbers

    def held(self) -> Mask:
        """Whether each student got this problem."""
        if self.holders is None:
            return np.ones(self.count, dtype=bool)
        return np.unpackbits(np.frombuffer(self.holders, np.uint8), count=self.count).astype(bool)


class Record(Struct, frozen=True, omit_defaults=True):
    format: int
    release: str
    """The version of Slipmark that wrote it."""
    secret: str
    title: str
    assignment: str
    """The assignment file's text."""
    assignment_file: str
    """Its path from the record's folder, to notice a correction that has not been taken up."""
    students: list[Student]
    """Everyone who was ever issued this work. New students go at the end."""
    problems: dict[str, IssuedProblem]
    """By their ids in the assignment."""
    dropped: list[str] = []
    """The ids of the students who have left the roster."""
    time_zone: str = ""
    """The course's, for an assignment that names none."""
    versions: int = 0
    """How many lettered versions are dealt to the students in turn; 0 if each student has their own numbers."""
    has_roster: bool = True
    """Without one, each version stands in for a student, and its letter is the id."""
    paper: Literal["a4", "letter"] = "a4"
    first_format: int = 2
    """The format in which the work was first issued."""
    former_titles: list[str] = []
    former_problems: dict[str, str] = {}
    """The present id, by each earlier one."""
