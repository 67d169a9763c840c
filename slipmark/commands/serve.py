"""`slipmark serve`."""

import sys
from pathlib import Path

import click

from slipmark.commands.terminal import echo

DEFAULT_PORT = 8000


@click.command("serve", epilog="Example: slipmark serve issued --url https://homework.example.edu")
@click.argument("folder", metavar="[DIR]", required=False, type=click.Path(path_type=Path))
@click.option("--port", type=click.IntRange(0, 65535), default=DEFAULT_PORT, help=f"The default is {DEFAULT_PORT}.")
@click.option("--host", default="127.0.0.1", help="The address to listen on. The default serves only this machine.")
@click.option("--url", help="Where students reach the server, if that is through a proxy. The links start with it.")
def command(folder: Path | None, port: int, host: str, url: str | None) -> None:
    """Serve the bank for practice in a browser. With DIR, also take in the work that was issued there."""
    from slipmark.course.ledger.attempts import INSTRUCTOR
    from slipmark.web.links import INSTRUCTOR_LINK_FILE, LINKS_FILE
    from slipmark.web.server import open_server

    server = open_server(folder, host, port, url)
    echo(f"Practice: {server.url}/")
    if folder and server.submissions:
        echo(f"The students' links are in {folder / LINKS_FILE}, and yours is in {folder / INSTRUCTOR_LINK_FILE}.")
        if sys.stdout.isatty():  # Anything else may be a log.
            echo(f"Your link: {server.submissions.links.of(INSTRUCTOR)}")
        if not server.is_local and not server.url.lower().startswith("https:"):
            echo("Without HTTPS, others on the network can read the links. Put a proxy in front, with --url.", err=True)
    echo("Press Ctrl+C to stop.")
    server.run()
