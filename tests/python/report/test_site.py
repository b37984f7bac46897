"""The site in headless Chromium, opened from disk."""

import json
import re
import shlex
import shutil
from datetime import date
from pathlib import Path
from urllib.parse import unquote, urlparse

import pytest
from pytest import approx

from indexhouse.marts import Marts
from indexhouse.report.factsheet import read_factsheets
from indexhouse.report.folder import write_site
from indexhouse.report.issues import events_of
from indexhouse.report.pages import render_site, site_templates
from indexhouse.warehouse import open_published
from support import build, query, run
from support.browser import UNREADABLE, tab_to, table, terms, visit
from support.desk_market import ODD_BASKET, ODD_NAME
from support.tiny_basket import BASKET, LEVELS, write_tiny_basket

SCRIPT_BASKET = "</script><img src=x onerror=alert(1)>{{7*7}}"
READ_OFF = """line => [
    Array.from(line.points, point => point.y),
    [...chart.querySelectorAll(".grid")].map(g => [g.nextSibling.textContent, g.y1.baseVal.value]),
]"""


def factsheets_alone(warehouse, folder):
    """The site without its lineage, which takes most of the time."""
    with open_published(warehouse) as connection:
        marts = Marts(connection)
        sheets = read_factsheets(marts)
        templates = site_templates(sheets, marts.last_build(), is_other_sql=False)
        write_site(folder, render_site(marts, templates, sheets, warehouse))
    return folder


def assert_drawn(page, line, values):
    """Read the line off the chart, against the labels of its axis."""
    heights, ticks = page.eval_on_selector(f"#chart polyline{line}", READ_OFF)
    (low, bottom), *_, (high, top) = [t for t in ticks if ("%" in t[0]) == ("drawdowns" in line)]
    low, high = (float(label.replace(",", "").strip("%")) for label in (low, high))
    a_pixel = (high - low) / (bottom - top)
    assert [low + a_pixel * (bottom - y) for y in heights] == approx(values, abs=a_pixel / 10)


@pytest.fixture(scope="module")
def young_site(tmp_path_factory):
    """The tiny basket, beside one with two levels and one with a single level."""
    folder = tmp_path_factory.mktemp("young")
    inputs = write_tiny_basket(
        folder / "inputs",
        baskets=f"{BASKET}\nTWO,2020-01-09,B,1\n{SCRIPT_BASKET},2020-01-10,A,1",
        official_levels="index_id,trade_date,level\nT_PR,2020-01-07,1000\nT_PR,2020-01-10,1200",
    )
    build(inputs, folder / "indexhouse.duckdb")
    return factsheets_alone(folder / "indexhouse.duckdb", folder / "site")


@pytest.fixture(scope="module")
def compared_site(compared_warehouse, tmp_path_factory):
    return factsheets_alone(compared_warehouse, tmp_path_factory.mktemp("compared_site"))


def test_the_list_has_every_series(page, demo_site, demo_warehouse):
    page.goto((demo_site / "index.html").as_uri())
    listed = {row[0].split()[0]: (row[1], row[4]) for row in table(page, ".listing")}
    expected = query(
        demo_warehouse,
        """
        select index_id, max_by(level, trade_date),
            max_by(level, trade_date) filter (year(trade_date) < 2020)
        from marts.fct_index_levels group by index_id
        """,
    )
    assert listed == {i: (f"{now:,.2f}", f"{now / then - 1:+z.2%}") for i, now, then in expected}
    assert len(listed) == page.locator(".spark polyline").count() == 43
    assert "independent replicas" in page.inner_text("header")
    assert page.is_visible(".synthetic")


