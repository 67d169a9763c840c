"""For instructors: make an assignment from the bank's problems, and from their own.

The whole form travels in the address until it is submitted, so searching and previewing lose nothing that was chosen.
"""

from collections.abc import Sequence

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import NotFound

from bank.browsing import find_problems, grouped
from bank.format.loader import bank_files, load_problem
from bank.format.schema import System
from bank.lint.findings import Finding
from bank.problem import Problem
from bank.variants.variant import seeded_variant
from slipmark.course.term.editing import NewAssignment
from slipmark.course.term.own_problems import checked_problem, own_problems
from slipmark.web.guards import allow_large_body
from slipmark.web.site import require_instructor, term
from slipmark.web.staff.forms import editor
from slipmark.web.times import typed_time
from solvers.errors import SlipmarkError

PREVIEW_SEED = 1

_PERCENTAGES = ("late_penalty", "late_penalty_per_day")

pages = Blueprint("new_assignment", __name__)
pages.before_request(require_instructor)


@pages.get("/new")
def form() -> str:
    return _form()


@pages.post("/new")
def create() -> ResponseReturnValue:
    try:
        name = editor().create_assignment(_described())
    except SlipmarkError as error:
        return _form(f"{error.cause} {error.fix}"), 422
    if name not in term().works:
        return redirect(url_for("course.home"), 303)
    return redirect(url_for("assignment.students", assignment=name, made=1), 303)


@pages.get("/bank/<name>")
def problem(name: str) -> str:
    """Show one problem with its solution. Practice would not do, since it may be closed or switched off."""
    if name not in bank_files():
        raise NotFound("There is no such problem in the bank.")
    return render_template("staff/bank_problem.html", variant=seeded_variant(load_problem(name), PREVIEW_SEED))


@pages.get("/problems")
def own() -> str:
    return _own_page()


@pages.post("/problems")
def upload_problem() -> ResponseReturnValue:
    allow_large_body()
    file, figure = request.files.get("problem"), request.files.get("figure")
    if not file:
        return _own_page("Choose a file first."), 422
    try:
        checked = checked_problem((file.filename or "")[:100], file.read(), figure.read() if figure else b"")
        if not checked.is_fit:
            return _own_page("It is not fit to be set, so it was not added.", checked.findings), 422
        editor().add_problem(checked)
    except SlipmarkError as error:
        return _own_page(str(error)), 422
    return _own_page("", checked.findings, is_added=True)


def _own_page(error: str = "", findings: Sequence[Finding] = (), is_added: bool = False) -> str:
    problems = own_problems(term().course)
    return render_template("staff/own_problems.html", own=problems, error=error, findings=findings, is_added=is_added)


def _chosen() -> list[str]:
    known = bank_files().keys() | own_problems(term().course)
    return [name for name in dict.fromkeys(request.values.getlist("problem")) if name in known]


def _loaded(reference: str, system: System = "si") -> Problem:
    return load_problem(reference if reference in bank_files() else term().course.path.parent / reference, system)


def _described() -> NewAssignment:
    def typed(name: str) -> str:
        return request.values.get(name, "").strip()

    settings = {name: typed_time(name) for name in ("opens", "due")}
    # The zone is written out, so that `generate` and `lint` can read the file without the course.
    settings["time_zone"] = typed("time_zone") or (term().course.time_zone if any(settings.values()) else "")
    settings |= {name: typed(name) for name in ("units", "attempts", "repeats", "solutions", "tracing")}
    settings |= {name: f"{typed(name).removesuffix('%')}%" for name in _PERCENTAGES if typed(name)}
    settings["instructions"] = typed("instructions").replace("\r\n", "\n")
    return NewAssignment(" ".join(typed("title").split()), _chosen(), settings, typed("weight"))


def _form(error: str = "") -> str:
    chosen, previewed = _chosen(), []
    if "preview" in request.args:
        system: System = "us" if request.args.get("units") == "us" else "si"
        previewed = [seeded_variant(_loaded(name, system), PREVIEW_SEED) for name in chosen]
    others = [each for each in find_problems(request.values.get("q", "")[:200]) if each.id not in chosen]
    assignments = [work.issued.homework.assignment for work in term().works.values()]
    return render_template(
        "staff/new_assignment.html",
        values=request.values,
        chosen={name: _loaded(name) for name in chosen},
        own={name: each for name, each in own_problems(term().course).items() if name not in chosen},
        subjects=grouped(others),
        set_in={item.source_id: each.title for each in assignments for item in each.items},
        previewed=previewed,
        error=error,
    )
