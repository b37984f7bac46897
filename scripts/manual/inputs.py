"""The page on input tables, from their declaration."""

from collections.abc import Iterator

from indexhouse.loading.declaration import Column, input_tables
from manual.markdown import TYPES, link, names, page, paragraphs, table

INTRODUCTION = """
These are the tables that an [input folder](../start/input-folder.md) may hold. Only `prices` is
always required. [File formats](files.md) explains how the files are read.

The columns in bold are the key, which identifies a row. You may leave out any column that is not
said to be required. An interval includes its `valid_from` date and excludes its `valid_to` date.

A file may use the column's name or one of its other headers. If a file has several of them, the
column's own name is used, or otherwise the first one in the list.
"""


def inputs_page() -> str:
    blocks = [f"The tables are {', '.join(link(each.name) for each in input_tables())}."]
    for each in input_tables():
        columns = table(["Column", "Type", "Meaning", "Other headers"], map(_row, each.columns))
        blocks += [f"## {each.name}", paragraphs(each.description), columns]
    return page("Input tables", "models/staging/_sources.yml", INTRODUCTION, *blocks)


def _row(column: Column) -> tuple[str, ...]:
    return (
        f"**`{column.name}`**" if column.key else f"`{column.name}`",
        TYPES.get(column.data_type, column.data_type),
        " ".join([column.description, *_rules(column)]),
        ", ".join(column.headers),
    )


def _rules(column: Column) -> Iterator[str]:
    if column.required:
        yield "Every row needs a value."
    if column.present:
        yield "The column is required, but its cells may be empty."
    if column.gap:
        yield "The column is required. An empty cell is a gap in the data."
    if column.values:
        listed = names(column.values)
        yield (
            f"The known values are {listed}, and others are accepted."
            if column.others
            else f"It must be one of {listed}."
        )
    if column.maximum is not None:
        where = " on the NYSE's calendar" if column.data_type == "date" else ""
        yield f"It must be from {column.minimum} to {column.maximum}{where}."
    elif column.minimum is not None:
        yield f"It must be at least {column.minimum}."
    if column.above is not None:
        yield f"It must be above {column.above}."
    for value, terms in column.needs.items():
        yield f"`{value}` needs {' and '.join(f'`{term}`' for term in terms)}."
    if column.default_column:
        yield f"The default is the value of `{column.default_column}`."
    elif column.default is not None and column.data_type != "date":
        yield f"The default is `{str(column.default).lower()}`."
