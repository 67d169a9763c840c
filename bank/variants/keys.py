"""The key of each draw, with every accepted way to it and the allowance around it."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, lru_cache
from typing import TypeVar

import numpy as np
from msgspec import Struct, structs
from numpy.typing import NDArray

from bank.problem import Part, Problem
from bank.variants.physical import Mask
from bank.variants.sampling import Numbers, take, to_si
from bank.variants.temperatures import rounding_for
from solvers.formulas.evaluation import Values
from solvers.graph.constants import textbook_constants, textbook_zeros
from solvers.graph.substitution import back_substitutions
from solvers.graph.workings import SAME, Batch, Edit, Working, scaled
from solvers.units.registry import Array

ZERO_FLOOR = 1e-3
"""In the part's unit. An answer this near to a key of zero is right, unless the problem itself is that small."""
ZERO_SHARE = 1e-4
"""For a small problem that distance is this share of the terms that cancel: far more than a calculator leaves."""
CELLS_AT_ONCE = 60_000
"""Workings × students in one evaluation: small enough to stay in the processor's cache."""

_SLACK = 1e-9
"""Relative. An answer exactly at the edge of its tolerance must not fail through binary arithmetic."""
_JITTER = 1e-9
"""Relative. The givens are moved by about this much, to see how far that moves a key."""
_RESIDUE_SHARE = 1e-4
"""A key that is less than this share of that move is an exact zero, with the residue of binary arithmetic."""

Element = TypeVar("Element", bound=np.generic)
PartCarry = Callable[[int, Array], Array]
"""Given a part's index and its values in the part's unit, the values that later steps go on with."""


def near(answer: Array, value: Array, relative: Array | float, floor: Array | float = 0.0) -> Mask:
    """Test whether an answer is within `relative` of a value, or within `floor` of it if that is wider."""
    with np.errstate(all="ignore"):
        reach = np.maximum(np.abs(value) * (relative + _SLACK), floor * (1 + _SLACK))
        return (np.abs(answer - value) <= reach) & (reach < np.inf)


