import copy

import pytest

from grader.analysis.statistics import summarise
from tests.classes import graded, homework, honest_class, worked


def copied(work, problems, source="s7"):
    answers = honest_class(work)
    answers["s3"] |= {column: value for column, value in worked(work, source).items() if column.startswith(problems)}
    return answers


def test_an_honest_class_of_a_thousand_raises_no_flag():
    work = homework(1000)
    results = graded(work, honest_class(work))
    assert sum(each.score < each.max_score for each in results.students) > 700
    assert summarise(work, results).matches == []


@pytest.mark.parametrize(
    ("size", "problems"), [(30, ("",)), (30, ("simple-band-brake",)), (30, ("shaft", "bollard")), (1000, ("",))]
)
def test_a_copier_is_found_and_no_mark_changes(size, problems):
    work = homework(size)
    results = graded(work, copied(work, problems))
    before = copy.deepcopy(results.students[3])
    summary = summarise(work, results)
    assert [(each.student, each.classmate) for each in summary.matches] == [("s3", "s7")]
    assert [each.student for each in summary.notices if each.kind == "classmate-key"] == ["s3"]
    assert results.students[3] == before


def test_the_classmate_need_not_have_handed_in():
    work = homework(30)
    answers = copied(work, ("",))
    del answers["s7"], answers["s0"]
    assert [(each.student, each.classmate) for each in summarise(work, graded(work, answers)).matches] == [("s3", "s7")]


def test_one_problem_is_not_enough_in_a_large_class():
    work = homework(1000)
    assert summarise(work, graded(work, copied(work, ("shaft",)))).matches == []
