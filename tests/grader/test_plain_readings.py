"""A class's plain numbers are read once for each text. Each must be read as it would be for one student alone."""

import numpy as np
import pytest

import slipmark
from bank.variants.class_variants import ClassVariants
from grader.answers.types import read_part, settle, settled_readings

PARTS = {
    "force": ("Find the force.", "N"),
    "ratio": ("Find the ratio.", ""),
    "life": ("How many cycles does it last?", ""),
    "millions": ("Find the life in millions of revolutions.", ""),
    "level": ("Find the temperature.", "degC"),
    "rise": ("Find the temperature rise.", "K"),
    "pressure": ("Find the gauge pressure.", "kPa"),
}
NUMBERS = ("12", "-12.50", "0", "285", "1,5", "1,500", "202,000", "1.500", "5.7e7", "57E6")
UNITS = ("", " N", "kN", " K", " degC", " kPa", " psia", " %", " kcycles", " Mrev", " million", " N down", " kg")
TEXTS = ["", " ", "x", *(number + unit for number in NUMBERS for unit in UNITS)]


@pytest.mark.parametrize("decimal_mark", [None, ".", ","])
@pytest.mark.parametrize("name", PARTS)
def test_a_column_is_read_as_each_answer_would_be(tmp_path, name, decimal_mark):
    ask, unit = PARTS[name]
    path = tmp_path / "echo.yaml"
    path.write_text(
        "format: 1\nid: echo\ntitle: Echo\nstatement: It is {{ size }}.\n"
        f"givens:\n  size: {{from: 10, to: 20, step: 1, unit: '{unit}'}}\n"
        f"steps:\n  {name}: size\nparts:\n  {name}:\n    ask: {ask}\n    unit: '{unit}'\n"
    )
    variant = slipmark.variant(path, givens={"size": 12})
    variants = ClassVariants(variant.problem, {"size": np.full(len(TEXTS), 12.0)}, len(TEXTS))
    alone = [settle(variant, name, read_part(variant, name, text, decimal_mark)) for text in TEXTS]
    assert settled_readings(variants, variant.problem.parts[name], TEXTS, decimal_mark) == alone
