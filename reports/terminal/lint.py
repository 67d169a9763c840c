"""Lint's reports as text: in full for one problem, and only the faults for several."""

from collections.abc import Iterator, Sequence
from textwrap import fill

from bank.lint.findings import AnswerRange, ProblemReport, Survey
from reports.wording import counted
from solvers.units.quantities import plain_number

_SYSTEMS = {"si": "SI units", "us": "US customary units"}
_WIDTH = 110


def lint_text(reports: Sequence[ProblemReport]) -> str:
    lines: list[str] = []
    for report in reports:
        if len(reports) == 1:
            lines += (line for each in report.surveys for line in _survey_lines(report.id, each))
        lines += (str(each) for each in report.findings if each.level != "note" or len(reports) == 1)
    errors, warnings = sum(each.count("error") for each in reports), sum(each.count("warning") for each in reports)
    lines.append(
        f"Checked {counted(len(reports), 'file')}: {counted(errors, 'error')}, {counted(warnings, 'warning')}."
    )
    if len(reports) > 1 and (surveyed := [(each, report.id) for report in reports for each in report.surveys]):
        least, name = min(surveyed, key=lambda pair: pair[0].issuable)
        lines.append(f"The least share of draws that can be issued is {least.issuable:.0%}, in {name}.")
        lines.append("Lint one problem by itself for its answer ranges and its mistakes.")
    return "\n".join(lines)


def _survey_lines(name: str, survey: Survey) -> Iterator[str]:
    yield f"{name}, in {_SYSTEMS[survey.units]}"
    variants = counted(survey.variants, "variant")
    yield f"  {survey.issuable:.1%} of {survey.draws:,} draws can be issued: about {variants}."
    yield from (f"    {share:5.1%} fail because {reason}" for reason, share in survey.refused.items())
    yield "  Answers"
    width = max(map(len, survey.answers))
    yield from (f"    {part.ljust(width)}  {_range(each)}" for part, each in survey.answers.items())
    for heading, names in (
        ("The main mistakes that it can name (`slipmark mistakes FILE` lists them all)", survey.mistakes),
        ("Waived, as they can pass for the key", survey.waived),
        ("Cannot be told from each other, and are reported as a tie", [" = ".join(pair) for pair in survey.alike]),
    ):
        if names:
            yield f"  {heading}"
            yield fill(
                ", ".join(names), _WIDTH, initial_indent="    ", subsequent_indent="    ", break_on_hyphens=False
            )
    yield ""


def _range(answer: AnswerRange) -> str:
    if answer.formula:
        return answer.formula
    if answer.least is None or answer.greatest is None:
        return "; ".join(f"{text} ({share:.0%})" for text, share in answer.options.items() if share)
    ends = dict.fromkeys(plain_number(each, 3) for each in (answer.least, answer.greatest))
    opening = "always " if len(ends) == 1 else ""
    return f"{opening}{' to '.join(ends)} {answer.unit}".rstrip()
