"""A simulated LMS on loopback. Its launches, tokens and services are those of `lti1p3platform`, an independent library.

What that library lacks is added here: storage, pages, dynamic registration, and the strictness that Moodle's source
(`scores.php`) and Canvas's documentation (`registration.md`) describe.
"""

import threading
from datetime import datetime
from functools import cache

import jwt
from flask import Flask, abort, jsonify, redirect, render_template_string, request
from jwcrypto.jwk import JWK
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.membership import Context
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.oidc_login import OIDCLoginAbstract
from lti1p3platform.registration import Registration
from lti1p3platform.request import Request
from lti1p3platform.response import generate_next_link
from lti1p3platform.score import UpdateScoreStatus
from lti1p3platform.service_connector import AssignmentsGradesService, NamesRoleProvisioningService
from werkzeug.serving import make_server

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership"
LEARNER, INSTRUCTOR = f"{ROLE}#Learner", f"{ROLE}#Instructor"
CLIENT, COURSE, PAGE_SIZE = "client-1", "course-1", 2
REGISTRATION_TOKEN = "from-the-lms"
POSTING_PAGE = """<form method="post" action="{{ launch_url }}"><input type="hidden" name="state" value="{{ state }}">
<input type="hidden" name="id_token" value="{{ id_token }}"></form><script>document.forms[0].submit()</script>"""
FRAMING_PAGE = """<script>onmessage = (event) => document.title = event.data.subject</script>
<iframe name="tool" src="{{ address }}" width="900" height="900"></iframe>"""


@cache
def key_pair(name):
    key = JWK.generate(kty="RSA", size=2048)
    return key.export_to_pem(private_key=True, password=None).decode(), key.export_to_pem().decode()


class LoopbackSite:
    """A Flask app on a free port, which lists the requests that it gets."""

    def __init__(self):
        self.app, self.requests = Flask(__name__), []
        self.app.before_request(lambda: self.requests.append(request.path))
        self.app.add_url_rule("/frame", "frame", lambda: render_template_string(FRAMING_PAGE, **request.args))
        self._server = make_server("127.0.0.1", 0, self.app, threaded=True)
        # To a browser this is another site than the tool's 127.0.0.1.
        self.url = f"http://localhost:{self._server.port}"
        threading.Thread(target=self._server.serve_forever, args=[0.01], daemon=True).start()

    def close(self):
        self._server.shutdown()
        self._server.server_close()


class _Configuration(LTI1P3PlatformConfAbstract):
    def init_platform_config(self, registration):
        self._registration = registration

    def get_registration_by_params(self):
        return self._registration


class _Request(Request):
    def build_metadata(self, sent):
        return {
            "method": sent.method,
            "get_data": sent.args.to_dict(),
            "form_data": sent.form.to_dict(),
            "headers": sent.headers,
            "json": sent.get_json(silent=True),
        }


class _Login(OIDCLoginAbstract):
    def set_lti_message_hint(self, hint):
        self._lti_message_hint = hint

    def get_redirect(self, url):
        return url


class _Launch(LTIAdvantageMessageLaunchAbstract):
    def render_launch_form(self, launch_data):
        return launch_data


class _Gradebook(AssignmentsGradesService):
    find_lineitem = create_lineitem = update_lineitem = delete_lineitem = get_results = None

    def __init__(self, lms):
        super().__init__(_Request(request), lms.configuration, f"{lms.url}/columns")
        self.lms = lms

    def find_lineitems(self, page=1):
        return _page(list(self.lms.columns.values()), page)

    def update_score(self, column, score):
        last = self.lms.scores.get((column, score["userId"]))
        if last and _second(last) >= _second(score):
            return UpdateScoreStatus.OLD_TIMESTAMP
        self.lms.scores[column, score["userId"]] = score
        return UpdateScoreStatus.SUCCESS


class _Members(NamesRoleProvisioningService):
    def __init__(self, lms):
        super().__init__(_Request(request), lms.configuration, f"{lms.url}/members")
        self.lms = lms

    def get_context_by_id(self):
        return Context(id=COURSE, label="ME201", title="Machines")

    def get_member_data_page(self, page=1):
        return _page(list(self.lms.people.values()), page)


def _page(everything, page):
    return {"content": everything[(int(page) - 1) * PAGE_SIZE :][:PAGE_SIZE], "has_next": False}


def _second(score):
    return int(datetime.fromisoformat(score["timestamp"]).timestamp())


