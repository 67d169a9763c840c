"""The subjects' reference solvers and shared mistakes, by the names that problem files give them.

A subject is any folder of this package that is not part of the engine. Only the module that a problem names is
imported, so that a command starts no slower as subjects are added. For the same reason this does without `pathlib`.
"""

# ruff: noqa: PTH110, PTH112, PTH118, PTH120, PTH208
import os
from collections import defaultdict
from functools import cache
from importlib import import_module

from solvers.errors import ProblemError, suggestion
from solvers.graph.steps import Solver, Step
from solvers.mistakes.catalogue import GENERIC, Mistake

ENGINE = frozenset(("formulas", "graph", "mistakes", "units"))
_FOLDER = os.path.dirname(__file__)


@cache
def _modules() -> dict[str, list[str]]:
    """The full names of the subjects' modules, by their short name. Several subjects may have a `relations`."""
    found = defaultdict(list)
    for subject in sorted(os.listdir(_FOLDER)):
        folder = os.path.join(_FOLDER, subject)
        if subject not in ENGINE and subject[0] not in "._" and os.path.isdir(folder):
            for file in sorted(os.listdir(folder)):
                module, _, suffix = file.partition(".")
                is_package = not suffix and os.path.exists(os.path.join(folder, file, "__init__.py"))
                if is_package or (suffix == "py" and module != "__init__"):
                    found[module].append(f"{__package__}.{subject}.{module}")
    return dict(found)


def _shared_mistakes() -> dict[str, Mistake]:
    modules = map(import_module, _modules().get("mistakes", ()))
    return {name: each for module in modules for name, each in getattr(module, "SHARED_MISTAKES", {}).items()}


CATALOGUE = GENERIC | _shared_mistakes()
"""Every mistake that is not defined beside a single step, by id."""


def _solvers(module: str) -> dict[str, Solver]:
    found: dict[str, Solver] = {}
    for full_name in _modules().get(module, ()):
        for name, value in vars(import_module(full_name)).items():
            is_solver = isinstance(value, tuple) and value and all(isinstance(each, Step) for each in value)
            if is_solver and name[0] != "_" and found.setdefault(f"{module}.{name.lower()}", value) != value:
                raise ProblemError(f"Two subjects have a solver '{module}.{name.lower()}'.", "Rename one of them.")
    return found


def all_solvers() -> dict[str, Solver]:
    return {name: steps for module in _modules() for name, steps in _solvers(module).items()}


def solver(name: str) -> Solver:
    """Find a solver: `band_brakes.simple` is the tuple `SIMPLE` in the module `friction.band_brakes`."""
    found = _solvers(name.partition(".")[0])
    if name not in found:
        raise ProblemError(f"There is no solver '{name}'.", suggestion(name, all_solvers()))
    return found[name]
