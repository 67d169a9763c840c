"""For the tests of brakes. Points and forces in the plane are complex numbers, and anticlockwise is positive."""

from types import SimpleNamespace

import numpy as np
import pytest

import slipmark
from bank.variants.variant import option_order
from tests.rubbing import close

CLOCKWISE, ANTICLOCKWISE = -1, 1
STRIPS = 2000

each_seed = pytest.mark.parametrize("seed", [1, 2])


def moment(point, force):
    return np.sum((np.conj(point) * force).imag)


def strips(start, end):
    """The middles of equal strips, and their width."""
    width = (end - start) / STRIPS
    return start + width * (np.arange(STRIPS) + 0.5), width


def lining(radius, width, start, end, pressure, friction, turning, *, inside=False):
    """The drum's forces on each strip of a lining. The drum is centred on 0, and `pressure` takes a strip's angle."""
    angles, step = strips(start, end)
    outward = np.exp(1j * angles)
    points, loads = radius * outward, pressure(angles) * width * radius * step
    normal, drag = loads * (-outward if inside else outward), friction * loads * turning * 1j * outward
    return SimpleNamespace(points=points, normal=normal, drag=drag, torque=abs(moment(points, drag)))


def posed(problem, seed, **givens):
    """A variant's givens in SI, and its keys: a number in SI, or the text of a choice."""
    variant = slipmark.variant(problem, seed=seed, givens=givens)
    given = SimpleNamespace(**{name: variant.values[name] for name in variant.problem.graph.givens})
    return given, {name: _answer(variant, name) for name in variant.key}


def _answer(variant, name):
    key, part = variant.key[name], variant.problem.parts[name]
    if part.yes_or_no:
        return key.text
    return part.options[option_order(part, variant.numbers)[round(key.value) - 1]].text if part.options else key.si


def by_row(problem, table, **givens):
    """The givens and keys for each row of a table, by the label that the statement prints."""
    seeds = {slipmark.variant(problem, seed=seed).shown(table): seed for seed in range(8)}
    return {label: posed(problem, seed, **givens) for label, seed in seeds.items()}


def every_part(**answers):
    """Equal to the keys only if it has all of them, so that no part goes untested."""
    return {name: answer if isinstance(answer, str) else close(answer) for name, answer in answers.items()}
