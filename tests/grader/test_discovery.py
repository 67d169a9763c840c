import random
from math import exp, radians

import numpy as np
import pytest

from bank.format.loader import bank_files, load_problem
from bank.homework.issue import Homework
from bank.variants.typical import typical_givens
from grader.analysis import discovery
from grader.analysis.discovery import discover
from grader.analysis.formula_search import Search
from grader.analysis.proposals import formula_text, rewritten
from grader.analysis.statistics import summarise
from reports.pages.attention import attention
from solvers.formulas.evaluation import evaluate
from tests.classes import graded, homework, right_class

COLUMN = "bollard.torque"


def graded_with(size, torque, count, work=None):
    """The first `count` students work out the torque with this function of their givens and the right torque."""
    work = work or homework(size, problems=("tests/data/bollard.yaml",))
    answers = right_class(work)
    for student in list(answers)[:count]:
        givens = work.variant(work.assignment.items[0], student).numbers
        answers[student][COLUMN] = torque(answers[student][COLUMN], **givens)
    return work, graded(work, answers)


def two_edits(_, hand_force, wrap_angle, friction_coefficient, bollard_diameter):
    held = hand_force * exp(friction_coefficient * radians(wrap_angle))
    return (held + hand_force) * bollard_diameter / 2000 * friction_coefficient


def test_two_edits_are_found_from_six_students():
    (found,) = discover(*graded_with(30, two_edits, 6))
    assert (found.column, found.students, found.key_in_doubt) == (COLUMN, [f"s{each}" for each in range(6)], False)
    assert "+" in found.proposal.wrong
    assert "μ" in found.proposal.wrong


def test_two_students_are_no_discovery():
    assert not discover(*graded_with(30, two_edits, 2))


def test_students_with_the_same_numbers_count_as_one():
    work = homework(30, problems=("tests/data/bollard.yaml",))
    same = {name: np.full(30, each[0]) for name, each in work.numbers["bollard"].items()}
    assert not discover(*graded_with(30, two_edits, 6, Homework(work.assignment, work.names, {"bollard": same})))


def test_a_fitted_constant_takes_the_place_of_the_shared_ratio_and_students_are_not_shown_it():
    work, results = graded_with(30, lambda right, **_: 1.7 * right, 6)
    (found,) = discover(work, results)
    assert float(found.proposal.wrong.rpartition("·")[2]) == pytest.approx(1.7, rel=0.004)
    assert 'if_you: "put a wrong factor or term into' in found.proposal.yaml
    assert list(attention(results, summarise(work, results), [found])) == ["Unexplained answers that share a formula"]


def test_a_formula_that_most_share_puts_the_key_in_doubt():
    (found,) = discover(*graded_with(30, two_edits, 27))
    assert found.notice().kind == "key-in-doubt"


@pytest.mark.parametrize("spread", [0.03, 0.1, 1])
def test_scattered_answers_give_no_discovery(spread):
    chance = random.Random(1)
    assert not discover(*graded_with(1000, lambda right, **_: right * exp(chance.gauss(0, spread)), 1000))


def test_a_large_class_is_searched_in_a_sample_and_counted_in_full(monkeypatch):
    sizes, fits = [], discovery._fits
    monkeypatch.setattr(discovery, "_fits", lambda *given: sizes.append(len(given[2].values)) or fits(*given))
    work, results = graded_with(1000, two_edits, 400)
    (found,) = discover(work, results)
    assert sizes == [discovery.SAMPLE]
    assert len(found.students) > 350
    assert discover(work, results) == [found]
    assert len(sizes) == 1


@pytest.mark.parametrize("name", ["plate-clutch-power", "tests/data/every-construct.yaml"])
def test_the_formulas_give_together_what_each_gives_alone(name):
    problem = load_problem(name)
    part = [each.name for each in problem.parts.values() if not each.exact][1]
    formulas, givens = Search(problem, part), typical_givens(problem)[1]
    count = len(problem.graph.solve(givens)[part])
    together = formulas.run_all(givens, {}, count)
    for row in range(0, len(formulas.workings), 13):
        np.testing.assert_allclose(together[row], formulas.run([row], givens, {}, count)[0], rtol=1e-9)


@pytest.mark.parametrize("name", [*list(bank_files())[::25], "tests/data/every-construct.yaml"])
def test_the_pasted_formula_gives_what_the_search_tried(name):
    problem = load_problem(name)
    part = [each.name for each in problem.parts.values() if not each.exact][-1]
    formulas, givens = Search(problem, part), typical_givens(problem)[1]
    values = problem.graph.solve(givens)
    count, own = len(values[part]), {each: values[each] for each in problem.parts if each != part}
    rows = random.Random(0).sample(range(len(formulas.workings)), 40)
    with np.errstate(all="ignore"):
        for row, tried in zip(rows, formulas.run(rows, givens, own, count), strict=True):
            step, _, wrong = rewritten(problem, part, formulas.workings[row], 1.37)
            pasted = problem.graph.steps[step].parse(formula_text(wrong))
            np.testing.assert_allclose(evaluate(pasted, values), 1.37 * tried, rtol=1e-5, atol=1e-12)
