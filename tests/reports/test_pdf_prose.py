"""What an author or a student wrote keeps its meaning on paper."""

from io import BytesIO
from pathlib import Path

from pypdf import PdfReader

from reports.pdf.documents import Document
from reports.pdf.nodes import maths, prose
from reports.pdf.typst_compiler import source, typst_compiler
from tests.courses import GENERATE, GRADE, edit, write_course, write_table


def printed(markdown):
    with typst_compiler() as typst:
        pdf = typst.compile(source(Document("1", "T", "", prose(markdown)), "a4"))
    return " ".join(PdfReader(BytesIO(pdf)).pages[0].extract_text().split())


def test_a_list_keeps_its_numbers_and_a_link_its_address():
    text = printed("See [the chart](https://example.edu/c).\n\n3. Third\n4. Fourth")
    assert "See the chart (https://example.edu/c). 3. Third 4. Fourth" in text


def test_a_binomial_is_no_fraction_and_a_phantom_is_not_printed():
    assert "mfrac" not in str(maths(r"\binom{n}{k}"))
    text = printed(
        r"$\binom{5}{2} + \phantom{777} \overline{AB} + \underbrace{1 + 2}_{3} + \underline{\overbrace{4}^6}$"
    )
    assert "7" not in text
    assert all(digit in text for digit in "123456")


def test_an_answer_cannot_run_off_the_page_or_turn_its_feedback_round(run):
    write_course(1)
    run(*GENERATE)
    answers = {"bollard.torque": "1234567890" * 20, "simple-band-brake.tension_ratio": "5 \u202eabc"}
    write_table("in.csv", [{"id": "001", **answers}])
    run(*GRADE[:-1], "pdf")
    text = "\n".join(page.extract_text() for page in PdfReader(Path("results/feedback/001.pdf")).pages)
    assert "Write one number" in " ".join(text.split())
    assert "1234567890" * 20 in "".join(text.split())
    assert "1234567890" * 10 not in text.replace(" ", "")


def test_aligned_equations_keep_their_lines():
    assert str(maths(r"\begin{aligned} a &= 1 \\ b &= 2 \end{aligned}")).count("mtr") == 2
    assert "&" not in printed(r"$$\begin{aligned} a &= 1 \\ b &= 2 \end{aligned}$$")


def test_a_question_that_is_taller_than_a_page_is_printed_whole(run):
    write_course(1)
    edit("bollard.yaml", "The torque on the bollard", "Words and more words " * 500 + "Finis")
    run(*GENERATE[:-1], "pdf")
    pages = [page.extract_text() for page in PdfReader("issued/students/001/worksheet.pdf").pages]
    assert max(page.count("Words") for page in pages) < 500
    assert "Finis" in "".join(pages)
