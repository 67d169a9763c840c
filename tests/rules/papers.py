"""Small problems and papers for the tests of `docs/marking.md`, through the public API and the command alone."""

import csv
import json
from pathlib import Path

import slipmark


def problem_file(folder, fields):
    """Write a problem that has these fields besides its format, id, title and statement."""
    path = Path(folder) / f"problem-{len(list(Path(folder).glob('problem-*.yaml')))}.yaml"
    path.write_text(f"format: 1\nid: own\ntitle: Own\nstatement: Solve it.\n{fields}\n", encoding="utf-8")
    return path


def variant_of(folder, fields, **givens):
    return slipmark.variant(problem_file(folder, fields), givens=givens)


def marked(variant, paper):
    """Each answered part's result. A paper is the answers in the order of the parts, with `|` between them."""
    answers = dict(zip(variant.key, paper.split("|"), strict=False))
    parts = slipmark.check(variant, answers).parts
    return [parts[name] for name in answers]


def marks(variant, paper):
    """Each answered part's status, or for a diagnosed part the first cause that is named, with `|` between them."""
    return " | ".join(
        " + ".join(sorted(part.explanations[0])) if part.status == "diagnosed" else part.status
        for part in marked(variant, paper)
    )


def graded(run, fields, settings, paper):
    """Each part's status and credit when a paper is graded under an assignment with these settings."""
    path = problem_file(".", fields)
    Path("hw.yaml").write_text(f"format: 1\ntitle: Homework\nproblems: [{path}]\n{settings}\n", encoding="utf-8")
    Path("roster.csv").write_text("id,name\n001,Student 001\n", encoding="utf-8")
    run("generate", "hw.yaml", "--roster", "roster.csv", "--out", "issued", "--format", "none")
    columns = [f"own.{name}" for name in slipmark.variant(path).key]
    with Path("in.csv").open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows([["id", *columns], ["001", *paper.split("|")]])
    run("grade", "issued", "in.csv", "--out", "results", "--format", "json")
    (student,) = json.loads(Path("results/results.json").read_bytes())["students"]
    return [(part["status"], part["credit"]) for part in student["problems"]["own"]["parts"].values()]
