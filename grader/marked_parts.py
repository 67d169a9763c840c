"""A student's marks on one problem, in the compact form in which a class's are kept.

Nearly all of a `PartResult` is the same for many students, and its feedback is long. So only the student's text and
number are kept, beside a shared `Verdict`, and the `PartResult` is put together each time that it is asked for.
"""

import math
from array import array
from collections.abc import Iterator, Mapping, Sequence

from msgspec import Struct

from grader.answers.quantities import READ_FIGURES
from grader.results import PartResult, Status
from solvers.units.quantities import printed_number
from solvers.units.registry import Array

Explanations = tuple[tuple[str, ...], ...]


class Verdict(Struct, frozen=True, gc=False, cache_hash=True):
    """A `PartResult` without the student's own text and number."""

    status: Status
    credit: float
    opening: str
    """The feedback, up to where it shows the student's number."""
    shows_number: bool = False
    closing: str = ""
    """The rest of the feedback's first line."""
    advice: str = ""
    """The later lines, each after its line break."""
    explanations: Explanations = ()
    step: str = ""
    marked_credit: float | None = None
    comment: str = ""

    def result(self, typed: str, value: float) -> PartResult:
        """Make the result of one answer. Its value is NaN if it has none."""
        number = printed_number(value, READ_FIGURES) if self.shows_number else ""
        return PartResult(
            self.status,
            self.credit,
            f"{self.opening}{number}{self.closing}{self.advice}",
            list(map(list, self.explanations)) if self.explanations else [],
            typed,
            None if math.isnan(value) else value,
            self.step,
            self.marked_credit,
            self.comment,
        )


class MarkedParts(Mapping[str, PartResult]):
    """Results by the part's name. Each look-up gives a new one, so that changing it changes nobody's marks."""

    __slots__ = ("names", "packed_values", "typed", "verdicts")

    def __init__(
        self, names: Sequence[str], verdicts: Sequence[Verdict], typed: Sequence[str], packed_values: bytes
    ) -> None:
        self.names, self.verdicts, self.typed = names, verdicts, typed
        self.packed_values = packed_values
        """A double for each part. As objects they would take three times the room."""

    def __getitem__(self, name: str) -> PartResult:
        if name not in self.names:
            raise KeyError(name)
        at = self.names.index(name)
        return self.verdicts[at].result(self.typed[at], array("d", self.packed_values)[at])

    def __iter__(self) -> Iterator[str]:
        return iter(self.names)

    def __len__(self) -> int:
        return len(self.names)

    def __repr__(self) -> str:
        return repr(self.as_dict())

    def as_dict(self) -> dict[str, PartResult]:
        results, typed, values = {}, self.typed, array("d", self.packed_values)
        for at, verdict in enumerate(self.verdicts):
            results[self.names[at]] = verdict.result(typed[at], values[at])
        return results


def packed(values: Array) -> list[bytes]:
    """Pack each student's values, from an array of parts × students."""
    whole, size = values.T.tobytes(), len(values) * values.itemsize
    return [whole[start : start + size] for start in range(0, len(whole), size)]


def compact(parts: Mapping[str, PartResult]) -> MarkedParts:
    """Put any results in the compact form, such as those that an override has changed."""
    if type(parts) is MarkedParts:
        return parts
    results = parts.values()
    values = array("d", [math.nan if each.value is None else each.value for each in results])
    return MarkedParts(tuple(parts), tuple(map(verdict_of, results)), [each.typed for each in results], bytes(values))


def verdict_of(result: PartResult) -> Verdict:
    """Give a verdict that holds the whole of a result's feedback."""
    return Verdict(
        result.status,
        result.credit,
        result.feedback,
        explanations=tuple(map(tuple, result.explanations)),
        step=result.step,
        marked_credit=result.marked_credit,
        comment=result.comment,
    )


def for_json(value: object) -> dict[str, PartResult]:
    """The `enc_hook` with which msgspec writes a class's results."""
    if type(value) is not MarkedParts:
        raise NotImplementedError(f"{type(value).__name__} has no form in JSON")
    return value.as_dict()
