"""Each variant's numbers in an author's own SVG."""

from base64 import b64decode
from xml.etree import ElementTree

import pytest

from bank.format.loader import load_problem
from reports.exports.questions import picture_of
from reports.figures.illustration import figure_html, illustration
from tests.problem_files import lever, saved
from tests.reports.variants import any_variant

FIGURE = "figure: {image: lever.svg, alt: 'A lever {{ arm }} long'}\n"
HOSTILE = "</text><script>alert('1')</script> & ]]> é"


def variant_with(folder, inside, text=None, encoding="utf-8"):
    svg = f'<?xml version="1.0" encoding="{encoding}"?><svg xmlns="http://www.w3.org/2000/svg">{inside}</svg>'
    (folder / "lever.svg").write_bytes(svg.encode(encoding))
    return any_variant(load_problem(str(saved(folder, (text or lever()) + FIGURE))), force=450, arm=300)


def words(content):
    return "".join(ElementTree.fromstring(content).itertext())


@pytest.mark.parametrize("encoding", ["utf-8", "iso-8859-1"])
@pytest.mark.parametrize(
    "inside",
    [
        "<text>é {{ force }}</text>",
        "<text><tspan>é </tspan><tspan>{{force}}</tspan></text>",
        "<text><![CDATA[é {{ force }}]]></text>",
        "<style/><text>é {{ force }}</text>",
    ],
)
def test_a_given_is_written_in_the_text_and_the_description(tmp_path, inside, encoding):
    image = illustration(variant_with(tmp_path, inside, encoding=encoding))
    assert (words(image.content), image.alt) == ("é 450 N", "A lever 300 mm long")


def test_pages_and_exports_get_the_filled_image(tmp_path):
    variant = variant_with(tmp_path, "<text>{{ force }}</text>")
    assert words(b64decode(figure_html(variant).split("base64,")[1].split('"')[0])) == "450 N"
    assert words(picture_of(variant).content) == "450 N"


@pytest.mark.parametrize("inside", ["<text>{{ metal }}</text>", "<text><![CDATA[{{ metal }}]]></text>"])
def test_a_value_stays_text(tmp_path, inside):
    rows = f'  metal:\n    rows:\n      "{HOSTILE}": {{share: 1}}\n      "{HOSTILE}!": {{share: 2}}\nsteps:'
    content = illustration(variant_with(tmp_path, inside, lever("steps:", rows))).content
    assert words(content).rstrip("!") == HOSTILE
    assert len(list(ElementTree.fromstring(content).iter())) == 2


@pytest.mark.parametrize("inside", ['<text x="{{ force }}"/>', "<style>text { x: {{ force }} }</style>"])
def test_attributes_and_styles_are_not_filled(tmp_path, inside):
    assert inside.encode() in illustration(variant_with(tmp_path, inside)).content


def test_an_image_cannot_print_an_answer(tmp_path):
    content = illustration(variant_with(tmp_path, "<text>{{ force }} {{ torque }}</text>")).content
    assert words(content) == "450 N {{ torque }}"
