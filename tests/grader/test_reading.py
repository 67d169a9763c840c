import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from grader.answers.formulas.statements import MAX_OPERATIONS
from grader.answers.numbers import read_answer
from grader.answers.reading import MAX_ANSWER_LENGTH, MAX_EXPONENT, MAX_NESTING, MAX_UNIT_WORDS
from solvers.units import registry as units
from tests.generated import assert_current

TESTS = Path(__file__).parents[1]
PAGE = TESTS.parent / "docs" / "answers.md"
ROWS = yaml.safe_load((TESTS / "data" / "typed.yaml").read_text(encoding="utf-8"))


def read(row):
    return read_answer(row["typed"], row["unit"], row.get("mark"))


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row['typed']} as {row['unit']}")
def test_a_typed_answer_is_read_as_labelled(row):
    reading = read(row)
    if isinstance(row["expect"], str):
        assert (reading.status, reading.value) == (row["expect"], None)
        assert reading.message
    else:
        assert reading.status == "ok", reading.message
        assert reading.value == pytest.approx(row["expect"], rel=1e-5, abs=0)


@pytest.mark.parametrize(
    ("typed", "unit", "readings"),
    [
        ("61,693", "W", ("61693", "61.693")),
        ("235 or 240", "W", ("mean 235", "or 240")),
        ("0.06 mw", "kW", ("mW", "MW")),
        ("42.5 mPa", "MPa", ("mPa", "MPa (mega)")),
    ],
)
def test_an_ambiguous_answer_is_shown_both_ways(typed, unit, readings):
    assert all(each in read_answer(typed, unit).message for each in readings)


@pytest.mark.parametrize("mark", [None, ".", ","])
@pytest.mark.parametrize("unit", ["", "N*m", "deg", "%", "delta_degF", "W/(m^2*K)", "1/s"])
def test_a_refusal_shows_a_form_that_works(unit, mark):
    example = read_answer("no idea", unit, mark).message.partition("like ")[2]
    assert read_answer(example, unit, mark).value == 12.5


@pytest.mark.parametrize(
    ("typed", "digits", "number"),
    [
        ("0.02350 kN", "2350", 0.0235),
        ("F = -1,234.50 N", "123450", -1234.5),
        ("1.50×10³", "150", 1500),
        ("1.50e3 N", "150", 1500),
        ("3/4 kN", "", 0.75),
    ],
)
def test_the_number_is_kept_as_typed(typed, digits, number):
    reading = read_answer(typed, "N")
    assert (reading.digits, reading.number) == (digits, number)


@pytest.mark.parametrize("gap", ["\n", "\t", "   "])
def test_two_cells_do_not_run_into_one_number(gap):
    assert read_answer(f"235{gap}240", "N").status == "unreadable"


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("1" * 10**6, "longer than"),
        ("2*" + "(2*" * 40 + "2" + ")" * 40, "nested"),
        ("sqrt " * 50 + "2", "nested"),
        ("9^9^9^9", "exponent"),
        ("1e" + "9" * 200, "exponent"),
        ("1e308 kN", "too large"),
        ("1 " + "m " * 30, "not a known unit"),
    ],
    ids=lambda each: each[:12],
)
def test_an_answer_past_a_limit_is_refused(typed, cause):
    reading = read_answer(typed, "N")
    assert reading.status == "unreadable"
    assert cause in reading.message


def test_ordinary_answers_do_not_load_pint():
    typed = ["235 N-m", "235 Nm Ans.", "2 kn.m", "235 N", "2 kWh", "235 asdf", "235 or 240", "1.5 x 10^3", "no idea"]
    program = (
        "import sys; from grader.answers.numbers import read_answer\n"
        f"[read_answer(each, unit) for each in {typed} for unit in ('N*m', 'kW', '')]; print('pint' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], capture_output=True).stdout.strip() == b"False"


def table(rows):
    lines = ["| Typed | Asked in | Read as |", "|---|---|---|"]
    for row in rows:
        asked = units.unit(row["unit"]).pretty or "pure number"
        if row["unit"].startswith("delta_"):
            asked += " (a rise)"
        is_refused = isinstance(row["expect"], str)
        result = f"`{row['expect']}`: {row['why']}" if is_refused else f"{row['expect']:.5g}"
        lines.append(f"| `{row['typed']}` | {asked} | {result} |")
    return "\n".join(lines)


def test_the_page_on_answers_is_current():
    shown = sorted((row for row in ROWS if row.get("shown")), key=lambda row: isinstance(row["expect"], str))
    assert_current(PAGE, "forms", table(shown))
    limits = {
        "Characters in an answer": MAX_ANSWER_LENGTH,
        "Depth of brackets, powers and functions": MAX_NESTING,
        "Size of an exponent": MAX_EXPONENT,
        "Signs and functions in a formula": MAX_OPERATIONS,
        "Characters in a unit": units.MAX_UNIT_LENGTH,
        "Words in a unit": MAX_UNIT_WORDS,
        "Power of a unit": units.MAX_UNIT_POWER,
    }
    rows = "\n".join(f"| {name} | {limit} |" for name, limit in limits.items())
    assert_current(PAGE, "limits", f"| What | At most |\n|---|---|\n{rows}")
