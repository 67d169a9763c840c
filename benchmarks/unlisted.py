"""How well Slipmark names mistakes that were written without sight of it: `python -m benchmarks.unlisted`.

The papers are in `data/`, and each file says where its papers come from. All their labels are model-labelled.
"""

import argparse
import re
import tempfile
from collections.abc import Collection, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import yaml

import slipmark
from benchmarks.diagnosis import Tally

DATA = Path(__file__).parent / "data"
BANK_SETS = ("held-out-mistakes", "blind-mistakes", "more-mistakes", "further-mistakes")
SETS = (*BANK_SETS, "held-out-subjects", "other-subjects", "more-subjects", "real-wrong-answers")


class Paper(NamedTuple):
    variant: slipmark.Variant
    answers: Mapping[str, str]
    what: str
    """The mistake in words. An honest paper has none."""
    accept: Collection[str] = ()
    """The ids that truly describe the mistake."""
    due: Collection[str] = ()
    """The parts that the mistake reaches only through earlier answers."""


def read(name: str) -> Any:
    return yaml.load((DATA / f"{name}.yaml").read_text(encoding="utf-8"), yaml.CSafeLoader)


def lines_of(working: str) -> dict[str, str]:
    return dict(line.strip().split("=", 1) for line in working.split(";"))


def due_parts(working: str, writes: str, parts: Collection[str]) -> list[str]:
    """Find the parts whose own lines, back to the earlier answers, are those of the honest student."""
    tainted, lines = set(lines_of(writes)), lines_of(working)
    for name, line in lines.items():
        if any(each in tainted and each not in parts for each in re.findall(r"[A-Za-z_]\w*", line)):
            tainted.add(name)
    return [name for name in parts if name not in tainted]


def bank_papers(name: str) -> Iterator[Paper]:
    for entry in read(name):
        parts = entry["parts"]
        for at, givens in enumerate(entry["givens"]):
            variant = slipmark.variant(entry["problem"], givens=givens)
            yield Paper(variant, dict(zip(parts, str(entry["honest"][at]).split(), strict=True)), "")
            for mistake in entry["mistakes"]:
                if typed := mistake["papers"][at]:
                    answers = dict(zip(parts, str(typed).split(), strict=True))
                    due = due_parts(entry["working"], mistake["writes"], parts)
                    yield Paper(variant, answers, mistake["what"], mistake["accept"], due)


def variant_of(entry: Any) -> slipmark.Variant:
    if "problem" in entry:
        return slipmark.variant(entry["problem"], givens=entry["givens"])
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "problem.yaml")
        path.write_text(yaml.safe_dump(entry["file"], allow_unicode=True, sort_keys=False), encoding="utf-8")
        return slipmark.variant(path, givens=entry["givens"])


def papers_of(name: str) -> Iterator[Paper]:
    if name in BANK_SETS:
        yield from bank_papers(name)
    elif name == "real-wrong-answers":
        for entry in read(name):
            yield Paper(variant_of(entry), entry["answers"], entry["what"], entry["accept"])
    else:
        for entry in read(name):
            variant = variant_of(entry)
            yield Paper(variant, entry["honest"], "")
            yield from (Paper(variant, each["answers"], each["what"], each["accept"]) for each in entry["wrong"])


def measure(tally: Tally, paper: Paper) -> None:
    problem = paper.variant.problem.id
    parts = {name: part for name, part in slipmark.check(paper.variant, paper.answers).parts.items() if part.typed}
    wrong = [name for name, part in parts.items() if part.status != "correct"]
    if not paper.what:
        tally.add("honest work gets full marks", not wrong, problem)
        return
    offered = {
        each for part in parts.values() if part.status == "diagnosed" for ids in part.explanations for each in ids
    }
    right = not offered.isdisjoint(paper.accept)
    tally.add("named rightly", right, problem, paper.what, *sorted(offered))
    tally.add("named wrongly", bool(offered) and not right)
    if offered:
        first = next(part for part in parts.values() if part.status == "diagnosed").explanations[0]
        tally.add("the first cause is right, where one is named", not set(first).isdisjoint(paper.accept))
        tally.add("mean causes offered", len(offered))
    charged = [name for name in wrong if parts[name].status != "follow_through"]
    for name in wrong[1:]:
        # Where the solution's order is not the student's, it may be the other part of two that is charged.
        once = name not in charged or len(charged) == 1
        tally.add("a later wrong part is not charged again", once, problem, paper.what, name)
        if name in paper.due:
            tally.add("follow-through is given where it is due", once, problem, paper.what, name)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", nargs="*", help=f"some of {', '.join(SETS)}; the default is all")
    parser.add_argument("--misses", action="store_true", help="list the failures")
    options = parser.parse_args()
    for name in options.sets or SETS:
        tally = Tally()
        for paper in papers_of(name):
            measure(tally, paper)
        print(f"\n{name}")
        tally.show(misses=options.misses)


if __name__ == "__main__":
    main()
