"""For instructors: make an assignment from the bank's problems.

The whole form travels in the address until it is submitted, so searching and previewing lose nothing that was chosen.
"""

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import NotFound

from bank.browsing import find_problems
from bank.format.loader import bank_files, load_problem
from bank.variants.variant import seeded_variant
from slipmark.course.term.editing import NewAssignment
from slipmark.web.bank_listing import by_subject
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


def _chosen() -> list[str]:
    return [name for name in dict.fromkeys(request.values.getlist("problem")) if name in bank_files()]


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
        system = "us" if request.args.get("units") == "us" else "si"
        problems = [load_problem(name, "us") if system == "us" else load_problem(name) for name in chosen]
        previewed = [seeded_variant(each, PREVIEW_SEED) for each in problems]
    others = [each for each in find_problems(request.values.get("q", "")[:200]) if each.id not in chosen]
    assignments = [work.issued.homework.assignment for work in term().works.values()]
    return render_template(
        "staff/new_assignment.html",
        values=request.values,
        chosen=[load_problem(name) for name in chosen],
        subjects=by_subject(others),
        set_in={item.source_id: each.title for each in assignments for item in each.items},
        previewed=previewed,
        error=error,
    )
