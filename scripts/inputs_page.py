"""Rewrites the end of the page on inputs from their declaration and the kinds of issue."""

import csv
from collections.abc import Iterator
from pathlib import Path

from indexhouse.loading.declaration import Column, Table, input_tables

ROOT = Path(__file__).resolve().parents[1]
PAGE = ROOT / "docs" / "reference" / "inputs.md"
MARK = "<!-- scripts/inputs_page.py writes the rest of this page. -->\n"
TYPES = {"string": "text", "double": "number", "int": "whole number"}


def page() -> str:
    lines = ["", "## Tables"]
    for table in input_tables():
        lines += table_lines(table)
    lines += ["", "## Kinds of issue", "", "| `issue` | Meaning |", "|---|---|"]
    with (ROOT / "seeds" / "reference" / "issue_kinds.csv").open(encoding="utf-8") as seed:
        lines += [f"| `{row['issue']}` | {row['explanation']} |" for row in csv.DictReader(seed)]
    return PAGE.read_text(encoding="utf-8").partition(MARK)[0] + MARK + "\n".join(lines) + "\n"


def table_lines(table: Table) -> Iterator[str]:
    yield from ["", f"### {table.name}", "", table.description, ""]
    yield from ["| Column | Type | Meaning | Other headers |", "|---|---|---|---|"]
    for column in table.columns:
        name = f"**`{column.name}`**" if column.key else f"`{column.name}`"
        kind = TYPES.get(column.data_type, column.data_type)
        meaning = " ".join([column.description, *rules(column)])
        yield f"| {name} | {kind} | {meaning} | {', '.join(column.headers)} |"


def rules(column: Column) -> Iterator[str]:
    if column.required:
        yield "Required."
    if column.present:
        yield "The column is required."
    if column.gap:
        yield "The column is required; an empty cell is a gap."
    if column.values:
        listed = ", ".join(f"`{value}`" for value in column.values)
        yield (
            f"Known values: {listed}; others are accepted."
            if column.others
            else f"One of {listed}."
        )
    if column.maximum is not None:
        where = " on the NYSE's calendar" if column.data_type == "date" else ""
        yield f"From {column.minimum} to {column.maximum}{where}."
    elif column.minimum is not None:
        yield f"At least {column.minimum}."
    if column.above is not None:
        yield f"More than {column.above}."
    for value, terms in column.needs.items():
        yield f"`{value}` needs {' and '.join(terms)}."
    if column.default_column:
        yield f"Default: its {column.default_column}."
    elif column.default is not None and column.data_type != "date":
        yield f"Default: `{str(column.default).lower()}`."


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
