"""Figures by name: `band_brakes.simple` is the function `simple` in machines/band_brakes.py."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from slipmark.errors import ProblemError, suggestion
from slipmark.reports.figures import machines
from slipmark.reports.figures.scene import Scene

__all__ = ["Drawing", "Scene", "UndrawableError", "draw", "figure", "names"]


class UndrawableError(ProblemError):
    """The numbers are too far out of proportion for the figure."""


@dataclass(frozen=True)
class Drawing:
    """A finished figure, with the overlaps that its maker reported."""

    svg: str
    alt: str
    overlaps: tuple[str, ...]

    def collisions(self) -> list[str]:
        return list(self.overlaps)


Figure = Callable[[Scene], Drawing]
_FIGURES: dict[str, Figure] = {}


def figure(function: Figure) -> Figure:
    """Let problem files name this function."""
    _FIGURES[f"{function.__module__.removeprefix(machines.__name__ + '.')}.{function.__name__}"] = function
    return function


@cache
def _load(family: str | None = None) -> list[str]:
    found = [module.name for module in iter_modules(machines.__path__) if family in (None, module.name)]
    for name in found:
        import_module(f"{machines.__name__}.{name}")
    return sorted(name for name in _FIGURES if name.rpartition(".")[0] in found)


def names() -> list[str]:
    """Every figure that a problem file can name."""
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
