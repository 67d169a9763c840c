"""The record of released behaviour in `data/released`, and the command that brings its marks up to date.

The record is what release 0.1.0 did, and `variants-0.2.jsonl` has the problems that 0.2.0 added.
It is not an independent calculation: it shows a change, not a fault.
Its givens and papers never change. After a deliberate change to marking, run `python -m tests.released`,
read the difference, and say in the commit why the marks changed.
"""

import json
from pathlib import Path

import slipmark

RECORD = Path(__file__).parent / "data" / "released"


def read_record(name):
    return [json.loads(line) for line in (RECORD / name).read_text(encoding="utf-8").splitlines()]


def write_record(name, entries):
    lines = [json.dumps(entry, ensure_ascii=False) + "\n" for entry in entries]
    (RECORD / name).write_text("".join(lines), encoding="utf-8")


def marks_of(paper):
    """Each part's status, credit and named mistakes."""
    result = slipmark.check(slipmark.variant(paper["problem"], paper["seed"]), paper["answers"])
    return {name: [part.status, part.credit, part.explanations] for name, part in result.parts.items()}


if __name__ == "__main__":
    write_record("marks.jsonl", [paper | {"marks": marks_of(paper)} for paper in read_record("marks.jsonl")])
