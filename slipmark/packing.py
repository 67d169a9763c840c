"""The files of an installed Slipmark, which has one top-level package where a checkout has five.

An install adds only `slipmark` to site-packages, because a user's own script may well be called `grader.py`. The build
hook runs this file before anything is installed, so it imports only the standard library.
"""

import re
from collections.abc import Iterator
from pathlib import Path

NESTED_PACKAGES = ("solvers", "bank", "grader", "reports")

_NESTED_IMPORT = re.compile(rf"^( *)from (?=(?:{'|'.join(NESTED_PACKAGES)})[. ][\w. ]*import )".encode(), re.MULTILINE)


def installed_files(package: Path) -> dict[str, bytes]:
    """Each file's content by its path in site-packages, from the `slipmark` folder of a checkout or an install."""
    files = dict(_files(package, "slipmark"))
    in_checkout = not (package / NESTED_PACKAGES[0] / "__init__.py").exists()
    if in_checkout:
        for name in NESTED_PACKAGES:
            files.update(_files(package.parent / name, f"slipmark/{name}"))
    return files


def _files(folder: Path, prefix: str) -> Iterator[tuple[str, bytes]]:
    for path in sorted(folder.rglob("*")):
        inside = path.relative_to(folder)
        is_litter = any(part == "__pycache__" or part.startswith(".") for part in inside.parts)
        if path.is_file() and not is_litter:
            content = path.read_bytes()
            if path.suffix == ".py":
                content = _NESTED_IMPORT.sub(rb"\1from slipmark.", content)
            yield f"{prefix}/{inside.as_posix()}", content
