import pytest

from bank.format.loader import load_problem
from bank.variants.variant import seeded_variant
from solvers.errors import SlipmarkError
from tests.problem_files import FORCE, FORMULA, LEVER, PART, lever, loaded, saved

BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{at}: &a{at} [{', '.join([f'*a{at - 1}'] * 9)}]\n" for at in range(1, 10)
)

ERRORS = {
    "unknown name": (lever(FORMULA, "force * arms"), 9, "Unknown name 'arms'", "Did you mean 'arm'?"),
    "force plus length": (lever(FORMULA, "force + arm"), 9, "adds a force and a length", "missing or extra factor"),
    "constant without a unit": (lever(FORMULA, "(force + 5) * arm"), 9, "a force and a pure number", "5 kN"),
    "circle": (lever(FORMULA, "twice / 2\n  twice: 2 * torque"), 9, "torque → twice → torque", "by algebra"),
    "step of itself": (lever(FORMULA, "torque"), 9, "torque → torque", "by algebra"),
    "duplicate key": (lever("steps:", "  arm: 1 m\nsteps:"), 8, "Duplicate key 'arm': it is also on line 7", "Rename"),
    "given and step": (lever(FORMULA, f"{FORMULA}\n  arm: 1 m"), 10, "both a given and a step", "Rename"),
    "unmeetable require": (lever(more="require:\n  - torque > 5 kN*m\n"), 13, "does not hold", "Loosen"),
    "require of no condition": (lever(more="require:\n  - torque\n"), 13, "not a condition", "Compare"),
    "require without a unit": (lever(more="require:\n  - torque > 5\n"), 13, "compares a torque", "its unit"),
    "part in a wrong unit": (lever("unit: N*m", "unit: N"), 11, "asked in N, a force", "Correct its unit"),
    "part without a step": (lever("  torque: {ask", "  torqe: {ask"), 11, "no step", "Did you mean 'torque'?"),
    "part that is a given": (lever("  torque: {ask", "  arm: {ask"), 11, "no step", "not a given"),
    "unknown unit": (lever("unit: mm", "unit: m/"), 7, "'m/' is not a unit", "N*m"),
    "misspelt field": (lever("title", "titel"), 3, "no field 'titel'", "Did you mean 'title'?"),
    "missing field": (lever("title: Lever\n", ""), 1, "lacks 'title'", "Add `title:`"),
    "comma in an ask": (lever("The torque", "The torque, in all"), 11, "no field 'in all'", "quote text"),
    "unquoted placeholder": (lever("A force of ", ""), 4, "not quoted", "quotes"),
    "tab": (lever("  arm", "\tarm"), 7, "not valid YAML", "Replace the tab"),
    "backward range": (lever("to: 900", "to: 90"), 6, "not less", "from: 1"),
    "zero step": (lever("step: 5", "step: 0"), 6, "above zero", "step: 0.5"),
    "endless range": (lever("step: 5", "step: 1e-9"), 6, "more than 100,000 values", "larger step"),
    "unit in a range": (lever("from: 100", "from: 100 N"), 6, "cannot be '100 N'", "plain number"),
    "two sources": (lever("step: 5", "step: 5, value: 3"), 6, "not clear where", "one of"),
    "reserved name": (lever("  arm:", "  g: 1\n  arm:"), 7, "'g' cannot name", "none of"),
    "unknown placeholder": (lever("{{ arm }}", "{{ am }}"), 4, "Unknown name in {{ am }}", "Did you mean 'arm'?"),
    "answer in the statement": (lever("{{ arm }}", "{{ torque }}"), 4, "not a given", "give the answer away"),
    "missing product sign": (lever(FORMULA, "force arm"), 9, "sign is missing", "Write *"),
    "ambiguous log": (lever(FORMULA, "force * arm * log(2)"), 9, "no function 'log'", "ln or log10"),
    "sine of a length": (lever(FORMULA, "force * arm * sin(arm)"), 9, "must be a pure number", "factor"),
    "unknown solver": (lever(more="solver: band_brakes.simpel\n"), 12, "no solver", "band_brakes.simple"),
    "later format": (lever("format: 1", "format: 2"), 1, "format 2", "Upgrade"),
    "tolerance without a percent sign": (lever("N*m}", "N*m, tolerance: 2}"), 11, "200%", "percent sign"),
    "no right option": (lever(more="  c: {ask: Which, options: [a, b]}\n"), 12, "one right option", "right: true"),
    "uneven rows": (lever(FORCE, "{rows: {a: {x: 1}, b: {y: 2}}}"), 6, "Row 'b'", "same ones"),
    "empty file": ("", 1, "lacks 'format'", "Add"),
    "a list": ("- a\n", 1, "should be entries", "indentation"),
    "python import": (lever(FORMULA, "__import__('os').system('true')"), 9, "not allowed there", "only numbers"),
    "python attribute": (lever(FORMULA, "force.__class__"), 9, "'.' is not allowed", "only numbers"),
    "python call": (lever(FORMULA, "eval(force)"), 9, "no function 'eval'", ""),
    "python subscript": (lever(FORMULA, "force[0]"), 9, "'[' is not allowed", "only numbers"),
    "python in a require": (lever(more="require:\n  - open(force) > 0\n"), 13, "no function 'open'", ""),
    "python as a solver": (lever(more="solver: os.system\n"), 12, "no solver", ""),
    "template attribute": (lever("{{ arm }}", "{{ arm.__class__ }}"), 4, "only placeholders", "`formula`"),
    "template block": (lever("{{ arm }}", "{% include 'x' %}"), 4, "only placeholders", "`formula`"),
    "template in an ask": (lever(PART, '{ask: "{{ 7 * 7 }}", unit: N*m}'), 11, "only placeholders", "`formula`"),
    "python tag": (lever("Lever", "!!python/object/apply:os.getcwd []"), 3, "tags", "Remove it"),
    "alias bomb": (BOMB, 5, "expands to over", "fewer aliases"),
    "alias of itself": ("a: &a [*a]\n", 1, "names nothing", "Quote"),
    "deep nesting": (lever(more="topics: " + "[" * 5000 + "]" * 5000), 12, "nest", ""),
    "deep formula": (lever(FORMULA, "(" * 500 + FORMULA + ")" * 500), 9, "nested more than", "Split"),
    "long formula": (lever(FORMULA, FORMULA + " * 1" * 600), 9, "characters long", "Split"),
    "tower of powers": (lever(FORMULA, "force * arm * 9^9^9^9"), 5, "no finite value", "ranges"),
    "oversize": (LEVER + "#" * 1_000_000, None, "larger than", "Split"),
}


