"""Opens a Parquet file."""

import json
import re
from base64 import b64decode
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

import duckdb

from indexhouse.errors import InputError
from indexhouse.loading.formats.sheet import Row, Scan, Sheet, first_rows

_FILE = "read_parquet(?, hive_partitioning = false)"
_WITH_ZONE = ("TIMESTAMP WITH TIME ZONE", "TIMESTAMPTZ_NS")
_OFFSET = re.compile(r"(?P<sign>[+-])(?P<h>\d\d):(?P<m>\d\d)$|Offset\((?P<minutes>-?\d+)\)")
_ARROW_ZONE = re.compile(
    rb"\0\0\0((?:Africa|America|Asia|Atlantic|Australia|Europe|Pacific|US|Etc)/[\w/+-]+"
    rb"|[CEMW]ET|[+-]\d\d:\d\d)\0"
)


def parquet_sheet(
    path: Path, name: str, connection: duckdb.DuckDBPyConnection, keeps_stamps: bool, is_said: bool
) -> Sheet:
    """The file as a sheet. The column names are row 0, so that the first record is row 1.

    A timestamp is dated in the zone that pandas or Arrow recorded, unless files.yml gives a zone
    (`is_said`). One that is marked as local time keeps its date. Any other is in UTC. With
    `keeps_stamps` it is passed on as text, for `dates.local_date` to date. Without, midnight UTC
    keeps its date, and any other time is dated in New York.
    """
    try:
        described = connection.execute(f"describe from {_FILE}", [str(path)]).fetchall()
        [(row_count,)] = connection.execute(f"select count(*) from {_FILE}", [str(path)]).fetchall()
        has_zones = any(column[1] in _WITH_ZONE for column in described)
        zones = _zones(path, connection) if has_zones and not is_said else {}
    except duckdb.Error:
        raise _damaged(name) from None
    values, types = zip(
        *(
            _value(f"#{position}", column[1], zones.get(column[0], zones.get(None)), keeps_stamps)
            for position, column in enumerate(described, start=1)
        ),
        strict=True,
    )
    select = ", ".join(f"{value} as c{position}" for position, value in enumerate(values))
    # A column of the file may have the name of the one that numbers its rows.
    is_taken = any(column[0].lower() == "file_row_number" for column in described)
    number = "row_number() over ()" if is_taken else "file_row_number + 1"
    rows = f"(select {select}, {number} as number from {_FILE})"
    scan = Scan(rows, [str(path)], list(types), row_count, "number")
    return Sheet(
        name,
        head=first_rows(name, iter([(0, [column[0] for column in described])])),
        rows_after=partial(_rows, scan, name, connection),
        scan=lambda row, width: scan,
    )


def _value(column: str, data_type: str, zone: str | None, keeps_stamps: bool) -> tuple[str, str]:
    """An expression for the column as text, a date, a double or a boolean, and which it is."""
    if data_type in _WITH_ZONE:
        column = f"{column}::timestamptz"
        if offset := _OFFSET.search(zone or ""):
            minutes = offset["minutes"] or f"{offset['sign']}(60 * {offset['h']} + {offset['m']})"
            return f"(timezone('UTC', {column}) + to_minutes({minutes}))::date", "DATE"
        if zone and zone.upper() != "UTC":
            return f"timezone('{zone.replace(chr(39), '')}', {column})::date", "DATE"
        if keeps_stamps:
            return f"strftime(timezone('UTC', {column}), '%Y-%m-%d %H:%MZ')", "VARCHAR"
        # Parquet keeps no offset. Midnight UTC is a plain date; other times are New York's.
        utc, local = f"timezone('UTC', {column})", f"timezone('America/New_York', {column})"
        return f"(case when {utc}::time = '00:00' then {utc} else {local} end)::date", "DATE"
    if data_type.startswith(("DATE", "TIMESTAMP")) and not data_type.endswith("]"):
        return f"{column}::date", "DATE"
    if data_type == "FLOAT":
        # By way of text, so that 12.34 does not become 12.340000152.
        return f"{column}::varchar::double", "DOUBLE"
    if data_type.startswith("DECIMAL") and not data_type.endswith("]"):
        return f"{column}::double", "DOUBLE"
    if data_type in ("DOUBLE", "BOOLEAN", "BIGINT", "INTEGER"):
        return column, data_type
    return f"{column}::varchar", "VARCHAR"


def _zones(path: Path, connection: duckdb.DuckDBPyConnection) -> dict[str | None, str]:
    """Each column's zone as pandas notes it. Under None, the one that Arrow's schema spells out."""
    notes = dict(
        connection.execute("select key, value from parquet_kv_metadata(?)", [str(path)]).fetchall()
    )
    zones: dict[str | None, str] = {}
    with suppress(ValueError, KeyError, TypeError, AttributeError):
        for column in json.loads(notes[b"pandas"])["columns"]:
            if zone := (column.get("metadata") or {}).get("timezone"):
                zones[column.get("field_name") or column["name"]] = zone.removeprefix("dateutil/")
    with suppress(ValueError, KeyError):
        if len(named := set(_ARROW_ZONE.findall(b64decode(notes[b"ARROW:schema"])))) == 1:
            zones[None] = named.pop().decode()
    return zones


def _rows(
    scan: Scan, name: str, connection: duckdb.DuckDBPyConnection, after: int
) -> Iterator[Row]:
    number = 0
    try:
        with connection.cursor() as cursor:
            cursor.execute(f"select * exclude (number) from {scan.sql}", scan.parameters)
            while records := cursor.fetchmany(2048):
                for record in records:
                    number += 1
                    if number > after:
                        yield number, ["" if cell is None else cell for cell in record]
    except duckdb.Error:
        raise _damaged(name) from None


def _damaged(name: str) -> InputError:
    return InputError(f"{name} is a damaged or cut-off Parquet file. Export or download it again.")
