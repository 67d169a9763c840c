"""The words of a trace. They name the student's own values, and never a right one."""

from collections.abc import Sequence

from bank.plaintext import plain_text
from bank.variants.variant import Variant
from grader.feedback import one_line, pointer
from grader.results import PartResult
from grader.tracing.records import NOT_WORKED_OUT, Question, Reply, Verdict
from grader.tracing.replies import as_formula, is_skip, with_every_step
from solvers.graph.steps import listed

NOTHING_TO_TRACE = "There is no slip to find: no answer here is wrong for a reason of its own."

_VERDICTS = {
    "right": "Right.",
    "follows": "This follows from an earlier error.",
    "wrong": "Not right.",
    "skipped": "That looks like another quantity, so it is set aside.",
}


def question(variant: Variant, part: str, step: str, remark: str) -> Question:
    form = " Give a formula or a number." if as_formula(variant.problem, part, step) else ""
    ask = f"What did you get for the {_label(variant, step)}?{form}"
    return Question(step, ask, with_every_step(variant.problem).parts[step].unit.text, remark)


def reply(variant: Variant, step: str, text: str, verdict: Verdict) -> Reply:
    if is_skip(text):
        return Reply(step, _label(variant, step), "", verdict, f"{NOT_WORKED_OUT}.")
    return Reply(step, _label(variant, step), one_line(text), verdict, _VERDICTS[verdict])


def rounding(variant: Variant, part: str) -> str:
    return (
        f"No step is wrong: your {_label(variant, part)} follows from your values, and each is right but for its"
        " rounding.\nWork it again, and keep more figures in every step."
    )


def conclusion(
    variant: Variant,
    part: str,
    suspects: Sequence[str],
    cause: PartResult | None,
    is_whole_story: bool,
    unanswered: Sequence[str],
) -> str:
    """Say where the slip is, what it seems to be, and the idea behind the step. The last suspect is known wrong."""
    *earlier, wrong = suspects
    lines = [_among(variant, earlier, wrong, unanswered) if earlier else _at(variant, wrong)]
    if wrong != part:
        answer = _label(variant, part)
        lines[0] += (
            f" Your {answer} follows from it."
            if is_whole_story
            else f" That alone does not give your {answer}, so check the other steps too."
        )
    if cause:
        lines.append(cause.hints[1])
    elif not _is_choice(variant, wrong):
        lines.append("Check the formula and the units that you used, and that you copied each number exactly.")
    lines.append(pointer(cause.step if cause and cause.step in suspects else wrong, variant))
    return "\n".join(lines)


def _at(variant: Variant, step: str) -> str:
    if _is_choice(variant, step):
        return "The slip is not in your numbers, but in what you conclude from them."
    together = variant.problem.graph.solved_with(step)
    if len(together) > 1:
        return f"The slip is in setting up or solving the equations that give your {_label(variant, step)}."
    return f"The slip is in the step that gives your {_label(variant, step)}."


def _among(variant: Variant, earlier: Sequence[str], wrong: str, unanswered: Sequence[str]) -> str:
    last = "your choice" if _is_choice(variant, wrong) else f"the step that gives your {_label(variant, wrong)}"
    places = listed([f"the {_label(variant, name)}" for name in earlier])
    text = f"The slip is in {last}, or on the way to it, in working out {places}."
    return f"{text} An answer to each earlier part would narrow it down." if unanswered else text


def _is_choice(variant: Variant, step: str) -> bool:
    return step in variant.problem.parts and bool(variant.problem.parts[step].options)


def _label(variant: Variant, step: str) -> str:
    return plain_text(variant.problem.graph.label(step))
