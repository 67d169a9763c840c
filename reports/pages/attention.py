"""Everything about a graded class that needs a human, in one list, the most pressing first."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.analysis.clusters import Cluster
from grader.analysis.discovery import Discovery
from grader.analysis.statistics import ClassSummary
from grader.notices import Notice
from grader.results import ClassResults

_HEADINGS = {
    "key-in-doubt": "A key may be wrong",
    "source-changed": "A correction has not been taken up",
    "unknown-student": "Work from someone who is not on the roster",
    "unknown-column": "Answers that fit no part",
    "unreadable-file": "Files that could not be read",
    "": "Other remarks on the submissions",
    "unreadable-answer": "Answers that could not be read",
    "unreadable-attempt": "Hand-ins on the web that could not be read",
    "wrong-unit": "Answers in a unit of the wrong kind",
    "new-mistake": "Unexplained answers that share a formula",
    "shared-ratio": "Unexplained answers that share a ratio to their keys",
    "shared-formula": "Unexplained formulas that several students gave",
    "classmate-key": "Work that matches a classmate’s key",
    "missing": "Nothing handed in",
}
"""By the kind of notice. The empty kind stands for any other."""


class Matter(NamedTuple):
    notice: Notice
    students: Sequence[str] = ()
    """Those whom it concerns, if it is about several."""
    is_stored: bool = True
    """Whether results.json tells who they are. It holds no discoveries."""


def attention(
    results: ClassResults, summary: ClassSummary, discoveries: Sequence[Discovery] = ()
) -> dict[str, list[Matter]]:
    """The matters under each heading that has any."""
    members = {each.notice(): each.students for each in summary.clusters}
    members |= {each.notice(): each.students for each in summary.formulas}
    members |= {each.notice(): [each.student, each.classmate] for each in summary.matches}
    notices, discovered = list(summary.notices), set()
    for found in discoveries:
        # A formula says more than the ratio that the same students share.
        covered = [each for each in summary.clusters if _covers(found, each)]
        notice = found.notice(covered[0].ratio if len(covered) == 1 else None)
        notices = [each for each in notices if each not in map(Cluster.notice, covered)] + [notice]
        members[notice] = found.students
        discovered.add(notice)
    by_kind = defaultdict(list)
    for notice in (*notices, *results.notices, *_wrong_units(results, summary)):
        matter = Matter(notice, members.get(notice, ()), is_stored=notice not in discovered)
        by_kind[notice.kind if notice.kind in _HEADINGS else ""].append(matter)
    if missing := [each.id for each in results.students if each.status == "missing"]:
        message = f"{len(missing):,} of {len(results.students):,} on the roster. They have no score, not a zero."
        by_kind["missing"].append(Matter(Notice("missing", message), missing))
    return {heading: by_kind[kind] for kind, heading in _HEADINGS.items() if by_kind[kind]}


def _covers(discovery: Discovery, cluster: Cluster) -> bool:
    most = 2 * len(set(cluster.students).intersection(discovery.students)) > len(cluster.students)
    return most and discovery.column == cluster.column and discovery.key_in_doubt >= cluster.key_in_doubt


def _wrong_units(results: ClassResults, summary: ClassSummary) -> Iterator[Notice]:
    for column in (each.column for each in summary.parts if each.outcomes["wrong_unit"]):
        problem, _, name = column.partition(".")
        for student in results.students:
            part = student.problems[problem].parts[name] if problem in student.problems else None
            # A mark that the instructor has changed has had their attention.
            if part and part.status == "wrong_unit" and part.marked_credit is None:
                message = f"Typed “{part.typed[:80]}”. {part.feedback.removeprefix('Wrong unit. ')}"
                row = student.lines.get(column, student.row)
                yield Notice("wrong-unit", message, student.file, row, student.id, column)
