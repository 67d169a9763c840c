"""From registration to a mark in the gradebook: `slipmark serve`, an independent platform, and Chromium."""

import time
from datetime import date
from urllib.parse import urlencode

from playwright.sync_api import expect

from tests.lti.lms import REGISTRATION_TOKEN
from tests.web.browsing import PHONE, audit
from tests.web.classroom import BOLLARD, serving
from tests.web.term import TEACHER, key, links, write_term


def block_third_party_cookies(page):
    controls = {"disableThirdPartyCookieMetadata": True, "disableThirdPartyCookieHeuristics": True}
    devtools = page.context.new_cdp_session(page)
    devtools.send("Network.enable")
    devtools.send("Network.setCookieControls", {"enableThirdPartyCookieRestriction": True, **controls})


def show_in_frame(page, site, address):
    page.goto(f"{site.url}/frame?{urlencode({'address': address})}")
    return page.frame_locator("iframe")


def test_a_student_works_inside_the_lms_and_the_mark_reaches_its_gradebook(
    browser, lms, other_site, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    write_term(date.today().year + 1)
    lms.add_person("u7", "Student New", "900")
    with serving("course.yaml", cwd=tmp_path), browser.new_context() as context:
        staff, page = context.new_page(), context.new_page()
        block_third_party_cookies(page)
        staff.goto(f"{links()[TEACHER]}/lms")
        asked = urlencode(
            {"openid_configuration": f"{lms.url}/configuration", "registration_token": REGISTRATION_TOKEN}
        )
        show_in_frame(page, lms, f"{staff.get_by_text('/lti/register').inner_text()}&{asked}")
        expect(page).to_have_title("org.imsglobal.lti.close", timeout=30_000)

        frame = show_in_frame(page, lms, "/start?user=t&link=pick")
        frame.get_by_text("not connected").wait_for()
        staff.reload()
        staff.get_by_role("button", name="Connect Machines").click()
        staff.get_by_text("Every mark has been sent").wait_for()
        show_in_frame(page, lms, "/start?user=t&link=pick").get_by_role("button", name="Choose Homework 1").click()
        frame.get_by_text("Added activity 1").wait_for()

        show_in_frame(page, lms, "/start?user=u7&link=1").locator(f"a[href$='{BOLLARD}']").click()
        for part, answer in key("900", "hw1", BOLLARD).items():
            frame.locator(f"#answer-{part}").fill(answer)
        kept = frame.locator("html").evaluate("() => (document.cookie = 'a=1; SameSite=None; Secure', document.cookie)")
        assert kept == "", "Third-party cookies are not blocked."
        frame.locator("form[data-draft] button.primary").click()
        deadline = time.monotonic() + 30
        while lms.mark("u7") is None and time.monotonic() < deadline:
            page.wait_for_timeout(100)
        assert lms.mark("u7") == 2
        staff.set_viewport_size(PHONE)
        staff.reload()
        audit(staff)

        # The browser now hides where the launch comes from, so the login's partitioned cookie has to vouch for it.
        lms.referrer_policy = "no-referrer"
        show_in_frame(page, lms, "/start?user=u7&link=1").get_by_text("Student New").wait_for()

        with page.expect_event("requestfailed", lambda request: request.url == links()["900"]) as blocked:
            show_in_frame(page, other_site, links()["900"])
        assert "BLOCKED_BY_RESPONSE" in blocked.value.failure
