"""The worked solution is checked as a student would check it: by typing what is printed into a calculator."""

import math
import re

import pytest

from bank.format.loader import bank_files, load_problem
from reports.solutions.solution import worked_solution
from reports.solutions.working_units import numeral
from reports.typesetting.mathml import mathml
from solvers.units.registry import unit
from solvers.units.systems import working_unit
from tests.reports.variants import DATA, EVERY_CONSTRUCT, any_variant


def integral(function, low, high, strips=400):
    width = (high - low) / strips
    return width * sum(function(low + width * (at + 0.5)) for at in range(strips))


def root(function, low, high):
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) * function(low) > 0 else (low, middle)
    return low


KEYS = {
    **vars(math), "ln": math.log, "arcsin": math.asin, "arccos": math.acos, "arctan": math.atan,
    "integral": integral, "root": root, "degree": math.pi / 180,
    "raised": lambda function, power: lambda angle: function(angle) ** power,
}  # fmt: skip
GROUP = r"\{([^{}]*)\}"
TO_PYTHON = [
    (r"\\text\{the \} \\?(\w+) \\text\{ in \} \[(.*)\] \\text\{ that solves \}(.*) = 0(.*)",
     r"root(lambda \1:\3\4, \2)"),
    (r"\\int_\{(.*?)\}\^\{(.*?)\} (.*) \\,\\text\{d\}\\?(\w+)", r"integral(lambda \4: \3, \1, \2)"),
    (r"([\d.]+)\\text\{°\}", r"(\1*degree)"),
    (r"\\text\{ ?(and|or|not) \}", r" \1 "),
    (r"\\(sin|cos|tan|ln)(\^\{\d\})? ([\w\\]+|\([^()]*\))", r"\\\1\2(\3)"),
    (r"\\(sin|cos|tan)\^\{(\d)\}", r"raised(\1, \2)"),
    (r"\\left\|", "abs("), (r"\\left\\l(ceil|floor)", r"\1("), (r"\\right(\||\\rceil|\\rfloor)", ")"),
    (r"\\left|\\right", ""), (r"\\log_\{10\}", "log10"), (r"\\operatorname\{(\w+)\}", r"\1"),
    (r"\\times|\\,", "*"), (r"(?<=\d) \\pi", "*pi"), (r"(?<=\d) (?=\\?(?!and|or)[a-z]+\b(?<!le)(?<!ge)(?<!ne))", "*"),
    (r"\\le\b", "<="), (r"\\ge\b", ">="), (r"\\ne\b", "!="), (" = ", " == "),
]  # fmt: skip


def calculator(latex):
    """The value of a line of numbers, read from its LaTeX without the code under test."""
    for pattern, replacement in TO_PYTHON:
        latex = re.sub(pattern, replacement, latex)
    for _ in range(latex.count("{")):
        latex = re.sub(r"\\frac" + GROUP + GROUP, r"((\1)/(\2))", latex)
        latex = re.sub(r"(\\sqrt|\^)" + GROUP, r"\1(\2)", latex)
    return eval(latex.replace("^", "**").replace("\\", ""), KEYS)


def assert_typed_in_gives(numbers, result):
    typed, printed = calculator(numbers.latex), result.formula
    if printed.unit == "deg":
        typed = math.degrees(typed)
    assert typed == pytest.approx(float(printed.text), rel=1.3e-3, abs=1e-9), (numbers.text, result.text)


def assert_sound(variant):
    solution = worked_solution(variant)
    for given in solution.givens:
        if given.equation.numbers:
            assert_typed_in_gives(given.equation.numbers, given.equation.results[0])
    for step in solution.steps:
        for condition in step.conditions:
            assert all(bool(calculator(form.latex)) == condition.holds for form in condition.forms[1:])
        if not step.equation:
            continue
        if step.equation.numbers:
            assert_typed_in_gives(step.equation.numbers, step.equation.results[0])
        if step.part:
            asked = variant.problem.parts[step.name].unit
            [answer] = [each.formula for each in step.equation.results if each.formula.unit == asked.text]
            assert float(answer.text) == pytest.approx(asked.from_si(variant.values[step.name]), rel=5.1e-4)
        assert all(mathml(each.latex).startswith("<math") for each in (step.equation.symbol, *step.equation.sides))
    assert {step.name for step in solution.steps if step.part} == set(variant.problem.parts)


