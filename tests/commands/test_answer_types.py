"""Formulas, signed words and directions, through the commands."""

import json
from pathlib import Path

import pytest

from tests.courses import read_table, write_table
from tests.derivations import BAND
from tests.problem_files import lever, saved
from tests.signed_problems import RESULTANT


@pytest.fixture
def keys(run):
    """The rows of key.csv, for eight students who have the band brake and a resultant."""
    saved(".", BAND, "band.yaml")
    resultant = RESULTANT.replace("UP", "-2 N").replace("DIRECTION", "ask: The angle, unit: deg")
    saved(".", resultant, "resultant.yaml")
    return issued(run, "[band.yaml, resultant.yaml]")


def issued(run, problems):
    saved(".", f"format: 1\ntitle: Formulas\nproblems: {problems}\n", "assignment.yaml")
    saved(".", "id,name\n" + "".join(f"s{at},Student {at}\n" for at in range(8)), "roster.csv")
    run("generate", "assignment.yaml", "--roster", "roster.csv", "--out", "issued", "--secret", "x", "--format", "none")
    return read_table("issued/key.csv")


def graded(run, rows):
    write_table("in.csv", rows)
    run("grade", "issued", "in.csv", "--out", "results")
    return [float(row["score"]) for row in read_table("results/grades.csv")]


def class_page():
    return Path("results/class.html").read_text(encoding="utf-8")


def test_the_key_and_its_other_forms_earn_full_marks(run, keys):
    assert keys[0]["band.ratio"] == "exp(mu*theta)"
    keys[1] |= {"band.ratio": r"e^{\mu\theta}", "band.torque": "=T1*r*(1-e^-μθ)", "resultant.direction": "306.9"}
    assert graded(run, keys) == [6] * 8


@pytest.mark.parametrize(("sharing", "told"), [(2, ""), (3, "no known mistake"), (5, "3 gave the key. The key may be")])
def test_the_class_page_groups_equal_formulas(run, keys, sharing, told):
    for row, text in zip(keys[:sharing], ["1+μθ", "theta*mu + 1", "(1/μ+θ)μ", "1+u theta", "μθ+1"], strict=False):
        row["band.ratio"] = text
    graded(run, keys)
    assert (f"{sharing} students gave a form of 1 + μ·θ" in class_page()) == bool(told)
    assert told in class_page()


def test_the_class_page_groups_one_direction_in_two_forms(run, keys):
    for row, text in zip(keys, ["-97.3", "262.7", "-97.3", "262.7"], strict=False):
        row["resultant.direction"] = text
    graded(run, keys)
    assert "4 students gave 1.83 times their key" in class_page()


def test_a_wrong_dimension_is_listed_although_others_had_another_problem(run):
    saved(".", BAND, "band.yaml")
    saved(".", lever())
    rows = issued(run, "[{pick: 1, from: [{file: band.yaml, points: 1}, lever.yaml]}]")
    next(row for row in rows if row["band.torque"])["band.torque"] = "T1"
    graded(run, rows)
    assert "Its dimension is wrong" in class_page()


def test_pasted_latex_is_read_from_an_answer_sheet(run, keys):
    sheet = Path("issued/students/s0/answers.yaml").read_text(encoding="utf-8")
    assert "a formula in T_1, r, mu, theta" in sheet
    saved(".", sheet.replace("torque: \n", r"torque: {T_1 r}\left(1-\frac{1}{e^{\mu\theta}}\right)" + "\n"), "a.yaml")
    assert "Correct. Read as T₁·r·(1 − 1/exp(μ·θ))." in run("check", "a.yaml", status=1)


def test_check_gives_the_key_as_a_formula(run):
    saved(".", BAND, "band.yaml")
    found = json.loads(run("check", "band.yaml", "--answer", "ratio=e^(μθ)", "--key", "--json"))
    assert (found["parts"]["ratio"]["status"], found["key"]["ratio"]["text"]) == ("correct", "exp(mu*theta)")


def test_practice_asks_for_a_formula_and_not_a_unit(run):
    saved(".", BAND, "band.yaml")
    printed = run("practice", "band.yaml", "--seed", 1, input="e^(μθ)\nT1 r(1-e^(-μθ))\nquit\n")
    assert "torque (formula)" in printed
    assert printed.count("Correct.") == 2


def test_lint_shows_the_author_the_formula(run):
    saved(".", BAND, "band.yaml")
    assert "T_1*(1 - 1/exp(mu*theta))*r" in run("lint", "band.yaml")
