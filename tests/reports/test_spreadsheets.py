import csv

import pytest

from reports.exports.spreadsheets import csv_text
from tests.saving import COLUMNS, answers, read, saved

FORMULAS = ["=1+1", "+1+1", "-1+1", "@SUM(A1)", "-A1", "-1 *SUM(A1)", "-1 a*SUM(A1)", "-1 a|b!c", "＝1+1", "'=1"]
PLAIN = ["-12.5 N*m", "-1,5 kN", "-4.7e-09", "-3 W/(m^2*K)", "-30 °", "007", "O'Two", "'t Een", 'a "b", c']


@pytest.mark.parametrize("text", [*FORMULAS, "\t=1", " =1"])
def test_a_formula_stays_text(text):
    assert next(csv.reader([csv_text([[text]])])) == [f"'{text}"]


@pytest.mark.parametrize("text", PLAIN)
def test_other_text_is_unchanged(text):
    assert next(csv.reader([csv_text([[text]])])) == [text]


def test_numbers_are_numbers_and_none_is_blank():
    assert csv_text([[10.0, -2.5, 0.1 + 0.2, None, 3, -0.0]]) == "10,-2.5,0.3,,3,0\r\n"


def test_whatever_is_written_reads_back_as_a_submission(tmp_path):
    rows = [("two", text, "-1.5") for text in (*FORMULAS, *PLAIN)]
    assert answers(read(saved(tmp_path, "a.csv", csv_text([("id", *COLUMNS), *rows])))[0]) == rows
