"""Looking at worked solutions: `python -m tests.solutions OUT PROBLEM…`, where OUT is a .png, .html or .pdf file.

It shows each problem's statement, parts and solution, side by side in a PNG, and lists what the author has left out.
"""

import argparse
import re
import shutil
from pathlib import Path

from bank.format.loader import load_problem
from bank.homework.assignment import Assignment, Item
from bank.homework.policy import Policy
from bank.homework.schedule import Schedule
from bank.symbols import counts_turns
from bank.variants.variant import seeded_variant
from reports.pages.handouts import render
from reports.solutions.decisions import EXTREMES
from reports.solutions.outline import outline_of
from reports.solutions.solution import worked_solution

COLUMN = 800
SIDE_BY_SIDE = (
    f"body {{ max-width: none; padding: 0 }} .masthead {{ display: none }} main {{ display: flex }}"
    f" .problem {{ flex: 0 0 {COLUMN}px; min-width: 0; margin: 0; padding: 12px 20px }}"
)


def shortcomings(variant):
    """What keeps a problem's solution from reading like a textbook's, as far as a program can tell."""
    problem, outline = variant.problem, outline_of(variant.problem)
    for name in (*outline.data, *outline.steps):
        symbol, part = outline.symbols[name], problem.parts.get(name)
        if symbol.startswith(r"\text") and not (part and part.options):
            yield f"{name} has no symbol of its own"
        if counts_turns(problem.graph.units[name]) and not symbol.startswith("N"):
            yield f"{name} is in rpm, so its symbol should be N"
        is_speed_or_life = counts_turns(problem.graph.units[name]) or name.endswith("_cycles")
        if not is_speed_or_life and re.fullmatch("N(_.*)?", symbol):
            yield f"{name} has the symbol N, which is kept for a speed in rpm or a life in cycles"
    for name in outline.steps:
        step = problem.graph.steps[name]
        if step.tree.operator in ("if", *EXTREMES) and len(step.tree.operands) <= 3 and not step.cases:
            yield f"{name} makes a choice, and has no reason for each outcome"
    for step in worked_solution(variant).steps:
        if any("in place of" in str(getattr(line, "pieces", "")) for line in step.lines):
            yield f"{step.name} accepts another value, by a route that has no name"
    for name, part in problem.parts.items():
        if not part.ask.rstrip().endswith((".", "?")):
            yield f"{name} is not asked as an instruction or a question"


def key_html(variants):
    items = tuple(Item(variant.problem, variant.problem.points) for variant in variants)
    assignment = Assignment("Solutions", "", items, Policy(), Schedule(), "")
    problems = list(zip(items, variants, strict=True))
    return render("key.html", assignment=assignment, student="", name="", identity=[], problems=problems)


def write_picture(variants, path):
    """It needs `chromium` on the path."""
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": COLUMN * len(variants), "height": 400})
        page.set_content(f"{key_html(variants)}<style>{SIDE_BY_SIDE}</style>")
        page.screenshot(path=path, full_page=True)


def write_pdf(variants, path):
    from reports.pdf.documents import Document, solved_problem
    from reports.pdf.typst_compiler import source, typst_compiler

    body = [node for number, variant in enumerate(variants, 1) for node in solved_problem(number, variant, "")]
    with typst_compiler() as typst:
        path.write_bytes(typst.compile(source(Document("", "Solutions", "", ("all", *body)), "a4")))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path)
    parser.add_argument("problems", nargs="+", metavar="PROBLEM")
    parser.add_argument("--seed", default="1")
    parser.add_argument("--units", choices=("si", "us"), default="si")
    options = parser.parse_args()
    variants = [seeded_variant(load_problem(name, options.units), options.seed) for name in options.problems]
    for variant in variants:
        for shortcoming in shortcomings(variant):
            print(f"{variant.problem.id}: {shortcoming}")
    if options.out.suffix == ".html":
        options.out.write_text(key_html(variants), encoding="utf-8")
    else:
        (write_pdf if options.out.suffix == ".pdf" else write_picture)(variants, options.out)


if __name__ == "__main__":
    main()