@pytest.mark.parametrize(
    ("index", "series", "caveats"),
    [
        ("VQMOMTR", ["VQMOM", "VQMOMTR"], {"Proxy universe", "Rebased"}),
        ("STQTCCD", ["STQTCCD", "STQTCCDT"], {"Rebased"}),
        ("DQMLONG", ["DQMLONG"], {"Substitute model", "Rebased"}),
        ("HDI", ["HDI", "HDITR"], set()),
        ("QUMNT", ["QUMNE", "QUMNT"], {"Substitute model"}),
    ],
)
def test_a_factsheet_equals_the_marts(page, demo_site, demo_warehouse, index, series, caveats):
    def rows(sql, index_id=index):
        return query(demo_warehouse, sql, [index_id])

    visit(page, demo_site, index)
    assert page.locator("#chart polyline").count() == 2 * len(series)
    for other in series:
        style = "main" if other == index else "second"
        history = rows(
            "select level, drawdown from marts.fct_drawdowns where index_id = ? "
            "order by trade_date",
            other,
        )
        assert_drawn(page, f".levels.{style}", [level for level, _ in history])
        assert_drawn(page, f".drawdowns.{style}", [100 * fall for _, fall in history])

    periods = {
        period: figures
        for period, *figures in rows(
            """
            select period, period_return, annualised_return, volatility, max_drawdown
            from marts.fct_performance where index_id = ?
            """
        )
    }
    place = series.index(index)
    returns = table(page, "#returns")
    assert returns[place][1:] == [f"{periods[p][0]:+.2%}" for p in ("1M", "3M", "YTD", "1Y", "All")]
    assert returns[len(series) + place][-2:] == ["–", f"{periods['All'][1]:+.2%}"]  # noqa: RUF001
    assert {row[0][:4]: row[1 + place] for row in table(page, "#years")} == {
        period: f"{figures[0]:+.2%}" for period, figures in periods.items() if period.isdigit()
    }
    assert table(page, "#risk")[0][:3] == ["1Y", *(f"{x:.2%}" for x in periods["1Y"][2:])]

    held = rows(
        """
        select ticker, weights.sector, side, weight from marts.fct_index_weights as weights
        join marts.dim_securities using (security_id)
        where index_id = ? and trade_date = '2020-12-31'
        order by round(abs(weight), 12) desc, security_id
        """
    )
    sides = sorted({side for _, _, side, _ in held})
    for side in sides:
        shown = [(row[0].split()[0], row[-1]) for row in table(page, f"#holdings-{side}")]
        assert shown == [(t, f"{weight:.2%}") for t, _, s, weight in held if s == side][:10]
    sectors = {}
    for name in {sector for _, sector, _, _ in held}:
        legs = [sum(row[3] for row in held if row[1:3] == (name, side)) for side in sides]
        net = [f"{sum(legs):+z.2%}"] if len(legs) == 2 else []
        sectors[name or "No sector"] = [f"{leg:z.2%}" for leg in legs] + net
    assert {name: figures for name, *figures in table(page, "#sectors")} == sectors

    named = set(terms(page, "#caveats"))
    assert "Synthetic data" in named and "independent replica" in page.inner_text("header").lower()
    assert named & {"Proxy universe", "Substitute model", "Rebased"} == caveats

    page.set_viewport_size({"width": 360, "height": 740})
    page.wait_for_function("document.documentElement.scrollWidth <= 360")


def test_a_sector_index_shows_its_own_part_of_each_review(page, demo_site, demo_warehouse):
    visit(page, demo_site, "STRQTC")
    for section, day in [("latest", "2020-10-05"), ("coming", "2021-01-06")]:
        for change in ("add", "delete"):
            expected = query(
                demo_warehouse,
                """
                select ticker, greatest(weight_before, weight_after) from marts.fct_review_changes
                join marts.dim_securities using (security_id)
                where portfolio_id = 'STRQTC' and effective_date = ? and change = ?
                """,
                [day, change],
            )
            shown = table(page, f"#{section}-review .{change}")
            assert shown and {row[0].split()[0]: row[-1] for row in shown} == {
                ticker: f"{weight:.2%}" for ticker, weight in expected
            }
    assert "turnover" not in page.inner_text("#latest-review")


def test_the_chart_zooms_by_keyboard_and_mouse_and_the_page_prints(page, demo_site, demo_warehouse):
    sql = "select trade_date::text, level from marts.fct_index_levels where index_id = 'HDI'"
    levels = dict(sorted(query(demo_warehouse, sql)))
    visit(page, demo_site, "HDI")
    tab_to(page, page.get_by_role("button", name="3M"))
    page.keyboard.press("Enter")
    assert page.get_by_role("button", pressed=True).inner_text() == "3M"
    assert_drawn(page, ".levels.main", [levels[day] for day in levels if day >= "2020-09-30"])
    tab_to(page, page.locator("#chart"))
    page.keyboard.press("ArrowLeft")
    assert page.inner_text("#readout") == "30 Dec 2020"
    assert page.inner_text("#legend .main b").startswith(f"{levels['2020-12-30']:,.2f}")

    points = "chart.querySelector('polyline.main').points.length"
    box, before = page.locator("#chart").bounding_box(), page.evaluate(points)
    page.mouse.move(box["x"] + box["width"] / 4, box["y"] + 50)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] + 50)
    page.mouse.up()
    assert before / 5 < page.evaluate(points) < before / 3
    page.dblclick("#chart")
    assert page.evaluate(points) == len(levels)

    assert len(re.findall(rb"/Type /Page\b", page.pdf(format="A4"))) == 2
    page.wait_for_function("chart.querySelector('.grid').x2.baseVal.value > chart.clientWidth - 10")
    page.locator("#facts").get_by_role("link", name="HDITR").click()
    page.wait_for_url("**/HDITR.html")


