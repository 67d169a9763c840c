"""The mistakes that nobody listed: generic edits of every step and given of a solution.

None of these takes part in screening draws, so they can grow without changing anyone's numbers.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache

from msgspec.structs import replace

from solvers.formulas.dimensions import dimension_of
from solvers.formulas.grammar import Formula, apply, named, number
from solvers.formulas.miscopying import MISREADINGS, SWAPS
from solvers.graph.solution import Graph
from solvers.graph.workings import EDIT_RANK, FORMULA_RANK, SAME, Edit, Hypothesis, in_shown_unit, scaled, sites
from solvers.mistakes.algebra import PRODUCTS
from solvers.mistakes.catalogue import GENERIC
from solvers.mistakes.edits import PI, RARE, UNUSUAL, USUAL, Change, Context, Size, changes
from solvers.mistakes.gravity import g_beside
from solvers.mistakes.lookalikes import Lookalikes
from solvers.mistakes.working_units import METRES, likely_working_units
from solvers.units.registry import DIMENSIONLESS, Dimension, Unit, unit

_SPECIFIC = (
    "diameter-as-radius", "radius-as-diameter", "half-dropped", "missing-2pi", "ratio-inverted", "square-dropped",
    "root-dropped", "sin-cos-swapped",
)  # fmt: skip
"""Edits with these ids say more than the others do, so they rank with the mistakes of the catalogue."""
_LETTERED = re.compile(r"([dDrR])(\d+|_\w+)?")


class Editor:
    """The generic edits of the solution that leads to some wanted steps."""

    def __init__(self, graph: Graph, wanted: Sequence[str]) -> None:
        self._graph, self._wanted = graph, wanted
        self._names = graph.sources(wanted)
        self._dimensions = graph.dimensions
        self._systems = likely_working_units(graph, wanted)
        self._lookalikes = Lookalikes(graph, wanted)
        prefix = 1000 if METRES in self._systems else 12
        self._context = Context(cache(self._dimension), cache(self._sizes), self._opened, self._is_diameter, prefix)
        angles = (node for _, node in sites(graph, self._names, bound=False) if node.operator in ("sin", "cos"))
        pure = [name for name in self._names if not graph.units[name].text and self._dimensions[name] == DIMENSIONLESS]
        self._strays = [
            *(named(name) for name in pure if name in graph.givens or name in wanted),
            *dict.fromkeys(angles),
        ]

    def of_solution(self) -> list[Hypothesis]:
        """List every generic edit: of each step, of several steps alike, and of each given."""
        steps = [name for name in self._names if name in self._graph.steps]
        first_unknowns = [
            name for name in steps if name == next(n for n in steps if n in self._graph.solved_with(name))
        ]
        found = [each for step in first_unknowns for each in self.of_step(step)]
        found += _made_twice_in_a_step(found)
        found += _made_throughout(found, self._graph.units)
        found += self._lookalikes.exchanged_throughout(steps)
        found += [each for step in steps for each in self._lookalikes.in_one_place(step)]
        for name in self._names:
            if name in self._graph.givens:
                found += self.of_given(name)
        return found + list(_neglected(self._graph, steps))

    def of_step(self, step: str) -> Iterator[Hypothesis]:
        """Yield the generic edits of one step's formula. For an unknown, they are the edits of its equations."""
        tree = self._graph.steps[step].tree
        for node, change in (*changes(tree, self._context), *self._wrong_sizes(step)):
            yield _hypothesis(change, Edit(step, change.replacement, node))
            stops_short = node is tree and step in self._wanted and tree.operands == (change.replacement,)
            if stops_short and change.mistake == "wrong-function":
                # To leave out the last function is also to hand in its argument, such as μθ for e^(μθ).
                yield _hypothesis(replace(change, mistake="other-answer"), Edit(step, change.replacement, node))
        yield from self._lookalikes.in_formula(step)
        if not self._graph.steps[step].equations:
            yield from self._stray_factors(step)
            yield from self._lookalikes.taken_as_equal(step)

    def of_given(self, given: str) -> Iterator[Hypothesis]:
        """Yield the ways of taking one given down wrongly."""
        shown, label = self._graph.units[given], self._graph.label(given)
        if_you, advice = f"miscopy a digit of the {label}", f"It is {{{{ {given} }}}}."
        for template, weight in _miscopies(shown):
            working = (Edit(given, template),)
            yield Hypothesis(GENERIC["given-miscopied"], working, if_you, advice, EDIT_RANK, weight=weight)
        if shown.offset:
            # For any other given this is a wrong sign of a term or of the answer. But −12 °C is not negative in kelvin.
            working, if_you = (Edit(given, in_shown_unit(apply("abs", SAME), shown)),), f"lose the minus of the {label}"
            yield Hypothesis(GENERIC["given-miscopied"], working, if_you, advice, EDIT_RANK)
        else:
            factors = {2.0: "double {}", 0.5: "halve {}"}
            if any(shown.dimension == unit(each).dimension for each in ("V", "A")):
                # A peak value is taken for the root mean square, or the reverse.
                factors |= {2**0.5: "multiply {} by √2", 0.5**0.5: "divide {} by √2"}
            for factor, action in factors.items():
                if_you, advice = action.format(f"the {label} ({{{{ {given} }}}})"), "It goes in as it stands."
                working = (scaled(given, factor),)
                yield Hypothesis(GENERIC["factor-extra"], working, if_you, advice, EDIT_RANK, weight=UNUSUAL)

    def _wrong_sizes(self, step: str) -> Iterator[tuple[Formula, Change]]:
        """Yield each radius doubled, and each radius or diameter halved."""
        for name in self._graph.steps[step].tree.names():
            node = named(name)
            if self._graph.kinds[name] == "radius":
                note = "That is a diameter, where a radius belongs."
                yield node, Change("diameter-as-radius", apply("*", 2, node), note, (node,), UNUSUAL)
            if self._graph.kinds[name] != "plain":
                yield (
                    node,
                    Change("radius-as-diameter", apply("/", node, 2), "{} should not be halved.", (node,), UNUSUAL),
                )

    def _stray_factors(self, step: str) -> Iterator[Hypothesis]:
        strays = [(number(2), USUAL), (PI, RARE)]
        known_at = self._lookalikes.known_at
        strays += [(each, RARE) for each in self._strays if all(known_at(name, step) for name in each.names())]
        # Only a mass or a force is taken for the other.
        if self._dimensions[step][1]:
            strays.append((g_beside(self._graph.units[step]), RARE))
        # These are put in words, since the student's formula would hold the whole of the right one.
        label, advice = self._graph.label(step), "No such factor belongs there."
        for stray, weight in strays:
            for operator, verb, by_two in (("*", "multiply", "double"), ("/", "divide", "halve")):
                if_you = f"{by_two} the {label}" if stray.is_number(2) else f"{verb} the {label} by {{}}"
                working = (Edit(step, apply(operator, SAME, stray)),)
                yield Hypothesis(
                    GENERIC["factor-extra"], working, if_you, advice, EDIT_RANK, weight=weight, about=(stray,)
                )

    def _dimension(self, node: Formula) -> Dimension:
        return dimension_of(node, self._dimensions)

    def _sizes(self, node: Formula) -> list[Size]:
        dimension = self._context.dimension(node)
        found = {system.size(dimension): system.words for system in reversed(self._systems)}
        if node.operator == "name" and not (shown := self._graph.units[node.text]).angle and not shown.offset:
            found.setdefault(float(f"{shown.factor:.9g}"), f"with the {self._graph.label(node.text)} in {shown.pretty}")
        elif dimension != DIMENSIONLESS and (own := self._only_unit(node)):
            # In 1/f − 1/u, with both lengths in cm, the working is in cm.
            power = next(a / b for a, b in zip(dimension, own.dimension, strict=True) if b)
            found.setdefault(float(f"{own.factor**power:.9g}"), f"in {own.pretty}")
        share, has_dimension = 1 / len(found), dimension != DIMENSIONLESS
        return [Size(factor, share, words if len(found) > 1 else "", has_dimension) for factor, words in found.items()]

    def _only_unit(self, node: Formula) -> Unit | None:
        """Find the unit of all the values in a formula, if they are givens and share one."""
        names = node.names()
        has_a_constant_with_a_unit = any(each.unit or each.text == "g" for each in node.nodes())
        if has_a_constant_with_a_unit or not all(name in self._graph.givens for name in names):
            return None
        shown = {self._graph.units[name] for name in names}
        if len(shown) != 1:
            return None
        own = shown.pop()
        return None if own.angle or own.offset or own.dimension == DIMENSIONLESS else own

    def _opened(self, node: Formula) -> Formula:
        hidden = node.operator == "name" and node.text in self._graph.steps and node.text not in self._wanted
        return self._graph.steps[node.text].tree if hidden else node

    def _is_diameter(self, node: Formula) -> bool:
        if node.operator in ("+", "-"):
            return all(map(self._is_diameter, node.operands))
        return node.operator == "name" and self._graph.kinds[node.text] == "diameter"


