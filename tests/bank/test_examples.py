"""The problems in examples/ hold only their right solutions. The wrong answers here are worked by plain arithmetic."""

from math import degrees, log, log10, pi
from pathlib import Path

import pytest

import slipmark
from bank.format.loader import load_problem
from slipmark.course.linting import lint

EXAMPLES = Path(__file__).parents[2] / "examples"


def shaft(omega=2 * pi * 600 / 60, watts=60e3, radius=0.025):
    torque, polar = watts / omega, pi * radius**4 / 2
    twist = degrees(torque * 1.2 / (80e9 * polar))
    return {"torque": torque, "shear_stress": torque * radius / polar / 1e6, "twist": twist}


def pipe(inner=0.05, logarithm=log, circle=2 * pi):
    lagging, film = logarithm((inner + 0.05) / inner) / (circle * 0.06), 1 / (circle * (inner + 0.05) * 10)
    loss = (200 - 20) / (lagging + film)
    return {"lagging_resistance": lagging, "heat_loss": loss, "surface_rise": loss * film}


def circuit(ohms=10e3, logarithm=log, half=0.5, power=2):
    constant = ohms * 220e-6
    return {"time_constant": constant, "time": constant * logarithm(24 / 3), "energy": half * 220e-3 * 24**power}


def marked(name, answers):
    path = EXAMPLES / f"{name}.yaml"
    variant = slipmark.variant(path, givens=load_problem(path).examples[0].givens)
    return slipmark.check(variant, {part: f"{value:.3g}" for part, value in answers.items()})


@pytest.mark.parametrize(
    ("name", "work"), [("shaft-in-torsion", shaft), ("lagged-pipe", pipe), ("rc-circuit", circuit)]
)
def test_an_example_is_sound_and_names_no_mistake_of_its_own(name, work):
    assert marked(name, work()).score == 1
    assert not lint([str(EXAMPLES / f"{name}.yaml")])[0].findings
    assert not any(step.pitfalls for step in load_problem(EXAMPLES / f"{name}.yaml").graph.steps.values())


@pytest.mark.parametrize(
    ("name", "answers", "mistake"),
    [
        ("shaft-in-torsion", shaft(omega=600), "rpm-as-rad-per-s"),
        ("shaft-in-torsion", shaft(omega=600 / 60), "missing-2pi"),
        ("shaft-in-torsion", shaft(omega=2 * pi * 600), "missing-60"),
        ("shaft-in-torsion", shaft(watts=60), "unit-prefix"),
        ("shaft-in-torsion", shaft(radius=0.05), "diameter-as-radius"),
        ("lagged-pipe", pipe(inner=0.1), "diameter-as-radius"),
        ("lagged-pipe", pipe(logarithm=log10), "log10-for-ln"),
        ("lagged-pipe", pipe(logarithm=lambda x: 2.3 * log(x)), "extra-2.3"),
        ("lagged-pipe", pipe(circle=1), "missing-2pi"),
        ("rc-circuit", circuit(ohms=10), "unit-prefix"),
        ("rc-circuit", circuit(logarithm=log10), "log10-for-ln"),
        ("rc-circuit", circuit(half=1), "half-dropped"),
        ("rc-circuit", circuit(power=1), "square-dropped"),
    ],
)
def test_a_generic_mistake_is_named_and_charged_once(name, answers, mistake):
    charged = [part for part in marked(name, answers).parts.values() if part.credit < 1]
    assert [(part.status, part.explanations[0]) for part in charged] == [("diagnosed", [mistake])]


@pytest.mark.parametrize("name", ["steam-table", "two-loop-circuit", "beam"])
def test_an_example_of_the_longer_kinds_is_short_and_sound(name):
    path = EXAMPLES / f"{name}.yaml"
    (report,) = lint([str(path)])
    assert len(path.read_text(encoding="utf-8").splitlines()) < 45
    assert load_problem(path).examples
    assert [str(each) for each in report.findings if each.level != "note"] == []
    assert report.surveys[0].issuable > 0.25
