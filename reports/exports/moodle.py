"""Moodle XML: a category for each problem, and a cloze question for each variant."""

import math
import re
from base64 import b64encode
from collections.abc import Iterator, Sequence
from fractions import Fraction
from html import escape

import numpy as np

from bank.homework.assignment import Assignment, Item
from bank.homework.policy import Policy
from bank.problem import Part
from bank.variants.candidates import candidate_mistakes
from bank.variants.variant import Variant, key_text, option_order
from grader.feedback import pointer
from grader.marking import mark
from grader.results import PartResult
from reports.exports.questions import (
    ItemVariants,
    Scale,
    accepted_ranges,
    how_to_answer,
    html_of,
    picture_of,
    scale_for,
    solution_html,
    statement_html,
    text_html,
    xml_safe,
)
from reports.solutions.solution import lettered_options
from reports.wording import part_letters

LOSES = (
    "Units are not read: each gap names its unit, and takes a bare number.",
    "There is no follow-through, so a mistake is charged in every part that shows it.",
    "Only single mistakes are diagnosed, and each by one number alone.",
    "Due dates, attempts and each problem's points are set in the quiz.",
)
MISTAKE_WINDOW = 0.006
MAX_MISTAKES = 16
LEAST_VALUE = 1e-3
"""Moodle adds a small absolute slack to every tolerance, which would swamp a tiny key."""

_SLIPS = (-1, 1e3, 1e-3)


def moodle_xml(assignment: Assignment, items: Sequence[ItemVariants]) -> str:
    questions = []
    for item, variants in items:
        path = "/".join(name.strip("/ $").replace("/", "//") for name in (assignment.title, item.problem.id))
        questions.append(f'<question type="category"><category>{_text(path)}</category></question>')
        scales = {name: scale_for(part, variants, LEAST_VALUE) for name, part in item.problem.parts.items()}
        questions += [_question(item, each, at, scales, assignment.policy) for at, each in enumerate(variants, 1)]
    return "\n".join(('<?xml version="1.0" encoding="UTF-8"?>', "<quiz>", *questions, "</quiz>", ""))


def _text(text: str) -> str:
    return f"<text><![CDATA[{xml_safe(text).replace(']]>', ']]]]><![CDATA[>')}]]></text>"


def _question(item: Item, variant: Variant, number: int, scales: dict[str, Scale], policy: Policy) -> str:
    problem, picture = item.problem, picture_of(variant)
    file = f"figure.{picture.suffix}" if picture else ""
    html = _without_gaps(statement_html(variant, picture, f"@@PLUGINFILE@@/{file}"))
    for (name, part), weight in zip(problem.parts.items(), _weights(item), strict=True):
        ask = f"({part_letters(problem)[name]}) {html_of(part.ask, variant, inline=True)}"
        for letter, text in lettered_options(variant, part).items():
            ask += f"<br><b>{letter}</b> {html_of(text, variant, inline=True)}"
        if part.options:
            gap = f"MULTICHOICE:{'~'.join(_options(variant, part, policy))}"
        else:
            gap = f"NUMERICAL:{'~'.join(_numbers(variant, name, scales[name].factor, policy))}"
        after = "" if part.options else text_html(how_to_answer(part, scales[name]))
        html += f"<p>{_without_gaps(ask)}<br>{{{weight}:{gap}}} {_without_gaps(after)}</p>"
    image = b64encode(picture.content).decode() if picture else ""
    return (
        f'<question type="cloze"><name>{_text(f"{problem.title} {number}")}</name>'
        f'<questiontext format="html">{_text(html)}'
        + (f'<file name="{file}" path="/" encoding="base64">{image}</file>' if picture else "")
        + f'</questiontext><generalfeedback format="html">{_text(solution_html(variant))}</generalfeedback></question>'
    )


def _without_gaps(html: str) -> str:
    return html.replace("{", "&#123;").replace("}", "&#125;")


def _weights(item: Item) -> list[int]:
    """Whole numbers in proportion to the parts' points. Moodle would show any other gap as text, answers and all."""
    points = [
        max(Fraction(each.points).limit_denominator(100), Fraction(1, 100)) for each in item.problem.parts.values()
    ]
    return [int(each * math.lcm(*(other.denominator for other in points))) for each in points]


def _alternative(credit: float, answer: str, feedback: str) -> str:
    """Moodle decodes entities once, and then takes a backslash before } or # as an escape."""
    html = re.sub(r"\\(?=[}#])", r"\\\\", escape(xml_safe(feedback), quote=False))
    escaped = re.sub(r"[&\\{}~#]", lambda sign: f"&#{ord(sign[0])};", html)
    return f"{'=' if credit == 1 else f'%{round(100 * credit)}%'}{answer}#{escaped}"


def _marked(variant: Variant, name: str, texts: Sequence[str], policy: Policy) -> list[PartResult]:
    """What the grader itself says to each text, as the only answer given."""
    problem = variant.problem
    numbers = {given: np.full(len(texts), value) for given, value in variant.numbers.items()}
    typed = [[text if each == name else "" for each in problem.parts] for text in texts]
    return [result.parts[name] for result in mark(problem, numbers, typed, Policy(policy.credit, "."))]


def _options(variant: Variant, part: Part, policy: Policy) -> Iterator[str]:
    texts = sorted(key_text(part, index, variant.numbers) for index in option_order(part, variant.numbers))
    for text, result in zip(texts, _marked(variant, part.name, texts, policy), strict=True):
        right = result.status == "correct"
        yield _alternative(1 if right else result.credit, text, "Correct." if right else result.hints[1])


def _numbers(variant: Variant, name: str, factor: float, policy: Policy) -> Iterator[str]:
    """The first match wins, so the key comes first and the catch-all last. No mistake overlaps another range."""

    def answer(low: float, high: float) -> str:
        return f"{(low + high) / 2 * factor:.10g}:{(high - low) / 2 * factor:.10g}"

    taken = list(accepted_ranges(variant, name))
    yield from (_alternative(1, answer(*each), "Correct.") for each in taken)
    found, at = candidate_mistakes(variant.problem), list(variant.problem.parts).index(name)
    mistaken = found.plain.answers(variant.in_si)[at, :, 0].tolist()
    by_likelihood = sorted(zip(found.hypotheses, mistaken, strict=True), key=lambda each: each[0].partial)
    values = [value for _, value in by_likelihood if 1e-7 < abs(value * factor) < 1e15][:MAX_MISTAKES]
    values += [variant.key[name].value * slip for slip in _SLIPS]
    for value, result in zip(values, _marked(variant, name, [f"{each:.10g}" for each in values], policy), strict=True):
        room = min(max(low - value, value - high) for low, high in taken)
        if result.status == "diagnosed" and room > 0:
            reach = 0 if variant.problem.parts[name].exact else min(MISTAKE_WINDOW * abs(value), room * 0.99)
            taken.append((value - reach, value + reach))
            yield _alternative(result.credit, answer(*taken[-1]), " ".join(result.hints[1:]))
    yield _alternative(policy.for_status("incorrect"), "*", f"Not right. {pointer(name, variant)}")
