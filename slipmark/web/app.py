"""The Flask application."""

import hashlib
from functools import cache
from pathlib import Path
from typing import Any

from flask import Flask, Response, g, render_template, request, url_for
from flask.typing import ResponseReturnValue
from jinja2 import FileSystemLoader, StrictUndefined
from werkzeug.exceptions import HTTPException, NotFound

from bank.plaintext import plain_text
from reports.pages.handouts import STYLESHEET, TEMPLATES, prepare
from slipmark.web import answers, homework, instructor, practice
from slipmark.web.guards import MAX_BODY_BYTES, add_headers, refuse_cross_site
from slipmark.web.site import Site, site
from slipmark.web.submissions import Submissions

_FOLDER = Path(__file__).parent
_ASSETS = {
    "slipmark.css": (STYLESHEET, "text/css"),
    "web.css": (_FOLDER / "static" / "web.css", "text/css"),
    "web.js": (_FOLDER / "static" / "web.js", "text/javascript"),
}
_TITLES = {
    403: "Not available",
    404: "Not found",
    413: "Too much was sent",
    429: "Too fast",
    500: "Something went wrong",
}
_FAULT = "The fault is the server's. If you were handing in, open your link again to see whether the attempt is listed."


def create_app(submissions: Submissions | None = None, base_url: str = "") -> Flask:
    """Build the application. It always serves practice, and serves homework too if `submissions` is given."""
    app = Flask(__name__, static_folder=None)
    app.extensions["slipmark"] = Site(submissions)
    app.config["MAX_CONTENT_LENGTH"] = MAX_BODY_BYTES
    app.url_map.strict_slashes = app.url_map.merge_slashes = False
    app.jinja_options = {"undefined": StrictUndefined, "loader": FileSystemLoader([_FOLDER / "templates", TEMPLATES])}
    prepare(app.jinja_env).globals.update(
        FIELD=answers.FIELD,
        GIVEN_FIELD=practice.GIVEN_FIELD,
        asset=_asset_address,
        choices=answers.choices,
        diagnosis=answers.diagnosis,
        plain_text=plain_text,
        without_options=answers.without_options,
    )
    app.url_value_preprocessor(_take_token)
    app.url_defaults(_give_token)
    app.before_request(_identify_and_limit)
    app.before_request(lambda: refuse_cross_site(base_url))
    app.after_request(add_headers)
    app.register_error_handler(HTTPException, _error_page)
    app.add_url_rule("/static/<name>", "asset", _asset)
    for module in (practice, homework, instructor):
        app.register_blueprint(module.pages)
    return app


def _take_token(endpoint: str | None, values: dict[str, Any] | None) -> None:
    g.token = values.pop("token", "") if values else ""


def _give_token(endpoint: str, values: dict[str, Any]) -> None:
    """Add the request's token to links within the same blueprint. Links to public pages must not carry it."""
    if g.get("token") and endpoint.startswith(f"{request.blueprint}."):
        values.setdefault("token", g.token)


def _identify_and_limit() -> None:
    submissions = site().submissions
    g.holder = submissions.store.holder(g.token) if submissions and g.token else None
    if request.endpoint not in ("asset", "practice.figure"):
        site().limits.spend(None if g.holder is None else g.token)


def _error_page(error: HTTPException) -> ResponseReturnValue:
    status = error.code or 500
    message = _FAULT if status == 500 else error.description
    page = render_template("error.html", title=_TITLES.get(status, error.name), message=message)
    return page, status, error.get_headers()


def _asset(name: str) -> Response:
    if name not in _ASSETS:
        raise NotFound
    return Response(_content(name), mimetype=_ASSETS[name][1], headers={"Cache-Control": "max-age=31536000"})


def _asset_address(name: str) -> str:
    """Put a hash of the file in its address, so that a browser can cache it until it changes."""
    return url_for("asset", name=name, v=hashlib.sha256(_content(name)).hexdigest()[:8])


@cache
def _content(name: str) -> bytes:
    return _ASSETS[name][0].read_bytes()
