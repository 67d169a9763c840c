"""Finding the formula in all that a student writes around it: `T = μWR, where R = (r1 + r2)/2`."""

import re
from collections.abc import Iterator
from itertools import islice, permutations, product

from bank.formula_parts.linear_text import GREEK, linear
from bank.formula_parts.terms import FormulaTerm, term_for, terms_of
from bank.problem import Problem
from grader.answers.formulas.parsing import parses
from grader.answers.formulas.tokens import splittings
from grader.answers.numbers.answers import read_unsigned
from grader.answers.reading import MAX_ANSWER_LENGTH, Unreadable
from solvers.formulas.grammar import Formula
from solvers.units.registry import Unit

MAX_MEANINGS = 64
"""The most ways in which one text is read. With `MAX_OPERATIONS`, it bounds the time that one answer can take."""
MAX_OPERATIONS = 120
"""The most signs and functions in a formula, with unwritten products counted and its own symbols put in."""
_MAX_SPLITTINGS = 16
_MAX_UNFINISHED = 12
"""The most characters that a preview drops from the end, which is enough for a name that is half typed."""
_LEAD_IN = re.compile(r"(?i)^(?:'|ans(?:wer)?\b[.:]?|\([a-h]\)(?= )(?=.*=))\s*")
_NAME = rf"(?:{'|'.join(GREEK)}|[^\W\d_])(?:_\{{\w+\}}|_\w+|[a-z0-9]{{0,4}})'*"
_WHERE = re.compile(r"[,;]? ?(\()?\b(?i:where|with|since)\b:? ?")
_NEXT_DEFINITION = re.compile(rf"(?:[,;] ?(?:and )?| and )(?=(?:{_NAME}) ?=)")
_PI_AS_A_FRACTION = re.compile(r"(?<![\w.^/])22/7(?![\d.^])")
_SECOND_ANSWER = re.compile(r";|\b(?:or|and)\b|,[^()]*$")


def meanings(problem: Problem, name: str, text: str) -> list[Formula]:
    """List every formula that the text could mean, the usual one first. Raise `Unreadable` if there is none."""
    if len(text) > MAX_ANSWER_LENGTH:
        raise Unreadable(f"It is longer than {MAX_ANSWER_LENGTH} characters.")
    text = _LEAD_IN.sub("", linear(text)).removesuffix(".")
    if re.search(r"[<>≤≥!\u0338]", text):
        raise Unreadable("It is an inequality.")
    terms = terms_of(problem, name)
    chain, clauses, is_announced = _parted(text)
    own = _own_symbols(clauses, terms)
    answers = _last_formula(chain, problem, name, (*terms, *own))
    used = [each for each in own if each.name in answers[0].names()]
    if not is_announced and len(used) < len(clauses):
        raise Unreadable("It gives more than one answer.")
    choices = product(answers, *(_formulas(own[each], terms) for each in used))
    names = [each.name for each in used]
    found = [
        _within_limit(answer.substitute(dict(zip(names, definitions, strict=True))))
        for answer, *definitions in islice(choices, MAX_MEANINGS)
        if set(answer.names()) <= {*names, *(term.name for term in terms)}
    ]
    return list(dict.fromkeys(_as_absolute(each, problem) for each in found))


def _as_absolute(formula: Formula, problem: Problem) -> Formula:
    """Read T + 273 as T, for a temperature that is given in °C. A symbol is always the absolute temperature."""
    operands = tuple(_as_absolute(each, problem) for each in formula.operands)
    if formula.operator == "+":
        for symbol, zero in permutations(operands):
            if symbol.operator == "name" and _is_zero_of_scale(zero, problem.graph.units[symbol.text]):
                return symbol
    return formula.but(operands=operands)


def _is_zero_of_scale(node: Formula, shown: Unit) -> bool:
    """Say whether this is the number that makes a temperature absolute, to within half a degree: 273 for °C."""
    return bool(shown.offset) and node.operator == "number" and abs(node.value - shown.offset / shown.factor) < 0.5


