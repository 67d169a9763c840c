"""Today's givens, keys and marks against the record of released behaviour. `tests/released.py` describes it."""

import pytest

import slipmark
from tests.released import marks_of, read_record

VARIANTS = read_record("variants.jsonl") + read_record("variants-0.2.jsonl")
PAPERS = read_record("marks.jsonl")
PROBLEMS = list(dict.fromkeys(each["problem"] for each in VARIANTS))


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_seed_keeps_its_givens_parts_units_and_keys(problem):
    for released in (each for each in VARIANTS if each["problem"] == problem):
        variant = slipmark.variant(problem, released["seed"], units=released["units"])
        assert variant.givens == released["givens"]
        assert list(variant.key) == list(released["key"])
        for part, (value, unit) in released["key"].items():
            assert (variant.key[part].value, variant.key[part].unit) == (pytest.approx(value, rel=1e-7), unit)


@pytest.mark.parametrize("problem", dict.fromkeys(each["problem"] for each in PAPERS))
def test_a_paper_keeps_its_marks(problem):
    papers = [each for each in PAPERS if each["problem"] == problem]
    assert [marks_of(paper) for paper in papers] == [paper["marks"] for paper in papers]
