"""SHA-256, from which seeds and the orders of options are made."""

import sys
from collections.abc import Callable
from importlib import import_module
from typing import Any

# `hashlib` starts OpenSSL, which takes longer than all the hashing of a check. Python's `random` avoids it likewise.
try:
    _sha256: Callable[[bytes], Any] = import_module("_sha2" if sys.version_info >= (3, 12) else "_sha256").sha256
except ImportError:
    from hashlib import sha256 as _sha256


def digest(text: str) -> bytes:
    return bytes(_sha256(text.encode("utf-8", "surrogatepass")).digest())
