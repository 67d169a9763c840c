"""One assignment for all staff: the class as it stands, the class report, and the marks to download."""

from collections import Counter
from collections.abc import Callable
from urllib.parse import quote
from weakref import WeakKeyDictionary

from flask import Blueprint, Response, g, render_template, url_for

from grader.analysis.statistics import ClassSummary, summarise
from grader.results import ClassResults
from reports.pages.class_page import class_page
from slipmark.connectors.lms.gradebooks import SYSTEMS, gradebook
from slipmark.course.grading.reporting import grades_csv
from slipmark.course.term.marks import LiveMarks
from slipmark.course.term.term import Term
from slipmark.web.guards import allowing_styles
from slipmark.web.site import now, require_staff, served, work
from slipmark.web.staff.forms import download
from slipmark.web.staff.history import log_rows, waiting

_summaries: WeakKeyDictionary[LiveMarks, tuple[int, ClassSummary]] = WeakKeyDictionary()
"""The class's statistics are slow to work out, so they are kept until a mark changes."""

pages = Blueprint("assignment", __name__)
pages.before_request(require_staff)


@pages.get("")
def students() -> str:
    live, whole = work().checked(), served()
    return render_template(
        "staff/assignment.html",
        assignment=live.issued.homework.assignment,
        results=work().results(),
        hand_ins=Counter((each.student, each.problem) for each in live.all_hand_ins() if not each.refused),
        has_opened=work().has_opened(now()),
        is_finished=work().is_finished(now()),
        awaits_review=isinstance(whole, Term) and whole.awaits_review(g.assignment),
        waiting=waiting([work()]),
        address_of=student_addresses("marking.student"),
        systems=SYSTEMS,
    )


@pages.get("/class")
def report() -> Response:
    live = work().checked()
    version, homework, results = live.version, live.issued.homework, work().results()
    address_of = student_addresses("marking.student")
    addresses = {each: address_of(each) for each in homework.names}
    return allowing_styles(class_page(homework, results, _summary(live, version, results), addresses))


@pages.get("/log")
def log() -> str:
    title = work().issued.homework.assignment.title
    return render_template("staff/log.html", title=title, rows=log_rows(work()), page=1, pages=1)


@pages.get("/grades.csv")
def grades() -> Response:
    return download("grades.csv", grades_csv(work().results()))


@pages.get(f"/<any({', '.join(SYSTEMS)}):system>.csv")
def lms_grades(system: str) -> Response:
    live = work().checked()
    assignment, marks = live.issued.homework.assignment, live.scores(live.issued.homework.names)
    scores = [(each, marks[each.id].result.score) for each in live.issued.students]
    return download(f"{system}.csv", gradebook(system, assignment.title, assignment.max_score, scores)[0])


def student_addresses(endpoint: str) -> Callable[[str], str]:
    """Give a quick way to link to each student's page. `url_for` is too slow to call a thousand times."""
    address = url_for(endpoint)
    return lambda student: f"{address}?id={quote(student, safe='')}"


def _summary(live: LiveMarks, version: int, results: ClassResults) -> ClassSummary:
    known = _summaries.get(live)
    if known is None or known[0] != version:
        known = _summaries[live] = version, summarise(live.issued.homework, results)
    return known[1]
