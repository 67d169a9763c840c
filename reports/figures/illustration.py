"""A variant's figure: a drawing from the kit, or its author's image."""

from base64 import b64encode
from functools import lru_cache

from markupsafe import Markup

from bank.problem import Image, Problem
from bank.variants.variant import Variant
from reports.figures import Drawing, Scene, draw


def scene_of(variant: Variant) -> Scene:
    problem = variant.problem
    texts = {name: variant.shown(name) for name in problem.shown if not problem.givens[name].shuffles}
    return Scene(variant.values, texts, {name: problem.symbol(name) for name in variant.values})


def illustration(variant: Variant) -> Drawing | Image | None:
    figure = variant.problem.figure
    return _drawing(figure, variant.problem, tuple(variant.numbers.items())) if isinstance(figure, str) else figure


@lru_cache(maxsize=128)
def _drawing(name: str, problem: Problem, numbers: tuple[tuple[str, float], ...]) -> Drawing:
    """Draw the figure, and cache it: a student's worksheet and key both need it, and drawing is slow."""
    return draw(name, scene_of(Variant(problem, dict(numbers))))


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
