import shutil
import sys
from pathlib import Path

import pytest
from pypdf import PdfReader

from reports.pdf.nodes import maths
from tests.courses import DATA, GENERATE, GRADE, edit, read_table, times, write_course, write_table

PDF = (*GENERATE[:-1], "pdf", "--secret", "tests")
NAME = '#panic("x") } ~ <b> $ ]]> @x // \\'


def text_of(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


def test_each_student_starts_on_a_fresh_sheet_and_only_the_key_has_answers(run):
    write_course(2)
    edit("hw.yaml", "  - bollard.yaml\n", "")
    run(*PDF)
    pages = [page.extract_text() for page in PdfReader("issued/worksheets.pdf").pages]
    assert ["Student 001" in pages[0], pages[1], "Student 002" in pages[2], pages[3]] == [True, "", True, ""]
    ratio = f"{float(read_table('issued/key.csv')[0]['simple-band-brake.tension_ratio']):.3f}"
    assert ratio in text_of("issued/key.pdf")
    assert ratio not in text_of("issued/students/001/worksheet.pdf")
    first = Path("issued/worksheets.pdf").read_bytes()
    run(*PDF)
    assert Path("issued/worksheets.pdf").read_bytes() == first


@pytest.mark.parametrize(("paper", "width"), [("a4", 595), ("letter", 612)])
def test_feedback_names_the_mistake_on_either_paper(run, paper, width):
    write_course(1)
    run(*GENERATE, "--secret", "tests")
    [row] = read_table("issued/key.csv")
    write_table("in.csv", [row | {"bollard.torque": times(row["bollard.torque"], 2)}])
    run(*GRADE[:-1], "pdf", "--paper", paper)
    assert round(PdfReader("results/feedback/001.pdf").pages[0].mediabox.width) == width
    assert "as the radius" in text_of("results/feedback/001.pdf")
    assert "Worked solution" not in text_of("results/feedback/001.pdf")


def test_text_stays_text_and_a_missing_font_is_reported(run):
    shutil.copy(DATA / "awkward.yaml", ".")
    problems = "[awkward.yaml, flywheel-four-stroke, brake-self-locking]"
    Path("hw.yaml").write_text(f"format: 1\ntitle: T\nproblems: {problems}", encoding="utf-8")
    write_table("roster.csv", [{"id": "1", "name": NAME}, {"id": "2", "name": "Student \U000e1234"}])
    printed = run(*PDF)
    assert ("2: No font here has" in printed, "1: No font" in printed) == (True, False)
    text = text_of("issued/students/1/worksheet.pdf")
    assert NAME in text
    assert 'Signs } ~ # <b> $ ]]> {1:NUMERICAL:=1} #read("x")' in text


def test_an_authors_image_is_set_but_cannot_pull_in_a_file(run, tmp_path):
    write_course(1)
    edit("bollard.yaml", "givens:", "figure: {image: rope.svg, alt: A rope}\ngivens:")
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="50"><text y="20">{}</text>{}</svg>'
    Path("private.svg").write_text(svg.format("Private", ""), encoding="utf-8")
    Path("rope.svg").write_text(svg.format("Hemp", ""), encoding="utf-8")
    run(*PDF)
    assert "Hemp" in text_of("issued/worksheets.pdf")
    Path("rope.svg").write_text(svg.format("Hemp", f'<image href="{tmp_path}/private.svg"/>'), encoding="utf-8")
    assert "cannot be set" in run(*PDF, status=2)


def test_mathematics_that_cannot_be_read_is_shown_as_written():
    assert maths(r"\frac{a}{2}") == ("maths", ("all", ("mfrac", ("symbol", "a"), ("upright", "2"))))
    assert maths(r"\nonsense{#x}") == ("code", r"\nonsense{#x}")


def test_without_the_extra_nothing_is_written_and_the_error_says_how_to_install_it(run, monkeypatch):
    write_course(1)
    monkeypatch.setitem(sys.modules, "typst", None)
    assert 'pip install ".[pdf]"' in run(*PDF, status=2)
    assert not Path("issued").exists()