def test_a_benchmark_is_on_the_chart_and_in_two_tables(page, compared_warehouse, compared_site):
    def row(mart, columns, condition="true"):
        sql = f"select {columns} from marts.{mart} where index_id = 'OWN_PR' and {condition}"
        return query(compared_warehouse, sql)[0]

    visit(page, compared_site, "OWN_PR")
    [line] = row("fct_benchmark_levels", "list(benchmark_level order by trade_date)")
    assert_drawn(page, ".levels.benchmark", line)
    assert page.inner_text("#legend .benchmark").startswith("PEER_TR, the benchmark")
    figures = "excess_return, tracking_error, beta, information_ratio"
    excess, error, *ratios = row("fct_benchmark_performance", figures, "period = '1Y'")
    shown = [f"{excess:+.2%}", f"{error:.2%}", *(f"{ratio:.2f}" for ratio in ratios)]
    assert table(page, "#benchmark")[1][3:] == shown
    assert "total return series, and this one is not" in page.inner_text("#benchmark")
    # The benchmark holds no utility.
    [(_, weight, active)] = [row for row in table(page, "#sectors") if row[0] == "Utilities"]
    assert active == f"+{weight}"
    [multiple] = row("fct_characteristics", "price_to_earnings")
    assert terms(page, "#characteristics")["Price to earnings"] == f"{multiple:.1f}"
    visit(page, compared_site, "LOST_PR")
    assert "Not compared" in page.inner_text("#benchmark")


@pytest.mark.parametrize(
    ("index", "label", "said"),
    [
        ("OWN_TR", "PEER_TR, the benchmark", []),
        (
            "OWN_TR_EUR",
            "PEER_TR, the benchmark, in EUR, rescaled",
            ["from USD to EUR", "multiplied"],
        ),
        ("FUND_PR", "SPX_PR, the benchmark, rescaled", ["multiplied by 10,"]),
        ("FUND_TR_EUR", "SPX_TR_EUR, the benchmark, rescaled", ["multiplied", "lack dividends"]),
    ],
)
def test_a_factsheet_says_what_was_done_to_its_benchmark(page, compared_site, index, label, said):
    visit(page, compared_site, index)
    assert re.sub(r" [\d,.]+$", "", page.inner_text("#legend .benchmark")) == label
    note = page.inner_text("#benchmark .note")
    assert [phrase for phrase in said if phrase not in note] == []
    assert note.count(". ") == 1 + len(said) + ("lack dividends" in said)


def test_a_phone_shows_the_benchmarks_whole_table(page, compared_site):
    page.set_viewport_size({"width": 390, "height": 800})
    visit(page, compared_site, "OWN_PR")
    cells = page.locator("#benchmark tbody :is(td, span)")
    assert cells.count() == 3 * 7 == cells.filter(visible=True).count()
    assert page.evaluate(UNREADABLE) == []


def test_an_index_has_a_page_of_its_own_issues(page, demo_site, demo_warehouse):
    impacts = query(
        demo_warehouse,
        "select security_id, impact_bp from marts.fct_issue_impacts "
        "where index_id = 'STRQTC' and impact_bp > 0 order by impact_bp desc",
    )
    visit(page, demo_site, "STRQTC")
    named = re.findall(r"of (SYN\d+) on .*? \(([\d.]+) bp", terms(page, "#caveats")["Data issues"])
    page.get_by_role("link", name="See them all").click()
    shown = [(row[0].split()[0], row[-1]) for row in table(page, "#impacts")]
    assert shown[0] == (impacts[0][0], f"{impacts[0][1]:.1f}") and named == shown[:3]
    assert {stock for stock, _ in shown} == {stock for stock, _ in impacts}
    sizes = [float(size) for _, size in shown]
    assert sizes == sorted(sizes, reverse=True)

    page.get_by_role("link", name="All indices").click()
    page.get_by_role("link", name="See the data issues").click()
    [(count, largest)] = query(
        demo_warehouse, "select count(*), max(impact_bp) from marts.fct_data_issues"
    )
    assert f"{count:,} unacknowledged issues" in page.inner_text("#description")
    assert table(page, "#impacts")[0][-1].split()[0] == f"{largest:,.1f}"
    page.locator("#indices").get_by_role("link", name="STRQTC", exact=True).click()
    page.wait_for_url("**/issues/STRQTC.html")


