"""Small problems from many subjects, each with papers and the verdicts that they deserve."""

import pytest
import yaml

import slipmark
from tests.courses import DATA
from tests.problem_files import saved

CASES = yaml.safe_load((DATA / "format-cases.yaml").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["case"])
def test_a_paper_gets_its_verdicts(tmp_path, case):
    fields = {"format": 1, "id": "case", "title": "Case", "statement": "Solve it.", **case["file"]}
    variant = slipmark.variant(saved(tmp_path, yaml.safe_dump(fields, sort_keys=False)))
    for paper in case["papers"]:
        parts = slipmark.check(variant, paper["answers"]).parts
        for name, expected in paper["expect"].items():
            part = parts[name]
            if expected == "not correct":
                assert part.credit < 1, paper
            else:
                assert expected == part.status or [expected] in part.explanations, (paper, part)
