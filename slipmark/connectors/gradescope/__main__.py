"""What `run_autograder` starts, with Gradescope's folder as its argument."""

import sys
from pathlib import Path

from slipmark.connectors.gradescope.autograder import run

if __name__ == "__main__":
    run(Path(sys.argv[1]))
