"""Moodle XML: a category for each problem, and a cloze question for each variant."""

import math
import re
from base64 import b64encode
from collections.abc import Iterator, Sequence
from fractions import Fraction
from html import escape

from bank.homework.assignment import Assignment, Item
from bank.homework.policy import Policy
from bank.problem import Part
from bank.variants.variant import Variant, key_text, option_order
from grader.feedback import pointer
from reports.exports.moodle_text import without_emoticons
from reports.exports.pools import Slot, slot_name
from reports.exports.questions import (
    Scale,
    how_to_answer,
    html_of,
    picture_of,
    scale_for,
    solution_html,
    statement_html,
    text_html,
    xml_safe,
)
from reports.exports.ranges import NamedMistake, Range, accepted_ranges, marked_alone, named_mistakes
from reports.solutions.answers import lettered_options
from reports.wording import part_letters

LOSES = (
    "Units are not read: each gap names its unit, and takes a bare number.",
    "There is no follow-through, so a mistake is charged in every part that shows it.",
    "Only single mistakes are diagnosed, and each by one number alone.",
    "Due dates, attempts and each problem's points are set in the quiz.",
)
LEAST_VALUE = 1e-3
"""Moodle adds a small absolute slack to every tolerance, which would swamp a tiny key."""
SHOWN_FIGURES = 4
"""Of the key, where Moodle tells a student the right answer."""

_MAX_CATEGORY_LENGTH = 250
_LEAST_MISTAKE = 1e-11
"""Below it, Moodle's slack could give a mistake's credit to an answer of zero."""


def moodle_xml(assignment: Assignment, slots: Sequence[Slot]) -> str:
    """The problems of a slot share a category, so that one random question from it is any of them."""
    questions = []
    for slot in slots:
        names = (assignment.title, slot_name(slot))
        path = "/".join(name[:_MAX_CATEGORY_LENGTH].strip("/ $").replace("/", "//") for name in names)
        questions.append(f'<question type="category"><category>{_text(path)}</category></question>')
        for item, variants in slot:
            scales = {name: scale_for(part, variants, LEAST_VALUE) for name, part in item.problem.parts.items()}
            accepted = accepted_ranges(variants)
            mistakes = named_mistakes(variants, accepted, assignment.policy)
            for at, variant in enumerate(variants):
                questions.append(
                    _question(item, variant, at + 1, scales, assignment.policy, accepted[at], mistakes[at])
                )
    return "\n".join(('<?xml version="1.0" encoding="UTF-8"?>', "<quiz>", *questions, "</quiz>", ""))


def pool_remarks(slots: Sequence[Slot]) -> list[str]:
    return [f"Add just one random question from the category “{slot_name(each)}”." for each in slots if each[1:]]


def _text(text: str) -> str:
    return f"<text><![CDATA[{xml_safe(text).replace(']]>', ']]]]><![CDATA[>')}]]></text>"


def _question(
    item: Item,
    variant: Variant,
    number: int,
    scales: dict[str, Scale],
    policy: Policy,
    accepted: dict[str, list[Range]],
    mistakes: dict[str, list[NamedMistake]],
) -> str:
    problem, picture = item.problem, picture_of(variant)
    file = f"figure.{picture.suffix}" if picture else ""
    html = _as_plain_text(statement_html(variant, picture, f"@@PLUGINFILE@@/{file}"))
    for (name, part), weight in zip(problem.parts.items(), _weights(item), strict=True):
        ask = f"(<b>{part_letters(problem)[name]}</b>) {html_of(part.ask, variant, inline=True)}"
        for letter, text in lettered_options(variant, part).items():
            ask += f"<br><b>{letter}</b> {html_of(text, variant, inline=True)}"
        if part.options:
            gap = f"MULTICHOICE:{'~'.join(_options(variant, part, policy))}"
        else:
            numbers = _numbers(variant.key[name].value, accepted[name], mistakes[name], scales[name].factor)
            others = _alternative(policy.for_status("incorrect"), "*", pointer(name, variant))
            gap = f"NUMERICAL:{'~'.join((*numbers, others))}"
        after = "" if part.options else text_html(how_to_answer(part, scales[name]))
        html += f"<p>{_as_plain_text(ask)}<br>{{{weight}:{gap}}} {_as_plain_text(after)}</p>"
    solution = without_emoticons(solution_html(variant))
    image = b64encode(picture.content).decode() if picture else ""
    return (
        f'<question type="cloze"><name>{_text(f"{problem.title} {number}")}</name>'
        f'<questiontext format="html">{_text(html)}'
        + (f'<file name="{file}" path="/" encoding="base64">{image}</file>' if picture else "")
        + f'</questiontext><generalfeedback format="html">{_text(solution)}</generalfeedback></question>'
    )


def _as_plain_text(html: str) -> str:
    """Keep Moodle from finding a gap or an emoticon in it."""
    return without_emoticons(html).replace("{", "&#123;").replace("}", "&#125;")


def _weights(item: Item) -> list[int]:
    """Whole numbers in proportion to the parts' points. Moodle would show any other gap as text, answers and all."""
    points = [
        max(Fraction(each.points).limit_denominator(100), Fraction(1, 100)) for each in item.problem.parts.values()
    ]
    return [int(each * math.lcm(*(other.denominator for other in points))) for each in points]


def _alternative(credit: float, answer: str, feedback: str = "") -> str:
    """Moodle decodes entities once, and then takes a backslash before } or # as an escape."""
    html = re.sub(r"\\(?=[}#])", r"\\\\", without_emoticons(escape(xml_safe(feedback), quote=False)))
    escaped = re.sub(r"[&\\{}~#]", lambda sign: f"&#{ord(sign[0])};", html)
    return f"{'=' if credit == 1 else f'%{round(100 * credit)}%'}{answer}" + (f"#{escaped}" if escaped else "")


def _options(variant: Variant, part: Part, policy: Policy) -> Iterator[str]:
    texts = sorted(key_text(part, index, variant.numbers) for index in option_order(part, variant.numbers))
    for text, result in zip(texts, marked_alone([(variant, part.name, each) for each in texts], policy), strict=True):
        # Moodle says "Correct" by itself.
        yield (
            _alternative(1, text) if result.status == "correct" else _alternative(result.credit, text, result.hints[1])
        )


def _numbers(key: float, accepted: Sequence[Range], mistakes: Sequence[NamedMistake], factor: float) -> Iterator[str]:
    """The first match wins, so the key comes first."""

    def answer(low: float, high: float) -> str:
        return f"{(low + high) / 2 * factor:.10g}:{(high - low) / 2 * factor:.10g}"

    yield _alternative(1, _shown_key(key * factor, Range(accepted[0].low * factor, accepted[0].high * factor)))
    yield from (_alternative(1, answer(*each)) for each in accepted if each.low < each.high or each is not accepted[0])
    for low, high, result in mistakes:
        if low == high == 0 or abs(low * factor) > _LEAST_MISTAKE:
            yield _alternative(result.credit, answer(low, high), " ".join(result.hints[1:]))


def _shown_key(key: float, accepted: Range) -> str:
    """Moodle shows the first right answer as it is written, so give the key to the fewest figures that are right."""
    for figures in range(SHOWN_FIGURES, 10):
        shown = float(f"{key:.{figures}g}")
        if accepted.low <= shown <= accepted.high:
            return f"{shown:.10g}:{min(shown - accepted.low, accepted.high - shown):.10g}"
    return f"{key:.12g}:0"
