import pytest

from benchmarks import unlisted
from benchmarks.diagnosis import WORKINGS, Tally, measure


@pytest.mark.parametrize("problem", WORKINGS)
def test_independent_working_is_marked_fairly(problem):
    tally = measure(1, problems=[problem])
    for figure in (
        "exact working gives the key",
        "honest: whole problems with full marks",
        "an answer 4% off is refused full marks",
        "work with a mistake is refused full marks",
    ):
        assert tally.sums[figure] == tally.counts[figure] > 0, tally.misses


def test_most_unlisted_mistakes_in_other_subjects_are_named_and_few_wrongly():
    tally = Tally()
    for paper in unlisted.papers_of("other-subjects"):
        unlisted.measure(tally, paper)
    assert tally.sums["named rightly"] >= 0.6 * tally.counts["named rightly"] > 0
    assert tally.sums["named wrongly"] <= 0.1 * tally.counts["named wrongly"]
    assert tally.sums["honest work gets full marks"] == tally.counts["honest work gets full marks"]
