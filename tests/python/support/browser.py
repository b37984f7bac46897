"""Headless Chromium for the site, and ways to read its pages."""

import re
import shutil

import pytest
from playwright.sync_api import sync_playwright

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
CELLS = "rows => rows.map(row => [...row.cells].map(c => c.textContent.trim()).filter(Boolean))"


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("There is no chromium on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)


@pytest.fixture
def page(browser):
    """A page that fails its test on any error, dialog or request for more than a local file."""
    context = browser.new_context(offline=True, viewport={"width": 1280, "height": 900})
    # The limit only ends a hang. On a busy machine dbt's page needs over half a minute.
    context.set_default_timeout(300_000)
    page, faults = context.new_page(), []
    page.on("console", lambda line: line.type == "error" and faults.append(line.text))
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    page.on(
        "request", lambda r: re.match("file:|data:|blob:", r.url) or faults.append(f"GET {r.url}")
    )
    yield page
    context.close()
    assert faults[:5] == []


def visit(page, site, index_id):
    page.goto((site / "index.html").as_uri())
    page.get_by_role("link", name=index_id, exact=True).click()
    page.wait_for_selector(".cartesianlayer .trace", state="attached")


def table(page, selector):
    return page.eval_on_selector_all(f"{selector} tbody tr", CELLS)


def terms(page, selector):
    names, values = (page.locator(f"{selector} {tag}").all_inner_texts() for tag in ("dt", "dd"))
    return dict(zip(names, values, strict=True))
