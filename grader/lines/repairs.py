"""Single changes to a student's line, and the test of whether one makes it right at every point.

The words say where to look in the student's own line. They never say what to put there.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from bank.variants.physical import Mask
from grader.lines.matching import Matching
from grader.lines.parsing import Line
from grader.lines.quantities import Points
from solvers.formulas.grammar import GRAVITY, Formula
from solvers.mistakes.algebra import PRODUCTS, SUMS, terms
from solvers.units.registry import Array

SAME_SHAPE = 2e-6
"""Two formulas have one shape if their ratio varies by less than this over the points."""
SAME_SIZE = 0.004
"""It allows for a constant that was rounded."""
MAX_QUOTED = 100

_SAME_UNIT = np.ones((1, 1))
_OTHER_UNITS = np.array([1e-9, 1e-6, 1e-3, 1e3, 1e6, 1e9, 12, 1 / 12])[:, None]
_ANY_UNIT = np.vstack([_SAME_UNIT, _OTHER_UNITS, [[1e12], [1e-12]]])
"""A change of dimension also changes the conversion that the line needs."""
_TWICE_OR_HALF = np.array([[2], [0.5]])
_ANGLE_UNITS = np.array([math.pi / 180, math.pi / 30, math.tau, 60])[:, None] ** np.array([1, -1])
_OTHER_CONSTANTS = np.array([3, 4, 8, 1.5, 4 / 3, math.pi, math.tau, GRAVITY])[:, None] ** np.array([1, -1])
_POWERS = (1 / 3, 1 / 2, 1, 2, 3, 4)
_ALIKE = (("sin", "cos", "tan"), ("asin", "acos", "atan"), ("ln", "log10"))

WORDS = {
    "angle-mode": "Check whether the angle in {} is in degrees or in radians, and set your calculator to match.",
    "bracket": "Check the bracket in {}.",
    "divisor": "Check the bracket in {}, and which of its numbers should divide.",
    "sign": "Check the signs in {}.",
    "extra-term": "Check whether the term {} belongs in your line.",
    "power-of-sum": "Check {}: a power of a sum is not the sum of the powers.",
    "function": "Check which function belongs in {}.",
    "unit": "Check the unit of {} in your line.",
    "two": "Check {} in your line: a factor of 2 is missing there, or is one too many.",
    "constants": "Check the constants in {}.",
    "swapped": "Check the places of {} in your line.",
    "upside-down": "Check which way up {} should be.",
    "side": "Check whether your line should multiply or divide by {}.",
    "power": "Check the power of {} in your line.",
    "times-for-power": "Check whether {} should be a factor or a power in your line.",
    "extra-factor": "Check whether the factor {} belongs in your line.",
    "quantity": "In your line, {} stands where another quantity belongs.",
    "step": "Check how you worked out {}. The rest of your line is right.",
    "missing-term": "Something should be added to {} in your line, or taken from it.",
    "missing-factor": "A factor is missing from {} in your line.",
    "factors": "Check the factors in {}: one is missing, or does not belong.",
}
"""By the kind of repair. Where two kinds both mend a line, the earlier is the plainer."""


class Repair(NamedTuple):
    kind: str
    about: tuple[Formula, ...]
    """What its words quote."""
    values: Array
    """Ways × points: what stands in the place of the node."""


def has_shape_of(values: Array, keys: Array) -> Mask:
    """Find, as ways × routes, where a line is a constant multiple of a key."""
    ratios = np.atleast_2d(values)[:, None] / keys
    found: Mask = np.abs(ratios / ratios[..., :1] - 1).max(axis=2) < SAME_SHAPE
    return found


def is_key(values: Array, keys: Array) -> Mask:
    """Find the ways in which a line equals one of the keys at every point."""
    values = np.atleast_2d(values)
    found = np.abs(values[:, :1] / keys[:, 0] - 1) < SAME_SIZE
    return np.asarray((found & has_shape_of(values, keys) if found.any() else found).any(axis=1))


class MatchedLine:
    """One line under one matching, with the value of each of its nodes."""

    def __init__(self, line: Line, matching: Matching, points: Points) -> None:
        self.line, self.matching, self.points = line, matching, points
        self.keys = points.keys / line.scale
        self._still = np.ones(self.keys.shape[1])
        self._values: dict[int, Array] = {}
        self._parents: dict[int, Formula] = {}
        self.value = self._work(line.tree)

    def mends(self, nodes: Sequence[Formula], values: Array) -> Mask:
        """Find which of these values, put in the place of all these nodes, make the line right."""
        found = is_key(self._with({id(node): values for node in nodes}), self.keys)
        if found.any():
            # A tiny factor can make a whole term vanish, and then any other tiny value would do as well.
            for share in (0.5, 2):
                found &= ~is_key(self._with({id(node): share * values for node in nodes}), self.keys)
        return found

    def repairs(self) -> list[Repair]:
        """Find the single changes that make the line right, the plainest first.

        A value that was keyed in twice is changed in both places, and in each alone.
        """
        alike = defaultdict(list)
        for node in self._sites(self.line.tree):
            alike[node.operator, self._of(node).tobytes()].append(node)
        found = [*self._swaps(), *self._sines_for_cosines()]
        for nodes in alike.values():
            tried = list(self._changes(nodes[0]))
            if not tried:
                continue
            rows = [np.atleast_2d(each.values * self._still) for each in tried]
            owners, values = np.repeat(np.arange(len(tried)), [len(each) for each in rows]), np.vstack(rows)
            for places in [nodes, *([each] for each in nodes if len(nodes) > 1)]:
                found += [tried[at] for at in dict.fromkeys(owners[self.mends(places, values)].tolist())]
        kinds = list(WORDS)
        # A missing factor could go anywhere in its product, so the whole product is quoted.
        return sorted(found, key=lambda each: (kinds.index(each.kind), self._breadth(each)))

    def _breadth(self, repair: Repair) -> int:
        size = sum(len(list(each.nodes())) for each in repair.about)
        return -size if repair.kind in ("factors", "missing-factor", "missing-term") else size

    def _work(self, node: Formula) -> Array:
        self._parents.update({id(each): node for each in node.operands})
        if node.operands:
            value: Array = self.line.operation(node.operator)(*map(self._work, node.operands))
        else:
            value = self.matching[node.text].values if node.operator == "name" else node.value * self._still
        self._values[id(node)] = value
        return value

    def _of(self, node: Formula) -> Array:
        return self._values[id(node)]

    def _with(self, changed: dict[int, Array]) -> Array:
        """Work out again only what lies above the changed nodes."""
        stale = set()
        for at in changed:
            while at in self._parents:
                stale.add(at := id(self._parents[at]))

        def value(node: Formula) -> Any:
            if id(node) in stale:
                return self.line.operation(node.operator)(*map(value, node.operands))
            return changed.get(id(node), self._of(node))

        return np.asarray(value(self.line.tree))

    def _sites(self, node: Formula) -> Iterator[Formula]:
        """Yield each whole sum, whole product, power, function and number."""
        yield node
        inner: Sequence[Formula] = node.operands
        if node.operator in (*SUMS, *PRODUCTS):
            inner = [each for each, _ in (terms(node) if node.operator in SUMS else _chain(node))]
        for each in inner:
            yield from self._sites(each)

    def _varies(self, node: Formula) -> bool:
        return bool((self._of(node) != self._of(node)[0]).any())

    def _changes(self, node: Formula) -> Iterator[Repair]:
        if node.operator in SUMS:
            yield from self._of_sum(node)
        elif node.operator in PRODUCTS:
            yield from self._of_product(node)
        elif node.operator in ("^", "sqrt"):
            yield from self._of_power(node)
        elif node.operands:
            yield from self._of_function(node)
        if self._varies(node):
            yield from self._of_value(node)

    def _of_value(self, node: Formula) -> Iterator[Repair]:
        value, about = self._of(node), (node,)
        yield Repair("unit", about, value * _OTHER_UNITS)
        yield Repair("two", about, value * _TWICE_OR_HALF)
        if node.operator in PRODUCTS:
            yield Repair("constants", about, value * _OTHER_CONSTANTS.reshape(-1, 1))
        if node.operator != "^":
            yield Repair("power", about, np.vstack([value**power * _ANY_UNIT for power in (2, 3, 0.5)]))
        others = self.points.quantities
        quantity = self.matching[node.text].quantity if node.operator == "name" else None
        if quantity:
            if not any(quantity.dimension[:2]):
                yield Repair("unit", about, value * _ANGLE_UNITS.reshape(-1, 1))
            alike = np.vstack([each.forms for each in others if each.dimension == quantity.dimension])
            yield Repair("quantity", about, alike[[self._could_replace(value, each) for each in alike]])
        if quantity and quantity.is_exact:
            yield Repair("missing-term", about, np.vstack([value + alike, value - alike, alike - value]))
            turns = np.array([[180], [360], [1]]) if not any(quantity.dimension) else np.array([[273.15]])
            yield Repair("missing-term", about, np.vstack([turns - value, turns + value, value - turns]))
        if node.operator in SUMS:
            yield Repair("unit", about, value * _ANGLE_UNITS.reshape(-1, 1))
        is_sound = has_shape_of(value, np.array([each.forms[0] for each in others])).any()
        if node.operands and node is not self.line.tree and not is_sound and len(self.line.quote(node)) <= MAX_QUOTED:
            uses = self.points.depends_on(value)
            steps = [each.forms for each in others if not each.is_exact and len(uses & each.uses) * 2 > len(uses)]
            yield from [Repair("step", about, np.vstack(steps))] if steps else []
        parent = self._parents.get(id(node))
        if parent is None or parent.operator not in PRODUCTS or node.operator in SUMS:
            forms = np.vstack([each.forms for each in others])
            yield Repair("missing-term", about, np.vstack([value + forms, value - forms]))
            # To divide by something that the line already holds may be to take a stray factor out.
            held = self.points.depends_on(value)
            is_new = np.array([not each.uses <= held for each in others for _ in each.forms])
            for kind, some in (("missing-factor", forms[is_new]), ("factors", forms[~is_new])):
                yield Repair(kind, about, np.vstack([value * some, value / some]))

    def _could_replace(self, value: Array, other: Array) -> bool:
        """A quantity that is worked out from this one does not replace it: the line has stopped short of it."""
        return not self.points.depends_on(value) < self.points.depends_on(other)

    def _of_sum(self, node: Formula) -> Iterator[Repair]:
        total, items = self._of(node), terms(node)
        signed = [self._of(term) * sign for term, sign in items]
        yield Repair("sign", (node,), np.array([-total, *(total - 2 * each for each in signed)]))
        for (term, _), value in zip(items, signed, strict=True):
            yield Repair("extra-term", (term,), np.array([total - value, value - total]))
        for at, (term, sign) in enumerate(items):
            # a·b + c for a·(b + c), and b + c/a for (b + c)/a.
            factors = [self._of(each) ** power for each, power in _chain(term)]
            for cut in range(1, len(factors)):
                head, tail = np.prod(factors[:cut], axis=0) * sign, np.prod(factors[cut:], axis=0)
                for end in range(at + 2, len(items) + 1):
                    after = sum(signed[at + 1 : end])
                    joined = head / (1 / tail + after) if _chain(term)[cut][1] < 0 else head * (tail + after)
                    yield Repair("bracket", (node,), total - signed[at] - after + joined)
                for start in range(at):
                    before = sum(signed[start:at])
                    yield Repair("bracket", (node,), total - signed[at] - before + (before + head) * tail)
            if sign < 0 and at + 2 < len(items):
                yield Repair("bracket", (node,), total - 2 * sum(signed[at + 1 :]))
        if len(items) > 1 and all(term.operator == "^" for term, _ in items):
            bases, power = [(self._of(term.operands[0]), sign) for term, sign in items], items[0][0].operands[1]
            yield Repair("power-of-sum", (node,), sum(base * sign for base, sign in bases) ** self._of(power))
            for other in _POWERS[2:]:
                yield Repair("power", (node,), sum(base**other * sign for base, sign in bases) * _ANY_UNIT)
        elif len(items) > 1:
            squares = np.sum([each * np.abs(each) for each in signed], axis=0)
            yield Repair("power-of-sum", (node,), np.sqrt(squares))

    def _of_product(self, node: Formula) -> Iterator[Repair]:
        whole, items = self._of(node), _chain(node)
        factors = [self._of(each) ** power for each, power in items]
        for at, (factor, power) in enumerate(items):
            # a/b·c for a/(b·c).
            for end in range(at + 1, len(items)) if power < 0 else ():
                if items[end][1] < 0:
                    break
                yield Repair("divisor", (node,), whole / np.prod(factors[at + 1 : end + 1], axis=0) ** 2)
            # a/b² for (a/b)².
            for start in range(at) if factor.operator == "^" else ():
                left_out = np.prod(factors[start:at], axis=0)
                if any(self._varies(each) for each, _ in items[start:at]) and not self._varies(factor):
                    yield Repair("bracket", (node,), whole * left_out ** (self._of(factor.operands[1]) - 1))
            if self._varies(factor):
                yield Repair("side", (factor,), whole / factors[at] ** 2 * _ANY_UNIT)
                yield Repair("extra-factor", (factor,), whole / factors[at] * _ANY_UNIT)
            if at and power > 0 and self._varies(factor):
                yield Repair(
                    "times-for-power",
                    (factor,),
                    np.prod(factors[:at], axis=0) ** factors[at] * np.prod(factors[at + 1 :], axis=0),
                )
        if any(power < 0 and self._varies(each) for each, power in items):
            yield Repair("upside-down", (node,), _ANY_UNIT / whole)

    def _of_power(self, node: Formula) -> Iterator[Repair]:
        base = node.operands[0]
        if self._varies(base):
            yield Repair("power", (base,), np.vstack([self._of(base) ** power * _ANY_UNIT for power in _POWERS]))
        if base.operator in SUMS and node.operator == "^":
            power = self._of(node.operands[1])
            parted = np.sum([self._of(term) ** power * sign for term, sign in terms(base)], axis=0)
            yield Repair("power-of-sum", (node,), parted)

    def _of_function(self, node: Formula) -> Iterator[Repair]:
        inner = self._of(node.operands[0])
        other_mode = self.line._replace(in_degrees=not self.line.in_degrees)
        yield Repair("angle-mode", (node,), other_mode.operation(node.operator)(inner))
        for function in next((each for each in _ALIKE if node.operator in each), ()):
            yield Repair("function", (node,), self.line.operation(function)(inner))

    def _sines_for_cosines(self) -> Iterator[Repair]:
        calls = [node for node in self.line.tree.nodes() if node.operator in ("sin", "cos")]
        others = {"sin": self.line.operation("cos"), "cos": self.line.operation("sin")}
        value = self._with({id(node): others[node.operator](self._of(node.operands[0])) for node in calls})
        if calls and is_key(value, self.keys).any():
            yield Repair("function", tuple(calls[:2]), value)

    def _swaps(self) -> Iterator[Repair]:
        """Two quantities of one dimension that have changed places."""
        places = defaultdict(list)
        for node in self.line.tree.nodes():
            if node.operator == "name" and (quantity := self.matching[node.text].quantity):
                places[quantity.dimension, self._of(node).tobytes()].append(node)
        for (first, ones), (second, others) in combinations(places.items(), 2):
            if first[0] == second[0]:
                changed = {id(each): self._of(others[0]) for each in ones}
                changed |= {id(each): self._of(ones[0]) for each in others}
                if is_key(value := self._with(changed), self.keys).any():
                    yield Repair("swapped", (ones[0], others[0]), value)


def _chain(node: Formula) -> list[tuple[Formula, int]]:
    """List a product's factors as they were keyed in, with the power 1 or -1. A bracket stays whole."""
    if node.operator not in PRODUCTS:
        return [(node, 1)]
    return [*_chain(node.operands[0]), (node.operands[1], 1 if node.operator == "*" else -1)]
