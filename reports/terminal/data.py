"""Problems and solutions as plain data, for `--json`."""

from typing import Any

from bank.plaintext import plain_maths, plain_text
from bank.variants.variant import LETTERS, Variant, option_order
from reports.typesetting.tables import printed_tables


def problem_data(variant: Variant) -> dict[str, Any]:
    problem = variant.problem
    parts: dict[str, dict[str, Any]] = {}
    for name, part in problem.parts.items():
        parts[name] = {"ask": variant.fill(plain_text(part.ask)), "unit": part.unit.text, "points": part.points}
        if part.in_terms_of:
            parts[name]["in_terms_of"] = {each: plain_maths(problem.symbol(each)) for each in part.in_terms_of}
        parts[name] |= {side: word for side, word in (("positive", part.positive), ("negative", part.negative)) if word}
        if part.options and not part.yes_or_no:
            texts = (variant.fill(plain_text(part.options[at].text)) for at in option_order(part, variant.numbers))
            parts[name]["options"] = dict(zip(LETTERS, texts, strict=False))
    tables = [table._asdict() for table in printed_tables(problem)]
    return {
        "id": problem.id,
        "title": problem.title,
        "topics": problem.topics,
        "difficulty": problem.difficulty,
        "statement": variant.fill(problem.statement),
        "givens": variant.givens,
        "parts": parts,
    } | ({"tables": tables} if tables else {})


def solution_data(variant: Variant) -> dict[str, Any]:
    graph = variant.problem.graph
    steps = [
        {
            "name": name,
            "formula": graph.steps[name].formula,
            "value": graph.units[name].from_si(variant.values[name]),
            "unit": graph.units[name].text,
            "reason": variant.fill(plain_text(graph.steps[name].reason)),
        }
        for name in graph.sources(variant.problem.parts)
        if name in graph.steps
    ]
    return problem_data(variant) | {"steps": steps, "key": variant.key}
