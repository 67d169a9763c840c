import subprocess
import sys

import pytest

from bank.format.loader import load_problem
from bank.plaintext import plain_maths
from grader.results import PartResult, Result
from reports.terminal.marks import result_text
from reports.terminal.problems import problem_text, solution_text
from tests.problem_files import loaded
from tests.reports.variants import DATA, EVERY_CONSTRUCT, any_variant


@pytest.fixture
def bollard(monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    givens = {"hand_force": 200, "wrap_angle": 540, "friction_coefficient": 0.25, "bollard_diameter": 250}
    return any_variant(load_problem(DATA / "bollard.yaml"), **givens)


def test_a_problem_names_its_parts_and_keeps_its_key(bollard):
    text = problem_text(bollard)
    assert "with μ = 0.25." in text
    assert text.endswith("(b) The torque on the bollard  [torque, N·m]")
    assert "238" not in text


def test_a_solution_ends_with_its_answers(bollard):
    assert solution_text(bollard).endswith("Answers\n  (a)  2.110 kN\n  (b)  238.8 N·m")


def test_tables_lists_and_options_keep_their_shape():
    text = problem_text(any_variant(load_problem(EVERY_CONSTRUCT), outer_radius=200.5, size_order=1))
    assert "  Radius     Value\n  outer, rₒ  200.5 mm\n" in text
    assert "\n  - The ring is thin.\n" in text
    assert "    A. Light\n    B. Heavy, as m > 25 kg\n" in text


@pytest.mark.parametrize("columns", [50, 80])
def test_lines_fit_the_terminal(monkeypatch, columns):
    monkeypatch.setenv("COLUMNS", str(columns))
    variant = any_variant(load_problem(EVERY_CONSTRUCT))
    assert max(map(len, (problem_text(variant) + "\n" + solution_text(variant)).split("\n"))) <= columns


@pytest.mark.parametrize("show_key", [False, True])
def test_a_result_shows_the_key_only_on_request_and_no_control_characters(bollard, show_key):
    wrong = PartResult("diagnosed", 0.5, "Not right.\nLook\x07 again.", [], "1\x1b[2J\n\u202e2")
    text = result_text(bollard, Result(0.25, {"torque": wrong}), show_key)
    assert "(b) torque = 1?[2J ?2  ✗ Mistake found, 50% credit\n    Not right.\n    Look? again." in text
    assert text.endswith("Score: 25%")
    assert ("238.8 N·m" in text) == show_key


def test_the_terminal_loads_no_heavy_library():
    code = (
        "import sys, reports.terminal.marks; print({'jinja2', 'rich', 'markdown_it', 'latex2mathml'} & {*sys.modules})"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


@pytest.mark.parametrize(
    ("latex", "text"),
    [
        (r"\frac{a}{b}c", "(a/b)c"),
        (r"\frac{\pi}{4} d^2", "(π/4) d²"),
        (r"1/\frac{a}{b}", "1/(a/b)"),
        (r"\frac{a}{b}^2", "(a/b)²"),
        (r"2\frac{1}{3}", "2(1/3)"),
        (r"\frac{a}{b} + c", "a/b + c"),
        (r"\sqrt{a}b", "√(a)b"),
        (r"\sqrt[3]{x + 1}", "∛(x + 1)"),
        (r"\sqrt[n]{x}", "x^(1/n)"),
        (r"\vec{F} \neq \ddot{x}", "F\u20d7 ≠ x\u0308"),
        (r"\begin{aligned}a &= b\\c &= d\end{aligned}", "a = b; c = d"),
    ],
)
def test_mathematics_keeps_its_meaning_as_text(latex, text):
    assert plain_maths(latex) == text


def test_a_table_keeps_its_empty_cells_dashes_and_bars():
    statement = "|\n  | | Load |\n  |---|---|\n  | a \\| b | {{ x }} |\n  | - | - |\n  || 3 |\n"
    parts = "givens: {x: 2}\nsteps: {y: 2 * x}\nparts: {y: {ask: It}}"
    text = problem_text(any_variant(loaded(f"format: 1\nid: t\ntitle: T\nstatement: {statement}{parts}")))
    assert "         Load\n  a | b  2\n  -      -\n         3\n" in text
