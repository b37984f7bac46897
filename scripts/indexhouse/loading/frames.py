"""Saves a data frame as a Parquet file, which the loader then reads and checks like any other."""

from collections import Counter
from pathlib import Path
from typing import Any

import duckdb

from indexhouse.errors import InputError
from indexhouse.loading import declaration
from indexhouse.loading.declaration import Table
from indexhouse.loading.folder import InputFile
from indexhouse.loading.values.names import shown, unknown
from indexhouse.warehouse import connect

_DATES = ("datetime64", "datetime", "date", "period")
# What libraries call a column that numbers the rows. In a wide frame it would pass for a stock.
_COUNTERS = ("index", "level_0", "Unnamed: 0", "__index_level_0__", "row_nr")


def save_frame(table_name: str, frame: Any, folder: Path) -> InputFile:
    """pandas, Polars and pyarrow are used only by way of the frame, so none need be installed."""
    tables = [table.name for table in declaration.input_tables()]
    if table_name not in tables:
        raise InputError(f"{shown(table_name)} {unknown('input table', table_name, tables)}")
    file = InputFile(folder / f"{table_name}.parquet", f"{table_name} frame", is_frame=True)
    if _is_of(frame, "pyarrow") and hasattr(frame, "to_pandas") and hasattr(frame, "schema"):
        # pandas notes which columns were its index, and only it reads the note.
        frame = frame.to_pandas() if frame.schema.pandas_metadata else frame
    try:
        if _is_of(frame, "pandas") and hasattr(frame, "reset_index"):
            _write(_flattened(frame, declaration.table(table_name), file.name), file)
        elif _is_of(frame, "polars") and hasattr(frame, "lazy"):
            # Its own writer keeps the time zone of a column, which DuckDB would drop.
            _check_names((schema := frame.collect_schema()).names(), file.name)
            counters = [x for x in schema if x in _COUNTERS and schema[x].is_integer()]
            frame.lazy().drop(counters).collect().write_parquet(file.path)
        elif _is_of(frame, "pyarrow") and hasattr(frame, "schema"):
            import pyarrow.parquet

            _check_names(frame.schema.names, file.name)
            pyarrow.parquet.write_table(pyarrow.table(frame), file.path)
        elif hasattr(frame, "__arrow_c_stream__"):
            _write(frame, file)
        else:
            raise InputError(
                f"{table_name} was given as a {type(frame).__name__}, which is not a data frame. "
                "Give a pandas or Polars frame, or an Arrow table. To read files, give their "
                "folder, as in Market('market')."
            )
    except duckdb.Error as error:
        raise InputError(
            f"The {file.name} cannot be read. Check that each column holds only text, only "
            f"numbers or only dates. DuckDB reported: {error}"
        ) from error
    return file


def _is_of(frame: Any, library: str) -> bool:
    return any(kind.__module__.partition(".")[0] == library for kind in type(frame).__mro__)


def _write(frame: Any, file: InputFile) -> None:
    # A column of objects gets its type from all of its values, and not from a sample.
    with connect({"pandas_analyze_sample": 2**62}) as connection:
        connection.register("frame", frame)
        connection.execute("copy frame to ? (compression uncompressed)", [str(file.path)])


def _flattened(frame: Any, table: Table, name: str) -> Any:
    """The frame with its index among its columns, one level of names, and dates that are local."""
    import pandas as pd

    frame = frame.to_frame() if isinstance(frame, pd.Series) else frame
    if frame.columns.nlevels > 2:
        raise InputError(
            f"The {name} has {frame.columns.nlevels} levels of column names. Keep at most two: "
            "the field, such as Close, and the ticker."
        )
    titles = [_title(each) for each in frame.columns]
    columns = [frame.iloc[:, place] for place in range(len(titles))]
    for place in reversed(range(frame.index.nlevels)):
        level = frame.index.get_level_values(place)
        title = _index_title(level, table)
        # After set_index(drop=False), a column has the same name and values.
        is_copy = title in titles and level.equals(pd.Index(columns[titles.index(title)]))
        if title and not is_copy:
            titles, columns = [title, *titles], [level.to_series(), *columns]
    _check_names(titles, name)
    kept = {
        title: _local(column).array
        for title, column in zip(titles, columns, strict=True)
        if not (title in _COUNTERS and column.dtype.kind in "iu")
    }
    return pd.DataFrame(kept)


def _title(label: object) -> str:
    """A column name as text. A name of two levels is written as pandas writes it in Parquet."""
    if not isinstance(label, tuple):
        return str(label)
    parts = [str(part) for part in label if part != ""]
    return "('{}', '{}')".format(*parts) if parts[1:] else "".join(parts)


def _index_title(level: Any, table: Table) -> str | None:
    """The column name for a level of a pandas index, or None to drop it.

    An unnamed level of integers only counts the rows. Any other unnamed level is the date or the
    id.
    """
    if level.name is not None:
        return str(level.name)
    if level.inferred_type in ("integer", "empty"):
        return None
    is_dated = level.inferred_type in _DATES or level.astype(str).str.match(r"\d{4}-\d\d-\d").all()
    return table.date.name if is_dated and table.date else table.columns[0].name


def _local(column: Any) -> Any:
    if str(column.dtype).startswith("period"):
        return column.dt.end_time.dt.normalize()
    # The loader has its own rule for stamps in UTC.
    zone = getattr(getattr(column.dtype, "pyarrow_dtype", column.dtype), "tz", None)
    return column if zone is None or str(zone) == "UTC" else column.dt.tz_localize(None)


def _check_names(titles: list[str], name: str) -> None:
    """DuckDB would rename the second of two columns, which would make a security of it."""
    if not titles:
        raise InputError(f"The {name} has no columns. Check the code that made it.")
    counts = Counter(title.lower() for title in titles)
    for place, title in enumerate(titles, start=1):
        if not title.strip():
            raise InputError(f"{name}: column {place} has no name. Name it, or remove it.")
        if counts[title.lower()] > 1:
            raise InputError(
                f"{name}: the column {shown(title)} appears twice. Remove or rename one of them."
            )
