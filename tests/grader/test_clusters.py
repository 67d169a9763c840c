import random
from math import exp, pi

import pytest

from grader.analysis.statistics import summarise
from tests.classes import graded, homework, right_class

COLUMN = "bollard.torque"
BOLLARD = ("tests/data/bollard.yaml",)


def summary_with(size, factors):
    work = homework(size, problems=BOLLARD)
    answers = right_class(work)
    for row, factor in zip(answers.values(), factors, strict=False):
        row[COLUMN] *= factor
    return summarise(work, graded(work, answers))


def test_a_few_who_share_a_ratio_are_grouped_apart_from_the_strays():
    summary = summary_with(30, [pi] * 4 + [0.31, 1.63, 5.3])
    (cluster,) = summary.clusters
    assert (cluster.column, cluster.students, cluster.key_in_doubt) == (COLUMN, ["s0", "s1", "s2", "s3"], False)
    assert cluster.ratio == pytest.approx(pi, rel=0.004)
    assert [(each.kind, "about π" in each.message) for each in summary.notices] == [("shared-ratio", True)]


def test_two_ratios_make_two_groups_and_a_sign_keeps_them_apart():
    clusters = summary_with(30, [-1.7] * 6 + [1.7] * 5).clusters
    assert [(round(each.ratio, 1), len(each.students)) for each in clusters] == [(-1.7, 6), (1.7, 5)]


def test_a_ratio_that_most_share_puts_the_key_in_doubt():
    (notice,) = summary_with(30, [1.7] * 27).notices
    assert (notice.kind, notice.column) == ("key-in-doubt", COLUMN)
    assert "The key may be wrong" in notice.message


def test_two_students_are_no_group():
    assert not summary_with(30, [1.7] * 2).clusters


@pytest.mark.parametrize("spread", [0.03, 0.1, 1])
def test_scattered_answers_in_a_large_class_make_no_group(spread):
    chance = random.Random(1)
    assert not summary_with(1000, [exp(chance.gauss(0, spread)) for _ in range(1000)]).clusters


def test_a_real_group_shows_through_the_scatter_of_a_large_class():
    chance = random.Random(1)
    (cluster,) = summary_with(1000, [1.7] * 30 + [exp(chance.gauss(0, 1)) for _ in range(300)]).clusters
    assert len({f"s{number}" for number in range(30)} - set(cluster.students)) <= 3
