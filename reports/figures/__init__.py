"""Figures by name: `band_brakes.simple` is the function `simple` in friction/band_brakes.py."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from reports.figures.scene import Scene
from solvers.errors import ProblemError, suggestion

__all__ = ["Drawing", "Scene", "UndrawableError", "draw", "figure", "names"]


class UndrawableError(ProblemError):
    """The numbers are too far out of proportion for the figure."""


@dataclass(frozen=True)
class Drawing:
    """A finished figure: its SVG, its description in words, and any labels that found no clear place."""

    svg: str
    alt: str
    overlaps: tuple[str, ...]

    def collisions(self) -> list[str]:
        return list(self.overlaps)


Figure = Callable[[Scene], Drawing]
_FIGURES: dict[str, Figure] = {}


def figure(function: Figure) -> Figure:
    """Register a function as a figure, so that a problem file can name it."""
    _FIGURES[f"{function.__module__.rpartition('.')[2]}.{function.__name__}"] = function
    return function


@cache
def _load(family: str | None = None) -> list[str]:
    """Import the module of figures with this name, or every such module, and return the names of the figures."""
    found = []
    for subject in (each.name for each in iter_modules(__path__) if each.ispkg):
        for module in iter_modules(import_module(f"{__name__}.{subject}").__path__):
            if family in (None, module.name):
                import_module(f"{__name__}.{subject}.{module.name}")
                found.append(module.name)
    return sorted(name for name in _FIGURES if name.rpartition(".")[0] in found)


def names() -> list[str]:
    """List every figure that a problem file can name."""
    return _load()


def draw(name: str, scene: Scene) -> Drawing:
    """Draw the named figure from one variant's numbers."""
    if name not in _load(name.partition(".")[0]):
        raise ProblemError(f"There is no figure '{name}'.", suggestion(name, names()))
    try:
        return _FIGURES[name](scene)
    except ProblemError:
        raise
    except (ArithmeticError, ValueError, IndexError):
        cause = f"The figure '{name}' cannot be drawn with these numbers."
        raise UndrawableError(cause, "Keep the givens in believable proportions, or leave the figure out.") from None
