"""Warning of keys that stay as an earlier release issued them, though it probably misread the problem."""

from collections.abc import Iterator

from bank.format.documents import parse_document
from bank.format.former_units import has_root_in_a_unit
from grader.notices import Notice
from slipmark.course.issuing.record import Issued
from slipmark.course.issuing.schema import ProblemSource

_KIND = "key-in-doubt"


def misreadings(issued: Issued) -> Iterator[Notice]:
    for item in issued.homework.assignment.items:
        entry = issued.record.problems[item.id]
        if entry.source and _keeps_former_roots(entry.source):
            message = (
                f"{item.id} was issued by a release that read the likes of `8 m^(1/3)` as `(8 m)^(1/3)`. Its keys stay "
                "as issued. If they are right, add those brackets to the file. Otherwise the power goes on the unit "
                "alone when the file is next taken up, as by `slipmark generate`."
            )
            yield Notice(_KIND, message, entry.reference)
        for name, shown in item.problem.graph.units.items():
            if shown.holds_a_number:
                message = (
                    f"The unit of {item.id}.{name} is '{shown.text}', and its number counts as 1. The keys stay as "
                    f"issued. If they are wrong, override the marks, or correct the file and use --reissue {item.id}."
                )
                yield Notice(_KIND, message, entry.reference)


def _keeps_former_roots(source: ProblemSource) -> bool:
    return not source.has_roots_in_units and has_root_in_a_unit(parse_document(source.text, ""))
