"""The tests' course, served in this process, beside a simulated LMS. Its steps are those that people take."""

import html
import re
from datetime import timedelta

import jwt

from tests.lti.lms import COURSE, REGISTRATION_TOKEN, key_pair
from tests.web.classroom import words
from tests.web.term import TEACHER


class Campus:
    def __init__(self, served, lms):
        self.served, self.lms = served, lms
        served.now -= timedelta(days=1)

    def registration_address(self):
        return html.unescape(re.search(r"http://[^<]*/lti/register[^<]*", self.page().text)[0])

    def register(self, address=None, **headers):
        asked = f"&openid_configuration={self.lms.url}/configuration&registration_token={REGISTRATION_TOKEN}"
        response = self.served.client.get((address or self.registration_address()) + asked, headers=headers)
        # The tool is not on a port, so the LMS cannot fetch these.
        self.lms.registration.set_tool_key_set(self.served.client.get("/lti/jwks").json)
        return response

    def connect(self):
        assert self.launch("t", "pick").status_code == 403
        assert self.post("course", deployment="1", course=COURSE).status_code == 200

    def add_activity(self, title, link=None):
        forms = re.findall(
            r'name="JWT" value="(.*?)">\s*<button aria-label="Choose (.*?)"', self.launch("t", "pick").text
        )
        [message] = [message for message, label in forms if label == title]
        return self.lms.take_choice(message, link)

    def launch_form(self, user, link="1", claims=None, key="first"):
        """Go through the login. With `claims` or a `key`, alter the launch and sign it again. None removes a claim."""
        asked = self.served.client.get(self.lms.login_address(user, link))
        assert asked.status_code == 303, words(asked)
        form = self.lms.launch_form(asked.location)
        if claims or key != "first":
            altered = jwt.decode(form["id_token"], options={"verify_signature": False}) | (claims or {})
            altered = {name: value for name, value in altered.items() if value is not None}
            header = jwt.get_unverified_header(form["id_token"])
            form["id_token"] = jwt.encode(altered, key_pair(key)[0], "RS256", header)
        return form

    def send(self, form, origin=None):
        """Post a launch as a browser with no cookies does."""
        headers = {"Origin": origin or self.lms.url, "Sec-Fetch-Site": "cross-site"}
        return self.served.app.test_client().post("/lti/launch", data=form, headers=headers)

    def launch(self, user, link="1", **alterations):
        return self.send(self.launch_form(user, link, **alterations))

    def holder(self, launched):
        """Whose link a launch led to."""
        assert launched.status_code == 303, words(launched)
        return self.served.term.holder(launched.location.split("/")[2])

    def signs_in_as(self, user, **alterations):
        return self.holder(self.launch(user, **alterations)).id

    def page(self):
        return self.served.get(TEACHER, "/lms")

    def post(self, action, **form):
        return self.served.post(TEACHER, f"/lms/{action}", **form)

    def wait(self, seconds=2):
        """Let time pass, and the thread that sends marks have its turn."""
        self.served.now += timedelta(seconds=seconds)
        self.served.app.extensions["slipmark"].lms.passback.run_round()

    def class_ids(self):
        return [each.id for each in self.served.term.students]
