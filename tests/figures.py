"""Looking at figures: `python -m tests.figures OUT.png PROBLEM…` draws each at the ends of its ranges.

Each figure is followed by the diagrams of its worked solution.
"""

import shutil
import sys
from html import escape

import numpy as np
from playwright.sync_api import sync_playwright

from bank.format.loader import load_problem
from bank.variants.drawing import draw as draw_numbers
from bank.variants.variant import Variant
from reports.figures import draw_diagrams
from reports.figures.illustration import illustration, scene_of

WIDTH = 1900
STYLE = """
body { display: flex; flex-wrap: wrap; gap: 6px 18px; }
p { margin: 0; font-size: 12px; color: #a00; }
svg { font-size-adjust: .45; }
"""


def extremes(problem, count=4):
    """Issued variants that lie far apart in the ranges."""
    numbers = draw_numbers(problem, "", [str(seed) for seed in range(200)])
    spread = np.array([(each - each.mean()) / (each.std() or 1) for each in numbers.values()]).T
    chosen = [int(np.abs(spread).sum(axis=1).argmax())]
    while len(chosen) < count:
        chosen.append(int(np.min([((spread - spread[at]) ** 2).sum(axis=1) for at in chosen], axis=0).argmax()))
    return [Variant(problem, {name: each[at].item() for name, each in numbers.items()}) for at in chosen]


def contact_sheet(drawings, path):
    """One PNG of (caption, drawing) pairs. It needs `chromium` on the path."""
    cells = "".join(
        f"<div><p>{escape(f'{caption} {drawing.collisions() or str()}')}</p>{drawing.svg}</div>"
        for caption, drawing in drawings
    )
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": WIDTH, "height": 300})
        page.set_content(f"<style>{STYLE}</style>{cells}")
        page.screenshot(path=path, full_page=True)


def drawings_of(variant):
    """The figure, then each diagram of the worked solution. Unlike a solution, this fails on a diagram's error."""
    problem = variant.problem
    diagrams = draw_diagrams(problem.figure, scene_of(variant))
    return [(problem.id, illustration(variant)), *((f"before {each.before[0]}", each.drawing) for each in diagrams)]


if __name__ == "__main__":
    variants = [variant for name in sys.argv[2:] for variant in extremes(load_problem(name))]
    contact_sheet([each for variant in variants for each in drawings_of(variant)], sys.argv[1])
