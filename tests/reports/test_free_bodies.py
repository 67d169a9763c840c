import re
import sys
from pathlib import Path

import pytest

import slipmark
from reports import figures
from reports.figures.free_body import ANTICLOCKWISE, CLOCKWISE, FreeBody, UnbalancedError
from reports.figures.illustration import illustration, solution_diagrams
from reports.figures.kit import Sketch
from reports.figures.threads import screw
from tests.problem_files import lever, loaded
from tests.reports.variants import any_variant

CROWBAR = """\
format: 1
id: crowbar
title: Crowbar
statement: Lift the load.
figure: doc_levers.crowbar
givens:
  load: {value: 600, unit: N, symbol: W}
  load_arm: {value: 200, unit: mm, symbol: a}
  effort_arm: {value: 800, unit: mm, symbol: l}
steps:
  effort: {formula: load * load_arm / effort_arm, symbol: P}
parts:
  effort: {ask: Find the effort., unit: N}
"""


def beam(right_way=1j, right_at=200):
    """A beam of 2 m with 100 N at its middle, and 50 N at each end."""
    body = FreeBody(scale=100)
    body.push(100, -1j, 100, "W")
    body.push(0, 1j, 50, "A")
    body.push(right_at, right_way, 50, "B")
    return body


def test_a_body_that_balances_keeps_its_loads_in_si():
    assert [(load.at, load.force) for load in beam().diagram("Beam").loads] == [(1, -100j), (0, 50j), (2, 50j)]


@pytest.mark.parametrize(("fault", "what"), [({"right_way": -1j}, "forces"), ({"right_at": 190}, "moments")])
def test_a_body_that_does_not_balance_is_refused(fault, what):
    with pytest.raises(UnbalancedError, match=f"The {what} do not balance"):
        beam(**fault).diagram("Beam")


def test_a_couple_balances_only_in_its_own_sense():
    def with_couple(sense):
        body = beam(right_at=100)
        body.couple(0, 40, 0, sense, 50, "M")
        return body.diagram("Beam")

    assert with_couple(ANTICLOCKWISE).loads[-1].couple == 50
    with pytest.raises(UnbalancedError):
        with_couple(CLOCKWISE)


@pytest.mark.parametrize(("step", "way"), [("force_clockwise", 1), ("force_anticlockwise", -1)])
@pytest.mark.parametrize("name", ["block-line-above-fulcrum", "block-line-below-fulcrum"])
def test_friction_drags_a_block_the_way_that_the_top_of_the_drum_moves(name, step, way):
    (diagram,) = solution_diagrams(slipmark.variant(name))[step]
    (friction,) = [load.force for load in diagram.loads if load.is_friction]
    assert friction / abs(friction) == pytest.approx(way)


def test_a_borrowed_figure_brings_no_diagram_that_disagrees_with_the_steps():
    file = Path(__file__).parents[2] / "bank/problems/friction/dynamometers/prony-dynamometer.yaml"
    assert solution_diagrams(any_variant(loaded(file.read_text("utf-8"))))
    assert solution_diagrams(any_variant(loaded(lever(more="figure: dynamometers.prony\n")))) == {}


def test_a_screw_shows_its_starts_its_flanks_and_its_hand():
    def drawn(**form):
        sketch = Sketch()
        screw(sketch, 0, 1j, 100, **form)
        return sketch.finish("Screw").svg

    assert len({drawn(), drawn(starts=2), drawn(starts=3), drawn(flank=0.26), drawn(hand=-1)}) == 5


@pytest.fixture
def new_subject(tmp_path, monkeypatch):
    """The two files of docs/writing-solvers.md in a new folder, under names that no real subject has."""
    page = (
        (Path(__file__).parents[2] / "docs" / "writing-solvers.md").read_text("utf-8").partition("Draw the figure")[2]
    )
    page = page.replace("statics", "doc_statics").replace("levers", "doc_levers")
    sources = re.findall(r"^```python\n(.*?)^```", page, re.DOTALL | re.MULTILINE)
    for folder, source in zip(("doc_statics", "doc_statics/free_bodies"), sources, strict=True):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "__init__.py").touch()
        (tmp_path / folder / "doc_levers.py").write_text(source, encoding="utf-8")
    (tmp_path / "doc_statics" / "unused.py").write_text("raise AssertionError('imported needlessly')")
    monkeypatch.setattr(figures, "__path__", [*figures.__path__, str(tmp_path)])
    yield
    for name in [name for name in sys.modules if "doc_statics" in name]:
        del sys.modules[name]


@pytest.mark.usefixtures("new_subject")
def test_the_documented_figure_is_found_in_a_new_folder_and_nothing_else_there_is_imported():
    variant = any_variant(loaded(CROWBAR))
    assert "600 N" in illustration(variant).svg
    assert "150 N" not in illustration(variant).svg
    (diagram,) = solution_diagrams(variant)["effort"]
    assert [load.force for load in diagram.loads] == pytest.approx([-600j, 150j, 0, 450j])
