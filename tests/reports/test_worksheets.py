"""What a worksheet tells a student, in HTML and in PDF alike."""

import html
import re
from pathlib import Path

import pytest
from pypdf import PdfReader

from tests.courses import GENERATE, write_roster

DUE = "due: 2027-03-04 17:00\ntime_zone: Europe/London\n"
PROBLEM = """
format: 1
id: bar
title: Bar
statement: A bar of area {{ cross_section }} carries {{ axial_load }}.
givens: {axial_load: {from: 11, to: 19, unit: kN}, cross_section: 310 mm^2}
steps: {direct_stress: axial_load / cross_section, double_load: 2 * axial_load}
parts:
  direct_stress: {ask: Find the stress., unit: MPa, tolerance: 5%, positive: tension, negative: compression}
  double_load: {ask: Find twice the load., unit: kN}
"""


@pytest.fixture
def worksheet(run):
    """Issue one student's worksheet, and return its words."""

    def words(settings="", kind="html", problem=PROBLEM):
        Path("bar.yaml").write_text(problem, encoding="utf-8")
        Path("hw.yaml").write_text(f"format: 1\ntitle: T\nproblems: [bar.yaml]\n{settings}", encoding="utf-8")
        write_roster(["001"])
        run(*GENERATE[:-1], kind)
        path = Path(f"issued/students/001/worksheet.{kind}")
        if kind == "pdf":
            return "\n".join(page.extract_text() for page in PdfReader(path).pages)
        return html.unescape(re.sub(r"<style.*?</style>|<[^>]*>", "", path.read_text(encoding="utf-8"), flags=re.S))

    return words


@pytest.mark.parametrize("kind", ["html", "pdf"])
def test_it_states_how_it_is_marked_and_shows_no_internal_name(worksheet, kind):
    text = " ".join(worksheet(f"{DUE}tolerance: 2%\nlate_penalty: 20%", kind).split())
    assert "correct if it is within 2% of the exact value, unless its line says otherwise." in text
    assert "within 5%, + for tension, − for compression" in text
    assert "Points that you earn after the due time lose 20%." in text
    assert "Working" in text
    assert "_" not in text


@pytest.mark.parametrize(
    ("settings", "rule"),
    [
        ("", "Late work is recorded as late, and cannot be handed in online."),
        ("late_penalty: 0%", "Late work is accepted with no penalty."),
        ("late_penalty_per_day: 10%", "lose 10% for each day or part of a day."),
        ("late_penalty: 25%\nlate_penalty_per_day: 5%", "lose 25%, plus 5% for each day or part of a day."),
    ],
)
def test_each_late_rule_has_its_own_words(worksheet, settings, rule):
    assert rule in worksheet(DUE + settings)


def test_with_no_due_time_there_is_no_late_rule(worksheet):
    assert not re.search("late|due", worksheet(), flags=re.I)


def test_a_pdf_keeps_a_symbol_on_one_line_with_its_value(worksheet):
    words = " ".join(f"{'i' * (count % 17 + 1)} $A$ = {{{{ cross_section }}}}" for count in range(80))
    lines = worksheet(kind="pdf", problem=PROBLEM.replace("A bar of", words)).splitlines()
    lines = [line for line in lines if "𝐴" in line or "310" in line]
    assert sum(line.count("=") for line in lines) == 80
    assert all(len(re.findall(r"𝐴\W*=\W*310\W*mm", line)) == line.count("=") for line in lines)
