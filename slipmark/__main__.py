"""`python -m slipmark` is the `slipmark` command."""

from slipmark.commands import start

if __name__ == "__main__":
    start()
