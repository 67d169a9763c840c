"""A variant's figure: a drawing from the kit, or its author's image."""

from base64 import b64encode
from functools import lru_cache

from markupsafe import Markup

from slipmark.bank.problem import Image
from slipmark.bank.variants import Variant
from slipmark.reports.figures import Drawing, Scene, draw


def scene_of(variant: Variant) -> Scene:
    problem = variant.problem
    texts = {name: variant.shown(name) for name in problem.shown if not problem.givens[name].shuffles}
    return Scene(variant.values, texts, {name: problem.symbol(name) for name in variant.values})


def illustration(variant: Variant) -> Drawing | Image | None:
    figure = variant.problem.figure
    return draw(figure, scene_of(variant)) if isinstance(figure, str) else figure


def figure_html(variant: Variant) -> Markup:
    """An `<svg>`, an `<img>` or nothing. An author's SVG is an image too, as a script in it could run if inlined."""
    figure = illustration(variant)
    if isinstance(figure, Image):
        return Markup('<img src="{}" alt="{}">').format(_data_address(figure), figure.alt)
    return Markup(figure.svg if figure else "")


@lru_cache(maxsize=32)
def _data_address(image: Image) -> str:
    return f"data:{image.media_type};base64,{b64encode(image.content).decode()}"
