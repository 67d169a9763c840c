import pint
import pytest

import slipmark
from tests.problem_files import cases_in

CASES = cases_in("published")
each_case = pytest.mark.parametrize("case", CASES, ids=[case["problem"] for case in CASES])


def in_unit(text, unit):
    number, _, written = text.partition(" ")
    return float(number) if written == unit else pint.Quantity(float(number), written).to(unit).magnitude


@each_case
def test_the_key_matches_an_independent_calculation(case):
    key = slipmark.variant(case["problem"], givens=case["givens"]).key
    for part, exact in case["exact"].items():
        expected = [in_unit(each, key[part].unit) for each in (exact if isinstance(exact, list) else [exact])]
        found = [key[part].value, *key[part].also][: len(expected)]
        assert sorted(found) == pytest.approx(sorted(expected), rel=1e-3), part


@each_case
def test_the_published_givens_are_all_that_the_problem_needs(case):
    assert slipmark.variant(case["problem"], givens=case["givens"]).givens.keys() == case["givens"].keys()


@each_case
def test_printed_answers_get_a_careful_teachers_verdicts(case):
    result = slipmark.check(slipmark.variant(case["problem"], givens=case["givens"]), case["printed"])
    fault = case.get("fault", {"parts": []})
    wrong = [part for part in case["printed"] if result.parts[part].status != "correct"]
    assert wrong == fault["parts"]
    if "mistake" in fault:
        assert any(fault["mistake"] in ids for part in wrong for ids in result.parts[part].explanations)
