"""The forces where two surfaces rub, with the problem's own symbols for them."""

from typing import NamedTuple

from reports.figures import Scene
from reports.figures.scene import product

NORMAL_FORCE = "R_N"
"""The symbol for a normal force that the solution does not name."""
SLICES = 48
"""A spread load is added up in this many slices, which is accurate to better than 0.1%."""


class Contact(NamedTuple):
    normal: float
    friction: float
    normal_text: str
    friction_text: str


def coefficient_name(scene: Scene) -> str:
    """Return the name of the friction coefficient that the solution uses in its balance of forces."""
    names = ("equivalent_friction_coefficient", "virtual_friction", "thread_friction")
    return next((name for name in names if name in scene), "friction_coefficient")


def contact(scene: Scene, normal: str, size: float | None = None) -> Contact:
    """Return the normal force with this name and its full friction. `size` is for a force that is not a step."""
    size, coefficient = scene[normal] if size is None else size, coefficient_name(scene)
    symbol = scene.symbol(normal, NORMAL_FORCE)
    return Contact(size, scene[coefficient] * size, symbol, product(scene.symbol(coefficient), symbol))


def slice_middles(start: float, end: float, count: int = SLICES) -> list[float]:
    return [start + (end - start) * (each + 0.5) / count for each in range(count)]
