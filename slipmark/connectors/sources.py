"""The files in a folder or a zip. A zip is read in memory and never unpacked to disk."""

import io
import os
import re
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from grader.notices import Notice
from slipmark.connectors import limits
from solvers.errors import SlipmarkError

ZIP_MARK = b"PK\x03\x04"
ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, NotImplementedError, UnicodeError, OverflowError)

_LITTER = re.compile(r"\.(?!\.$)(?!.*\.ya?ml$).+|\._.*|~\$.*|__MACOSX|__pycache__|Thumbs\.db|desktop\.ini", re.I)
GRADESCOPE_INDEX = "submission_metadata.yml"
_RECORD = "issued.json"
_INSTRUCTORS = (_RECORD, "key.csv", "key.html", "keys", "overrides.yaml")


@dataclass(frozen=True)
class Source:
    file: str
    """As it is shown to the instructor."""
    parts: tuple[str, ...]
    """The folders and the name, which may say whose it is."""
    read: Callable[[int], bytes]
    """The content, or an error if it has more bytes than this."""
    named: bool = False
    """Whether the instructor named this very file."""


def check_member(member: zipfile.ZipInfo, limit: int) -> None:
    if member.flag_bits & 1:
        raise SlipmarkError("It is protected by a password.", "Save it without one.")
    # The other methods unpack without regard to the size that the zip declares.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise SlipmarkError("It is packed by an unusual method.", "Unpack the zip, and name the folder.")
    if member.file_size > limit:
        raise limits.too_large("bytes when unpacked", limit)
    if member.file_size > max(1_000_000, limits.MAX_PACKING_RATIO * member.compress_size):
        raise SlipmarkError(f"It unpacks to over {limits.MAX_PACKING_RATIO} times its size.", "Check what it holds.")


def sources(path: Path) -> Iterator[Source | Notice]:
    """Each source must be read before the next is asked for, while its zip is open."""
    if path.is_dir():
        yield from _folder(path)
    else:
        yield from _file(path, (path.absolute().parent.name, path.name), named=True)


def _file(path: Path, parts: tuple[str, ...], named: bool = False) -> Iterator[Source | Notice]:
    if path.suffix.lower() == ".zip":
        yield from _Zip().members(path, str(path), parts[-1:] if named else parts, 1)
    else:
        yield Source(str(path), parts, partial(limits.read_file, path), named)


def _folder(folder: Path) -> Iterator[Source | Notice]:
    faults: list[OSError] = []
    found: list[tuple[str, ...]] = []
    for parent, folders, files in os.walk(folder, onerror=faults.append):
        folders[:] = [name for name in folders if not _LITTER.fullmatch(name)]
        above = Path(parent).relative_to(folder).parts
        found += [(*above, name) for name in (*files, *(each for each in folders if Path(parent, each).is_symlink()))]
    yield from (Notice("unreadable-file", f"{each.strerror}.", str(each.filename)) for each in faults)
    top = folder.absolute().name
    for parts in sorted(_without_litter(found), key=_natural):
        path = folder.joinpath(*parts)
        # A link in a student's folder could point at the key.
        if path.is_symlink() or not path.is_file():
            yield Notice("skipped-file", "It is a link or a device. To grade it, name it directly.", str(path))
        else:
            yield from _file(path, (top, *parts) if len(parts) == 1 else parts)


def _without_litter(found: Iterable[tuple[str, ...]]) -> list[tuple[str, ...]]:
    """Also without the instructor's own files in an issued folder, where key.csv would give everyone full marks."""
    kept = [parts for parts in found if not any(map(_LITTER.fullmatch, parts))]
    private = {(*parts[:-1], name) for parts in kept if parts[-1] == _RECORD for name in _INSTRUCTORS}
    return [parts for parts in kept if parts not in private and parts[:-1] not in private]


def _natural(parts: tuple[str, ...]) -> tuple[bool, list[list[str]], tuple[str, ...]]:
    """`answers.yaml`, `answers (2).yaml`, `answers (10).yaml`, as they were saved. An index of the rest comes first."""
    names = (*parts[:-1], re.sub(r"(\.[A-Za-z]{1,4}){1,2}$", "", parts[-1]))
    pieces = (re.split(r"(\d+)", name.casefold()) for name in names)
    padded = [[each.zfill(20) if each.isdigit() else each for each in name] for name in pieces]
    return parts[-1] != GRADESCOPE_INDEX, padded, parts


class _Zip:
    """A zip and those inside it, which share one allowance."""

    def __init__(self) -> None:
        self.unpacked = 0
        self.count = 0

    def members(
        self, content: Path | io.BytesIO, file: str, above: tuple[str, ...], depth: int
    ) -> Iterator[Source | Notice]:
        try:
            archive = zipfile.ZipFile(content)
        except (*ZIP_FAULTS, ValueError):
            yield Notice("unreadable-file", "This zip is damaged or incomplete. Download it again.", file)
            return
        with archive:
            self.count += len(archive.infolist())
            if self.count > limits.MAX_ZIP_MEMBERS:
                yield Notice("unreadable-file", str(limits.too_large("files", limits.MAX_ZIP_MEMBERS)), file)
                return
            listed = [(_member_parts(each), each) for each in archive.infolist()]
            listed = [(parts, each) for parts, each in listed if parts[-1]]
            wanted = set(_without_litter(parts for parts, _ in listed))
            for parts, member in sorted((each for each in listed if each[0] in wanted), key=lambda e: _natural(e[0])):
                if self.unpacked > limits.MAX_UNPACKED_BYTES:
                    error = limits.too_large("bytes when unpacked, and the rest is unread", limits.MAX_UNPACKED_BYTES)
                    yield Notice("unreadable-file", str(error), file)
                    return
                name = "/".join((file, *parts))[: limits.MAX_PATH_LENGTH]
                if ".." in parts or not parts[0] or len(member.filename) > limits.MAX_PATH_LENGTH:
                    yield Notice("unreadable-file", "Its path is too long, or leads out of the zip.", name)
                else:
                    yield from self._member(Source(name, (*above, *parts), partial(self._read, archive, member)), depth)

    def _member(self, source: Source, depth: int) -> Iterator[Source | Notice]:
        if not source.parts[-1].lower().endswith(".zip"):
            yield source
            return
        try:
            if depth >= limits.MAX_ZIP_DEPTH:
                raise SlipmarkError(f"Zips are nested more than {limits.MAX_ZIP_DEPTH} deep.", "Unpack this one.")
            content = io.BytesIO(source.read(limits.MAX_TABLE_BYTES))
        except SlipmarkError as error:
            yield Notice("unreadable-file", str(error), source.file)
            return
        yield from self.members(content, source.file, source.parts, depth + 1)

    def _read(self, archive: zipfile.ZipFile, member: zipfile.ZipInfo, limit: int) -> bytes:
        check_member(member, limit)
        self.unpacked += member.file_size
        try:
            with archive.open(member) as stream:
                return stream.read(member.file_size + 1)
        except (*ZIP_FAULTS, ValueError):
            raise SlipmarkError("It is damaged in the zip.", "Download the zip again.") from None


def _member_parts(member: zipfile.ZipInfo) -> tuple[str, ...]:
    name = member.filename
    # Many programs write UTF-8 names without setting the flag that says so.
    with suppress(UnicodeError):
        name = name if member.flag_bits & 0x800 else name.encode("cp437").decode("utf-8")
    return tuple(part for part in name.replace("\\", "/").split("/") if part != ".") or ("",)
