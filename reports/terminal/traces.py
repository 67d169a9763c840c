"""A trace as text for a terminal."""

from bank.variants.variant import Variant
from grader.tracing.records import Question, Trace
from reports.terminal.marks import INDENT, MAX_TYPED, wrapped
from solvers.units.registry import unit


def trace_text(variant: Variant, trace: Trace) -> str:
    """Write the replies so far, then the next question and how to reply to it, or else what was found."""
    if trace.part is None:
        return wrapped(trace.feedback)
    lines = [wrapped(f"Find my slip: {variant.problem.graph.label(trace.part)}")]
    for each in trace.replies:
        said = f"{each.step} = {each.typed[:MAX_TYPED]}" if each.typed else each.step
        lines.append(wrapped(f"{said}: {each.feedback}", INDENT))
    if question := trace.question:
        lines.append(wrapped(f"{question.remark} {question_text(question)}".strip(), INDENT))
        lines.append(f'{INDENT}Add --step "{question.step}=VALUE", or --step {question.step}=skip.')
    else:
        lines.append(wrapped(trace.feedback, INDENT))
    return "\n".join(lines)


def question_text(question: Question) -> str:
    return f"{question.ask} ({unit(question.unit).pretty})" if question.unit else question.ask
