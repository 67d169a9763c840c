"""A simulated student who makes a slip that no known mistake explains, and finds it by tracing."""

from typing import NamedTuple

from bank.format.loader import load_problem
from bank.variants.variant import seeded_variant
from grader.marking import mark_variant
from grader.tracing.records import Trace, uncertain_parts
from grader.tracing.search import trace
from solvers.formulas.evaluation import HAND_FIGURES
from solvers.graph.workings import Batch, scaled
from solvers.units.quantities import plain

_PROBLEM, _SEED, _STEP = "plate-clutch-power", 1, "friction_radius"
_SLIPS = (1.37, 1.43, 1.61, 1.73, 1.87)
"""What the step is multiplied by. The first that no known mistake explains is taken."""


class TracedSlip(NamedTuple):
    answer: str
    exchanges: list[tuple[str, str]]
    """Each question, with the student's reply."""
    trace: Trace


def demo_trace() -> TracedSlip:
    """Spoil one step of a clutch problem, and reply to each question from that working."""
    variant = seeded_variant(load_problem(_PROBLEM), _SEED)
    graph = variant.problem.graph
    for slip in _SLIPS:
        values = Batch(graph, list(graph.steps), [(scaled(_STEP, slip),)]).run(variant.in_si).ravel().tolist()
        working = {
            name: plain(graph.units[name].from_si(value), graph.units[name], HAND_FIGURES)
            for name, value in zip(graph.steps, values, strict=True)
        }
        result = mark_variant(variant, {name: working[name] for name in variant.problem.parts})
        if uncertain_parts(variant.problem, result):
            break
    replies, exchanges = dict[str, str](), []
    while question := (found := trace(variant, result, replies, homework=True)).question:
        replies[question.step] = working[question.step]
        exchanges.append((question.ask, working[question.step]))
    return TracedSlip(working[found.part or _STEP], exchanges, found)
