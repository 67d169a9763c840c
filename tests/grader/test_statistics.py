import statistics

import msgspec
import pytest

from grader.analysis.statistics import ClassSummary, summarise
from tests.classes import graded, homework, honest_class, right_class

TORQUE, HELD = "bollard.torque", "bollard.held_force"


def part_of(summary, column):
    return next(each for each in summary.parts if each.column == column)


def test_scores_and_outcomes_count_only_those_who_handed_in():
    work = homework(30)
    answers = dict(list(right_class(work).items())[:4])
    answers["s0"] = {}
    answers["s1"][TORQUE] *= 2
    answers["s2"][TORQUE] = "5 kg"
    summary = summarise(work, graded(work, answers))
    # Of ten points: nothing, a slip at half credit, a wrong unit, and full marks.
    assert (summary.graded, summary.missing) == (4, 26)
    assert (summary.scores.mean, summary.scores.median) == (28.5 / 4, 9.25)
    assert summary.scores.bands == [1, 0, 0, 0, 0, 0, 0, 0, 0, 3]
    part = part_of(summary, TORQUE)
    assert {status for status, count in part.outcomes.items() if count == 1} == {
        "blank",
        "diagnosed",
        "wrong_unit",
        "correct",
    }
    assert (part.difficulty, part.discrimination) == (1 - 1.5 / 4, None)


def test_discrimination_is_the_correlation_with_the_other_problems():
    work = homework(30)
    results = graded(work, honest_class(work))
    credits = [each.problems["bollard"].parts["torque"].credit for each in results.students]
    rest = [each.score - 2 * each.problems["bollard"].score for each in results.students]
    found = part_of(summarise(work, results), TORQUE).discrimination
    assert found == pytest.approx(statistics.correlation(credits, rest), abs=1e-3)


def diagnose_as(student, part, explanations):
    result = student.problems["bollard"]
    result.parts = dict(result.parts)
    result.parts[part].status, result.parts[part].explanations = "diagnosed", explanations


def test_a_student_counts_once_for_a_mistake_and_a_tie_for_neither_side():
    work = homework(30)
    results = graded(work, right_class(work))
    for student, part, explanations in [
        (0, "torque", [["unit-prefix"]]),
        (0, "held_force", [["unit-prefix"]]),
        (1, "torque", [["unit-prefix"], ["power-of-ten"]]),
        (2, "torque", [["sign", "unit-prefix"], ["sign", "missing-60"]]),
    ]:
        diagnose_as(results.students[student], part, explanations)
    found = summarise(work, results).mistakes
    assert [(each.id, each.students, each.tied) for each in found] == [
        ("unit-prefix", 1, 2),
        ("sign", 1, 0),
        ("missing-60", 0, 1),
        ("power-of-ten", 0, 1),
    ]
    assert found[0].columns == {TORQUE: 3, HELD: 1}


def test_a_subjects_mistake_is_not_tied_with_its_restatement():
    work = homework(30)
    results = graded(work, right_class(work))
    seconds = [["term-sign"], ["diameter-as-radius"], ["tight-slack-swapped"]]
    for student, second in zip(results.students, seconds, strict=False):
        diagnose_as(student, "torque", [["tension-sum"], second])
    found = {each.id: (each.students, each.tied) for each in summarise(work, results).mistakes}
    assert found == {"tension-sum": (1, 2), "diameter-as-radius": (0, 1), "tight-slack-swapped": (0, 1)}


def test_a_key_that_is_off_by_a_known_mistake_is_doubted():
    work = homework(30)
    answers = {student: row | {TORQUE: 2 * row[TORQUE]} for student, row in right_class(work).items()}
    notices = summarise(work, graded(work, answers)).notices
    assert [(each.kind, each.column) for each in notices] == [("key-in-doubt", TORQUE)]


@pytest.mark.parametrize("handed_in", [0, 1, 30])
def test_a_summary_of_any_size_survives_json(handed_in):
    work = homework(30)
    summary = summarise(work, graded(work, dict(list(honest_class(work).items())[:handed_in])))
    assert summary.graded == handed_in
    assert msgspec.json.decode(msgspec.json.encode(summary), type=ClassSummary) == summary
