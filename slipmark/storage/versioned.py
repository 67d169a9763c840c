"""Reading the JSON files that Slipmark itself stored. Each carries the version of its format."""

from collections.abc import Mapping
from pathlib import Path
from typing import TypeVar

import msgspec

from solvers.errors import SlipmarkError

Stored = TypeVar("Stored")


class _Versioned(msgspec.Struct):
    format: int


def read_stored(path: Path, schema: type[Stored], newest: int) -> Stored:
    """Read a file whose formats, from 1 to `newest`, all fit one schema."""
    return read_versions(path, dict.fromkeys(range(1, newest + 1), schema))


def read_versions(path: Path, schemas: Mapping[int, type[Stored]]) -> Stored:
    """Read a file by the schema of its format."""
    try:
        content = path.read_bytes().removeprefix(b"\xef\xbb\xbf")
        version = msgspec.json.decode(content, type=_Versioned).format
        if version not in schemas:
            cause = f"This file has format {version}, and this release reads up to format {max(schemas)}."
            raise SlipmarkError(cause, "Upgrade Slipmark.", file=str(path))
        return msgspec.json.decode(content, type=schemas[version])
    except OSError as error:
        raise SlipmarkError(f"{error.strerror}.", "Check the path.", file=str(path)) from None
    except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
        raise damaged(str(error), str(path)) from None


def damaged(cause: str, file: str) -> SlipmarkError:
    return SlipmarkError(f"The file is damaged: {cause}.", "Restore it from a backup.", file=file)
