"""The page on marts, from their YAML."""

from collections.abc import Iterator
from typing import Any

from indexhouse.project import project_dir
from manual.declared import read_yaml
from manual.markdown import TYPES, link, page, paragraphs, table

INTRODUCTION = """
The marts are the tables and views that you query. They are in the schema `marts` of the warehouse,
and dbt enforces the columns and types given here. The same descriptions are in the database as
comments, and in the lineage that [`report`](commands.md#report) writes.

Levels are not rounded. Returns and weights are fractions, so 0.05 means 5%. The marts with a row
for each holding and day are views that are calculated when you query them, so filter them by date
or portfolio. [BI tools](../operate/bi-tools.md) explains how to connect.
"""
# The folders of models/marts, in the order of the page.
GROUPS = {
    "levels": "Indices and levels",
    "holdings": "Constituents and corporate actions",
    "reviews": "Reviews and selection",
    "analytics": "Benchmarks and analytics",
    "desk": "Delivery and reporting",
    "quality": "Data quality",
    "record": "The published record",
    "families": "Particular rulebooks",
}


def marts() -> dict[str, list[dict[str, Any]]]:
    """The declared marts of each folder."""
    files = {x.parent.name: x for x in project_dir().glob("models/marts/*/_models.yml")}
    return {each: read_yaml(files[each])["models"] for each in sorted(files, key=[*GROUPS].index)}


def contents(path: str = "") -> str:
    return "\n".join(
        f"- {GROUPS[folder]}: {', '.join(link(mart['name'], path) for mart in own)}"
        for folder, own in marts().items()
    )


def marts_page() -> str:
    blocks = []
    for folder, own in marts().items():
        blocks += [f"## {GROUPS[folder]}", *(x for mart in own for x in _section(mart))]
    return page("Marts", "the YAML in models/marts", INTRODUCTION, contents(), *blocks)


def _section(mart: dict[str, Any]) -> Iterator[str]:
    yield f"### {mart['name']}"
    yield paragraphs(mart["description"])
    yield table(
        ["Column", "Type", "Meaning"],
        (
            (f"`{x['name']}`", TYPES.get(x["data_type"], x["data_type"]), x["description"])
            for x in mart["columns"]
        ),
    )
