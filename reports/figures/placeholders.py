"""Each variant's own numbers in an author's image."""

import re
from html import escape

from bank.problem import Image
from bank.variants.variant import Variant
from solvers.graph.steps import PLACEHOLDER

_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_CODE_TAG = re.compile(r"<(?:[\w.-]+:)?(?:script|style)\b[^<>]*(?<!/)>", re.IGNORECASE)
_CDATA = "<![CDATA["


def filled_image(image: Image, variant: Variant) -> Image:
    """Put the variant's givens in place of each `{{ name }}` in an SVG's text, and in any image's description.

    Any other name stays as it is written, so an image cannot print an answer.
    """
    problem = variant.problem
    values = {name: variant.shown(name) for name in image.names if name in problem.shown or name in problem.rows}
    if not values:
        return image
    alt = PLACEHOLDER.sub(lambda found: values.get(found[1], found[0]), image.alt)
    content = _filled_svg(image.content, values) if image.media_type == "image/svg+xml" else image.content
    return Image(image.name, alt, image.media_type, content)


def _filled_svg(content: bytes, values: dict[str, str]) -> bytes:
    # Latin-1 gives back every byte unchanged, and the values are written in ASCII, so the file's encoding is kept.
    pieces = re.split(r"(?=<)", content.decode("latin-1"))
    filled, in_code = [], False
    for piece in pieces:
        is_cdata = piece.startswith(_CDATA)
        if not is_cdata and not piece.startswith("<!--"):
            in_code = bool(_CODE_TAG.match(piece))
        tag, end, text = piece.partition("]]>" if is_cdata else ">")
        if not in_code:
            text = _filled_text(text, values, "{}")
            if is_cdata:
                tag = _filled_text(tag, values, "]]>{}" + _CDATA)
        filled.append(tag + end + text)
    return "".join(filled).encode("latin-1")


def _filled_text(text: str, values: dict[str, str], pattern: str) -> str:
    """Write each value so that XML reads it as text, whatever it holds."""

    def written(found: re.Match[str]) -> str:
        if found[1] not in values:
            return found[0]
        return pattern.format(escape(_NOT_XML.sub(" ", values[found[1]])).encode("ascii", "xmlcharrefreplace").decode())

    return PLACEHOLDER.sub(written, text)