def chunks(count: int, workings: int) -> Iterator[slice]:
    size = max(CELLS_AT_ONCE // max(workings, 1), 1)
    return (slice(start, start + size) for start in range(0, count, size))


def of_students(values: NDArray[Element], students: slice | NDArray[np.intp]) -> NDArray[Element]:
    """Pick from the last axis. Indexing with an array would turn the result on its side in memory, which is slow."""
    return values[..., students] if isinstance(students, slice) else values.take(students, axis=-1)


def column(values: Sequence[float]) -> Array:
    """One value a part, shaped to broadcast over workings and students."""
    return np.array(values, dtype=np.float64)[:, None, None]


class Answers:
    """Several workings of a problem, evaluated to an array of parts × workings × students, in the parts' units."""

    def __init__(self, problem: Problem, workings: Sequence[Working]) -> None:
        self.size = len(workings)
        self._parts = list(problem.parts.values())
        self._index = {name: at for at, name in enumerate(problem.parts)}
        self._batch = Batch(problem.graph, list(problem.parts), workings)

    def __call__(self, givens: Values, carry: PartCarry | None = None) -> Array:
        def in_si(name: str, value: Array) -> Array:
            shown = self._parts[self._index[name]].unit
            return shown.to_si(carry(self._index[name], shown.from_si(value))) if carry else value

        with np.errstate(all="ignore"):
            values = self._batch.run(givens, in_si if carry else None)
            for at, part in enumerate(self._parts):
                if part.unit.factor != 1 or part.unit.offset:
                    values[at] = part.unit.from_si(values[at])
        return values


class Keys(Struct, frozen=True):
    """Arrays of parts × 1 × students, in the parts' units, which broadcast against those of `Answers`."""

    accepted: Array
    """Parts × accepted workings × students. The first working is the key's own."""
    rounding_error: Array
    """How far three-figure working may move the key, relative to it."""
    constant_error: Array
    """How far the textbook constants move it, relative to it."""
    tolerance: Array
    """Relative. Within it an answer is right, whatever mistake lies near."""
    allowance: Array
    """The tolerance, widened where three-figure working needs it."""
    floor: Array
    """Absolute. It stands in for a relative allowance that would be smaller."""

    @property
    def value(self) -> Array:
        return self.accepted[:, :1]

    def take(self, students: slice | NDArray[np.intp]) -> "Keys":
        return Keys(*(of_students(each, students) for each in structs.astuple(self)))


class KeyMaker:
    """Works out one problem's `Keys` for any givens."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        graph, parts = problem.graph, list(problem.parts)
        self.routes: list[Working] = [
            (Edit(name, graph.steps[name].parse(route).substitute({name: SAME})),)
            for name in graph.sources(parts)
            for route in (graph.steps[name].routes if name in graph.steps else ())
        ]
        constants = textbook_constants(graph, parts)
        zeros = textbook_zeros(graph, parts)
        self.substitutions = list(back_substitutions(graph, parts))
        """Ways to an unknown from earlier answers. They differ from the key only where one of those is carried."""
        self._constants = slice(0, 1 + len(constants) + len(zeros))
        self._zeros = slice(1 + len(constants), self._constants.stop)
        together = [tuple(edit for route in self.routes for edit in route)] if len(self.routes) > 1 else []
        on_own_route: list[Working] = [(), *constants, *zeros, *self.substitutions]
        self.accepted = Answers(problem, [*on_own_route, *self.routes, *together])
        self.other_routes = slice(len(on_own_route), None)
        """Which of the accepted workings take another route."""
        # Each given moves by a different share, so that the moves cannot cancel.
        jitter = tuple(scaled(name, 1 + _JITTER * (at + 2) ** 0.5) for at, name in enumerate(graph.givens))
        self._jittered = Answers(problem, [jitter])
        self._rounding = rounding_for(problem)
        self._exact = column([part.exact for part in problem.parts.values()]) > 0
        self._whole = column([part.exact and not part.standard for part in problem.parts.values()]) > 0

    def exact(self, givens: Values) -> tuple[Array, Mask]:
        """Every accepted working's answers, and where the key is zero."""
        accepted = self.accepted(givens)
        # No draw is refused because 273 for 273.15 would change a choice or a count, so that must not change its key.
        accepted[:, self._zeros] = np.where(self._exact, accepted[:, :1], accepted[:, self._zeros])
        with np.errstate(all="ignore"):
            jitter = np.abs(self._jittered(givens) - accepted[:, :1])
            zero = ~self._exact & (np.abs(accepted[:, :1]) <= _RESIDUE_SHARE * jitter)
        accepted[:, :1][zero] = 0.0
        return np.where(self._whole, np.round(accepted), accepted), zero

    def __call__(self, givens: Values, *, for_screening: bool = False) -> Keys:
        """Work out the keys. `for_screening` leaves out what has no say in which draws are issued."""
        problem, parts = self._problem, list(self._problem.parts.values())
        accepted, zero = self.exact(givens)
        if for_screening:
            accepted[:, self._zeros] = accepted[:, :1]
        with np.errstate(all="ignore"):
            size = np.where(accepted[:, :1] == 0, np.where(self._exact, 1, np.inf), np.abs(accepted[:, :1]))
            moves = self._rounding.error(givens)[:, None] / column([part.unit.factor for part in parts])
            shifts = np.fmax.reduce(np.abs(accepted[:, self._constants] - accepted[:, :1]), axis=1, keepdims=True)
            rounding_error, constant_error = moves / size, shifts / size
        own = column([_own_tolerance(part) for part in parts])
        tolerance = np.broadcast_to(np.where(np.isnan(own), problem.tolerance, own), rounding_error.shape)
        widest = np.where(np.isnan(own), max(problem.max_tolerance, problem.tolerance), own)
        absolute = column([part.absolute for part in parts])
        least = self._zero_floor(givens) if zero.any() and not for_screening else ZERO_FLOOR
        floor = np.where(zero & (absolute == 0), np.fmax(moves, least), absolute)
        allowance = np.fmin(np.fmax(rounding_error, tolerance), widest)
        return Keys(accepted, rounding_error, constant_error, tolerance, allowance, floor)

    def _zero_floor(self, givens: Values) -> Array:
        """Find how near to zero an answer must be, from the size of the terms that cancel.

        That size is the most by which any one given moves the key, over the share by which the given is moved. Where
        none moves it, as in a product with a zero, it is the size of the least quantity of the same dimension.
        """
        graph, parts = self._problem.graph, self._problem.parts.values()
        values = graph.solve(givens)
        with np.errstate(all="ignore"):
            moved = self._each_jittered(givens)
            sizes = np.fmax.reduce(np.abs(moved - moved[:, :1]), axis=1, keepdims=True) / _JITTER
            for at, part in enumerate(parts):
                least = np.array(np.inf)
                for name in graph.sources([part.name]):
                    if graph.units[name].dimension == part.unit.dimension:
                        least = np.fmin(least, np.where(values[name] == 0, np.inf, np.abs(values[name])))
                sizes[at] = np.where(sizes[at] > 0, sizes[at], least / part.unit.factor)
        return np.asarray(np.fmin(ZERO_SHARE * sizes, ZERO_FLOOR))

    @cached_property
    def _each_jittered(self) -> Answers:
        graph = self._problem.graph
        return Answers(self._problem, [(), *((scaled(name, 1 + _JITTER),) for name in graph.givens)])


def _own_tolerance(part: Part) -> float:
    """Give the relative tolerance that a part sets for itself, or NaN if it takes the problem's."""
    if part.exact:
        return 0
    return np.nan if part.relative is None else part.relative


@lru_cache(maxsize=256)
def key_maker(problem: Problem) -> KeyMaker:
    return KeyMaker(problem)


def key_values(problem: Problem, numbers: Numbers, count: int) -> Array:
    """Many students' keys from their givens as shown, as an array of parts × students."""
    givens, maker = to_si(problem, numbers, count), key_maker(problem)
    found = [maker.exact(take(givens, chunk))[0][:, 0] for chunk in chunks(count, maker.accepted.size)]
    return np.concatenate(found, axis=1) if found else np.zeros((len(problem.parts), 0))
