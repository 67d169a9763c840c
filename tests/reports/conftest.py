import pytest

from bank.format.loader import load_problem
from tests.reports.variants import any_variant


@pytest.fixture
def written(tmp_path, monkeypatch):
    """Load a problem from the lines of its file."""
    monkeypatch.setenv("COLUMNS", "88")

    def variant_of(text):
        path = tmp_path / "own.yaml"
        path.write_text(f"format: 1\nid: own\ntitle: Own\nstatement: Solve it.\n{text}", encoding="utf-8")
        return any_variant(load_problem(path))

    return variant_of
