"""A variant's figure: a drawing from the kit or its author's image, and the diagrams for its worked solution."""

from base64 import b64encode
from collections.abc import Mapping
from functools import lru_cache

from markupsafe import Markup

from bank.problem import Image, Problem
from bank.variants.variant import Variant
from reports.figures import Diagram, Drawing, Figure, Scene, draw_diagrams, drawer
from reports.figures.placeholders import filled_image
from solvers.errors import ProblemError


def scene_of(variant: Variant) -> Scene:
    printed, symbols = _lettering(variant.problem)
    return Scene(variant.values, {name: variant.shown(name) for name in printed}, symbols)


@lru_cache(maxsize=128)
def _lettering(problem: Problem) -> tuple[list[str], dict[str, str]]:
    """Return the givens whose values a figure may print, and the symbol of every quantity."""
    symbolic = _symbolic(problem)
    printed = [name for name in problem.shown if not problem.givens[name].shuffles and name not in symbolic]
    return printed, {name: problem.symbol(name) for name in (*problem.graph.givens, *problem.graph.steps)}


def _symbolic(problem: Problem) -> set[str]:
    """Return the quantities that only formula answers need. A figure shows their symbols, and not their values."""
    parts, sources = problem.parts.values(), problem.graph.sources
    terms = [name for part in parts for name in part.in_terms_of]
    return set(sources(terms)) - set(sources([part.name for part in parts if not part.in_terms_of])) if terms else set()


def illustration(variant: Variant) -> Drawing | Image | None:
    figure = variant.problem.figure
    if isinstance(figure, str):
        return _drawer(figure, variant.problem)(scene_of(variant))
    return None if figure is None else filled_image(figure, variant)


@lru_cache(maxsize=128)
def _drawer(name: str, problem: Problem) -> Figure:
    return drawer(name)


def solution_diagrams(variant: Variant) -> Mapping[str, tuple[Diagram, ...]]:
    """Return the diagrams for a worked solution, by the name of the step that they go before."""
    figure = variant.problem.figure
    return _diagrams(figure, variant) if isinstance(figure, str) else {}


@lru_cache(maxsize=128)
def _diagrams(name: str, variant: Variant) -> dict[str, tuple[Diagram, ...]]:
    try:
        diagrams = draw_diagrams(name, scene_of(variant))
    except ProblemError:
        # An author may borrow a figure for a problem with other steps or other forces. Its diagrams would mislead.
        return {}
    placed: dict[str, tuple[Diagram, ...]] = {}
    for diagram in diagrams:
        if first := _first_shown(variant.problem, diagram.before):
            placed[first] = (*placed.get(first, ()), diagram)
    return placed


@lru_cache(maxsize=1024)
def _first_shown(problem: Problem, names: tuple[str, ...]) -> str | None:
    """Return the first of these steps that the problem's solution has."""
    steps = (step for step in problem.graph.sources(problem.parts) if step in problem.graph.steps)
    return next((step for step in steps if step in names), None)


def figure_html(variant: Variant) -> Markup:
    """Return the figure as an `<svg>`, an `<img>` or nothing.

    An author's SVG goes in an `<img>`, where a script inside it cannot run.
    """
    figure = illustration(variant)
    if isinstance(figure, Image):
        return Markup('<img src="{}" alt="{}">').format(_data_address(figure), figure.alt)
    return Markup(figure.svg if figure else "")


@lru_cache(maxsize=32)
def _data_address(image: Image) -> str:
    return f"data:{image.media_type};base64,{b64encode(image.content).decode()}"
