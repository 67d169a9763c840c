"""The generic edits of one formula: the ways in which any sum, product, power or function is written wrongly.

They need no catalogue of the subject. Each is one change to one node of the formula.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, combinations
from typing import NamedTuple

from msgspec import Struct, structs

from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import BINDING, CONSTANTS, Formula, apply, number
from solvers.mistakes.algebra import PRODUCTS, SUMS, Signed, inverted, product, rescaled, terms, total, without
from solvers.units.registry import DIMENSIONLESS, Dimension

USUAL, UNUSUAL, RARE = 1.0, 0.3, 0.1
"""How likely one way of making a mistake is, beside the other ways of making it. These are judgements."""
MAX_BRACKETED_TERMS = 3
"""Nobody loses the bracket of a longer sum: they add it up first."""

PI = Formula("constant", text="pi", value=CONSTANTS["pi"])

_CONFUSED = {
    "sin": ("tan",), "cos": ("tan",), "tan": ("sin", "cos"), "atan": ("asin", "tan"), "asin": ("atan", "acos"),
    "acos": ("asin",), "floor": ("ceil",), "min": ("max",), "max": ("min",), "sinh": ("sin",), "cosh": ("cos",),
    "tanh": ("tan",),
}  # fmt: skip
"""The functions that are used by mistake for each."""
_DROPPED_NOTES = {
    "diameter-as-radius": "Halve a diameter before it goes where a radius belongs.",
    "half-dropped": "A factor of ½ is missing.",
    "square-dropped": "A square has been left out.",
    "root-dropped": "A square root has been left out.",
}
_ONE_ARGUMENT = ("sin", "cos", "tan", "atan", "asin", "acos", "exp", "ln", "log10")


class Change(Struct, frozen=True):
    mistake: str
    replacement: Formula
    """What stands in the place of the node."""
    note: str
    """A sentence that says what is wrong. Each `{}` in it stands for one of `about`."""
    about: tuple[Formula, ...] = ()
    weight: float = USUAL
    worked_in: str = ""
    """The units of working, if the number depends on them."""
    upsets_dimensions: bool = False


class Size(NamedTuple):
    """One unit in which a student may have put a value into a formula."""

    factor: float
    share: float
    words: str
    has_dimension: bool


class Context(Struct, frozen=True):
    """What the edits need to know of the problem around a formula."""

    dimension: Callable[[Formula], Dimension]
    sizes: Callable[[Formula], Sequence[Size]]
    opened: Callable[[Formula], Formula]
    """The formula behind the name of a step that is not asked for, which a student may well write in its place."""
    is_diameter: Callable[[Formula], bool]
    prefix: int
    """The factor between two units that are easily mixed: 1000, or 12 for inches and feet."""


def changes(formula: Formula, context: Context) -> Iterator[tuple[Formula, Change]]:
    """Yield each node of a formula with each change to it. An unfamiliar kind of node is only looked into."""
    operator, inner = formula.operator, formula.operands
    found: Iterator[Change]
    if operator in BINDING:
        return
    if operator in SUMS:
        items = terms(formula)
        found, inner = _of_sum(items, context), tuple(each for each, _ in items)
    elif operator in PRODUCTS:
        items = list(formula.factors())
        found, inner = _of_product(items, context), tuple(each for each, _ in items)
    elif operator == "sqrt" or (operator == "^" and not inner[1].names()):
        power = 0.5 if operator == "sqrt" else float(evaluate(inner[1], {}))
        found, inner = chain(_of_fixed_power(inner[0], power, context), _of_exponent(formula, context)), inner[:1]
    elif operator == "^":
        found = chain(_of_power(*inner), _of_exponent(formula, context))
    elif operator == "if":
        other_case = Change("wrong-function", apply("if", inner[0], inner[2], inner[1]), "That is the other case.")
        found, inner = iter([other_case]), inner[1:]
    else:
        found = _of_function(formula)
    yield from ((formula, change) for change in found)
    for each in dict.fromkeys(inner):
        for node, change in changes(each, context):
            # Few students add a length to an area. Such an edit mostly fits because it makes a term vanish.
            adds_unlike_terms = operator in ("+", "-") and change.upsets_dimensions
            yield node, structs.replace(change, weight=change.weight * UNUSUAL) if adds_unlike_terms else change


def _in_each_unit(change: Change, sizes: Sequence[Size], power: float) -> Iterator[Change]:
    """Repeat a change for each unit of a value, given the power of that value that the change takes away."""
    for factor, share, words, has_dimension in sizes:
        replacement, weight = rescaled(change.replacement, factor**power), change.weight * share
        yield Change(change.mistake, replacement, change.note, change.about, weight, words, has_dimension)


def _of_sum(items: Sequence[Signed], context: Context) -> Iterator[Change]:
    for at, (term, sign) in enumerate(items):
        flipped = [*items[:at], (term, -sign), *items[at + 1 :]]
        leads = at == 0 and sign > 0
        note = "Check the sign before the {}." if term.operator == "number" else "Check the sign of {}."
        yield Change("term-sign", total(flipped), note, (term,), UNUSUAL if leads else USUAL)
        if rest := without(items, at):
            # Someone who is left with only subtracted terms writes them as positive.
            all_subtracted = all(each < 0 for _, each in rest)
            yield Change(
                "term-dropped",
                total(inverted(rest) if all_subtracted else rest),
                "{} is missing." if term.names() else "A term is missing.",
                (term,),
            )
            for operator, verb in (("*", "doubled"), ("/", "halved")):
                changed = [*items[:at], (apply(operator, term, 2), sign), *items[at + 1 :]]
                yield Change("factor-extra", total(changed), f"{{}} should not be {verb}.", (term,), UNUSUAL)
            if context.dimension(term) != DIMENSIONLESS and term.operator != "number":
                changed = [*items[:at], (apply("*", context.prefix, term), sign), *items[at + 1 :]]
                yield Change(
                    "unit-prefix", total(changed), "Bring {} into the unit of the other terms.", (term,), UNUSUAL
                )
    yield from _of_like_terms(items)
    if len({sign for _, sign in items}) > 1:
        yield Change("term-sign", total(inverted(items)[::-1]), "The subtraction is the wrong way round.", (), UNUSUAL)
    yield from _of_sum_of_powers(items, context)


def _of_like_terms(items: Sequence[Signed]) -> Iterator[Change]:
    """Leave out all the terms of one form, such as both films of a wall, or every parallel-axis term."""

    def form(node: Formula) -> object:
        return node.operator, "" if node.operator == "name" else node.text, *map(form, node.operands)

    if len(items) < 3:
        return
    groups = defaultdict(list)
    for at, (term, _) in enumerate(items):
        groups[form(term)].append(at)
    for places in groups.values():
        if 1 < len(places) < len(items):
            yield Change("term-dropped", total(without(items, *places)), "Some terms of one kind are missing.")


def _of_sum_of_powers(items: Sequence[Signed], context: Context) -> Iterator[Change]:
    """As in a² − b², or 1 − x³."""
    powers = {term.operands[1] if term.operator == "^" else None for term, _ in items if not term.is_number(1)}
    power = powers.pop() if len(powers) == 1 and len(items) > 1 else None
    if power is None:
        return
    bases = [(term.operands[0] if term.operands else term, sign) for term, sign in items]
    yield Change("power-of-sum", apply("^", total(bases), power), "A power of a sum is not the sum of the powers.")
    for step in (1, -1) if power.value >= 2 else ():
        wrong = total([(apply("^", base, power.value + step), sign) for base, sign in bases])
        yield from _in_each_unit(Change("wrong-power", wrong, "Check the powers."), context.sizes(bases[0][0]), -step)


def _of_product(items: Sequence[Signed], context: Context) -> Iterator[Change]:
    for at, (factor, power) in enumerate(items):
        if factor.is_number(1):
            continue
        rest, sizes, about = without(items, at), context.sizes(factor), (factor,)
        # A check of the units would show up any of these, unless the factor is a pure number.
        weight = USUAL if context.dimension(factor) == DIMENSIONLESS else UNUSUAL
        can_go = power < 0 or _stands_without(factor, rest, context)
        if can_go:
            mistake = _id_of_dropping(items[at], rest, context)
            note = _DROPPED_NOTES.get(mistake, "{} is missing.")
            yield from _in_each_unit(Change(mistake, product(rest), note, about, weight), sizes, power)
        if power < 0 or (can_go and not _is_main_factor(factor, rest, context)):
            note, turned = "{} is on the wrong side of the fraction.", product([*rest, (factor, -power)])
            moved = Change("times-for-divide", turned, note, about, USUAL if power < 0 else UNUSUAL)
            yield from _in_each_unit(moved, sizes, 2 * power)
        if factor.operator != "number":
            twice = Change(
                "factor-extra", product([*items, items[at]]), "{} is there once too often.", about, weight / 2
            )
            yield from _in_each_unit(twice, sizes, -power)
        elif not factor.unit and factor.value % 2 == 0:
            yield from _of_even_number(items[at], rest)
        yield from _of_bracket(items[at], rest, context)
        is_reciprocal = power < 0 and not any(_varies(each) for each, _ in rest)
        if is_reciprocal and 1 < len(added := terms(context.opened(factor))) <= MAX_BRACKETED_TERMS:
            inverses = total([(product([*rest, (term, -1)]), sign) for term, sign in added])
            yield Change("power-of-sum", inverses, "One over a sum cannot be taken term by term.", (), UNUSUAL)
    yield from _of_two_factors(items, context)
    yield from _of_denominator(items, context)


def _of_even_number(item: Signed, rest: Sequence[Signed]) -> Iterator[Change]:
    """A constant may be what is left when several twos are gathered, as in m·D²/8. Any one of them can be lost."""
    constant, power = item
    doubles = [constant.value * 2] if power > 0 else []
    halves = [constant.value / 2] if constant.value > 2 else []
    for value in (*doubles, *halves):
        changed = product([(number(value), power), *rest])
        yield Change("factor-dropped", changed, "Check the constant: it is out by a factor of 2.", (), UNUSUAL)


def _is_main_factor(factor: Formula, rest: Sequence[Signed], context: Context) -> bool:
    """Whether this is the only quantity above the line that has a dimension, as T is in T/(μ·p)."""
    others_above = (each for each, power in rest if power > 0 and _varies(each))
    has_dimension = _varies(factor) and context.dimension(factor) != DIMENSIONLESS
    return has_dimension and all(context.dimension(each) == DIMENSIONLESS for each in others_above)


def _stands_without(factor: Formula, rest: Sequence[Signed], context: Context) -> bool:
    """Whether a product still means something without a factor above its line.

    Nobody leaves θ out of θ/2, or T out of T/(μ·p). But a share, such as C in ω·C, can be taken for the amount.
    """
    if not _varies(factor):
        return True
    others = [(each, power) for each, power in rest if _varies(each)]
    if _is_main_factor(factor, rest, context):
        is_a_share = all(context.dimension(each) == DIMENSIONLESS for each, _ in others)
        return is_a_share and any(power > 0 for _, power in others)
    return bool(others)


def _varies(formula: Formula) -> bool:
    return any(node.operator in ("name", "unknown") for node in formula.nodes())


def _id_of_dropping(item: Signed, rest: Sequence[Signed], context: Context) -> str:
    """Name a lost factor as specifically as we can."""
    factor, power = item
    if factor.is_number(2) or factor.is_number(0.5):
        side_of_two = power if factor.value == 2 else -power
        if any(context.is_diameter(each) and side == -side_of_two for each, side in rest):
            return "diameter-as-radius"
        if side_of_two < 0 and (PI, -1) not in rest:
            return "half-dropped"
    return "square-dropped" if item in rest and factor.operator != "number" else "factor-dropped"


def _of_two_factors(items: Sequence[Signed], context: Context) -> Iterator[Change]:
    for (first, (one, one_power)), (second, (other, other_power)) in combinations(enumerate(items), 2):
        pair, opposed = [items[first], items[second]], one_power != other_power
        if not opposed and {one, other} == {PI, number(2)}:
            yield Change("missing-2pi", product(without(items, first, second)), "The factor 2π is missing.")
        elif opposed and _is_constant(one) and _is_constant(other) and not (one.is_number(1) or other.is_number(1)):
            rest, fraction = without(items, first, second), product(pair)
            yield Change("factor-dropped", product(rest), "{} is missing.", (fraction,))
            note = "A constant fraction is upside down."
            yield Change("times-for-divide", product([*rest, *inverted(pair)]), note, (), UNUSUAL)
        elif opposed and context.dimension(one) == context.dimension(other) and one.names() and other.names():
            turned = product([*without(items, first, second), *inverted(pair)])
            yield Change("ratio-inverted", turned, "{} and {} have changed places.", (one, other))


def _is_constant(formula: Formula) -> bool:
    return formula == PI or (formula.operator == "number" and not formula.unit)


def _of_denominator(items: Sequence[Signed], context: Context) -> Iterator[Change]:
    below = [at for at, (_, power) in enumerate(items) if power < 0]
    if any(items[at][0].operator != "number" for at in below):
        whole = product(items)
        turned = Change("ratio-inverted", product(inverted(items)), "The whole fraction is upside down.", (), UNUSUAL)
        yield from _in_each_unit(turned, context.sizes(whole), 2)
    for kept in below if len(below) > 1 else ():
        # Keying a/b×c for a/(b×c) leaves only the first factor below, and the student chose which came first.
        moved = [items[at] for at in below if at != kept]
        keyed = product([*without(items, *below), items[kept], *inverted(moved)])
        note = "Only {} divides: put the whole denominator in brackets."
        change = Change("bracket-lost", keyed, note, (items[kept][0],), 2 * USUAL / len(below))
        yield from _in_each_unit(change, context.sizes(product(moved)), 2)


def _of_bracket(item: Signed, rest: Sequence[Signed], context: Context) -> Iterator[Change]:
    """As in a·b + c for a·(b + c), b + c/a for (b + c)/a, and a/b + c for a/(b + c)."""
    factor, power = item
    bracketed = terms(context.opened(factor))
    if not 1 < len(bracketed) <= MAX_BRACKETED_TERMS or not rest:
        return
    # Either all the other factors reach only one term, or one of them does and the others still reach every term.
    ways: list[tuple[list[Signed], list[Signed]]] = [(list(rest), [])]
    ways += [([rest[at]], without(rest, at)) for at in range(len(rest)) if len(rest) > 1 and power > 0]
    for reaching, outside in ways:
        # Without its bracket a divisor reaches the last term. Anything else reaches the first.
        at = len(bracketed) - 1 if power > 0 and all(side < 0 for _, side in reaching) else 0
        term, sign = bracketed[at]
        reached = product([*reaching, (term, power)])
        unit_sizes = context.sizes(product([*reaching, item, (factor, -1)]))
        for size, share, words, has_dimension in unit_sizes:
            keyed = [(rescaled(each, size), side) for each, side in bracketed]
            keyed[at] = (reached, sign)
            replacement = product([(total(keyed), 1), *outside])
            weight = share * (UNUSUAL if outside else USUAL)
            note = "A bracket around a sum is missing."
            yield Change("bracket-lost", replacement, note, (), weight, words, has_dimension)


def _of_fixed_power(base: Formula, power: float, context: Context) -> Iterator[Change]:
    sizes = context.sizes(base)
    others = {power - 1, power + 1} if power >= 2 else {1 / 2, 1 / 3, 1.0, 1 / power if power else 1.0} - {power}
    others |= {3.0: {1.0}, 4.0: {2.0}}.get(power, set())
    for other in sorted(others):
        lost = {2: "square-dropped", 0.5: "root-dropped"}.get(power) if other == 1 else None
        change = Change(
            lost or "wrong-power",
            _raised(base, other),
            _DROPPED_NOTES.get(lost or "", "Check the power of {}." if base.operator == "name" else "Check the power."),
            (base,),
        )
        yield from _in_each_unit(change, sizes, power - other)
    if power == 2:
        doubled = Change("wrong-power", apply("*", 2, base), "Doubling is not squaring.", (), UNUSUAL)
        yield from _in_each_unit(doubled, sizes, 1)
    if len(added := terms(context.opened(base))) > 1:
        separately = total([(_power_of_term(term, power), sign) for term, sign in added])
        yield Change("power-of-sum", separately, "A power or a root of a sum cannot be taken term by term.")
    factors = list(context.opened(base).factors())
    for at in range(len(factors)) if len(factors) > 1 else ():
        # Without its bracket the power reaches only one factor.
        (factor, side), rest = factors[at], without(factors, at)
        keyed = product([*rest, (_raised(factor, power), side)])
        change = Change("bracket-lost", keyed, "The power reaches only {}.", (factor,), USUAL / len(factors))
        yield from _in_each_unit(change, context.sizes(product(rest)), power - 1)


def _of_exponent(raised: Formula, context: Context) -> Iterator[Change]:
    """As in keying x^2/3 for x^(2/3)."""
    base, exponent = raised.operands[0], raised.operands[-1]
    if raised.operator == "^" and exponent.operator == "/":
        above, below = exponent.operands
        keyed = apply("/", base if above.is_number(1) else apply("^", base, above), below)
        change = Change("bracket-lost", keyed, "Put the whole exponent in brackets.")
        if exponent.names():
            yield change
        else:
            yield from _in_each_unit(change, context.sizes(base), float(evaluate(exponent, {}) - evaluate(above, {})))


def _raised(base: Formula, power: float) -> Formula:
    if power == 1 / 3:
        return apply("^", base, apply("/", 1, 3))
    return base if power == 1 else apply("sqrt", base) if power == 0.5 else apply("^", base, power)


def _power_of_term(term: Formula, power: float) -> Formula:
    undone = term.operator == "^" and term.operands[1].is_number(1 / power if power else 0)
    return apply("abs", term.operands[0]) if undone else _raised(term, power)


def _of_power(base: Formula, exponent: Formula) -> Iterator[Change]:
    """A power whose exponent is worked out."""
    yield Change("wrong-power", base, "The power is missing.")
    yield Change("wrong-power", apply("*", base, exponent), "Multiplying is not raising to a power.", (), UNUSUAL)
    for operator in ("+", "-"):
        yield Change("wrong-power", apply("^", base, apply(operator, exponent, 1)), "Check the power.", (), UNUSUAL)


def _of_function(call: Formula) -> Iterator[Change]:
    for other in _CONFUSED.get(call.operator, ()):
        yield Change("wrong-function", call.but(operator=other), f"Check whether {other} is the right function.")
    if call.operator in (*_ONE_ARGUMENT, "ceil", "floor") and call.operator != "cos":
        note = "It has to be a whole number." if call.operator in ("ceil", "floor") else "A function is missing."
        yield Change("wrong-function", call.operands[0], note)
    if call.operator == "tan":
        note = "The tangent is upside down: it is the opposite side over the adjacent one."
        yield Change("sin-cos-swapped", apply("/", 1, call), note, (), UNUSUAL)
    if call.operator not in _ONE_ARGUMENT:
        return
    (argument,) = call.operands
    for operator, verb in (("*", "doubled"), ("/", "halved")):
        changed = apply(call.operator, apply(operator, argument, 2))
        yield Change("factor-extra", changed, f"{{}} should not be {verb}.", (argument,), UNUSUAL)
    if len(added := terms(argument)) > 1:
        separately = total([(apply(call.operator, term), sign) for term, sign in added])
        yield Change(
            "power-of-sum", separately, f"The {call.operator} of a sum cannot be taken term by term.", (), UNUSUAL
        )
