"""Turns factsheets into the site's files. Jinja escapes every value."""

from collections.abc import Sequence
from datetime import date
from importlib.resources import files

from jinja2 import Environment

from indexhouse import families
from indexhouse.marts import Row
from indexhouse.report.factsheet import Factsheet
from indexhouse.report.folder import FACTSHEETS, page_names
from indexhouse.report.templating import environment

LINEAGE = "lineage.html"
ASSETS = {
    "assets/site.css": files("indexhouse.report") / "assets" / "site.css",
    "assets/charts.js": files("indexhouse.report") / "assets" / "charts.js",
    "assets/plotly.min.js": files("plotly") / "package_data" / "plotly.min.js",
}
SPARKLINE_POINTS = 80


def render_site(
    sheets: list[Factsheet], skipped: list[Row], build: Row, is_other_sql: bool
) -> dict[str, str]:
    """The text of the list, the factsheets and the assets, by its path in the site."""
    templates = site_templates(sheets, build, is_other_sql)
    pages, by_id = _pages(sheets), {sheet.index["index_id"]: sheet for sheet in sheets}
    site = {name: asset.read_text("utf-8") for name, asset in ASSETS.items()}
    unwanted = families.unwanted({sheet.index["family"] for sheet in sheets}, build["families"])
    site["index.html"] = templates.get_template("index.html").render(
        root="",
        sheets=sheets,
        skipped=[group for group in skipped if group["family"] not in unwanted],
        has_unwanted=bool(unwanted),
    )
    for sheet in sheets:
        siblings = [other for other in sheets if sheet.is_sibling(other)]
        # Plotly reads markup in labels, so it gets none of the user's text.
        chart = [
            {key: other.history[key] for key in ("dates", "levels", "drawdowns")}
            | {"return_type": other.index["return_type"], "is_main": other is sheet}
            for other in siblings
        ]
        site[pages[sheet.index["index_id"]]] = templates.get_template("factsheet.html").render(
            root="../", sheet=sheet, index=sheet.index, siblings=siblings, chart=chart, sheets=by_id
        )
    return site


def _pages(sheets: list[Factsheet]) -> dict[str, str]:
    names = page_names([sheet.index["index_id"] for sheet in sheets])
    return {index_id: f"{FACTSHEETS}/{name}" for index_id, name in names.items()}


def site_templates(sheets: list[Factsheet], build: Row, is_other_sql: bool) -> Environment:
    templates = environment()
    templates.globals.update(
        pages=_pages(sheets),
        lineage=LINEAGE,
        build=build,
        is_other_sql=is_other_sql,
        families=families.declared(),
    )
    templates.filters.update(day=_day, sparkline=_sparkline)
    return templates


def _day(day: date) -> str:
    return f"{day.day} {day:%b %Y}"


def _sparkline(levels: Sequence[float]) -> str:
    """The points of a line in a box of 100 by 100, from the first level to the last."""
    steps = max(1, min(SPARKLINE_POINTS, len(levels)) - 1)
    sample = [levels[step * (len(levels) - 1) // steps] for step in range(steps + 1)]
    low, high = min(sample), max(sample)
    heights = [100 * (high - level) / (high - low) if high > low else 50 for level in sample]
    return " ".join(f"{100 * step / steps:.1f},{y:.0f}" for step, y in enumerate(heights))
