"""`python -m slipmark` is the `slipmark` command."""

from slipmark.commands import main

if __name__ == "__main__":
    main()
