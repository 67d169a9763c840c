import ast
import subprocess
import sys
from pathlib import Path

import pytest

import slipmark

ROOT = Path(slipmark.__file__).parent
LAYERS = [
    "version", "errors", "solvers", "bank", "grader", "reports", "api", "course", "web", "commands", "__init__",
    "__main__",
]  # fmt: skip


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_run_downward_only(layer):
    paths = [*(ROOT / layer).rglob("*.py"), *ROOT.glob(f"{layer}.py")]
    assert paths
    used = {(name.split(".")[1], path.name) for path in paths for name in imports(path) if name.startswith("slipmark.")}
    assert not {each for each in used if each[0] not in LAYERS[: LAYERS.index(layer) + 1]}


def test_the_grader_touches_no_files():
    used = {name.split(".")[0] for path in (ROOT / "grader").rglob("*.py") for name in imports(path)}
    assert used.isdisjoint({"os", "io", "pathlib", "shutil", "sqlite3", "socket"})


def test_a_check_loads_none_of_the_slow_libraries():
    program = (
        "import sys; from slipmark.commands import main\n"
        "try: main(['check', 'simple-band-brake', '--answer', 'tight_tension=1,5 kN'])\n"
        "except SystemExit: print('loaded', sorted({'pint', 'jinja2', 'rich', 'flask'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", program], capture_output=True).stdout.strip().endswith(b"loaded []")