@pytest.mark.parametrize(("text", "line", "cause", "fix"), ERRORS.values(), ids=ERRORS)
def test_an_authors_error_gives_file_line_cause_and_fix(text, line, cause, fix):
    with pytest.raises(SlipmarkError) as caught:
        seeded_variant(loaded(text), 0)
    error = caught.value
    assert cause in error.cause
    assert fix in error.fix
    assert error.fix
    assert (error.file, error.line) == ("lever.yaml", line)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_from_a_windows_editor_loads(tmp_path, encoding):
    (tmp_path / "a.yaml").write_bytes(lever("Lever", "Hebel ü").replace("\n", "\r\n").encode(encoding))
    assert load_problem(tmp_path / "a.yaml").title == "Hebel ü"


def test_another_encoding_is_refused_with_its_line(tmp_path):
    (tmp_path / "a.yaml").write_bytes(lever("Lever", "Hebel ü").encode("latin-1"))
    with pytest.raises(SlipmarkError, match=r"a\.yaml:3: This is not UTF-8"):
        load_problem(tmp_path / "a.yaml")


@pytest.mark.parametrize(
    ("name", "cause"),
    [("../outside.svg", "outside the problem's folder"), ("absent.svg", "Cannot read"), ("lever.yaml", "not an SVG"),
     ('"a\\0.svg"', "Cannot read")],
)  # fmt: skip
def test_an_image_must_be_an_image_beside_the_problem(tmp_path, name, cause):
    saved(tmp_path, "<svg/>", "outside.svg")
    with pytest.raises(SlipmarkError, match=cause) as caught:
        load_problem(saved(tmp_path / "own", lever(more=f"figure: {{image: {name}, alt: A lever}}\n")))
    assert caught.value.line == 12
