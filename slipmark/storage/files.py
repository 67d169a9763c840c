"""Writing a course's files so that an interruption or a full disk leaves the earlier ones whole."""

import hashlib
import os
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from io import BytesIO
from pathlib import Path, PurePosixPath

from solvers.errors import SlipmarkError

Content = str | bytes | Iterable[bytes]
FileStamp = tuple[int, int, int] | None

MAX_NAME_LENGTH = 80
"""File systems allow 255 bytes in a name. This leaves room for a suffix, and for Windows's short paths."""
_UNIX = 3
"""The zip format's code for the system whose file permissions a member carries."""
_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


class Output:
    """Files that are written beside their places, and moved there only when all of them are complete."""

    def __init__(self, inputs: Iterable[Path] = ()) -> None:
        self._moves: list[tuple[str, str]] = []
        self._stale: list[Path] = []
        self._new_folders: list[Path] = []
        self._last_folder: str | None = None
        # Files are compared only where their names agree, so that a large class costs no extra system calls.
        self._inputs: dict[str, list[Path]] = {}
        for path in inputs:
            names = {path.name}
            # A member of a zip can have a name that this system's files cannot.
            with suppress(ValueError):
                names.add(Path(os.path.realpath(path)).name)
            for name in names:
                self._inputs.setdefault(name.casefold(), []).append(path)

    def write(self, path: Path, content: Content, *, private: bool = False) -> None:
        """Write a draft. A private file can be read only by its owner, and is flushed to the disk at once."""
        self._protect_inputs(path)
        folder, name = os.path.split(path)
        draft = f"{folder or os.curdir}{os.sep}.{name}.part"
        flags = os.O_WRONLY | os.O_CREAT | os.O_TRUNC | getattr(os, "O_BINARY", 0)
        if folder != self._last_folder:
            self._make_folder(path.parent)
            self._last_folder = folder
        self._moves.append((draft, str(path)))
        with os.fdopen(os.open(draft, flags, 0o600 if private else 0o666), "wb") as stream:
            content = content.encode("utf-8", "replace") if isinstance(content, str) else content
            stream.writelines([content] if isinstance(content, bytes) else content)
            if private:
                stream.flush()
                os.fsync(stream.fileno())

    def remove(self, path: Path) -> None:
        """Delete an outdated file, if it is there, once the new files are in place. An emptied folder goes too."""
        self._protect_inputs(path)
        self._stale.append(path)

    def commit(self) -> None:
        for draft, path in self._moves:
            os.replace(draft, path)  # noqa: PTH105 (a class of 100,000 has too many files for Path objects)
        written = {path.casefold(): path for _, path in self._moves} if self._stale else {}
        for stale in self._stale:
            # Where the file system ignores case, an outdated name may be that of a file just written.
            twin = written.get(str(stale).casefold())
            if stale.is_file() and not (twin and stale.samefile(twin)):
                stale.unlink()
                with suppress(OSError):
                    stale.parent.rmdir()
        self._moves.clear()
        self._new_folders.clear()
        self._last_folder = None

    def discard(self) -> None:
        for draft, _ in self._moves:
            with suppress(OSError):
                Path(draft).unlink()
        for folder in reversed(self._new_folders):
            with suppress(OSError):
                folder.rmdir()

    def _make_folder(self, folder: Path) -> None:
        if not folder.is_dir():
            if folder.parent != folder:
                self._make_folder(folder.parent)
            folder.mkdir(exist_ok=True)
            self._new_folders.append(folder)

    def _protect_inputs(self, path: Path) -> None:
        for each in self._inputs.get(path.name.casefold(), ()):
            if path.exists() and each.exists() and path.samefile(each):
                cause = "This file is one of the command's inputs, and its output would replace it."
                raise SlipmarkError(cause, "Nothing was written. Rename it, or give another --out.", file=str(each))


@contextmanager
def output(inputs: Iterable[Path] = ()) -> Iterator[Output]:
    """Write several files, or none if any fails. Replacing or removing one of `inputs` is refused."""
    files = Output(inputs)
    try:
        yield files
        files.commit()
    except OSError as error:
        fix = "Check the folder and its free space, close the file if it is open elsewhere, and run this again."
        file = str(error.filename2 or error.filename or "")
        raise SlipmarkError(f"Cannot write: {error.strerror or error}.", fix, file=file) from None
    finally:
        files.discard()


def write_file(path: Path, content: Content, *, private: bool = False, inputs: Iterable[Path] = ()) -> None:
    with output(inputs) as files:
        files.write(path, content, private=private)


def file_stamp(path: Path) -> FileStamp:
    """Return a value that changes whenever the file is written. None if there is no such file."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_ino, status.st_mtime_ns, status.st_size


def zipped(files: Mapping[str, bytes], executable: Collection[str] = ()) -> bytes:
    """A zip whose bytes depend on nothing but the files."""
    from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

    with ZipFile(stream := BytesIO(), "w") as archive:
        for name, content in files.items():
            member = ZipInfo(name)
            member.create_system, member.external_attr = _UNIX, (0o100755 if name in executable else 0o100644) << 16
            archive.writestr(member, content, ZIP_DEFLATED)
    return stream.getvalue()


def file_names(students: Iterable[str]) -> dict[str, str]:
    """A name for each id that is safe on every file system, and that no other id's name matches in any case.

    An ordinary id is its own name. Adding students at the end changes no earlier name.
    """
    names, taken = {}, set()
    for student in students:
        name = re.sub(r"[^\w@+.-]|^[.-]|\.$", "_", student)[: MAX_NAME_LENGTH if student.isascii() else 40]
        name = f"_{name}" if _DEVICES.fullmatch(name) else name
        tag = student
        while (name != student and tag == student) or name.casefold() in taken:
            tag = hashlib.sha256(tag.encode("utf-8", "surrogatepass")).hexdigest()
            name = f"{name}~{tag[:8]}"
        names[student] = name
        taken.add(name.casefold())
    return names


def portable_path(text: str) -> PurePosixPath:
    """Read a path that a user wrote in a file. It may have been written on Windows, with backslashes."""
    return PurePosixPath(text.replace("\\", "/"))
