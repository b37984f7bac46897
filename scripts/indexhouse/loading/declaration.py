"""The input tables, as the dbt sources declare them."""

from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from indexhouse.loading.values.names import plain
from indexhouse.project import project_dir


@dataclass(frozen=True)
class Column:
    """The fields after `description` are explained at the top of _sources.yml."""

    name: str
    data_type: str
    description: str = ""
    key: bool = False
    key_for: list[str] = field(default_factory=list)
    required: bool = False
    gap: bool = False
    present: bool = False
    default: object = None
    default_column: str | None = None
    minimum: float | str | None = None
    maximum: float | str | None = None
    above: float | None = None
    unit: str | None = None
    as_typed: bool = False
    is_label: bool = False
    code_length: int | None = None
    absolute: bool = False
    usual_sign: bool = False
    headers: list[str] = field(default_factory=list)
    values: dict[str, list[str]] = field(default_factory=dict)
    others: str | None = None
    needs: dict[str, list[str]] = field(default_factory=dict)

    @property
    def must_exist(self) -> bool:
        return self.required or self.gap or self.present

    @property
    def is_id(self) -> bool:
        """Whether the text is kept exactly as typed."""
        is_named_so = self.name.endswith("_id") or self.name == "ticker"
        return self.as_typed or (is_named_so and not self.values)

    @cached_property
    def plain_headers(self) -> list[str]:
        return [plain(header) for header in (self.name, *self.headers)]

    @cached_property
    def spellings(self) -> dict[str, str]:
        return {
            plain(spelling): value
            for value, others in self.values.items()
            for spelling in (value, *others)
        }


class Rule(NamedTuple):
    column: str
    # True of a bad row.
    condition: str
    fault: str


@dataclass(frozen=True)
class Table:
    name: str
    columns: tuple[Column, ...]
    description: str = ""
    may_repeat: bool = False
    is_typed: bool = False
    rules: tuple[Rule, ...] = ()

    def __getitem__(self, name: str) -> Column:
        return next(column for column in self.columns if column.name == name)

    def in_any_year(self) -> "Table":
        """The table with its dates allowed from 1900 to 2100, which still catches a wrong year."""
        columns = tuple(
            replace(column, minimum="1900-01-01", maximum="2100-12-31")
            if column.data_type == "date" and column.minimum
            else column
            for column in self.columns
        )
        return replace(self, columns=columns)

    @property
    def gap(self) -> Column | None:
        """The value column of a time series, such as `close`. An empty cell in it is a gap."""
        return next((column for column in self.columns if column.gap), None)

    @property
    def date(self) -> Column | None:
        return next((column for column in self.columns if column.data_type == "date"), None)


def read_project_yaml(path: Path) -> Any:
    """One of the project's own files. Users' YAML is read with limits, and never by this."""
    return yaml.load(path.read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@cache
def _declared() -> dict[str, Any]:
    document = read_project_yaml(project_dir() / "models" / "staging" / "_sources.yml")
    return {table["name"]: table for table in document["sources"][0]["tables"]}


def _meta(node: dict[str, Any]) -> dict[str, Any]:
    return dict(node.get("config", {}).get("meta", {}))


@cache
def table(name: str) -> Table:
    """A declared table, or `quotes`: the latest prices that `intraday` reads."""
    if name == "quotes":
        prices = table("prices")
        headers = ["last_price", "close", *prices["close"].headers]
        price = Column("price", "double", gap=True, headers=headers)
        return Table(name, (prices["security_id"], price))
    node = _declared()[name]
    columns = tuple(
        Column(column["name"], column["data_type"], column["description"], **_meta(column))
        for column in node["columns"]
    )
    flags = {key: value for key, value in _meta(node).items() if key != "internal"}
    flags["rules"] = tuple(Rule(**rule) for rule in flags.get("rules", ()))
    return Table(name, columns, node["description"], **flags)


def input_tables() -> list[Table]:
    """The tables that a user's folder may hold."""
    return [table(name) for name, node in _declared().items() if not _meta(node).get("internal")]
