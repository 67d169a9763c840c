"""Builds the wheel with `solvers`, `bank`, `grader` and `reports` inside `slipmark`. See slipmark/packing.py."""

import runpy
import shutil
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class NestingHook(BuildHookInterface[Any]):
    _staging: Path | None = None

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return
        package = Path(self.root) / "slipmark"
        self._staging = Path(tempfile.mkdtemp())
        for name, content in runpy.run_path(str(package / "packing.py"))["installed_files"](package).items():
            staged = self._staging / name
            staged.parent.mkdir(parents=True, exist_ok=True)
            staged.write_bytes(content)
            build_data["force_include"][str(staged)] = name

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        if self._staging:
            shutil.rmtree(self._staging)
