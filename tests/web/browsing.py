"""Driving real Chromium. Set SLIPMARK_SCREENSHOTS to a folder to get a picture of every page that is audited."""

import os
import re
import shutil
from contextlib import contextmanager
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import sync_playwright

PHONE = {"width": 360, "height": 740}
DESKTOP = {"width": 1100, "height": 800}
_OFFLINE = ("gpu", "quic", "background-networking", "component-update", "sync")


@contextmanager
def chromium():
    if not (program := shutil.which("chromium")):
        required = os.environ.get("SLIPMARK_REQUIRE_BROWSER") == "1"
        (pytest.fail if required else pytest.skip)("The browser tests need `chromium` on the PATH.")
    with sync_playwright() as playwright:
        arguments = ["--no-first-run", *(f"--disable-{each}" for each in _OFFLINE)]
        yield playwright.chromium.launch(executable_path=program, args=arguments)


@contextmanager
def visitor(browser, url):
    """Open addresses, each in a new browser. A script error, a breach of the policy or a leaked link is a failure."""
    contexts, faults = [], []

    def inspect(request):
        if not request.url.startswith(url) or request.headers.get("referer", "") not in ("", f"{url}/"):
            faults.append(request)

    def open_page(address, **options):
        contexts.append(browser.new_context(base_url=url, **options))
        page = contexts[-1].new_page()
        page.on("request", inspect)
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        page.goto(address)
        return page

    try:
        yield open_page
    finally:
        for context in contexts:
            context.close()
    assert not faults


def tab_to(target):
    """Press Tab until this element has the focus."""
    element = target.element_handle(timeout=10_000)
    for _ in range(150):
        if element.evaluate("each => each === document.activeElement"):
            return
        target.page.keyboard.press("Tab")
    pytest.fail(f"The keyboard does not reach {target}")


def type_in(target, text):
    tab_to(target)
    target.page.keyboard.press("ControlOrMeta+a")
    target.page.keyboard.type(text)


def unfold(page, text):
    tab_to(page.locator("summary", has_text=text))
    page.keyboard.press("Enter")


def follow(page, name, role="link"):
    """Go to a link or a button by keyboard, and use it."""
    tab_to(page.get_by_role(role, name=name).first)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def audit(page):
    """Check that the page fits a phone and has no serious violation, with all that is folded away open."""
    if folder := os.environ.get("SLIPMARK_SCREENSHOTS"):
        name = (
            f"{len(list(Path(folder).glob('*-phone.png'))):02}-{'-'.join(re.findall(r'[A-Za-z]+', page.title())[:3])}"
        )
        for label, size in (("desktop", DESKTOP), ("phone", PHONE)):
            page.set_viewport_size(size)
            page.screenshot(path=Path(folder, f"{name}-{label}.png"), full_page=True)
    folded = page.evaluate_handle("[...document.querySelectorAll('details:not([open])')]")
    folded.evaluate("all => all.forEach(each => each.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], page.title()
    found = Axe().run(page).response["violations"]
    assert not [(each["id"], each["nodes"][0]["html"]) for each in found if each["impact"] in ("serious", "critical")]
    folded.evaluate("all => all.forEach(each => each.open = false)")
