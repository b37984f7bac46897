"""Turns factsheets into the site's files. Jinja escapes every value."""

import re
from collections.abc import Sequence
from datetime import date
from importlib.resources import files
from pathlib import Path

from jinja2 import Environment
from markupsafe import Markup, escape

from indexhouse import families, formats
from indexhouse.marts import Marts, Row
from indexhouse.report.factsheet import Factsheet, read_skipped
from indexhouse.report.folder import ALL_ISSUES, FACTSHEETS, LINEAGE, QUERIES, page_names
from indexhouse.report.issues import read_issues, render_issues
from indexhouse.report.templating import environment

SPARKLINE_POINTS = 80


def render_site(
    marts: Marts, templates: Environment, sheets: list[Factsheet], warehouse: Path
) -> dict[str, str]:
    """The text of the list, the factsheets, the data issues and the assets, by path in the site."""
    pages, by_id = _pages(sheets), {sheet.index["index_id"]: sheet for sheet in sheets}
    issues, build = read_issues(marts), marts.last_build()
    assets = (files("indexhouse.report") / "assets").iterdir()
    site = {f"assets/{asset.name}": asset.read_text("utf-8") for asset in assets}
    unwanted = families.unwanted({sheet.index["family"] for sheet in sheets}, build["families"])
    site["index.html"] = templates.get_template("index.html").render(
        root="",
        sheets=sheets,
        skipped=[group for group in read_skipped(marts) if group["family"] not in unwanted],
        has_unwanted=bool(unwanted),
        issues=issues[None],
    )
    for sheet in sheets:
        siblings = [other for other in sheets if sheet.is_sibling(other)]
        site[pages[sheet.index["index_id"]]] = templates.get_template("factsheet.html").render(
            root="../",
            sheet=sheet,
            index=sheet.index,
            siblings=siblings,
            sheets=by_id,
            issues=issues[sheet.index["index_id"]],
        )
    return site | render_issues(templates, issues, [sheet.index for sheet in sheets], warehouse)


def _pages(sheets: list[Factsheet]) -> dict[str, str]:
    names = page_names([sheet.index["index_id"] for sheet in sheets])
    return {index_id: f"{FACTSHEETS}/{name}" for index_id, name in names.items()}


def site_templates(sheets: list[Factsheet], build: Row, is_other_sql: bool) -> Environment:
    templates = environment()
    templates.globals.update(
        pages=_pages(sheets),
        lineage=LINEAGE,
        queries=QUERIES,
        all_issues=ALL_ISSUES,
        build=build,
        is_other_sql=is_other_sql,
        families=families.declared(),
    )
    templates.filters.update(
        day=_day, level=_level, prose=_prose, sparkline=_sparkline, source_of=formats.source_of
    )
    return templates


def _day(day: date) -> str:
    return f"{day.day} {day:%b %Y}"


def _level(value: float) -> str:
    return formats.number(value) if value >= 1 else formats.short(value)


def _prose(markdown: str) -> Markup:
    """A description from the project, with its code set as code and its links as plain words."""
    text = str(escape(re.sub(r"\[([^]]+)]\([^)]+\)", r"\1", markdown)))
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", text))


def _sparkline(levels: Sequence[float]) -> str:
    """The points of a line in a box of 100 by 100, from the first level to the last."""
    steps = max(1, min(SPARKLINE_POINTS, len(levels)) - 1)
    sample = [levels[step * (len(levels) - 1) // steps] for step in range(steps + 1)]
    low, high = min(sample), max(sample)
    heights = [100 * (high - level) / (high - low) if high > low else 50 for level in sample]
    return " ".join(f"{100 * step / steps:.1f},{y:.0f}" for step, y in enumerate(heights))
