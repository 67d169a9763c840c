"""The `slipmark` command. Nothing is imported until `start` has set the process up."""

import atexit
import gc
import os
import sys

TYPE_CHECKING = False

if TYPE_CHECKING:
    from slipmark.commands.group import COMMANDS as COMMANDS
    from slipmark.commands.group import main as main
else:

    def __getattr__(name: str) -> object:
        if name not in ("COMMANDS", "main"):
            raise AttributeError(f"module '{__name__}' has no attribute '{name}'")
        from slipmark.commands import group

        return getattr(group, name)


def start() -> None:
    """Run the command as a process of its own."""
    # Nothing here multiplies matrices, and OpenBLAS's idle threads would double the cost of starting NumPy.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Modules and marks are many objects with hardly any cycles, which the collector would walk again and again.
    gc.set_threshold(200_000, 50, 100)
    atexit.register(_spare_modules, set(sys.modules))
    from slipmark.commands.group import main

    main(prog_name="slipmark")


def _spare_modules(loaded_before: set[str]) -> None:
    """Keep Python from taking the command's modules apart on its way out, since the system frees them all at once.

    What a frozen cycle holds is never freed. The streams are still flushed, and other exit handlers still run.
    """
    kept: list[object] = [sys.modules.pop(name) for name in sys.modules.keys() - loaded_before]
    kept.append(kept)
    gc.freeze()
