"""The image that a problem file names as its figure."""

from collections.abc import Callable
from pathlib import Path, PurePosixPath

from bank.format.schema import ImageEntry
from bank.problem import Image
from solvers.errors import ProblemError

MAX_IMAGE_BYTES = 2_000_000

_MEDIA_TYPES = {".svg": "image/svg+xml", ".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg"}
_SIGNATURES = {"image/svg+xml": b"<svg", "image/png": b"\x89PNG", "image/jpeg": b"\xff\xd8\xff"}


def load_image(entry: ImageEntry, images: Callable[[str], bytes] | None) -> Image:
    media_type = _MEDIA_TYPES.get(PurePosixPath(entry.image).suffix.lower())
    content = images(entry.image) if images and media_type else b""
    if not media_type or _SIGNATURES[media_type] not in content[:4096]:
        raise ProblemError(f"'{entry.image}' is not an SVG, PNG or JPEG image.", "Save it as one of those.")
    return Image(entry.image, entry.alt, media_type, content)


def read_image(folder: Path, name: str) -> bytes:
    """A problem file from a stranger must not be able to copy other files into a worksheet."""
    if "\0" in name:
        raise ProblemError("Cannot read the image: its name holds a control character.", "Check its name.")
    try:
        path = (folder / name).resolve()
        if not path.is_relative_to(folder.resolve()):
            raise ProblemError(f"The image '{name}' is outside the problem's folder.", "Move it beside the file.")
        with path.open("rb") as stream:
            content = stream.read(MAX_IMAGE_BYTES + 1)
    except OSError as error:
        raise ProblemError(f"Cannot read the image '{name}': {error.strerror}.", "Check its name.") from None
    if len(content) > MAX_IMAGE_BYTES:
        raise ProblemError(f"The image '{name}' is over {MAX_IMAGE_BYTES:,} bytes.", "Make it smaller.")
    return content
