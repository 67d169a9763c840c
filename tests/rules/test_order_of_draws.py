"""Exactly which draw a student gets, against the method of docs/marking.md worked here in plain integers."""

import hashlib
from itertools import count, islice

import numpy as np
import pytest

import slipmark
from bank.format.loader import load_problem
from bank.variants.drawing import draw
from tests.rules.authoring import refusal
from tests.rules.papers import problem_file

MOST_DRAWS = 51_200
ASKED = "parts: {x: {ask: X}}"


def digest(*texts):
    return int(hashlib.sha256("".join(f"{len(text)}:{text}" for text in texts).encode()).hexdigest()[:16], 16)


def mix(state):
    state = (state ^ state >> 30) * 0xBF58476D1CE4E5B9 % 2**64
    state = (state ^ state >> 27) * 0x94D049BB133111EB % 2**64
    return state ^ state >> 31


def attempt(seed, number):
    return mix((seed + number * 0x9E3779B97F4A7C15) % 2**64)


def raw_draws(seed, values):
    """The values of the given `k`, attempt after attempt."""
    return (values[mix(attempt(seed, number) ^ digest("k")) % len(values)] for number in count(1))


def class_by_hand(students, values, least, issued):
    """Each student's first `k` above `least`. If its three figures are taken they draw again, up to three times."""
    seeds = {student: digest("secret", student, "own") for student in students}
    taken, found, waiting = {f"{each:.3g}" for each in issued}, {}, students
    for _ in range(4):
        again = []
        for student in waiting:
            found[student] = next(each for each in raw_draws(seeds[student], values) if each > least)
            if f"{found[student]:.3g}" in taken:
                again.append(student)
                seeds[student] = attempt(seeds[student], MOST_DRAWS + 1)
            taken.add(f"{found[student]:.3g}")
        waiting = again
    return list(found.values())


@pytest.mark.parametrize(
    ("least", "size", "issued"),
    [
        pytest.param(0, 30, [], id="every draw is sound"),
        pytest.param(0, 30, list(range(1000, 2000, 10)), id="half the keys were issued before"),
        pytest.param(2900, 14, [], id="fewer keys than students"),
        pytest.param(2994, 3, [], id="one draw in hundreds is sound"),
    ],
)
def test_a_student_gets_their_first_sound_draw_whose_key_is_free(tmp_path, least, size, issued):
    fields = f"givens: {{k: {{from: 1000, to: 3000, step: 2}}}}\nsteps: {{x: k}}\n{ASKED}\nrequire: [k > {least}]"
    students = [f"s{number}" for number in range(size)]
    earlier = {"k": np.array(issued, dtype=float)} if issued else None
    drawn = draw(load_problem(problem_file(tmp_path, fields)), "secret", students, earlier)
    assert drawn["k"].tolist() == class_by_hand(students, range(1000, 3001, 2), least, issued)


# Where k is 2 the two mistakes give one answer. Where it is 1 the draw is not sound, and is not counted as skipped.
TWINS = f"""
givens: {{k: {{one_of: [1, 2, 3, 4, 5, 6, 7]}}}}
steps:
  x:
    formula: 700 + k
    mistakes: {{one: {{formula: 2 * x, if_you: a, feedback: A.}}, two: {{formula: k * x, if_you: b, feedback: B.}}}}
{ASKED}
require: [k > 1]
"""


@pytest.mark.parametrize(("seed", "draws", "issued"), [(104423, "22122221117", "7"), (478554, "2212221226", "2")])
def test_at_most_six_sound_draws_are_skipped_for_one_whose_mistakes_stand_apart(tmp_path, seed, draws, issued):
    assert "".join(islice(raw_draws(digest("", str(seed), "own"), "1234567"), len(draws))) == draws
    assert slipmark.variant(problem_file(tmp_path, TWINS), seed).givens == {"k": issued}


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        (
            "steps: {x: 7 * k}\nrequire:\n  - k > 1\n  - k > 900",
            [
                ".yaml:10",
                "No draw of 'own' can be issued",
                "51,200 of",
                "`k > 900`",
                "Loosen that `require`, or change",
            ],
        ),
        ("steps: {x: sqrt(1 - k)}", [".yaml:5", "51,200 of", ". Change the ranges of the givens."]),
        (
            "steps: {product: 107 * 1.13, x: product - k}",
            [
                "rounding could move the value of x by more than 3%",
                "Give that part a wider `tolerance`, such as 5%, or change",
            ],
        ),
    ],
)
def test_a_problem_with_no_sound_draw_is_refused_with_its_line_its_reason_and_a_fix(tmp_path, fields, said):
    message = refusal(tmp_path, f"givens: {{k: {{one_of: [110, 111]}}}}\n{ASKED}\n{fields}")
    assert [each for each in said if each not in message] == [], message


def test_a_class_is_refused_if_only_some_students_find_a_sound_draw(tmp_path):
    givens = "givens: {k: {from: 101, to: 300, step: 1}, j: {from: 101, to: 200, step: 1}}"
    path = problem_file(tmp_path, f"{givens}\nsteps: {{x: k + j}}\n{ASKED}\nrequire: [k + j > 499.5]")
    # One draw in 20,000 is sound, so about one student in thirteen finds none.
    assert draw(load_problem(path), "secret", ["s1"])["k"].tolist() == [300]
    with pytest.raises(slipmark.SlipmarkError, match="can be issued, or too few"):
        draw(load_problem(path), "secret", [f"s{number}" for number in range(20)])
