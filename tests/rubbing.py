"""For the tests of clutches and thrust bearings: a face summed ring by ring, and a variant's numbers in SI."""

from functools import cache
from math import pi, sin
from types import SimpleNamespace

import numpy as np
import pytest

import slipmark

RINGS = 4000


def face(inner, outer, pressure, semi_angle=pi / 2):
    """The forces on a turned face, and its torque for μ = 1, from its normal pressure as a function of radius."""
    width = (outer - inner) / RINGS
    radii = inner + width * (np.arange(RINGS) + 0.5)
    normal = pressure(radii) * 2 * pi * radii * width / sin(semi_angle)
    return SimpleNamespace(normal=normal.sum(), axial=normal.sum() * sin(semi_angle), torque=(normal * radii).sum())


def uniform(pressure=1.0):
    return lambda radius: pressure + 0 * radius


def worn(pressure=1.0, at=1.0):
    return lambda radius: pressure * at / radius


def torque_per_force(inner, outer, pressure, semi_angle=pi / 2):
    found = face(inner, outer, pressure, semi_angle)
    return found.torque / found.axial


def close(value):
    return pytest.approx(value, rel=1e-5)


@cache
def drawn(problem):
    return slipmark.variant(problem, seed=1)


def numbers(problem):
    """The givens and the keys of one variant. Radii are added where diameters are given."""
    variant = drawn(problem)
    givens = {name: variant.values[name] for name in variant.givens}
    radii = {name.replace("diameter", "radius"): value / 2 for name, value in givens.items() if "diameter" in name}
    return SimpleNamespace(**givens, **radii), SimpleNamespace(**{name: key.si for name, key in variant.key.items()})


def named(problem, part, wrong):
    """The mistakes that are named for an answer, which `wrong` works out in SI from the givens and the keys."""
    variant = drawn(problem)
    key = variant.key[part]
    typed = f"{wrong(*numbers(problem)) * key.value / key.si:.5g} {key.unit}"
    return {mistake for ids in slipmark.check(variant, {part: typed}).parts[part].explanations for mistake in ids}
