"""Frames of pandas, Polars and Arrow, through the loader."""

from datetime import date

import duckdb
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

from indexhouse import InputError
from indexhouse.loading import ReadOptions, load_folder, loader
from indexhouse.loading.frames import save_frame

DAYS = pd.to_datetime(["2020-01-02", "2020-01-03"])
WIDE = pd.DataFrame({"NA": [10.5, 11.0], "7203": [np.nan, 20.0]}, DAYS)
LONG = WIDE.stack().dropna().rename_axis(["date", "ticker"]).rename("close")
FLAT = LONG.reset_index()
IN_TOKYO = FLAT.assign(date=FLAT["date"].dt.tz_localize("Asia/Tokyo"))
IN_NANOSECONDS = IN_TOKYO.astype({"date": "datetime64[ns, Asia/Tokyo]"})
ROWS = [
    ("7203", date(2020, 1, 3), 20),
    ("NA", date(2020, 1, 2), 10.5),
    ("NA", date(2020, 1, 3), 11),
]
FORMS = {
    "wide": WIDE,
    "wide, named": WIDE.rename_axis("Date").rename_axis(columns="Ticker"),
    "wide, dates as text": WIDE.set_axis(DAYS.strftime("%Y-%m-%d")),
    "wide, dates as objects": WIDE.set_axis(DAYS.date),
    "wide, periods": WIDE.to_period("D"),
    "wide, in Tokyo": WIDE.tz_localize("Asia/Tokyo"),
    "wide, in UTC": WIDE.tz_localize("UTC"),
    "wide, numbers as names": WIDE.rename(columns={"7203": 7203}),
    "wide, nullable": WIDE.astype("Float64"),
    "wide, single precision": WIDE.astype("float32"),
    "wide, objects": WIDE.astype(object),
    "two levels": pd.concat({"Close": WIDE, "Volume": WIDE * 0 + 5}, axis=1).rename_axis("Date"),
    "two levels, ticker first": pd.concat({"Close": WIDE}, axis=1).swaplevel(axis=1),
    "a series": LONG,
    "long": FLAT,
    "long, filtered": FLAT.set_axis([9, 4, 4]),
    "long, index kept": FLAT.set_index("date", drop=False),
    "long, categories": FLAT.astype({"ticker": "category"}),
    "Polars": pl.from_pandas(FLAT),
    "Polars, lazy and wide": pl.from_pandas(WIDE.reset_index(names="date")).lazy(),
    "Polars, in Tokyo": pl.from_pandas(IN_TOKYO),
    "Polars, nanoseconds": pl.from_pandas(IN_NANOSECONDS),
    "Polars, rows numbered": pl.from_pandas(WIDE.reset_index(names="date")).with_row_index(),
    "long, Arrow's types": IN_NANOSECONDS.convert_dtypes(dtype_backend="pyarrow"),
    "wide, rows numbered": WIDE.reset_index(names="Date").reset_index(),
    "Arrow, of a filtered frame": pa.table(WIDE.reset_index(names="Date").set_axis([7, 3])),
    "Arrow, nanoseconds": pa.table(IN_NANOSECONDS).replace_schema_metadata(),
    "Arrow": pa.Table.from_pandas(FLAT),
    "Arrow, wide": pa.table(WIDE),
    "Arrow, in Tokyo": pa.table(IN_TOKYO).replace_schema_metadata(),
}


def loaded(folder, **frames):
    given = {name: save_frame(name, frame, folder) for name, frame in frames.items()}
    (folder / "empty").mkdir()
    load_folder(folder / "empty", connection := duckdb.connect(), ReadOptions(), 1e9, given=given)
    return lambda table, columns="*": connection.execute(
        f"select {columns} from raw.{table} order by all"
    ).fetchall()


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_same_prices(tmp_path, form):
    assert loaded(tmp_path, prices=FORMS[form])("prices", "security_id, trade_date, close") == ROWS


def test_an_index_of_text_without_a_name_is_the_id(tmp_path):
    sectors = pd.DataFrame({"sector": ["Energy"]}, ["NA"])
    rows = loaded(tmp_path, prices=WIDE, securities=sectors)
    assert rows("securities", "security_id, sector") == [("NA", "Energy")]


def test_a_wide_frame_read_at_once_is_as_read_cell_by_cell(tmp_path_factory, monkeypatch):
    closes = pd.DataFrame({"A": [10, np.nan, 9, 0], "B": [np.nan, 4, 4, 4.5]})
    paid = pd.DataFrame({"A": [0, 0.5, 0, 0], "B": [0, 0, np.nan, 0.1]})
    frame = pd.concat({"Close": closes, "Dividends": paid, "Stock Splits": paid * 0}, axis=1)
    frame = frame.set_axis(pd.bdate_range("2020-01-06", periods=4))
    insert, was_direct = loader.insert_directly, []

    def tables(inserter):
        monkeypatch.setattr(loader, "insert_directly", inserter)
        rows = loaded(tmp_path_factory.mktemp("frames"), prices=frame)
        return [rows(table) for table in ("prices", "corporate_actions", "load_issues")]

    at_once = tables(lambda *given: was_direct.append(insert(*given)) or was_direct[-1])
    assert at_once == tables(lambda *_: False) and all(at_once) and was_direct == [True]


@pytest.mark.parametrize(
    ("frames", "message"),
    [
        ({"prices": WIDE.replace(11, np.inf)}, "prices frame, row 2, column NA"),
        ({"prices": WIDE.astype(object).replace(11, "x")}, "prices frame, row 2, column NA: 'x'"),
        ({"prices": WIDE.set_axis([DAYS[0], DAYS[0]])}, "prices frame, row"),
        ({"prices": WIDE.set_axis([DAYS[0], pd.NaT])}, "prices frame, row 2"),
        ({"prices": WIDE.set_axis(["a", "A"], axis=1)}, "column 'a' appears twice"),
        ({"prices": pa.table([[1], [2]], ["A", "A"])}, "column 'A' appears twice"),
        ({"prices": WIDE.reset_index(drop=True)}, "prices frame"),
        ({"prices": WIDE.stack()}, "prices frame"),
        ({"prices": WIDE.iloc[:0]}, "prices frame has no rows"),
        ({"prices": pd.DataFrame()}, "has no columns"),
        ({"prices": "prices.csv"}, "prices was given as a str"),
        ({"price": WIDE}, "The nearest is 'prices'"),
    ],
)
def test_a_bad_frame_is_refused_as_a_file_is(tmp_path, frames, message):
    with pytest.raises(InputError, match=message) as caught:
        loaded(tmp_path, **frames)
    assert "files.yml" not in str(caught.value)
