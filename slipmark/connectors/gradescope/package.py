"""The autograder's zip."""

import hashlib
from base64 import urlsafe_b64encode
from importlib.metadata import distribution
from pathlib import Path

from slipmark.course.grading.overrides import OVERRIDES_FILE
from slipmark.course.issuing.record import ISSUED_FILE, Issued
from slipmark.packing import installed_files
from slipmark.storage.files import zipped
from slipmark.version import __version__

SCRIPTS = ("setup.sh", "run_autograder")

_HERE = Path(__file__).parent
_WHEEL = b"Wheel-Version: 1.0\nGenerator: slipmark\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def autograder_zip(issued: Issued) -> bytes:
    files = {name: (_HERE / name).read_bytes().replace(b"\r\n", b"\n") for name in SCRIPTS}
    stored = (issued.folder / name for name in (ISSUED_FILE, OVERRIDES_FILE))
    files |= {path.name: path.read_bytes() for path in stored if path.exists()}
    files[f"slipmark-{__version__}-py3-none-any.whl"] = _own_wheel()
    return zipped(files, executable=SCRIPTS)


def _own_wheel() -> bytes:
    """The code that is running, packed again, so that no source tree or network is needed."""
    files, info = installed_files(_HERE.parents[1]), f"slipmark-{__version__}.dist-info"
    for name in ("METADATA", "entry_points.txt", "licenses/LICENSE"):
        files[f"{info}/{name}"] = (distribution("slipmark").read_text(name) or "").encode()
    files[f"{info}/WHEEL"] = _WHEEL
    record = "".join(
        f"{name},sha256={urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip('=')},{len(content)}\n"
        for name, content in files.items()
    )
    return zipped(files | {f"{info}/RECORD": f"{record}{info}/RECORD,,\n".encode()})
