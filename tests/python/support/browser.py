"""Headless Chromium for the site, and ways to read its pages."""

import json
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

# With every fold open: the text under 11 px, and whatever is wider than its box or the window.
UNREADABLE = """() => {
    document.querySelectorAll("details").forEach(fold => fold.open = true);
    const faults = [];
    for (const element of document.querySelectorAll("html, body *")) {
        const style = getComputedStyle(element);
        const text = [...element.childNodes].find(n => n.nodeType === 3 && n.data.trim())?.data;
        if (text && parseFloat(style.fontSize) < 11) faults.push(`${style.fontSize}: ${text}`);
        const scrolls = element.matches("html") || /auto|scroll/.test(style.overflowX);
        if (scrolls && element.scrollWidth > element.clientWidth)
            faults.push(`${element.scrollWidth} px wide: ${element.outerHTML.slice(0, 80)}`);
    }
    return faults.slice(0, 3);
}"""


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
    # The limit only ends a hang.
    context.set_default_timeout(120_000)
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
    page.wait_for_selector("#chart polyline", state="attached")


def table(page, selector):
    return page.eval_on_selector_all(f"{selector} tbody tr", CELLS)


def terms(page, selector):
    names, values = (page.locator(f"{selector} {tag}").all_inner_texts() for tag in ("dt", "dd"))
    return dict(zip(names, values, strict=True))


def tab_to(page, target):
    """Press Tab until `target` has the focus."""
    for _ in range(400):
        if target.evaluate("element => element === document.activeElement"):
            return
        page.keyboard.press("Tab")
    pytest.fail(f"The keyboard does not reach {target} on {page.url}")


def longest_task(page, act):
    """The most milliseconds of CPU for which the tab was busy at a stretch, during `act()`.

    It is the thread's own time, which other work on the machine does not add to.
    """
    browser = page.context.browser
    browser.start_tracing(page=page, categories=["disabled-by-default-devtools.timeline"])
    act()
    page.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))")
    events = json.loads(browser.stop_tracing())["traceEvents"]
    tabs = {(e["pid"], e["tid"]) for e in events if e["args"].get("name") == "CrRendererMain"}
    tasks = [e for e in events if e["name"] == "RunTask" and (e["pid"], e["tid"]) in tabs]
    return max(task.get("tdur", 0) for task in tasks) / 1000


def assert_fits_a_phone(page):
    page.set_viewport_size({"width": 390, "height": 740})
    assert page.evaluate(UNREADABLE) == [], page.url
