"""Build the sdist and a wheel from it, install the wheel afresh, and run it outside the checkout: `make package`."""

import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).parents[1]


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)

        def run(*command):
            finished = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace")
            assert finished.returncode == 0, f"{command}\n{finished.stdout}\n{finished.stderr}"
            return finished.stdout

        run(sys.executable, "-m", "build", "--outdir", "dist", ROOT)
        venv.create(folder / "venv")
        scripts = folder / "venv" / ("Scripts" if sys.platform == "win32" else "bin")
        wheel = next(folder.glob("dist/*.whl"))
        run(sys.executable, "-m", "pip", "--python", folder / "venv", "install", "--no-compile", wheel)
        run(scripts / "slipmark", "demo")
        assert "<svg" in (folder / "demo/issued/students/001/worksheet.html").read_text(encoding="utf-8")
        assert len(run(scripts / "slipmark", "list").splitlines()[1:]) == len(
            list(ROOT.glob("slipmark/bank/*/*/*.yaml"))
        )
        run(scripts / "slipmark", "init", "course")
        run(scripts / "slipmark", "lint", "course")
        assert list(folder.glob("course/.gitignore"))
    print("The wheel installs and runs.")


if __name__ == "__main__":
    main()
