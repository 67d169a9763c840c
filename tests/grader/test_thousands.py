"""A comma before three digits, where the assignment sets no decimal mark."""

import pytest

import slipmark
from bank.variants.variant import seeded_variant
from grader.marking import mark_variant
from tests.problem_files import loaded


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("202,000 cycles", "", 202000),
        ("61,693 cycles", "", 61693),
        ("-579,000 J", "kJ", -579),
        ("T = 1,500*0.15 = 225 N·m", "N*m", 225),
        ("1,250 N (1.25 kN)", "N", 1250),
        ("61,693", "W", None),
        ("25,000 kN", "N", None),
        ("2,345 cycles", "", None),
        ("1,500*0,15", "N", None),
        ("1,500*2.500", "N", None),
    ],
)
def test_a_comma_groups_thousands_only_if_the_answer_shows_it(text, unit, expected):
    assert slipmark.read_answer(text, unit).value == pytest.approx(expected)


def test_the_assignments_mark_comes_first():
    assert slipmark.read_answer("202,000 cycles", "", ",").value == 202


@pytest.mark.parametrize(
    ("ask", "key", "text", "more", "expected"),
    [
        ("The life in cycles", "61693", "61,693", "", "correct"),
        ("The Reynolds number", "61693", "61,693", "", "correct"),
        ("The turns of wire", "1250", "1,250", "whole: true", "correct"),
        ("The number of bolts", "8", "8,000", "whole: true", "unreadable"),
        ("The life in millions of cycles", "12.345", "12,345", "", "unreadable"),
        ("The life in cycles", "12345000", "12,345 million", "", "unreadable"),
        ("The ratio", "61693", "61,693", "", "unreadable"),
    ],
)
def test_a_part_that_counts_settles_a_comma(ask, key, text, more, expected):
    file = "format: 1\nid: n\ntitle: N\nstatement: A shaft.\n"
    file += f"steps: {{answer: {key}}}\nparts: {{answer: {{ask: {ask}, {more}}}}}"
    assert mark_variant(seeded_variant(loaded(file), 1), {"answer": text}).parts["answer"].status == expected