@lru_cache(maxsize=256)
def _miscopies(shown: Unit) -> list[tuple[Formula, float]]:
    """List the templates that miscopy a number which is written in this unit, each with its weight."""
    ways = [(apply("miscopy", SAME, way), USUAL) for way in SWAPS]
    ways += [(apply("miscopy", SAME, way), RARE) for way in MISREADINGS]
    ways += [(apply(operator, SAME, 10), RARE) for operator in PRODUCTS]
    return [(in_shown_unit(template, shown), weight) for template, weight in ways]


def _hypothesis(change: Change, edit: Edit) -> Hypothesis:
    rank = FORMULA_RANK if change.mistake in _SPECIFIC else EDIT_RANK
    return Hypothesis(
        GENERIC[change.mistake],
        (edit,),
        "",
        change.note,
        rank,
        weight=change.weight,
        about=change.about,
        worked_in=change.worked_in,
        upsets_dimensions=change.upsets_dimensions,
    )


def _neglected(graph: Graph, steps: Sequence[str]) -> Iterator[Hypothesis]:
    """Yield each given taken as zero, where that takes out more than the one term that an edit can."""
    nodes = [node for step in steps for node in graph.steps[step].tree.nodes()]
    places = Counter(node.text for node in nodes if node.operator == "name")
    in_sums = {name for node in nodes if node.operator in ("+", "-") for name in node.names()}
    for given in graph.sources(name for name in in_sums if name in graph.units):
        if given in graph.givens and places[given] > 1 and not graph.units[given].offset:
            if_you, advice = f"neglect the {graph.label(given)}", f"It is {{{{ {given} }}}}, and it matters here."
            yield Hypothesis(GENERIC["term-dropped"], (scaled(given, 0),), if_you, advice, EDIT_RANK)


