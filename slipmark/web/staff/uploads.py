"""For all staff: hand in work that came on paper or in files."""

from flask import Blueprint, Response, render_template, request
from flask.typing import ResponseReturnValue

from slipmark.connectors.tables.times import DateOrder
from slipmark.course.term.log import Upload
from slipmark.course.term.uploads import UploadReport, blank_table, upload_answers
from slipmark.web.guards import allow_large_body
from slipmark.web.site import now, require_staff, work
from slipmark.web.staff.forms import author, download
from slipmark.web.staff.history import log_rows
from solvers.errors import SlipmarkError

_DATE_ORDERS: dict[str, DateOrder] = {"dmy": "dmy", "mdy": "mdy"}

pages = Blueprint("uploads", __name__)
pages.before_request(require_staff)


@pages.get("/upload")
def form() -> str:
    return _form()


@pages.post("/upload")
def upload() -> ResponseReturnValue:
    allow_large_body()
    if not (file := request.files.get("answers")):
        return _form("Choose a file first."), 422
    date_order = _DATE_ORDERS.get(request.form.get("dates", ""))
    try:
        report = upload_answers(work(), file.filename or "", file.read(), date_order, author(), now())
    except SlipmarkError as error:
        return _form(str(error)), 422
    if not report.scores:
        return _form("The file holds no answers from this class, so nothing was changed.", report), 422
    return _form("", report)


@pages.get("/upload/blank.csv")
def blank() -> Response:
    return download("answers.csv", blank_table(work().issued))


def _form(error: str = "", report: UploadReport | None = None) -> str:
    return render_template(
        "staff/upload.html",
        assignment=work().issued.homework.assignment,
        error=error,
        report=report,
        rows=[row for row in log_rows(work()) if isinstance(row.entry.action, Upload)],
    )
