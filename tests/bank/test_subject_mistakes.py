import pytest

import slipmark
from tests.problem_files import cases_in

CASES = cases_in("mistaken")


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['problem']}-{case['mistake']}")
def test_a_common_mistake_on_a_bank_problem_is_named(case):
    variant = slipmark.variant(case["problem"], givens=case["givens"])
    result = slipmark.check(variant, {case["part"]: case["typed"]})
    assert [case["mistake"]] in result.parts[case["part"]].explanations
