import math

import numpy as np
import pytest

from solvers.errors import ProblemError
from solvers.formulas.dimensions import dimension_of
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import parse
from solvers.units.registry import unit

KNOWN = {name: unit(text).dimension for name, text in {"force": "N", "arm": "m", "n": ""}.items()}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + 2 * 3", 7),
        ("8 / 4 / 2", 1),
        ("2 ^ 3 ** 2", 512),
        ("-x^2", -9),
        ("2^-1 * 4", 2),
        ("1.5e3 - x", 1497),
        ("5 kN * 2 mm", 10),
        ("2 N*m / x", 2 / 3),
        ("sin(30 deg) + g", 10.31),
        ("1 < x <= 2", 0),
        ("x > 1 and not x > 5 or 0 > 1", 1),
        ("if(x > 5 or x == 3, 10, 20)", 10),
        ("max(1, x, 2) + min(x, 4)", 6),
        ("ceil(0.1 * x * 20)", 6),
        ("root(y^2 - x, y, 0, 5)", math.sqrt(3)),
        ("integral(sin(t) * x, t, 0, pi)", 6),
    ],
)
def test_evaluation(text, expected):
    assert evaluate(parse(text), {"x": np.array([3.0])}).item() == pytest.approx(expected)


@pytest.mark.parametrize("text", ["1/0", "sqrt(-1)", "9^9^9^9", "root(y^2 + 1, y, 0, 5)", "root(1/(y - 1.1), y, 0, 5)"])
def test_what_has_no_value_is_not_finite(text):
    assert not np.isfinite(evaluate(parse(text), {}))


@pytest.mark.parametrize(
    ("text", "expected"),
    [("force * arm", "N*m"), ("sqrt(arm^2)", "m"), ("(arm^3)^(1/3)", "m"), ("max(force, 0)", "N"), ("n^n", "")],
)
def test_dimensions_are_carried(text, expected):
    assert dimension_of(parse(text), KNOWN) == unit(expected).dimension


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("force + arm", "adds a force and a length"),
        ("force > 5", "compares a force and a pure number"),
        ("exp(arm)", "must be a pure number"),
        ("arm^n", "fixed number"),
    ],
)
def test_dimensions_that_disagree_are_refused(text, message):
    with pytest.raises(ProblemError, match=message):
        dimension_of(parse(text), KNOWN)


@pytest.mark.parametrize("text", ["a - b - c", "a - c - b", "0 - b - c + a", "a - (b + c)"])
def test_a_sum_is_exactly_zero_only_for_the_students_whose_terms_cancel(text):
    values = {"a": np.array([0.6, 0.6 + 1e-9]), "b": np.array(0.5), "c": np.array(0.1)}
    assert evaluate(parse(text), values).tolist() == [0, pytest.approx(1e-9, rel=1e-6, abs=0)]
