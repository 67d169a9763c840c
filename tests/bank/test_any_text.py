"""Whatever an author types, the worst that can happen is an error message."""

from contextlib import suppress

from hypothesis import given, settings
from hypothesis import strategies as st

from solvers.errors import ProblemError, SlipmarkError
from solvers.formulas.dimensions import dimension_of
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import FUNCTIONS, PRECEDENCE, parse
from solvers.graph.solution import check_names
from solvers.units.registry import unit
from tests.problem_files import LEVER, loaded

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)

LEAVES = st.sampled_from(["force", "arm", "x", "pi", "g", "0", "2", "0.5", "1e308", "1e-320", "5 kN", "30 deg", "20°C"])
WELL_FORMED = st.recursive(
    LEAVES,
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from(list(PRECEDENCE)), inner)
        | st.builds("{}({})".format, st.sampled_from(list(FUNCTIONS)), st.lists(inner, max_size=4).map(", ".join))
    ),
    max_leaves=8,
)
SCRAPS = st.lists(LEAVES | st.sampled_from([*"()+-*/^,.<=!%[]'\"_\\\0²٣", "**", "not", "lambda"]), max_size=9).map(
    "".join
)


@seeded
@given(WELL_FORMED | SCRAPS | st.text("".join(map(chr, range(32, 127))) + "π×−²", max_size=12))
def test_a_formula_has_a_value_or_raises_a_problem_error(text):
    units = {"force": unit("N"), "arm": unit("m")}
    with suppress(ProblemError):
        formula = parse(text)
        check_names(formula, list(units))
        dimension_of(formula, {name: each.dimension for name, each in units.items()})
        assert evaluate(formula, {"force": 2.0, "arm": 3.0}).shape == ()


@seeded
@given(st.integers(0, len(LEVER)), st.integers(0, 12), st.text("{}[]:,-&*!|>#'\"\n \t\0a1.", max_size=4))
def test_a_damaged_file_loads_or_says_where_it_is_wrong(start, length, patch):
    try:
        assert loaded(LEVER[:start] + patch + LEVER[start + length :]).parts
    except SlipmarkError as error:
        assert error.file == "lever.yaml"
