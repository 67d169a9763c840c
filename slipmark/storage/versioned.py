"""Reading the JSON files that Slipmark itself stored. Each carries the version of its format."""

from pathlib import Path
from typing import TypeVar

import msgspec

from solvers.errors import SlipmarkError

Stored = TypeVar("Stored")


class _Versioned(msgspec.Struct):
    format: int


def read_stored(path: Path, schema: type[Stored], newest: int) -> Stored:
    try:
        content = path.read_bytes().removeprefix(b"\xef\xbb\xbf")
        version = msgspec.json.decode(content, type=_Versioned).format
        if not 1 <= version <= newest:
            cause = f"This file has format {version}, and this release reads up to format {newest}."
            raise SlipmarkError(cause, "Upgrade Slipmark.", file=str(path))
        return msgspec.json.decode(content, type=schema)
    except OSError as error:
        raise SlipmarkError(f"{error.strerror}.", "Check the path.", file=str(path)) from None
    except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
        raise SlipmarkError(f"The file is damaged: {error}.", "Restore it from a backup.", file=str(path)) from None
