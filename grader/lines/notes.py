"""What can truly be said of a wrong calculator line. A false message is worse than none, so doubt means silence."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from bank.variants.variant import Variant
from grader.answers.reading import Reading
from grader.feedback import no_known_mistake
from grader.lines.matching import NumberMeaning, is_power_of_ten, meanings, nearest_matchings
from grader.lines.parsing import Line, find_line
from grader.lines.quantities import ROUNDED_WITHIN, Points
from grader.lines.repairs import MAX_QUOTED, SAME_SHAPE, SAME_SIZE, WORDS, MatchedLine, Repair, has_shape_of
from solvers.formulas.grammar import GRAVITY, Formula
from solvers.graph.steps import listed

ONLY_ROUNDING = 0.01
"""If exact values in its numbers' places bring a line this near to the key, nothing is wrong with the line itself."""
MAX_NAMED, MAX_MISUSED = 3, 2
SMALL_COUNT = 20

_SELDOM_CONSTANTS = {3, 4, 8, 10, 12, 16, 32, 64, 90, 100, 360, 550}
"""Unless the solution has it too, such a number may be a wrong value on the way, which hides some givens."""
_FACTORS = (
    ((math.pi / 30, math.tau, 60), "check how you converted between minutes, seconds, turns and radians"),
    ((math.pi / 180,), "check where it needs degrees and where radians"),
    ((GRAVITY,), "check where it needs a mass and where a weight"),
    ((math.pi,), "check each π"),
    ((2, 4, 8, 16, 2**0.5), "check each 2 and ½"),
)


class Note(NamedTuple):
    kind: str
    """`miscopied`, `value`, `constant`, `units`, `misused`, `missing`, `unneeded`, or a kind of repair."""
    text: str
    names: tuple[str, ...] = ()
    """The givens or answers that it names."""


def line_notes(
    variant: Variant, part: str, typed: str, readings: Mapping[str, Reading], decimal_mark: str | None = None
) -> list[Note]:
    """Read the line in a wrong answer. `readings` has every part's, since a line may use the other answers."""
    parts, reading = variant.problem.parts, readings[part]
    if parts[part].exact or parts[part].in_terms_of or (parts[part].unit.offset and reading.value != reading.number):
        return []
    with np.errstate(all="ignore"):
        if (line := find_line(typed, reading, decimal_mark)) is None:
            return []
        own = {
            name: parts[name].unit.to_si(each.value)
            for name, each in readings.items()
            if each.value and name != part and not (parts[name].options or parts[name].in_terms_of)
        }
        # After a wrong answer a student may go on from it, or start again from the givens.
        right = {name: each for name, each in own.items() if abs(variant.values[name] / each - 1) < ROUNDED_WITHIN}
        ways = [Points(variant, part, each) for each in ([right, own] if right != own else [own])]
        read = [(points, meanings(line, points)) for points in ways if len(points.keys) and points.quantities]
        if not read:
            return []
        points, options = min(read, key=lambda each: _count_unknown(each[1]))
        return _notes(line, points, options)


def _count_unknown(options: dict[str, list[NumberMeaning]]) -> int:
    """Count the numbers of a line that stand for nothing that we know."""
    return sum(not found[0].is_known for found in options.values())


def with_notes(feedback: str, notes: list[Note]) -> str:
    """Put the notes at the head of the feedback's second line, which gives the cause."""
    if not notes:
        return feedback
    verdict, cause, *rest = feedback.split("\n")
    cause = cause.removeprefix(no_known_mistake("number")).strip()
    return "\n".join([verdict, " ".join([*(each.text for each in notes), cause]).strip(), *rest])


def _notes(line: Line, points: Points, options: dict[str, list[NumberMeaning]]) -> list[Note]:
    near, further = nearest_matchings(line, options, points)
    rivals = [MatchedLine(line, each, points) for each in near]
    if not rivals or not any(each.quantity for each in rivals[0].matching.values()):
        return []
    if miscopied := [note for matched in rivals for note in _of_miscopy(matched, options)]:
        return miscopied[:1]
    if any((np.abs(each.value[0] / each.keys[:, 0] - 1) < ONLY_ROUNDING).any() for each in rivals):
        return []
    if _count_unknown(options):
        return _of_unknown_number(rivals[0])
    if has_shape_of(rivals[0].value, rivals[0].keys).any():
        # Where a given equals 2, or twice another given, what looks like a constant may be that given.
        is_doubtful = any(_could_be_copied(rivals[0].matching[name], found) for name, found in options.items())
        return [] if is_doubtful else _of_constant_factor(rivals[0])
    if any(has_shape_of(meaning.values, rivals[0].keys).any() for meaning in rivals[0].matching.values()):
        # One of its numbers is as good as the answer, and many a repair would only cancel the rest.
        return []
    # A slip can take the true matching far from the key, and then only its repair shows it to be the true one.
    mended = _mended(rivals) or _mended([MatchedLine(line, each, points) for each in further])
    agreed = mended[:1] if len({each.kind for each in mended}) == 1 else []
    if agreed and agreed[0].kind not in ("quantity", "step", "missing-term", "missing-factor", "factors"):
        return agreed
    uses = list(_of_givens_used(line, points, options, is_mended=bool(agreed)))
    if not agreed and not uses and _is_copied(options):
        return _of_misused_givens(rivals)
    # A stray quantity that is named need not be pointed at as well.
    return agreed + [each for each in uses if not agreed or each.kind == "missing"]


