"""An export accepts what Slipmark's own grader accepts."""

import zipfile
from pathlib import Path
from xml.etree import ElementTree

from tests.rules.homework import SIGN

# The key is e^4.6 = 99.48. Worked as 10^(4.6/2.3), which is accepted, it is 100, so 100.9 is within 1% of that.
GROWTH = """\
format: 1
id: growth
title: Growth
statement: The exponent is {{ exponent }}.
givens: {exponent: "4.6"}
steps: {ratio: exp(exponent)}
parts: {ratio: {ask: The ratio}}
"""


def canvas_item(run, problem):
    Path("own.yaml").write_text(problem, encoding="utf-8")
    Path("hw.yaml").write_text("format: 1\ntitle: Homework\nproblems: [own.yaml]\n", encoding="utf-8")
    run("export", "canvas", "hw.yaml", "--variants", 1, "--out", "out.zip")
    with zipfile.ZipFile("out.zip") as package:
        quiz = next(text for name in package.namelist() if b"<questestinterop" in (text := package.read(name)))
    return ElementTree.fromstring(quiz).find(".//{*}item")


def test_canvas_takes_the_right_option_wherever_it_stands(run):
    item = canvas_item(run, SIGN)
    right = item.find(f".//{{*}}response_label[@ident='{item.findtext('.//{*}varequal')}']")
    assert "Blue" in right.findtext(".//{*}mattext")


def test_canvas_accepts_working_with_the_textbook_constants(run):
    item = canvas_item(run, GROWTH)
    assert 100.9 <= float(item.findtext(".//{*}varlte")) < 102
