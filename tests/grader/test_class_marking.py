"""A class shares equal results to save memory. No student's result may depend on their classmates."""

import numpy as np
import pytest

import slipmark
from bank.homework.policy import Policy
from grader.marking import mark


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