def _could_be_copied(chosen: NumberMeaning, options: list[NumberMeaning]) -> bool:
    """Say whether a number that was not matched to a given or an earlier answer could be one."""
    return not _is_exact(chosen) and any(map(_is_exact, options))


def _is_exact(meaning: NumberMeaning) -> bool:
    return meaning.quantity is not None and meaning.quantity.is_exact


def _mended(rivals: list[MatchedLine]) -> list[Note]:
    notes = [_of_repair(matched, found[0]) for matched in rivals if (found := matched.repairs())]
    # A piece that is wrong as a whole is no rival of a repair that says what is wrong.
    return [each for each in notes if each.kind != "step"] or notes


def _of_miscopy(matched: MatchedLine, options: dict[str, list[NumberMeaning]]) -> list[Note]:
    """Find a number that is no given's, but is one slip of the finger from a value that makes the line right."""
    line, variant = matched.line, matched.points.variant
    graph, places = variant.problem.graph, defaultdict(list)
    for node in (each for each in line.tree.nodes() if each.operator == "name"):
        if all(not each.quantity.is_exact if each.quantity else not each.is_known for each in options[node.text]):
            places[line.numbers[node.text]].append(node)
    for number, nodes in places.items():
        typed, is_unknown = line.texts[nodes[0].text], not options[nodes[0].text][0].is_known
        for quantity in (each for each in matched.points.quantities if each.is_exact):
            name, sizes = quantity.name, np.abs(quantity.forms)
            forms = [each for each in sizes if _is_miscopy(number, each[0] * quantity.as_stated, is_unknown=is_unknown)]
            if forms and matched.mends(nodes, np.array(forms)).any():
                if name in graph.givens:
                    text = f"You typed {typed}, but the {graph.label(name)} is {variant.shown(name)}."
                else:
                    text = f"You typed {typed}, which is not what you gave for the {graph.label(name)}."
                return [Note("miscopied", text, (name,))]
    return []


def _of_unknown_number(matched: MatchedLine) -> list[Note]:
    """Speak only if there is one such number, and some quantity in its place makes the line right."""
    line, forms = matched.line, np.vstack([each.forms for each in matched.points.quantities])
    nodes = [node for node in line.tree.nodes() if node.operator == "name" and not matched.matching[node.text].is_known]
    if len({line.numbers[node.text] for node in nodes}) > 1 or not matched.mends(nodes, np.abs(forms)).any():
        return []
    typed = line.texts[nodes[0].text]
    text = f"Your line would be right with another value in the place of {typed}. Check where that number came from."
    return [Note("value", text)]


def _is_miscopy(typed: float, right: float, *, is_unknown: bool) -> bool:
    """Whether one digit is wrong, two neighbours have changed places, or the decimal point has moved.

    A number that is ten times another is no sign of miscopying if it also has a meaning of its own.
    """
    if is_power_of_ten(typed / right, 1e-9):
        return is_unknown
    one, other = (f"{each:.6f}".zfill(20).replace(".", "") for each in (typed, right))
    wrong = [at for at, pair in enumerate(zip(one, other, strict=False)) if pair[0] != pair[1]]
    return len(wrong) == 1 or (len(wrong) == 2 and wrong[1] == wrong[0] + 1 and sorted(one) == sorted(other))


def _of_constant_factor(matched: MatchedLine) -> list[Note]:
    ratio = float(matched.value[0] / matched.keys[has_shape_of(matched.value, matched.keys)[0]][0, 0])
    opening = "Your line uses the right quantities, but"
    if is_power_of_ten(ratio, SAME_SIZE):
        return [Note("units", f"{opening} a power of ten is wrong: check how you converted the units.")]
    kinds = ("sign",) if ratio < 0 else ("bracket", "divisor")
    if mended := [each for each in matched.repairs() if each.kind in kinds]:
        return [_of_repair(matched, mended[0])]
    if ratio < 0:
        return []
    advice = "check its constants, and its units"
    for factors, words in _FACTORS:
        if any(abs(each / factor - 1) < SAME_SIZE for each in (ratio, 1 / ratio) for factor in factors):
            advice = words
    kinds_used = {matched.points.variant.problem.graph.kinds[name] for name in matched.points.depends_on(matched.value)}
    if advice == _FACTORS[-1][1] and kinds_used & {"diameter", "radius"}:
        advice += ", and where it needs a radius and where a diameter"
    return [Note("constant", f"{opening} is out by a constant factor: {advice}.")]


