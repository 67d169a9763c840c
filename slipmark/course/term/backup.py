"""Copying a course, or one folder of issued work, while a server may be writing to it."""

import os
import shutil
import sqlite3
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, suppress
from io import BytesIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from slipmark.course.assignments import load_assignment
from slipmark.course.issuing.record import ISSUED_FILE, read_record
from slipmark.course.own_files import issued_files, named_files
from slipmark.course.term.course_file import Course, load_course
from slipmark.storage.database import BUSY_SECONDS
from slipmark.storage.files import file_stamp, write_file
from solvers.errors import SlipmarkError

_TRIES = 5
_NOT_COPIED = (".sqlite-journal", ".sqlite-wal", ".sqlite-shm", ".part")
"""What SQLite's own copy already includes, and files that are half written."""


def back_up(source: Path, out: Path) -> Path:
    """Copy a course file and all that it needs, or an issued folder, to a new folder or zip.

    Only its owner can read the copy. Return the path, within the copy, to give to `slipmark serve`.
    """
    if out.exists() and (out.is_file() or any(out.iterdir())):
        raise SlipmarkError("This already exists, and a backup replaces nothing.", "Give a new name.", file=str(out))
    source = _absolute(source)
    data = source if source.is_dir() else load_course(source).data
    if _absolute(out).is_relative_to(data):
        raise SlipmarkError("A backup cannot go inside what it copies.", "Give a place outside it.", file=str(out))
    out.parent.mkdir(parents=True, exist_ok=True)
    # The temporary folder is private from the start, and becomes the backup only when it is complete.
    with tempfile.TemporaryDirectory(dir=out.parent, prefix=".slipmark-backup-") as name:
        copy = Path(name, "copy")
        root = _copy_consistently(source, copy)
        if out.suffix.lower() == ".zip":
            write_file(out, _zipped(copy), private=True)
        else:
            with suppress(FileNotFoundError):
                out.rmdir()
            copy.rename(out)
    return source.relative_to(root)


def _copy_consistently(source: Path, copy: Path) -> Path:
    """Copy the databases at one instant, and start again if any other file changed meanwhile."""
    for _ in range(_TRIES):
        files = _files(source)
        root = Path(os.path.commonpath([path.parent for path in files]))
        databases = [path for path in files if path.suffix == ".sqlite"]
        others = [path for path in files if path.suffix != ".sqlite"]
        before = list(map(file_stamp, others))
        for path in files:
            _create_private(copy, path.relative_to(root))
        for path in others:
            shutil.copyfile(path, copy / path.relative_to(root))
        _copy_databases(databases, root, copy)
        if _files(source) == files and list(map(file_stamp, others)) == before:
            return root
        shutil.rmtree(copy)
    raise SlipmarkError("The files kept changing while they were copied.", "Try again.", file=str(source))


def _files(source: Path) -> list[Path]:
    if source.is_dir():
        read_record(source)
        found = list(source.rglob("*"))
    else:
        course = load_course(source)
        found = [source, course.roster, *_assignment_files(course), *course.data.rglob("*")]
        found += course.own_problems.glob("*")
    return sorted({_absolute(path) for path in found if path.is_file() and not path.name.endswith(_NOT_COPIED)})


def _assignment_files(course: Course) -> Iterator[Path]:
    """Find each assignment's file, and its own problems and their images, as issued and as it now names them."""
    for listed in course.assignments.values():
        yield listed.source
        if (listed.folder / ISSUED_FILE).exists():
            yield from issued_files(listed.source, read_record(listed.folder))
        # A file that is being edited may not load. That must not stop the marks from being backed up.
        with suppress(SlipmarkError):
            yield from named_files(listed.source, load_assignment(listed.source, course.time_zone))


def _copy_databases(paths: Sequence[Path], root: Path, copy: Path) -> None:
    path = root
    try:
        with ExitStack() as stack:
            readers = {}
            # Every read starts before any copy does, and each goes on seeing its database as it was then.
            for path in paths:
                connection = sqlite3.connect(path, BUSY_SECONDS, isolation_level=None)
                readers[path] = stack.enter_context(closing(connection))
                connection.execute("BEGIN")
                connection.execute("SELECT count(*) FROM sqlite_master").fetchall()
            for path, reader in readers.items():
                with closing(sqlite3.connect(copy / path.relative_to(root))) as target:
                    reader.backup(target)
                reader.execute("COMMIT")
    except sqlite3.Error as error:
        raise SlipmarkError(f"Cannot copy it: {error}.", "No backup was made.", file=str(path)) from None


def _create_private(copy: Path, relative: Path) -> None:
    for folder in reversed(relative.parents):
        (copy / folder).mkdir(mode=0o700, exist_ok=True)
    (copy / relative).touch(mode=0o600)


def _zipped(folder: Path) -> bytes:
    """Each member keeps its private mode, which `unzip` restores."""
    with ZipFile(stream := BytesIO(), "w", ZIP_DEFLATED) as archive:
        for path in sorted(folder.rglob("*")):
            archive.write(path, path.relative_to(folder))
    return stream.getvalue()


def _absolute(path: Path) -> Path:
    """Resolve `..` but not links, so that a linked file is copied to where the course expects it."""
    return Path(os.path.normpath(path.absolute()))
