"""Figures by name: `band_brakes.simple` is the function `simple` in band_brakes.py, in any subject's folder.

The diagrams for its worked solutions are in that subject's free_bodies/. A module is imported when it is first needed.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from msgspec import Struct

from reports.figures.drafts import Drafts
from reports.figures.drawing import Drawing
from reports.figures.scene import Scene
from solvers.errors import ProblemError, suggestion

__all__ = [
    "Diagram",
    "Drawing",
    "Load",
    "Scene",
    "UndrawableError",
    "diagrams_for",
    "draw",
    "draw_diagrams",
    "drawer",
    "figure",
    "names",
]


class UndrawableError(ProblemError):
    """The numbers are too far out of proportion for the figure."""


class Load(Struct, frozen=True, gc=False):
    """A force (in newtons, at a point in metres) or an anticlockwise couple (in N·m) on a free body."""

    at: complex
    force: complex
    couple: float
    is_friction: bool


@dataclass(frozen=True)
class Diagram:
    """A drawing for a worked solution. It may give answers away, so it never goes on a worksheet."""

    drawing: Drawing
    caption: str
    """Plain text."""
    before: tuple[str, ...]
    """Names of steps. The diagram goes before the first of them that the solution shows."""
    loads: tuple[Load, ...] = ()


Figure = Callable[[Scene], Drawing]
Diagrams = Callable[[Scene], Iterable[Diagram]]
_DIAGRAMS: dict[Figure, list[Diagrams]] = {}
_FIGURES: dict[str, Figure] = {}


def figure(function: Figure) -> Figure:
    """Register a function as a figure, so that a problem file can name it."""
    name = f"{function.__module__.rpartition('.')[2]}.{function.__name__}"
    if name in _FIGURES and _FIGURES[name].__module__ != function.__module__:
        raise ImportError(f"{function.__module__} and {_FIGURES[name].__module__} both have the figure '{name}'.")
    _FIGURES[name] = function
    return function


def diagrams_for(*figures: Figure) -> Callable[[Diagrams], Diagrams]:
    """Register a function that yields the diagrams for the solution of any problem with one of these figures."""

    def register(function: Diagrams) -> Diagrams:
        for each in figures:
            _DIAGRAMS.setdefault(each, []).append(function)
        return function

    return register


@cache
def _load_diagrams(subject: str) -> None:
    """Import every module in a subject's `free_bodies` folder, if it has one."""
    if any(module.name == "free_bodies" for module in iter_modules(import_module(subject).__path__)):
        folder = import_module(f"{subject}.free_bodies")
        for module in iter_modules(folder.__path__):
            import_module(f"{folder.__name__}.{module.name}")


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
    return drawer(name)(scene)


def drawer(name: str) -> Figure:
    """Return a function that draws the named figure for any variants of one problem, and shares work among them."""
    drafts = Drafts(_figure_named(name))

    def drawn(scene: Scene) -> Drawing:
        with _refusing_wild_numbers(name):
            return drafts(scene).laid_out()

    return drawn


def draw_diagrams(name: str, scene: Scene) -> list[Diagram]:
    """Draw the diagrams for the worked solution of a problem that has the named figure."""
    function = _figure_named(name)
    _load_diagrams(function.__module__.rpartition(".")[0])
    with _refusing_wild_numbers(name):
        found = [diagram for diagrams in _DIAGRAMS.get(function, ()) for diagram in diagrams(scene)]
        for diagram in found:
            diagram.drawing.laid_out()
    return found


def _figure_named(name: str) -> Figure:
    if name not in _load(name.partition(".")[0]):
        raise ProblemError(f"There is no figure '{name}'.", suggestion(name, names()))
    return _FIGURES[name]


@contextmanager
def _refusing_wild_numbers(name: str) -> Iterator[None]:
    try:
        yield
    except ProblemError:
        raise
    except (ArithmeticError, ValueError, IndexError):
        cause = f"The figure '{name}' cannot be drawn with these numbers."
        raise UndrawableError(cause, "Keep the givens in believable proportions, or leave the figure out.") from None
