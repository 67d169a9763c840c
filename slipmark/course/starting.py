"""`init`: a course folder that is ready to issue."""

from pathlib import Path

from slipmark.course.json_schemas import json_schemas
from slipmark.storage.files import output

_STARTER = Path(__file__).parent / "starter"
_RENAMED = {"gitignore": ".gitignore"}
"""Under its own name it would act on the package."""


def start_course(folder: Path) -> tuple[list[Path], list[Path]]:
    """The files that were written, and those that were there already and are left as they are."""
    sources = sorted(path.relative_to(_STARTER) for path in _STARTER.rglob("*") if path.is_file())
    texts = {folder / _RENAMED.get(each.name, each): (_STARTER / each).read_text(encoding="utf-8") for each in sources}
    texts |= {folder / "schemas" / name: text for name, text in json_schemas().items()}
    kept = [path for path in texts if path.exists() or path.is_symlink()]
    written = [path for path in texts if path not in kept]
    with output() as files:
        for path in written:
            files.write(path, texts[path])
    return written, kept
