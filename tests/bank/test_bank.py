import pytest

from bank.browsing import bank_problems
from bank.format.loader import bank_files, load_problem
from slipmark.course.linting import lint


def test_the_bank_is_large_enough_and_ten_problems_come_in_us_units():
    assert len(bank_files()) >= 70
    assert sum("us" in problem.systems for problem in bank_problems()) >= 10


@pytest.mark.parametrize("name", bank_files())
def test_a_problem_lints_clean_and_has_a_thousand_variants(name):
    """Lint also draws the figure of several variants in each system of units, and warns of any overlap."""
    (report,), problem = lint([name]), load_problem(name)
    assert [str(each) for each in report.findings if each.level != "note"] == []
    assert problem.id == name
    assert problem.topics
    if not all(part.options or part.in_terms_of for part in problem.parts.values()):
        assert min(each.variants for each in report.surveys) >= 1000