class Lms(LoopbackSite):
    def __init__(self):
        super().__init__()
        self.people, self.columns, self.links, self.scores = {}, {}, {}, {}
        self.tool, self.referrer_policy = None, "strict-origin-when-cross-origin"
        self.interference = {}
        """By the start of a path, a function whose result, if it has one, is the answer instead."""
        self.registration = Registration().set_iss(self.url).set_client_id(CLIENT).set_deployment_id("1")
        self.use_key("first")
        self.configuration = _Configuration(registration=self.registration)
        self.app.before_request(self._interfere)
        for rule, view in {
            "/configuration": self._describe,
            "/registrations": self._register,
            "/keys": self._keys,
            "/start": self._start,
            "/authorise": self._authorise,
            "/chosen": self._chosen,
            "/token": self._token,
            "/members": self._members,
            "/columns": self._columns,
            "/columns/<column>/scores": self._score,
        }.items():
            self.app.add_url_rule(rule, view_func=view, methods=["GET", "POST"])
        self.add_person("t", "Teacher Terry", roles=[INSTRUCTOR])

    def use_key(self, name):
        private, public = key_pair(name)
        self.registration.set_platform_private_key(private).set_platform_public_key(public)

    def add_person(self, user, name="", id_number="", email="", roles=(LEARNER,), **more):
        details = {"name": name, "lis_person_sourcedid": id_number, "email": email}
        self.people[user] = {"user_id": user, "roles": list(roles), **details, **more}

    def mark(self, user, column="1"):
        """What the gradebook shows, scaled to the column's maximum."""
        score = self.scores.get((column, user), {})
        if score.get("gradingProgress") != "FullyGraded":
            return None
        return score["scoreGiven"] * self.columns[column]["scoreMaximum"] / score["scoreMaximum"]

    def login_address(self, user, link):
        """`link` is an activity's number, or `pick` to choose a new one."""
        login = _Login(None, self.configuration)
        login.set_lti_message_hint(link)
        return login.initiate_login(user)

    def launch_form(self, address):
        """Answer the tool's request for a launch."""
        with self.app.test_request_context(address):
            person, link = self.people[request.args["login_hint"]], request.args["lti_message_hint"]
            assert request.args["redirect_uri"] in self.tool["redirect_uris"]
            launch = _Launch(_Request(request), self.configuration)
            launch.set_user_data(person["user_id"], person["roles"], person["name"], person["email"])
            launch.set_extra_claims({f"{CLAIM}lis": {"person_sourcedid": person["lis_person_sourcedid"]}})
            launch.set_launch_context_claim(COURSE, context_title="Machines")
            launch.set_ags(f"{self.url}/columns", self.columns.get(link, {}).get("id"))
            launch.set_nrps(f"{self.url}/members")
            if link == "pick":
                launch.set_dl(f"{self.url}/chosen", extra_data={"opaque": "kept"})
            else:
                launch.set_resource_link_claim(link)
                launch.set_custom_parameters_claim(self.links.get(link, {}).get("custom", {}))
            return launch.lti_launch()

    def take_choice(self, message, link=None):
        """Make an activity and its column, or give an existing one other content."""
        claims = self.configuration.tool_validate_and_decode(message)
        assert (claims["iss"], claims["aud"]) == (CLIENT, [self.url])
        assert claims["https://purl.imsglobal.org/spec/lti-dl/claim/data"] == {"opaque": "kept"}
        [item] = self.configuration.validate_deeplinking_resp({"JWT": message})
        link = link or str(len(self.links) + 1)
        self.links[link] = item
        # Moodle's addresses have a query, and `/scores` must go before it.
        self.columns[link] = {"id": f"{self.url}/columns/{link}?type_id=1", **item["lineItem"]}
        return link

    def _interfere(self):
        for start, answer in self.interference.items():
            if request.path.startswith(start):
                return answer()
        return None

    def _describe(self):
        if request.authorization.token != REGISTRATION_TOKEN:
            abort(401)
        return {
            "issuer": self.url,
            "authorization_endpoint": f"{self.url}/authorise",
            "token_endpoint": f"{self.url}/token",
            "jwks_uri": f"{self.url}/keys",
            "registration_endpoint": f"{self.url}/registrations",
        }

    def _register(self):
        if request.authorization.token != REGISTRATION_TOKEN:
            abort(401)
        self.install(request.json)
        return self.tool | {"client_id": CLIENT}

    def install(self, tool):
        self.tool, [launch] = tool, tool["redirect_uris"]
        self.registration.set_oidc_login_url(tool["initiate_login_uri"]).set_tool_key_set_url(tool["jwks_uri"])
        self.registration.set_launch_url(launch).set_deeplink_launch_url(launch)

    def _keys(self):
        return self.configuration.get_jwks()

    def _start(self):
        return redirect(self.login_address(request.args["user"], request.args["link"]))

    def _authorise(self):
        page = render_template_string(POSTING_PAGE, **self.launch_form(request.full_path))
        return page, {"Referrer-Policy": self.referrer_policy}

    def _chosen(self):
        return f"Added activity {self.take_choice(request.form['JWT'])}"

    def _token(self):
        claims = jwt.decode(request.form["client_assertion"], options={"verify_signature": False})
        if (claims["aud"], claims["sub"]) != (f"{self.url}/token", CLIENT):
            abort(401)
        return self.configuration.get_access_token(request.form.to_dict())

    def _members(self):
        return self._paged(_Members(self).handle_get_members().result, len(self.people))

    def _columns(self):
        return self._paged(_Gradebook(self).handle_get_lineitems().result["content"], len(self.columns))

    def _paged(self, content, count):
        page, response = request.args.get("page", 1, type=int), jsonify(content)
        if page * PAGE_SIZE < count:
            response.headers["Link"] = generate_next_link(f"{request.base_url}?page={page + 1}")
        return response

    def _score(self, column):
        if column not in self.columns or request.args.get("type_id") != "1":
            abort(404)
        if request.json["userId"] not in self.people:
            abort(400)
        return "", _Gradebook(self).handle_update_score(column).code
