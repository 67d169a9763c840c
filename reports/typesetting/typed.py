"""A formula that a student is typing, as mathematics."""

from markupsafe import Markup

from bank.problem import Problem
from grader.answers.formulas.statements import so_far
from reports.typesetting.latex import formula_latex
from reports.typesetting.mathml import mathml


def typed_mathml(problem: Problem, name: str, text: str) -> Markup:
    """Typeset what has been typed so far for a part. It is empty if that is nothing, or the part takes no formula.

    The result is built from the author's symbols and from digits, and never from the typed text itself.
    """
    terms = problem.parts[name].in_terms_of
    formula = so_far(problem, name, text) if terms else None
    if formula is None:
        return Markup()
    return Markup(mathml(formula_latex(formula, {each: problem.symbol(each) for each in terms}), True))
