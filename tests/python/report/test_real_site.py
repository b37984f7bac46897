"""An auditor's way through the real market's site, on a desk and on a phone."""

import pytest

from support import report
from support.browser import UNREADABLE, longest_task, tab_to

MOST_MILLISECONDS = 200
# From a factsheet: the place on each page, and the link to follow there.
WAYS_TO_THE_PRICES = {
    "by the level": [
        ("header", "Methodology"),
        ("#calculation", "The level"),
        ("#summary", "Inputs"),
        ("#inputs", "raw.prices"),
    ],
    "by groups": [
        ("nav", "Lineage"),
        ("#graph", "Market"),
        ("#graph", "Closes"),
        ("#reads", "Staging"),
        ("#graph", "stg_prices"),
        ("#reads", "raw.prices"),
    ],
}


@pytest.fixture(scope="module")
def site(real_warehouse, tmp_path_factory):
    return report(real_warehouse, tmp_path_factory.mktemp("real_site"))


@pytest.fixture(params=[1280, 390], autouse=True)
def width(request, page):
    page.set_viewport_size({"width": request.param, "height": 800})


@pytest.mark.parametrize("way", WAYS_TO_THE_PRICES)
@pytest.mark.parametrize("by_keyboard", [False, True], ids=["mouse", "keyboard"])
def test_a_factsheet_leads_to_the_prices(page, site, way, by_keyboard):
    def follow():
        address = link.evaluate("link => link.href")
        page.keyboard.press("Enter") if by_keyboard else link.click()
        page.wait_for_url(address)

    page.goto((site / "factsheets/VQMOM.html").as_uri())
    for place, name in WAYS_TO_THE_PRICES[way]:
        link = page.locator(place).get_by_role("link", name=name, exact=True)
        if by_keyboard:
            tab_to(page, link)
        assert longest_task(page, follow) <= MOST_MILLISECONDS, page.url
    assert page.inner_text("h1") == "raw.prices"
    assert "5,392,206 rows" in page.inner_text("#summary")
    assert "prices.parquet" in page.inner_text("#files")


def test_the_search_finds_a_model_or_a_column(page, site):
    page.goto((site / "lineage.html").as_uri())
    for typed, end in [
        ("DIVISORS", "/int_divisors.html"),
        ("marts.fct_index_levels", "/fct_index_levels.html"),
        ("raw.prices close", "/source.prices.html#column-close"),
    ]:
        tab_to(page, page.get_by_role("searchbox"))
        assert longest_task(page, lambda text=typed: page.keyboard.type(text)) <= MOST_MILLISECONDS
        page.keyboard.press("Enter")
        page.wait_for_url(f"**{end}")
    page.get_by_role("searchbox").fill("<img src=x>")
    assert page.inner_text("#found").strip() == "No matches"


def test_the_heaviest_pages_open_at_once_and_can_be_read(page, site):
    def largest(pattern, count):
        return sorted(site.glob(pattern), key=lambda path: path.stat().st_size)[-count:]

    pages = [*site.glob("*.html"), *largest("steps/*", 4), *largest("steps/*-steps.html", 2)]
    for folder in ("factsheets", "methodology", "issues"):
        pages += largest(f"{folder}/*", 2)
    for path in pages:
        opening = longest_task(page, lambda path=path: page.goto(path.as_uri()))
        assert opening <= MOST_MILLISECONDS, path.name
        assert page.evaluate(UNREADABLE) == [], path.name


def test_the_measures_can_fail(page):
    page.set_content("<p style='font-size: 10px; width: 2000px'>Specks</p>")
    assert len(page.evaluate(UNREADABLE)) == 2
    busy = "() => { let sum = 0; for (let n = 0; n < 4e8; n++) sum += Math.sqrt(n); return sum; }"
    assert longest_task(page, lambda: page.evaluate(busy)) > MOST_MILLISECONDS
