"""Looking at figures: `python -m tests.figures OUT.png PROBLEM…` draws each at the ends of its ranges."""

import subprocess
import sys
import tempfile
from html import escape
from pathlib import Path

import numpy as np

from slipmark.bank.drawing import draw as draw_numbers
from slipmark.bank.loader import load_problem
from slipmark.bank.variants import Variant
from slipmark.reports.illustration import illustration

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
    """One PNG of (caption, drawing) pairs. It needs rsvg-convert."""
    cells = "".join(
        f'<g transform="translate({at % COLUMNS * CELL[0] + 8} {at // COLUMNS * CELL[1] + 22})">'
        f'<text y="-6" font-size="12" fill="#a00">{escape(f"{caption} {drawing.collisions() or str()}")}</text>'
        f"{drawing.svg}</g>"
        for at, (caption, drawing) in enumerate(drawings)
    )
    size = f'width="{COLUMNS * CELL[0]}" height="{-(-len(drawings) // COLUMNS) * CELL[1]}"'
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "sheet.svg")
        source.write_text(f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{cells}</svg>', encoding="utf-8")
        subprocess.run(["rsvg-convert", "--background-color=white", "--output", path, source], check=True)


if __name__ == "__main__":
    variants = [variant for name in sys.argv[2:] for variant in extremes(load_problem(name))]
    contact_sheet([(variant.problem.id, illustration(variant)) for variant in variants], sys.argv[1])
