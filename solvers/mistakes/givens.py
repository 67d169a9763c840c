"""Mistakes derived from what the givens are: a diameter, a speed in rpm, an angle, a length in mm."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from solvers.formulas.grammar import apply, named
from solvers.graph.angles import Angles
from solvers.graph.solution import Graph
from solvers.graph.steps import listed
from solvers.graph.workings import GIVEN_RANK, SAME, Edit, Hypothesis, Working, scaled, sites
from solvers.mistakes.catalogue import GENERIC
from solvers.units.dimensions import si_unit
from solvers.units.mixups import CUSTOMARY_SLIPS, MILLIMETRE_WORKING
from solvers.units.registry import Unit, unit


def given_mistakes(graph: Graph, wanted: Sequence[str]) -> Iterator[Hypothesis]:
    names = graph.sources(wanted)
    givens = [name for name in names if name in graph.givens]
    for family in (_sizes, _speeds, _angles, _masses, _temperatures, _prefixes, _millimetre_working, _ratios):
        yield from family(graph, names, givens)


def each_and_all(
    graph: Graph, mistake: str, givens: Sequence[str], change: Callable[[str], Working], if_you: str, advice: str
) -> Iterator[Hypothesis]:
    """The mistake made on all of the givens, then on the two sides of each ring, then on each alone."""
    rings = [tuple(other for other in givens if _ring(other) == _ring(name)) for name in givens]
    for group in dict.fromkeys((tuple(givens), *rings, *((name,) for name in givens))):
        if working := tuple(dict.fromkeys(edit for name in group for edit in change(name))):
            text = _worded(graph, if_you, group)
            yield Hypothesis(GENERIC[mistake], working, text, advice, GIVEN_RANK, len(group) < len(givens))


def _ring(name: str) -> frozenset[str]:
    return frozenset(name.split("_")) - {"outer", "inner", "large", "small"}


def _worded(graph: Graph, template: str, givens: Sequence[str]) -> str:
    """`{}` is the givens by name and value, `{values}` and `{names}` are either alone, and [it|they] agrees."""
    values, names = [f"{{{{ {name} }}}}" for name in givens], [f"the {graph.label(name)}" for name in givens]
    both = [f"{name} ({value})" for name, value in zip(names, values, strict=True)]
    text = re.sub(r"\[(.*?)\|(.*?)\]", lambda forms: forms[1 + (len(givens) > 1)], template)
    return text.format(listed(both if len(givens) < 3 else values), values=listed(values), names=listed(names))


def times(factor: float) -> Callable[[str], Working]:
    return lambda name: (scaled(name, factor),)


def _sizes(graph: Graph, names: Sequence[str], givens: Sequence[str]) -> Iterator[Hypothesis]:
    diameters = [name for name in givens if graph.kinds[name] == "diameter"]
    radii = [name for name in givens if graph.kinds[name] == "radius"]
    yield from each_and_all(
        graph,
        "diameter-as-radius",
        diameters,
        times(2),
        "use {values} as [the radius; it is|radii; they are] {names}",
        "Halve a diameter before it goes where a radius belongs.",
    )
    yield from each_and_all(
        graph,
        "radius-as-diameter",
        radii,
        times(0.5),
        "halve {values} as if [it were a diameter; it is|they were diameters; they are] {names}",
        "A radius goes in as it stands.",
    )
    raised = {node.operands[0].text for _, node in sites(graph, names) if node.operator == "^"}
    yield from each_and_all(
        graph,
        "radius-as-diameter",
        [name for name in diameters if name in raised],
        times(0.5),
        "use half of {} wherever the diameter belongs",
        "A formula that is written for the diameter takes the whole of it.",
    )


def _speeds(graph: Graph, names: Sequence[str], givens: Sequence[str]) -> Iterator[Hypothesis]:
    in_rpm = [name for name in givens if graph.units[name].equals(unit("rpm"))]
    advice = "A speed N in rpm is ω = 2πN/60 in rad/s."
    for mistake, factor, if_you in (
        ("rpm-as-rad-per-s", 30 / math.pi, "use {} as if [it|they] were in rad/s"),
        ("missing-2pi", 1 / (2 * math.pi), "divide {} by 60 but leave out the 2π"),
        ("missing-60", 60, "multiply {} by 2π but do not divide by 60"),
    ):
        yield from each_and_all(graph, mistake, in_rpm, times(factor), if_you, advice)
    in_turns = [name for name in givens if math.isclose(graph.units[name].factor, 2 * math.pi)]
    yield from each_and_all(
        graph, "missing-2pi", in_turns, times(1 / (2 * math.pi)), "count {} as radians", "One turn is 2π radians."
    )


def _angles(graph: Graph, names: Sequence[str], givens: Sequence[str]) -> Iterator[Hypothesis]:
    angles = Angles(graph, names)
    in_degrees = apply("*", SAME, 180 / math.pi)
    degrees = [name for name in givens if math.isclose(graph.units[name].factor, math.pi / 180)]
    yield from each_and_all(
        graph,
        "degrees-as-radians",
        [name for name in degrees if angles.edits(in_degrees, name)],
        lambda name: angles.edits(in_degrees, name),
        "leave {} in degrees where the formula needs radians",
        "Outside a sine, cosine or tangent, an angle must be in radians: multiply degrees by π/180.",
    )
    # In radian mode the inverse functions agree with the direct ones, so only the given angles go astray.
    as_it_was = apply("*", SAME, math.pi / 180)
    yield from islice(
        each_and_all(
            graph,
            "calculator-mode",
            degrees,
            lambda name: (scaled(name, 180 / math.pi), *angles.edits(as_it_was, name)),
            "enter {} in degrees with the calculator set to radians",
            "Set the calculator to the unit that your angle is in.",
        ),
        1,
    )


def _masses(graph: Graph, names: Sequence[str], givens: Sequence[str]) -> Iterator[Hypothesis]:
    masses = [name for name in givens if graph.units[name].dimension == unit("kg").dimension]
    accelerations = [name for name in givens if graph.units[name].dimension == unit("m/s^2").dimension]
    weighs = accelerations or any(n.operator == "constant" and n.text == "g" for _, n in sites(graph, names))
    gravity = 32.174 if any(graph.units[name].text in ("lb", "slug") for name in masses) else 9.81
    if_you = "treat {} as a weight, leaving out g" if weighs else "divide {} by g, as if it were a weight"
    advice = "Mass and weight differ by the factor g: a force needs the weight mg, and inertia needs the mass."
    yield from each_and_all(graph, "mass-as-weight", masses, times(1 / gravity), if_you, advice)
    if not weighs:
        if_you = "multiply {} by g, where the mass itself belongs"
        yield from each_and_all(graph, "mass-as-weight", masses, times(gravity), if_you, advice)


def _temperatures(graph: Graph, names: Sequence[str], givens: Sequence[str]) -> Iterator[Hypothesis]:
    # Only a temperature that is multiplied, divided or raised to a power has to be absolute.
    products = [node for _, node in sites(graph, names) if node.operator in ("*", "/", "^")]
    absolute = {each.text for node in products for each in node.operands if each.operator == "name"}
    levels = [name for name in names if graph.units[name].offset]
    if not (misused := [name for name in levels if name in absolute]):
        return
    # This student measures every temperature from the scale's own zero, results included.
    working = []
    for name in (each for each in names if each in graph.steps):
        used = [each for each in graph.steps[name].tree.names() if each in levels]
        working += [Edit(name, apply("-", SAME, graph.units[each].offset), named(each)) for each in used]
        if used and name in levels:
            working.append(Edit(name, apply("+", SAME, graph.units[name].offset)))
    given = [name for name in misused if name in givens]
    if_you = _worded(graph, "use {} as [an absolute temperature|absolute temperatures]", given) if given else ""
    if_you = if_you or f"use the {graph.label(misused[0])} as an absolute temperature"
    advice = "Measure from absolute zero here: add 273.15 to °C, or 459.67 to °F."
    yield Hypothesis(GENERIC["celsius-as-kelvin"], tuple(working), if_you, advice, GIVEN_RANK)


def _prefixes(graph: Graph, names: Sequence[str], givens: Sequence[str]) -> Iterator[Hypothesis]:
    customary = any(graph.units[name].customary for name in names)
    metric = any(graph.units[name].text in ("m", "mm", "N", "kN", "N*m", "W", "kW", "J") for name in names)
    slips = {name: slip for name in givens if (slip := _unconverted(graph.units[name], customary and not metric))}
    by_unit: dict[str, list[str]] = {}
    for name in slips:
        by_unit.setdefault(graph.units[name].text, []).append(name)

    def change(name: str) -> Working:
        return (scaled(name, slips[name][0]),)

    for group in by_unit.values():
        wanted = unit(slips[group[0]][1]).pretty
        advice = f"Convert {graph.units[group[0]].pretty} to {wanted or 'a fraction'} before you put it in."
        if_you = f"use {{}} as if [it|they] were in {wanted}" if wanted else "use {} without dividing by 100"
        yield from each_and_all(graph, "unit-prefix", group, change, if_you, advice)
    if len(by_unit) > 1:
        advice = "Bring every given into one consistent set of units first."
        yield next(each_and_all(graph, "unit-prefix", list(slips), change, "put in {} without converting them", advice))


def _millimetre_working(graph: Graph, names: Sequence[str], givens: Sequence[str]) -> Iterator[Hypothesis]:
    """Machine design is often worked in N and mm, where it is N·m and kPa that need converting."""
    if any(graph.units[name].text == "mm" for name in names):
        for written, taken_for in MILLIMETRE_WORKING:
            yield from each_and_all(
                graph,
                "unit-prefix",
                [name for name in givens if graph.units[name].text == written],
                times(unit(taken_for).factor / unit(written).factor),
                f"use {{}} as if [it|they] were in {unit(taken_for).pretty}",
                f"With lengths in mm, convert {unit(written).pretty} to {unit(taken_for).pretty} first.",
            )


def unconverted_answers(graph: Graph, wanted: Sequence[str]) -> Iterator[Hypothesis]:
    """A last answer that is left in SI. By itself that is a slip on the answer; these are to pair with others."""
    for name in wanted:
        shown, coherent = graph.units[name], si_unit(graph.units[name].dimension)
        last = name not in graph.sources(each for each in wanted if each != name)
        if last and not shown.customary and shown.pretty != "%" and _unconverted(shown, False):
            if_you = f"leave the {graph.label(name)} in {coherent.pretty}"
            advice = f"The {graph.label(name)} is asked in {shown.pretty}."
            yield Hypothesis(GENERIC["unit-prefix"], (scaled(name, shown.factor),), if_you, advice, GIVEN_RANK)


def _unconverted(shown: Unit, customary: bool) -> tuple[float, str] | None:
    if customary:
        return next((slip for text, slip in CUSTOMARY_SLIPS.items() if shown.equals(unit(text))), None)
    if shown.angle or shown.offset or math.isclose(shown.factor, 1):
        return None
    return 1 / shown.factor, si_unit(shown.dimension).text


def _ratios(graph: Graph, names: Sequence[str], givens: Sequence[str]) -> Iterator[Hypothesis]:
    ratios = [name for name in givens if not graph.units[name].text and {"ratio", "to"} & set(name.split("_"))]
    yield from each_and_all(
        graph,
        "ratio-inverted",
        ratios,
        lambda name: (Edit(name, apply("/", 1, SAME)),),
        "take {} the other way up",
        "Check in the statement which quantity is divided by which.",
    )