def test_one_event_takes_one_row():
    def finding(stock, month, day, impact_bp, is_acknowledged=False):
        when = date(2020, month, day)
        return {"scope": None, "security_id": stock, "issue_date": when} | {
            "impact_bp": impact_bp,
            "is_acknowledged": is_acknowledged,
        }

    issues = events_of(
        [
            finding("LATE", 1, 2, 140),
            finding("OTHER", 1, 2, 142),
            finding("LATE", 1, 3, 144),
            finding("SEEN", 1, 3, 900, is_acknowledged=True),
            finding(None, 1, 6, 2),
            finding(None, 1, 7, 1),
            # 30 days after the last, and then 31.
            finding("LATE", 2, 2, None),
            finding("LATE", 3, 4, 7),
        ]
    )[None]
    rows = [(e.largest["security_id"], e.impact_bp, len(e.findings)) for e in issues.events]
    assert rows == [("LATE", 144, 3), ("OTHER", 142, 1), ("LATE", 7, 1), (None, 2, 1), (None, 1, 1)]
    assert issues.acknowledged == 1


def test_no_zero_is_red_and_no_sentence_runs_into_the_next(demo_site):
    for file in [demo_site / "index.html", *demo_site.glob("factsheets/*")]:
        assert not re.search(r'loss">\+|[%\d]\.[A-Z][a-z]', file.read_text("utf-8")), file.name


def test_a_basket_shows_figures_worked_out_by_hand(page, young_site):
    visit(page, young_site, "T_PR")
    assert page.inner_text("#level") == "1,200.00"
    # 50 A went from 10 to 13, and 25 B from 20 to 22.
    assert table(page, "#holdings-long") == [["A", "54.17%"], ["B", "45.83%"]]
    assert table(page, "#contributors") == [["A", "+15.00%"], ["B", "+5.00%"], ["None"]]
    assert terms(page, "#reconciliation") == {
        "Compared with": "Official levels",
        "Dates compared": "2",
        "Largest gap, 7 Jan 2020": "500.0000 bp",
        "Latest gap, 10 Jan 2020": "0.0000 bp",
    }
    assert "from 6 Jan 2020 to 10 Jan 2020" in page.inner_text("#years")
    assert not page.is_visible(".synthetic") and list(terms(page, "#caveats")) == ["Data issues"]
    page.get_by_role("link", name="All indices").click()
    assert "The built-in rulebooks were skipped" in page.inner_text("main")
    assert "VQMOM" not in page.inner_text("main")


@pytest.mark.parametrize(
    ("basket", "levels", "phrase"),
    [("TWO", 2, "-8.33%"), (SCRIPT_BASKET, 1, "one level so far")],
)
def test_an_index_of_a_day_or_two(page, young_site, basket, levels, phrase):
    visit(page, young_site, f"{basket}_PR")
    assert page.locator("#chart circle").count() == 4 * levels
    assert phrase in page.inner_text("#returns")
    assert page.inner_text("h1").startswith(basket) and page.title().startswith(basket)
    assert not re.search(r"\b(nan|inf|undefined)\b", page.inner_text("main"), re.IGNORECASE)


@pytest.mark.parametrize("factor", [1e-6, 1e7])
def test_a_chart_can_be_read_at_any_level(page, young_site, tmp_path, factor):
    def scaled(found):
        return json.dumps({"levels": [factor * level for level in json.loads(found[1])]})[1:-1]

    site = shutil.copytree(young_site, tmp_path / "site")
    sheet = site / "factsheets/T_PR.html"
    sheet.write_text(re.sub(r'"levels": (\[.*?])', scaled, sheet.read_text("utf-8")), "utf-8")
    visit(page, site, "T_PR")
    assert_drawn(page, ".levels.main", [factor * level for level in LEVELS])
    assert float(page.inner_text("#legend .main b").replace(",", "")) == approx(1200 * factor)
    starts = "[...chart.querySelectorAll('text')].map(label => label.getBBox().x)"
    assert min(page.evaluate(starts)) >= 0


def test_users_text_stays_text(page, desk_warehouse, tmp_path):
    visit(page, factsheets_alone(desk_warehouse, tmp_path), f"{ODD_BASKET}_TR")
    assert Path(unquote(urlparse(page.url).path)).parent == tmp_path / "factsheets"
    assert page.title().startswith(ODD_BASKET)
    assert f"SUM {ODD_NAME}" in [row[0] for row in table(page, "#holdings-long")]
    assert table(page, "#coming-review .add")[0][0] == "SUB"
    page.get_by_role("link", name="Its data issues").click()
    assert page.title().startswith(ODD_BASKET)
    _, *command = shlex.split(page.locator("main code").first.inner_text())
    assert f"of {ODD_BASKET}_TR" in " ".join(
        run(*command, cwd=desk_warehouse.parent).stdout.split()
    )