def _made_twice_in_a_step(singles: Sequence[Hypothesis]) -> list[Hypothesis]:
    """Someone who takes a³ − b³ for (a − b)³ does the same to the a² − b² below it."""
    groups: dict[tuple[str, str], list[Hypothesis]] = defaultdict(list)
    for each in singles:
        if each.mistake.id == "power-of-sum":
            groups[each.working[0].target, each.advice].append(each)
    repeated = (group for group in groups.values() if len(group) > 1)
    return [group[0].but(working=tuple(each.working[0] for each in group)) for group in repeated]


def _made_throughout(singles: Sequence[Hypothesis], units: Mapping[str, Unit]) -> list[Hypothesis]:
    """Where the same change can be made to several steps, make it to all of them.

    It is the same change if it is about the same quantity, or if the two formulas have one shape, as for two shoes.
    """
    numbers: dict[object, int] = {}

    @cache
    def shape(node: Formula) -> int:
        """Number the shapes, since a number is far quicker to compare than a tree."""
        if node.operator == "name":
            return numbers.setdefault(units[node.text].text if node.text in units else node.text, len(numbers))
        return numbers.setdefault(
            (node.operator.replace("-", "+"), node.text, *map(shape, node.operands)), len(numbers)
        )

    groups: dict[object, dict[str, Hypothesis]] = defaultdict(dict)
    seen: Counter[object] = Counter()
    for each in singles:
        edit, *more = each.working
        if edit.node is not None and not more:
            kind = each.mistake.id, each.advice, each.worked_in
            groups[kind, each.about].setdefault(edit.target, each)
            shapes = kind, shape(edit.node), shape(edit.template), tuple(map(shape, each.about))
            # To drop T₁ and to drop T₂ have one shape, so the nth edits of a shape in each step form one group.
            seen[shapes, edit.target] += 1
            groups[shapes, seen[shapes, edit.target]][edit.target] = each
    alike = dict.fromkeys(tuple(group.values()) for group in groups.values() if len(group) > 1)
    return [group[0].but(working=tuple(each.working[0] for each in group)) for group in alike]


def with_lettered_kinds(graph: Graph) -> Graph:
    """Take a length called r for a radius, and one called d for a diameter if it is halved or multiplied by π."""
    products = [dict(node.factors()) for _, node in sites(graph, list(graph.steps)) if node.operator in PRODUCTS]
    circular = [factors for factors in products if PI in factors or factors.get(number(2)) == -1]
    in_circles = {name for factors in circular for factor in factors for name in factor.names()}
    kinds = dict(graph.kinds)
    for name, kind in graph.kinds.items():
        lettered = _LETTERED.fullmatch(name)
        if lettered and kind == "plain" and graph.units[name].dimension == unit("m").dimension:
            if lettered[1] in "rR":
                kinds[name] = "radius"
            elif name in in_circles:
                kinds[name] = "diameter"
    return graph if kinds == graph.kinds else replace(graph, kinds=kinds)
