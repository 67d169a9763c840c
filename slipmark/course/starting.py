"""`init`: a course folder that is ready to issue."""

from pathlib import Path

from slipmark.course.json_schemas import json_schemas
from slipmark.storage.files import output
from solvers.errors import unknown

_STARTER = Path(__file__).parent / "starter"
_READY = Path(__file__).parent / "ready"
_IN_EVERY_COURSE = ("gitignore", "roster.csv")
_RENAMED = {"gitignore": ".gitignore"}
"""Under its own name it would act on the package."""


def ready_courses() -> list[str]:
    """List the courses that come with Slipmark, one for each subject of the bank."""
    return sorted(path.parent.name for path in _READY.glob("*/course.yaml"))


def start_course(folder: Path, ready: str | None = None) -> tuple[list[Path], list[Path]]:
    """Copy the starter, or the ready course of that name.

    Return the files that were written, and those that were there already and are left as they are.
    """
    if ready is None:
        sources = _files_in(_STARTER)
    elif ready in ready_courses():
        sources = _files_in(_READY / ready) | {name: _STARTER / name for name in _IN_EVERY_COURSE}
    else:
        raise unknown("course", ready, ready_courses())
    texts = {folder / _RENAMED.get(name, name): path.read_text(encoding="utf-8") for name, path in sources.items()}
    texts |= {folder / "schemas" / name: text for name, text in json_schemas().items()}
    kept = [path for path in texts if path.exists() or path.is_symlink()]
    written = [path for path in texts if path not in kept]
    with output() as files:
        for path in written:
            files.write(path, texts[path])
    return written, kept


def _files_in(folder: Path) -> dict[str, Path]:
    return {path.relative_to(folder).as_posix(): path for path in sorted(folder.rglob("*")) if path.is_file()}
