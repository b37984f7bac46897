"""Writes a query's rows as CSV, Parquet or Excel, keeping text as text."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from indexhouse.errors import InputError
from indexhouse.warehouse import literal

SHEET_ROWS = 1_048_576
CELL_CHARACTERS = 32_767
# A spreadsheet runs a CSV cell that starts like this, quoted or not. A leading apostrophe stops it;
# text that starts with one gets another, so that removing one always restores the original.
FORMULA_START = r"^([=+\-@\t\r\n'])"

Written = tuple[Path, int]


@dataclass(frozen=True)
class Query:
    connection: DuckDBPyConnection
    sql: str
    parameters: dict[str, object]

    def run(self, before: str = "", after: str = "") -> DuckDBPyConnection:
        return self.connection.execute(f"{before} ({self.sql}) {after}", self.parameters)

    def types(self) -> dict[str, str]:
        return {name: kind for name, kind, *_ in self.run("describe from").fetchall()}


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def write_parquet(query: Query, stem: Path) -> Written:
    path = stem.with_name(f"{stem.name}.parquet")
    [(count,)] = query.run("copy", f"to {literal(path)} (compression zstd)").fetchall()
    return path, count


def write_csv(query: Query, stem: Path) -> Written:
    path = stem.with_name(f"{stem.name}.csv")
    types = {identifier(name): kind for name, kind in query.types().items()}
    columns = ", ".join(
        f"regexp_replace({name}, {literal(FORMULA_START)}, '''\\1') as {name}"
        if kind == "VARCHAR"
        else name
        for name, kind in types.items()
    )
    [(count,)] = query.run(f"copy (select {columns} from", f") to {literal(path)}").fetchall()
    return path, count


def write_xlsx(query: Query, stem: Path) -> Written:
    """A workbook of one sheet, or a CSV file where the rows would not fit in one."""
    import xlsxwriter

    [(count,)] = query.run("select count(*) from").fetchall()
    if count >= SHEET_ROWS:
        return write_csv(query, stem)
    path = stem.with_name(f"{stem.name}.xlsx")
    headers = list(query.types())
    rows = query.run()
    options = {"constant_memory": True, "nan_inf_to_errors": True, "tmpdir": str(stem.parent)}
    with xlsxwriter.Workbook(path, {**options, "default_date_format": "yyyy-mm-dd"}) as book:
        sheet = book.add_worksheet(stem.name[:31])
        moment = book.add_format({"num_format": "yyyy-mm-dd hh:mm:ss"})
        sheet.add_write_handler(str, _write_text)
        sheet.add_write_handler(
            datetime,
            lambda _, row, column, value, *__: sheet.write_datetime(row, column, value, moment),
        )
        for column, name in enumerate(headers):
            sheet.set_column(column, column, max(len(name) + 4, 30 if name == "name" else 14))
        sheet.write_row(0, 0, headers, book.add_format({"bold": True}))
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, count, len(headers) - 1)
        batches = iter(lambda: rows.fetchmany(10_000), [])
        for number, row in enumerate((row for batch in batches for row in batch), start=1):
            sheet.write_row(number, 0, row)
    return path, count


def _write_text(sheet: Any, row: int, column: int, text: str, *style: object) -> Any:
    """Never as a formula, a link or a number."""
    if len(text) > CELL_CHARACTERS:
        raise InputError(
            f"Row {row + 1} of {sheet.name} has a text of {len(text):,} characters, and an Excel "
            f"cell holds {CELL_CHARACTERS:,}. Use --format csv or parquet."
        )
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would pass this through as its own markup.
        return sheet.write_rich_string(row, column, text[0], text[1], text[2:])
    return sheet.write_string(row, column, text, *style)


WRITERS: dict[str, Callable[[Query, Path], Written]] = {
    "csv": write_csv,
    "parquet": write_parquet,
    "xlsx": write_xlsx,
}
