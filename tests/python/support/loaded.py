"""Helpers that give files to the loader directly, with no build."""

import io
from datetime import date

import duckdb
import pytest
import xlsxwriter

from indexhouse.errors import InputError
from indexhouse.loading import ReadOptions, load_folder

PRICES = """\
security_id,trade_date,close,volume
AAA,2020-01-02,1234.5,1200000
AAA,2020-01-31,1240.75,1300
BBB,2020-01-02,0.5,15
"""
PRICE_ROWS = [
    ("AAA", date(2020, 1, 2), 1234.5, 1_200_000),
    ("AAA", date(2020, 1, 31), 1240.75, 1300),
    ("BBB", date(2020, 1, 2), 0.5, 15),
]
ACTIONS = "security_id,ex_date,action_type,amount,ratio,other_security_id\n"


class Loaded:
    """A folder of files, given as text or bytes by name, after loading. Prices are optional."""

    def __init__(self, folder, files, locate_up_to=0, **options):
        if not any(name.lower().startswith("prices") for name in files):
            files = {"prices.csv": PRICES, **files}
        for name, content in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        self.connection = duckdb.connect()
        tables = load_folder(folder, self.connection, ReadOptions(**options), locate_up_to)
        self.tables = {table.name: table for table in tables}

    def rows(self, table, columns="*"):
        return self.connection.execute(f"select {columns} from raw.{table} order by all").fetchall()

    def column(self, table, name):
        """The values in the order of the file."""
        query = f"select {name} from raw.{table} order by rowid"
        return [value for (value,) in self.connection.execute(query).fetchall()]

    @property
    def issues(self):
        return self.rows("load_issues", "security_id, issue, action_taken")


def refusal(folder, files, **options):
    """The message with which the loader stops."""
    with pytest.raises(InputError) as caught:
        Loaded(folder, files, **options)
    return str(caught.value)


def workbook(options=None, corner=(0, 0), **sheets):
    """An .xlsx file's bytes. A cell is a value, or a pair of a value and its number format."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(
        content, {"default_date_format": "d-mmm-yy", **(options or {})}
    ) as book:
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            for row, cells in enumerate(rows, start=corner[0]):
                for column, cell in enumerate(cells, start=corner[1]):
                    if isinstance(cell, tuple):
                        sheet.write(row, column, cell[0], book.add_format({"num_format": cell[1]}))
                    elif cell == "#DIV/0!":
                        sheet.write_formula(row, column, "=1/0", None, cell)
                    else:
                        sheet.write(row, column, cell)
    return content.getvalue()


def parquet(folder, select):
    """A Parquet file's bytes."""
    path = folder / ".made.parquet"
    with duckdb.connect() as connection:
        connection.sql(select).write_parquet(str(path))
    return path.read_bytes()
