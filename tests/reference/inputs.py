"""Reads clean input tables, from a folder of files or from a demo warehouse."""

from collections import defaultdict
from pathlib import Path

import duckdb
import yaml

TEXT = {
    *("ticker", "name", "exchange", "domicile", "security_type", "accounting_standard"),
    *("sector", "industry", "action_type", "period_type", "metric", "style", "currency"),
    *("decision", "reason", "policy", "currencies"),
}


class Row(dict):
    """A row whose columns are attributes; an absent column reads as None."""

    __getattr__ = dict.get

    def __init__(self, *args, **columns):
        super().__init__(*args, **columns)
        self.__dict__ = self


def grouped(rows, key):
    groups = defaultdict(list)
    for row in rows:
        groups[row[key]].append(row)
    return groups


def fetch(connection, sql, parameters=()):
    cursor = connection.execute(sql, parameters)
    names = [column[0] for column in cursor.description]
    return [Row(zip(names, values, strict=True)) for values in cursor.fetchall()]


def quoted(path):
    return "'" + str(path).replace("'", "''") + "'"


def type_of(column):
    if column in TEXT or column.endswith("_id"):
        return "varchar"
    if column.endswith("_date") or column in ("valid_from", "valid_to", "period_end"):
        return "date"
    return "boolean" if column.startswith("is_") else "double"


class Inputs:
    def __init__(self, source):
        source = Path(source)
        self.connection = duckdb.connect()
        self.market = Row(calendar="XNYS", currency="USD")
        if (source / "market.yml").is_file():
            self.market.update(yaml.safe_load((source / "market.yml").read_text()) or {})
        if source.is_dir():
            self.tables = {f.stem: f"read_parquet({quoted(f)})" for f in source.glob("*.parquet")}
            for file in source.glob("*.csv"):
                self.tables[file.stem] = (
                    f"read_csv({quoted(file)}, all_varchar = true, header = true)"
                )
        else:
            # An alias keeps a file called demo.duckdb from hiding the schema `demo`.
            self.connection.execute(f"attach {quoted(source)} as built (read_only); use built")
            found = fetch(self.connection, "from duckdb_tables() where schema_name = 'demo'")
            self.tables = {
                t.table_name.removeprefix("demo_"): f"demo.{t.table_name}" for t in found
            }

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.connection.close()

    def typed(self, table):
        relation = self.tables[table]
        columns = self.connection.sql(f"from {relation}").columns
        casts = ", ".join(f'"{name}"::{type_of(name)} as "{name}"' for name in columns)
        return f"select {casts} from {relation}"

    def rows(self, table, where="true"):
        if table not in self.tables:
            return []
        return fetch(self.connection, f"{self.typed(table)} where {where}")

    def arrays(self, table):
        return self.connection.execute(self.typed(table)).fetchnumpy()
