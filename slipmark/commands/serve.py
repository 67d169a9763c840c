"""`slipmark serve`."""

import sys
import threading
import webbrowser
from pathlib import Path

import click

from slipmark.commands.terminal import echo

DEFAULT_PORT = 8000


@click.command(
    "serve",
    short_help="Serve practice, a homework or a course in a browser.",
    epilog="Example: slipmark serve course.yaml --url https://homework.example.edu",
)
@click.argument("source", metavar="[COURSE | DIR]", required=False, type=click.Path(path_type=Path))
@click.option("--port", type=click.IntRange(0, 65535), default=DEFAULT_PORT, help=f"The default is {DEFAULT_PORT}.")
@click.option("--host", default="127.0.0.1", help="The address to listen on. The default serves only this machine.")
@click.option("--url", help="Where students reach the server, if that is through a proxy. The links start with it.")
@click.option("--open", "opens_browser", is_flag=True, help="Open the instructor's link, or practice, in a browser.")
def command(source: Path | None, port: int, host: str, url: str | None, opens_browser: bool) -> None:
    """Serve the bank for practice in a browser, and with it a whole COURSE, or the work that was issued to DIR."""
    from slipmark.course.term.term import Term
    from slipmark.web.links import INSTRUCTOR_LINK_FILE, LINKS_FILE
    from slipmark.web.server import open_server

    server = open_server(source, host, port, url)
    first_page = f"{server.url}/"
    echo(f"Practice: {first_page}")
    if server.served and server.links:
        folder = server.served.folder
        if isinstance(server.served, Term):
            echo(f"The links of the students and the staff are in {folder / LINKS_FILE}.")
        else:
            echo(f"The students' links are in {folder / LINKS_FILE}, and yours is in {folder / INSTRUCTOR_LINK_FILE}.")
        instructors = [each for each in server.served.staff if each.role == "instructor"]
        first_page = server.links.of(instructors[0]) if instructors else first_page
        if not instructors:
            echo("The course has no instructor. Add one under `staff` to get a link to the staff's pages.", err=True)
        elif sys.stdout.isatty():  # Anything else may be a log.
            for each in instructors:
                whose = "Your link" if len(instructors) == 1 else f"The link of {each.label}"
                echo(f"{whose}: {server.links.of(each)}")
        for note in server.notes:
            echo(note, err=True)
        if not server.is_local and not server.url.lower().startswith("https:"):
            echo("Without HTTPS, others on the network can read the links. Put a proxy in front, with --url.", err=True)
    echo("Press Ctrl+C to stop.")
    if opens_browser:
        # Some browsers do not return until they are closed.
        threading.Thread(target=webbrowser.open, args=[first_page], daemon=True).start()
    server.run()
