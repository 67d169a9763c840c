"""What the commands print: text, and data for `--json`."""