def _parted(text: str) -> tuple[str, list[str], bool]:
    """Part the answer from the definitions after it, and say whether a word such as "where" announces them."""
    if where := _WHERE.search(text):
        rest = text[where.end() :].removesuffix(")" if where[1] else "")
        return text[: where.start()], _NEXT_DEFINITION.split(rest), True
    # In "Torque, T = …" the comma is part of the label.
    label = text[: text.find("=") + 1] if re.match(r"[A-Za-z ]{5,}, ?[^=]*=", text) else ""
    chain, *clauses = _NEXT_DEFINITION.split(text[len(label) :])
    return label + chain, clauses, False


def _own_symbols(clauses: list[str], terms: tuple[FormulaTerm, ...]) -> dict[FormulaTerm, str]:
    """Find the new symbols that the student defines. A remark on one of the question's own symbols changes nothing."""
    found: dict[FormulaTerm, str] = {}
    for at, clause in enumerate(clauses):
        symbol, *links = (each.strip() for each in clause.split("="))
        term = term_for(str(at), GREEK.get(symbol, symbol)) if links and re.fullmatch(_NAME, symbol) else None
        if term and all(term.typed != each.typed for each in (*terms, *found)):
            found[term] = links[-1]
    return found


def _last_formula(chain: str, problem: Problem, name: str, terms: tuple[FormulaTerm, ...]) -> list[Formula]:
    """In `T = μWr = 120 N·m` and in `μWr = T`, the answer is μWr."""
    *before, answer = (each.strip() for each in chain.split("="))
    if any(_SECOND_ANSWER.search(link) for link in before[1:]):
        raise Unreadable("It gives more than one answer.")
    is_named_last = len(before) == 1 and re.fullmatch(_NAME, answer) and not re.fullmatch(_NAME, before[0])
    if before and not _has_a_term(answer, terms):
        is_a_value = read_unsigned(answer, problem.parts[name].unit.text, None).digits
        answer = before[-1] if is_a_value or is_named_last else answer
    try:
        return _formulas(answer, terms)
    except Unreadable:
        for shorter in _without_unit(answer, problem.parts[name].unit.text):
            if _has_a_term(shorter, terms):
                return _formulas(shorter, terms)
        raise


def _has_a_term(text: str, terms: tuple[FormulaTerm, ...]) -> bool:
    try:
        return bool(text) and any(token.kind == "term" for token in next(splittings(text, terms)))
    except Unreadable:
        return False


def _without_unit(text: str, unit: str) -> Iterator[str]:
    """Yield the text without a closing unit. A lone letter needs brackets, since the N of `μ N` may be a force."""
    for space in re.finditer(r" (?=[(A-Za-z].{1,20}$)", text):
        if unit and read_unsigned(f"1{text[space.start() :]}", unit, None).digits:
            yield text[: space.start()]


def _formulas(text: str, terms: tuple[FormulaTerm, ...]) -> list[Formula]:
    if not re.search("min|max|atan2", text):
        text = re.sub(r"(?<=[0-9]),(?=[0-9])", ".", text)
    text = _PI_AS_A_FRACTION.sub("π", text)
    if not (text := re.sub(r"([0-9.]+) ?%", r"(\1/100)", text).strip(" ,;")):
        raise Unreadable("Something is missing at the end.")
    found: list[Formula] = []
    refusals = []
    for tokens in islice(splittings(text, terms), _MAX_SPLITTINGS):
        try:
            found += islice(map(_within_limit, parses(tokens)), MAX_MEANINGS - len(found))
        except Unreadable as refusal:
            refusals.append(refusal)
    if not found:
        raise refusals[0]
    return found


def _within_limit(formula: Formula) -> Formula:
    waiting, count = [formula], 0
    while waiting and count <= MAX_OPERATIONS:
        operands = waiting.pop().operands
        waiting += operands
        count += bool(operands)
    if count > MAX_OPERATIONS:
        raise Unreadable(f"It has more than {MAX_OPERATIONS} operations.")
    return formula


def so_far(problem: Problem, name: str, text: str) -> Formula | None:
    """Read unfinished text as far as it goes, for a preview: `μW(r1+` is μW(r₁). It is never marked."""
    text = linear(text[:MAX_ANSWER_LENGTH])
    for end in range(len(text), max(len(text) - _MAX_UNFINISHED, 0), -1):
        start = text[:end]
        try:
            return meanings(problem, name, start + ")" * (start.count("(") - start.count(")")))[0]
        except Unreadable:
            continue
    return None
