import pytest

from benchmarks.diagnosis import WORKINGS, measure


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
