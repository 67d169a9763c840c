"""The instructor's page on a whole class: what needs a look, what to teach again, and who scored what."""

from collections.abc import Mapping

from bank.homework.issue import Homework
from grader.analysis.discovery import discover
from grader.analysis.statistics import FEWEST_TO_CORRELATE, ClassSummary
from grader.results import ClassResults, StudentResult
from reports.pages import charts
from reports.pages.attention import attention
from reports.pages.handouts import render
from reports.wording import part_letters


def class_page(homework: Homework, results: ClassResults, summary: ClassSummary, links: Mapping[str, str]) -> str:
    """`links` has the address of each student's feedback, by id. It may be empty."""
    items = homework.assignment.items
    places = {
        item.column(part): (f"{number}({letter})", item.problem.graph.label(part))
        for number, item in enumerate(items, 1)
        for part, letter in part_letters(item.problem).items()
    }
    # The search is dear, so it is made for this page alone, and is no part of the summary.
    discoveries = discover(homework, results)
    return render(
        "class.html",
        results=results,
        summary=summary,
        items=items,
        names=homework.names,
        links=links,
        places=places,
        parts={each.column: each for each in summary.parts},
        attention=attention(results, summary, discoveries),
        discoveries=discoveries,
        most=max((each.students + each.tied for each in summary.mistakes), default=0),
        fewest_to_correlate=FEWEST_TO_CORRELATE,
        charts=charts,
        mistakes_of=_mistakes_of,
    )


def _mistakes_of(student: StudentResult) -> str:
    """What a student was charged for, with ties left as ties."""
    parts = (part for result in student.problems.values() for part in result.parts.values())
    named = (" or ".join(map(" and ".join, part.explanations)) for part in parts if part.status == "diagnosed")
    return ", ".join(dict.fromkeys(named))
