"""The public practice pages. Nothing is stored: a page's address holds its problem and its seed or givens."""

import secrets
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

from flask import Blueprint, Response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import BadRequest, Forbidden, NotFound

from bank.browsing import find_problems, grouped, subject_of, topics
from bank.format.loader import bank_files, load_problem
from bank.homework.policy import Policy
from bank.problem import Image, Problem
from bank.variants.variant import Variant, seeded_variant
from grader.feedback import pointer
from grader.marking import mark_variant
from reports.figures import Drawing, draw
from reports.figures.illustration import illustration, scene_of
from reports.solutions.solution import worked_solution
from slipmark.api import variant_of
from slipmark.web.answers import posted_answers, reading_response
from slipmark.web.closed_practice import likeness_to_homework
from slipmark.web.site import site
from slipmark.web.tracing import practice_tracing
from solvers.errors import SlipmarkError

DIFFICULTIES = ("easy", "medium", "hard")
GIVEN_FIELD = "given."

_SEEDS = 1_000_000

pages = Blueprint("practice", __name__)


@pages.before_request
def _require_practice() -> None:
    served = site().served
    if served and not served.allows_practice:
        raise Forbidden("Practice is switched off in this course. For homework, open your personal link.")


@pages.get("/")
def bank() -> str:
    search = {name: request.args.get(name, "").strip()[:200] for name in ("q", "subject", "topic", "difficulty")}
    is_topic = search["topic"] in ("", *topics())
    found = find_problems(search["q"], search["topic"], search["difficulty"]) if is_topic else []
    found = [each for each in found if search["subject"] in ("", subject_of(each.id))]
    closed = {problem.id for problem in found if likeness_to_homework(problem) == "same"}
    # To list a problem as set would give unopened work away, so it is left out.
    found = [each for each in found if each.id not in closed or likeness_to_homework(each, opened_only=True) == "same"]
    subjects = list(dict.fromkeys(map(subject_of, bank_files())))
    return render_template(
        "bank.html",
        subjects=grouped(found),
        count=len(found),
        closed=closed,
        search=search,
        filters={"subject": subjects, "topic": topics(), "difficulty": DIFFICULTIES},
        has_homework=site().served is not None,
    )


@pages.get("/practice/<name>")
def fresh(name: str) -> ResponseReturnValue:
    problem = _practised(name)
    return redirect(url_for(".seeded", **_address(problem), seed=secrets.randbelow(_SEEDS)))


@pages.route("/practice/<name>/<int:seed>", methods=["GET", "POST"])
def seeded(name: str, seed: int) -> str:
    return _page(_seeded(_practised(name), seed), seed=seed)


@pages.route("/practice/<name>/own", methods=["GET", "POST"])
def own(name: str) -> ResponseReturnValue:
    problem = _practised(name)
    if not _is_calculation(problem):
        raise NotFound("This problem has no numbers to change.")
    if likeness_to_homework(problem) != "different":
        raise Forbidden("This problem cannot take your own numbers at the moment. It can be practised with ours.")
    wanted = [each for each in problem.shown if not problem.givens[each].shuffles]
    givens = {each: request.args.get(GIVEN_FIELD + each, "").strip() for each in wanted}
    error = ""
    if any(givens.values()):
        try:
            variant = _own_variant(problem, givens)
        except SlipmarkError as fault:
            error = f"{fault.cause} {fault.fix}"
        else:
            if "edit" not in request.args:
                return _page(variant, own={GIVEN_FIELD + each: text for each, text in givens.items()})
    context = {"example": _seeded(problem, 0), "givens": givens, "error": error, "address": _address(problem)}
    return render_template("own.html", **context), 422 if error else 200


@pages.post("/practice/<name>/reading")
def reading(name: str) -> Response:
    return reading_response(_bank_problem(name), Policy())


@pages.get("/practice/<name>/figure.svg")
def figure(name: str) -> Response:
    drawing = _drawing(_bank_problem(name))
    if drawing is None:
        raise NotFound("This problem has no figure.")
    return Response(drawing.svg, mimetype="image/svg+xml", headers={"Cache-Control": "max-age=86400"})


def _bank_problem(name: str) -> Problem:
    # The loader would take any other name for a path.
    if name not in bank_files():
        raise NotFound("There is no such problem in the bank.")
    problem = load_problem(name)
    return load_problem(name, "us") if request.args.get("units") == "us" and "us" in problem.systems else problem


def _practised(name: str) -> Problem:
    problem = _bank_problem(name)
    if likeness_to_homework(problem) == "same":
        raise Forbidden("This problem is closed to practice at the moment. Choose another from the list.")
    return problem


def _address(problem: Problem) -> dict[str, Any]:
    return {"name": problem.id, "units": "us" if problem.system == "us" else None}


def _is_calculation(problem: Problem) -> bool:
    """Say whether a student can enter their own givens. Not with rows, which may stand for words like "clockwise"."""
    return not problem.rows and not all(part.options for part in problem.parts.values())


def _with_usual_figure(variant: Variant) -> Variant:
    """Label a figure of ordinary proportions with the student's numbers, which may be too extreme to draw."""
    problem = variant.problem
    if not isinstance(problem.figure, str):
        return variant
    usual = _seeded(_bank_problem(problem.id), 0)
    drawing = draw(problem.figure, replace(scene_of(variant), values=usual.values))
    image = Image(problem.figure, drawing.alt, "image/svg+xml", drawing.svg.encode())
    return Variant(replace(problem, figure=image), variant.numbers)


def _own_variant(problem: Problem, givens: dict[str, str]) -> Variant:
    """Build a variant from the student's givens. All are required, as a missing one would be drawn at random."""
    if missing := [problem.graph.label(name) for name, text in givens.items() if not text]:
        raise SlipmarkError(f"Fill in the {', the '.join(missing)}.")
    if any(len(text) > 200 for text in givens.values()):
        raise BadRequest("A given is far too long. Go back, and give a number and its unit.")
    return variant_of(problem, givens)


def _page(variant: Variant, seed: int | None = None, own: dict[str, str] | None = None) -> str:
    # The form puts its answers in the address, so that Reload and Back work. A post is taken too.
    problem, checked = variant.problem, request.method == "POST" or "check" in request.args
    answers = posted_answers(problem) if checked else {}
    steps = worked_solution(variant).steps if checked else ()
    result = mark_variant(variant, answers) if checked else None
    return render_template(
        "practice.html",
        variant=variant,
        pictured=_with_usual_figure(variant) if own else variant,
        answers=answers,
        result=result,
        tracing=practice_tracing(variant, result),
        pointers={name: pointer(name, variant) for name in answers},
        equations={step.name: step.equation for step in steps if step.equation and step.equation.formula},
        show_solution=checked and "solution" in request.values,
        address=_address(problem),
        seed=seed,
        own=own,
        takes_own=_is_calculation(problem) and likeness_to_homework(problem) == "different",
    )


@lru_cache(maxsize=2048)
def _seeded(problem: Problem, seed: int) -> Variant:
    return seeded_variant(problem, seed)


@cache
def _drawing(problem: Problem) -> Drawing | None:
    drawn = illustration(_seeded(problem, 0))
    return drawn if isinstance(drawn, Drawing) else None