def shown(problem, system="si", **givens):
    solution = worked_solution(any_variant(load_problem(problem, system), **givens))
    return {each.name: each for each in (*solution.givens, *solution.steps)}


def sides(worked):
    return [each.text for each in worked.equation.sides]


@pytest.mark.parametrize("name", bank_files())
def test_a_calculator_gives_every_printed_result_in_the_bank(name):
    for system in load_problem(name).systems:
        assert_sound(any_variant(load_problem(name, system), 1))


@pytest.mark.parametrize("system", ["si", "us"])
def test_a_calculator_gives_the_printed_result_of_every_kind_of_formula(system):
    for seed in range(6):
        assert_sound(any_variant(load_problem(EVERY_CONSTRUCT, system), seed))


def test_the_bollard_is_worked_as_by_hand():
    worked = shown(
        DATA / "bollard.yaml", hand_force=200, wrap_angle=540, friction_coefficient=0.25,
        bollard_diameter=250,
    )  # fmt: skip
    assert sides(worked["wrap_angle"]) == ["540°", "540π / 180", "9.425 rad"]
    assert sides(worked["bollard_diameter"]) == ["250 mm", "0.25 m"]
    assert sides(worked["held_force"]) == ["hand force × e^(μ × θ)", "200 × e^(0.25 × 9.425)", "2110 N", "2.110 kN"]
    assert (worked["torque"].part, worked["torque"].label) == ("b", "Torque")


def test_givens_are_converted_only_where_a_student_must():
    worked = shown(EVERY_CONSTRUCT, speed=2500, slope=30, hot=100, velocity=36)
    assert sides(worked["speed"]) == ["2500 rpm", "2π × 2500 / 60", "261.8 rad/s"]
    assert sides(worked["slope"]) == ["30°"]
    assert sides(worked["hot"]) == ["100 °C", "100 + 273.15", "373.15 K"]
    assert sides(worked["velocity"]) == ["36 km/h", "36 / 3.6", "10 m/s"]
    assert "size_order" not in worked


def test_pounds_of_mass_are_not_taken_for_pounds_of_force():
    worked = shown(EVERY_CONSTRUCT, "us", mass=50)
    assert sides(worked["mass"])[:2] == ["50 lb", "50 / 386.089"]
    assert re.fullmatch(r"0\.1295\d* × 386\.2\d* \+ 22\.48\d*", sides(worked["weight"])[1])


def test_a_small_difference_gets_more_figures():
    worked = shown(EVERY_CONSTRUCT, outer_radius=200.1)
    assert sides(worked["ring_area"])[1].startswith("0.1257894 − 0.1256637")
    assert sides(worked["ring_area"])[-1] == "125.7 mm²"


def test_a_choice_shows_its_condition_and_the_option_in_the_students_order():
    size = shown(EVERY_CONSTRUCT, mass=20, size_order=1)["size"]
    assert [([form.text for form in each.forms], each.holds) for each in size.conditions] == [
        (["m > 25 kg", "20 > 25"], False)
    ]
    assert (size.choice, size.equation) == ("(A) Light", None)


def test_only_the_steps_that_the_parts_need_are_shown():
    variant = any_variant(load_problem(DATA / "bollard.yaml").asking(["held_force"]), 1)
    solution = worked_solution(variant)
    assert [step.name for step in solution.steps] == ["held_force"]
    assert "bollard_diameter" not in [given.name for given in solution.givens]


@pytest.mark.parametrize(
    ("value", "text"),
    [(0.225, "0.225"), (2.49998, "2.500"), (415522, "415500"), (2.1e11, "210e9"), (-4.7e-6, "-4.7e-6"),
     (999999.7, "1.000e6"), (0.0, "0"), (-0.0, "0")],
)  # fmt: skip
def test_numbers_are_printed_as_engineers_write_them(value, text):
    assert numeral(value, 4).text == text


@pytest.mark.parametrize(
    ("written", "customary", "working"),
    [("N/mm^2", False, "N/m^2"), ("kJ/(kg*K)", False, "J/(kg*K)"), ("kWh", False, "J"), ("rev/min", False, "rad/s"),
     ("%", False, ""), ("uF", False, "F"), ("hp", True, "lbf*in/s"), ("ksi", True, "psi"), ("mph", True, "in/s")],
)  # fmt: skip
def test_working_units_keep_their_usual_names(written, customary, working):
    assert working_unit(unit(written), customary).text == working
