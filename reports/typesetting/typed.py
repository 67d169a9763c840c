"""A formula that a student is typing, as mathematics."""

from markupsafe import Markup

from bank.problem import Problem
from grader.answers.formulas.statements import so_far
from reports.typesetting.latex import formula_latex
from reports.typesetting.mathml import mathml
from solvers.formulas.grammar import Formula


def typed_mathml(problem: Problem, name: str, text: str) -> Markup:
    """Typeset what has been typed so far for a part. It is empty if that is nothing, or the part takes no formula."""
    formula = so_far(problem, name, text) if problem.parts[name].in_terms_of else None
    return formula_mathml(problem, name, formula) if formula else Markup()


def formula_mathml(problem: Problem, name: str, formula: Formula) -> Markup:
    """Typeset a formula that was read. It is built from the author's symbols and digits, never from the typed text."""
    symbols = {each: problem.symbol(each) for each in problem.parts[name].in_terms_of}
    return Markup(mathml(formula_latex(formula, symbols), True))
