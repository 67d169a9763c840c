from xml.etree import ElementTree

import pytest

import slipmark
from reports.figures import UndrawableError, draw
from reports.figures.illustration import scene_of
from reports.figures.kit import Sketch
from solvers.errors import ProblemError


def labels(drawing):
    texts = ElementTree.fromstring(drawing.svg).findall(".//{*}text")
    return [("".join(each.itertext()), complex(float(each.get("x")), float(each.get("y")))) for each in texts]


def test_a_prime_stands_clear_of_the_italic_letter_before_it():
    sketch = Sketch()
    sketch.label("F''", 0j)
    assert '>F</tspan><tspan dx="3">′</tspan>′</text>' in sketch.finish("A force").svg


def test_the_s_of_a_possessive_is_upright():
    sketch = Sketch()
    sketch.label("wheel's tip", 0j)
    assert "italic" not in sketch.finish("A gear").svg


def test_labels_are_typeset_escaped_and_moved_apart():
    sketch = Sketch()
    sketch.label(r"\theta_1 = 30°", 0j)
    sketch.label("a = <b>&", 0j)
    drawing = sketch.finish("A <test>")
    (first, here), (second, there) = labels(drawing)
    assert (first, second, drawing.collisions()) == ("θ1 = 30°", "a = <b>&", [])
    assert abs(here - there) >= 14


def test_a_label_with_nowhere_to_go_is_reported():
    sketch = Sketch()
    for height in range(-200, 200, 8):
        sketch.line(complex(-200, height), complex(200, height))
    sketch.label("x", 0j)
    assert sketch.finish("Lines").collisions() == ["x"]


def test_a_figure_shows_the_variants_own_givens():
    variant = slipmark.variant("simple-band-brake", givens={"wrap_angle": "255 deg", "drum_diameter": "0.41 m"})
    assert {"θ = 255°", "D = 0.41 m"} <= {text for text, _ in labels(draw("band_brakes.simple", scene_of(variant)))}


def test_numbers_out_of_all_proportion_are_refused_and_the_solution_still_prints(run):
    variant = slipmark.variant("internal-shoe-force", givens={"force_arm": "1e9 m"})
    with pytest.raises(UndrawableError):
        draw(variant.problem.figure, scene_of(variant))
    assert "Answers" in run("solve", "internal-shoe-force", "--set", "force_arm=1e9 m")


def test_an_unknown_figure_gets_the_nearest_name():
    with pytest.raises(ProblemError, match=r"Did you mean 'band_brakes\.simple'"):
        draw("band_brakes.simpel", scene_of(slipmark.variant("simple-band-brake")))
