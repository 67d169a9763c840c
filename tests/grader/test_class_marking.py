"""A class shares equal verdicts to save time and memory. No student's result may depend on their classmates."""

import copy

import msgspec
import numpy as np
import pytest

import slipmark
from bank.homework.policy import Policy
from grader.marking import mark
from slipmark.course.grading.class_results import class_results
from slipmark.course.ledger.hand_ins import HandIn
from tests.classes import graded, homework, honest_class


def marked_together(papers):
    problem = papers[0][0].problem
    numbers = {name: np.array([variant.numbers[name] for variant, _ in papers]) for name in papers[0][0].numbers}
    return mark(
        problem, numbers, [[answers.get(name, "") for name in problem.parts] for _, answers in papers], Policy()
    )


@pytest.mark.parametrize("problem", ["simple-band-brake", "power-screw-torques"])
def test_students_who_type_the_same_answers_are_marked_as_each_would_be_alone(problem):
    variants = [slipmark.variant(problem, seed) for seed in (1, 2, 1)]
    key = variants[0].key
    sheets = [{name: f"{each.value * factor:.4g}" for name, each in key.items()} for factor in (1, 2, 1.37)]
    papers = [(variant, answers) for answers in sheets for variant in variants]
    assert marked_together(papers) == [slipmark.check(*paper) for paper in papers]


def test_a_choice_that_is_typed_in_words_is_read_back_by_each_students_own_letter(tmp_path):
    path = tmp_path / "choice.yaml"
    path.write_text(
        "format: 1\nid: choice\ntitle: A choice\nstatement: A bar is {{ length }} long.\n"
        "givens:\n  length: {from: 1, to: 9, step: 1, unit: m}\n"
        "parts:\n  metal:\n    ask: Which is densest?\n    shuffle: true\n"
        "    options: [{text: lead, right: true}, iron, tin, zinc]\n"
    )
    papers = [(slipmark.variant(path, seed), {"metal": "lead"}) for seed in range(6)]
    results = marked_together(papers)
    assert results == [slipmark.check(*paper) for paper in papers]
    assert len({each.parts["metal"].feedback for each in results}) > 1


def test_advice_that_quotes_a_given_quotes_each_students_own(tmp_path):
    path = tmp_path / "square.yaml"
    path.write_text(
        "format: 1\nid: square\ntitle: A square\nstatement: A square has sides of {{ side }}.\n"
        "givens:\n  side: {from: 11, to: 99, step: 1, unit: m}\n"
        "steps:\n  area: {formula: side^2, reason: 'Each side is {{ side }} long.'}\n"
        "parts:\n  area:\n    ask: Find its area.\n    unit: m^2\n"
    )
    papers = [(slipmark.variant(path, givens={"side": side}), {"area": "0.0123"}) for side in (23, 47)]
    first, second = (each.parts["area"].feedback for each in marked_together(papers))
    assert first.endswith("Each side is 23 m long.")
    assert second.endswith("Each side is 47 m long.")


def test_braces_in_a_label_do_not_stop_the_marking(tmp_path):
    path = tmp_path / "square.yaml"
    path.write_text(
        "format: 1\nid: square\ntitle: A square\nstatement: A square has sides of {{ side }}.\n"
        "givens:\n  side: {from: 11, to: 99, step: 1, unit: m}\n"
        "steps:\n  area: {formula: side^2, label: 'area {{ other }}'}\n"
        "parts:\n  area: {ask: Find its area., unit: m^2}\n"
    )
    area = slipmark.check(slipmark.variant(path), {"area": "0.0123"}).parts["area"]
    assert area.hints[-1].startswith("Look again at the area {{ other }}.")


def test_changing_one_result_changes_no_other():
    variant = slipmark.variant("simple-band-brake", 1)
    answers = {name: f"{each.value:.4g}" for name, each in variant.key.items()}
    answers["tight_tension"] = f"{-variant.key['tight_tension'].value:.4g}"
    first, second = marked_together([(variant, answers)] * 2)
    alone = slipmark.check(variant, answers)
    before = copy.deepcopy(alone)
    assert before.parts["tight_tension"].explanations
    for part in (*first.parts.values(), *alone.parts.values()):
        part.credit, part.feedback = 0.123, "Changed."
        for ids in (*part.explanations, part.explanations):
            ids.clear()
    assert first == second == slipmark.check(variant, answers) == before


def test_the_api_gives_plain_data():
    result = slipmark.check(slipmark.variant("simple-band-brake", 1), {"tight_tension": "1 kN"})
    assert type(result.parts) is dict
    assert msgspec.json.decode(msgspec.json.encode(result), type=slipmark.Result) == result


def test_scoring_a_class_leaves_its_hand_ins_as_they_were():
    hand_ins = [HandIn("", "s0", "bollard", {"torque": "12"}, None, "file")]
    results = class_results(homework(2), hand_ins, {})
    assert (len(hand_ins), results.students[0].status) == (1, "graded")


def test_a_class_that_is_scored_in_batches_has_the_results_of_one_batch(monkeypatch):
    work = homework(7)
    answers = honest_class(work)
    del answers["s3"]
    together = graded(work, answers)
    monkeypatch.setattr("slipmark.course.ledger.scoring.STUDENTS_AT_ONCE", 3)
    monkeypatch.setattr("grader.marking.STUDENTS_AT_ONCE", 2)
    assert graded(work, answers) == together
