"""Install Slipmark afresh from a wheel and from a git URL, and run it outside the checkout: `make package`.

The wheel is built from the sdist, so from the working tree. The git URL installs the last commit.
"""

import io
import subprocess
import sys
import tempfile
import venv
import zipfile
from pathlib import Path

ROOT = Path(__file__).parents[1]
SCRIPT = "import slipmark\nprint(slipmark.check(slipmark.variant('flat-pivot'), {}).score)\n"


def run(folder, *command):
    finished = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace")
    assert finished.returncode == 0, f"{command}\n{finished.stdout}\n{finished.stderr}"
    return finished.stdout


def package_files(wheel):
    with zipfile.ZipFile(wheel) as archive:
        return {name: archive.read(name) for name in archive.namelist() if ".dist-info/" not in name}


def try_out(folder, scripts):
    """Use an install as an instructor would, from a folder whose scripts have the names of our packages."""
    folder.mkdir()
    for name in ("solvers", "bank", "grader", "reports"):
        (folder / f"{name}.py").write_text(SCRIPT, encoding="utf-8")
    assert run(folder, scripts / "python", "grader.py").strip() == "0.0"
    run(folder, scripts / "slipmark", "demo")
    assert "<svg" in (folder / "demo/issued/students/001/worksheet.html").read_text(encoding="utf-8")
    listed = run(folder, scripts / "slipmark", "list")
    assert all(path.stem in listed for path in ROOT.glob("bank/problems/*/*/*.yaml"))
    run(folder, scripts / "slipmark", "init", "course")
    run(folder, scripts / "slipmark", "lint", "course")
    assert list(folder.glob("course/.gitignore"))


def autograder_wheel(folder, *slipmark):
    run(folder, *slipmark, "export", "gradescope", "demo/issued", "--out", "autograder.zip")
    with zipfile.ZipFile(folder / "autograder.zip") as archive:
        return io.BytesIO(archive.read(next(name for name in archive.namelist() if name.endswith(".whl"))))


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        run(folder, sys.executable, "-m", "build", "--outdir", "dist", ROOT)
        wheel = next(folder.glob("dist/*.whl"))
        assert {path.partition("/")[0] for path in package_files(wheel)} == {"slipmark"}

        venv.create(folder / "venv")
        scripts = folder / "venv" / ("Scripts" if sys.platform == "win32" else "bin")
        pip = (sys.executable, "-m", "pip", "--python", folder / "venv")
        run(folder, *pip, "install", "--no-compile", wheel)
        try_out(folder / "from-wheel", scripts)
        for slipmark in ([scripts / "slipmark"], [sys.executable, "-P", "-m", "slipmark"]):
            assert package_files(autograder_wheel(folder / "from-wheel", *slipmark)) == package_files(wheel)

        if (ROOT / ".git").exists():
            run(folder, *pip, "uninstall", "--yes", "slipmark")
            run(folder, *pip, "install", "--no-compile", f"git+{ROOT.as_uri()}")
            try_out(folder / "from-git", scripts)
    print("Slipmark installs and runs.")


if __name__ == "__main__":
    main()
