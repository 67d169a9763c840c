"""Looking at figures: `python -m tests.figures OUT.png PROBLEM…` draws each at the ends of its ranges."""

import shutil
import sys
from html import escape

import numpy as np
from playwright.sync_api import sync_playwright

from bank.format.loader import load_problem
from bank.variants.drawing import draw as draw_numbers
from bank.variants.variant import Variant
from reports.figures.illustration import illustration

CELL = (470, 400)
COLUMNS = 4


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
        f'<g transform="translate({at % COLUMNS * CELL[0] + 8} {at // COLUMNS * CELL[1] + 22})">'
        f'<text y="-6" font-size="12" fill="#a00">{escape(f"{caption} {drawing.collisions() or str()}")}</text>'
        f"{drawing.svg}</g>"
        for at, (caption, drawing) in enumerate(drawings)
    )
    size = f'width="{COLUMNS * CELL[0]}" height="{-(-len(drawings) // COLUMNS) * CELL[1]}"'
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.set_content(f"<svg {size} style='font-size-adjust: .45'>{cells}</svg>")
        page.screenshot(path=path, full_page=True)


if __name__ == "__main__":
    variants = [variant for name in sys.argv[2:] for variant in extremes(load_problem(name))]
    contact_sheet([(variant.problem.id, illustration(variant)) for variant in variants], sys.argv[1])