def _of_misused_givens(rivals: list[MatchedLine]) -> list[Note]:
    """Name the one or two givens on which the line depends otherwise than the key does, if it is right in others."""
    points, graph = rivals[0].points, rivals[0].points.variant.problem.graph
    found = [points.depends_on(matched.value / key, SAME_SHAPE) for matched in rivals for key in matched.keys]
    names = [name for name in graph.givens if name in found[0]]
    copied = {each.quantity.name for each in rivals[0].matching.values() if each.quantity}
    is_agreed = all(each == set(names) for each in found) and copied.issuperset(names)
    if not is_agreed or not 0 < len(names) <= MAX_MISUSED or len(points.depends_on(rivals[0].value)) <= len(names):
        return []
    text = f"Check how your line uses {listed([f'the {graph.label(name)}' for name in names])}."
    return [Note("misused", text, tuple(names))]


def _of_repair(matched: MatchedLine, repair: Repair) -> Note:
    if repair.about == (matched.line.tree,) and repair.kind in ("missing-term", "missing-factor"):
        return Note(repair.kind, f"Your line lacks a {repair.kind.removeprefix('missing-')}.")
    return Note(repair.kind, WORDS[repair.kind].format(listed([_quoted(matched, each) for each in repair.about])))


def _quoted(matched: MatchedLine, node: Formula) -> str:
    text, graph = matched.line.quote(node), matched.points.variant.problem.graph
    quantity = matched.matching[node.text].quantity if node.operator == "name" else None
    # To name a step would tell the student that their value for it is right.
    if quantity and quantity.is_exact:
        return f"{text} (the {graph.label(quantity.name)})"
    return text if len(text) <= MAX_QUOTED else f"{text[: MAX_QUOTED // 2]} … {text[-MAX_QUOTED // 2 :]}"


def _of_givens_used(
    line: Line, points: Points, options: dict[str, list[NumberMeaning]], *, is_mended: bool
) -> Iterator[Note]:
    """Name the givens that the line lacks, or has for no reason, however its numbers are matched."""
    graph = points.variant.problem.graph
    quantities = [each for found in options.values() for each in found if each.quantity]
    constants = {node.value for step in graph.steps.values() for node in step.tree.nodes()}
    alone = {line.numbers[name] for name, found in options.items() if not any(each.quantity for each in found)}
    if not is_mended and not (_is_copied(options) and alone & _SELDOM_CONSTANTS <= constants):
        return
    needed = set.intersection(*map(points.depends_on, points.keys))
    used = set().union(*(points.depends_on(each.values) for each in quantities))
    missing = [name for name in points.variables if name in needed - used and not _may_be_hidden(name, line, points)]
    if missing:
        labels = [f"the {graph.label(name)}" for name in _as_answers(missing, points)[:MAX_NAMED]]
        text = f"Your line does not use {' or '.join(filter(None, (', '.join(labels[:-1]), labels[-1])))}."
        yield Note("missing", text, tuple(missing))
    way = graph.sources([points.part], every_way=True)
    sure = [found[0].quantity.name for found in options.values() if len(found) == 1 and found[0].quantity]
    if unneeded := [name for name in dict.fromkeys(sure) if name in graph.givens and name not in way]:
        names = listed([f"the {graph.label(name)}" for name in unneeded])
        yield Note("unneeded", f"Your line uses {names}, which this part does not need.", tuple(unneeded))


def _as_answers(givens: list[str], points: Points) -> list[str]:
    """Name an earlier part in the place of its givens, where all of them are missing."""
    problem = points.variant.problem
    found: list[str] = []
    for name in reversed(problem.graph.sources([points.part])):
        uses = points.depends_on(points.values[name]) if name in problem.parts and name != points.part else set()
        if len(uses) > 1 and uses.issubset(givens):
            found, givens = [*found, name], [each for each in givens if each not in uses]
    return found + givens


def _is_copied(options: dict[str, list[NumberMeaning]]) -> bool:
    """Whether no number was worked out. One that was may match a step only by chance, and could hide any given."""
    return all(any(not each.quantity or each.quantity.is_exact for each in found) for found in options.values())


def _may_be_hidden(name: str, line: Line, points: Points) -> bool:
    """Whether a small count may have been worked into a number in the student's head, as n − 1 or 2n."""
    value = float(points.values[name][0])
    is_count = value.is_integer() and value <= SMALL_COUNT and not points.variant.problem.graph.units[name].text
    return is_count and not {value - 1, value + 1, 2 * value, value / 2}.isdisjoint(line.numbers.values())
