"""Stops at values that cannot be right, once a table is in DuckDB."""

import re
from collections.abc import Iterator
from datetime import date, timedelta
from itertools import pairwise

import duckdb

from indexhouse.errors import InputError
from indexhouse.loading.declaration import Column, Rule, Table
from indexhouse.loading.values.names import bad_cell, shown


class NeedsRowNumbers(Exception):
    """A table that was loaded without row numbers has a fault to locate, or ids to clean."""


def check_cells(
    table: Table, target: str, connection: duckdb.DuckDBPyConnection, numbered: bool
) -> None:
    """Each value against its column's declaration."""
    rules = [rule for column in table.columns for rule in _declared_rules(column)]
    _check(table, rules, target, connection, numbered)


def check_rows(
    table: Table, target: str, connection: duckdb.DuckDBPyConnection, numbered: bool
) -> None:
    """Values against each other, and closes against the clock."""
    rules = [_not_in_the_future()] if table.name == "prices" else list(table.rules)
    _check(table, rules, target, connection, numbered)


def check_daily(
    name: str, target: str, first_row: int, connection: duckdb.DuckDBPyConnection
) -> None:
    """Stop if the rows from `first_row` on are weekly or monthly bars, dated at their start.

    The close of such a bar would be used before it happened. Only files with a high and a low are
    checked: a close alone is taken to be that of its date. A security fails if at least 65% of its
    steps from one date to the next are a week (6 to 8 days, from a day other than Friday or
    Saturday) or a month or more (25 to 99 days, from the 1st to the 4th).
    """
    rows = f"{target} where rowid >= ? and close > 0 and year(trade_date) between 1 and 9999"
    spans = connection.execute(
        f"""select security_id, max(trade_date) - min(trade_date) >= 4 * (count(*) - 1), count(*)
        from {rows} group by all""",
        [first_row],
    ).fetchall()
    # Among daily stocks, one that seldom trades may look weekly for a while.
    enough = 2 if all(is_sparse for _, is_sparse, _ in spans) else 5
    sparse = [each for each, is_sparse, count in spans if is_sparse and count > enough]
    if not sparse:
        return
    for security, days in connection.execute(
        f"select security_id, list_sort(list(distinct trade_date)) from {rows} "
        "and security_id in (select unnest(?)) group by all order by all",
        [first_row, sparse],
    ).fetchall():
        pairs = [(start, (end - start).days) for start, end in pairwise(days)]
        periods = {
            "week": sum(6 <= n <= 8 and start.isoweekday() not in (5, 6) for start, n in pairs),
            "month": sum(25 <= n < 100 and start.day <= 4 for start, n in pairs),
        }
        for period, count in periods.items():
            if count >= max(enough, 0.65 * len(pairs)):
                raise InputError(
                    f"{name} is not daily: the rows of {security} look like {period}ly bars, each "
                    f"dated at the start of its {period}. The close dated {days[0]} would then be "
                    f"that of the {period}'s last day, and the index would use it too early. "
                    "Download daily prices, or keep only the closes and give each the date on "
                    "which it was set."
                )


def _not_in_the_future() -> Rule:
    # It is tomorrow already in some time zones.
    tomorrow = date.today() + timedelta(days=1)
    return Rule(
        "trade_date",
        f"trade_date > date '{tomorrow}'",
        f"is after tomorrow ({tomorrow}), so there can be no close for it yet. Correct the date.",
    )


def _declared_rules(column: Column) -> Iterator[Rule]:
    name, low, high = column.name, column.minimum, column.maximum
    if column.required:
        yield Rule(name, f"{name} is null", "is empty. Fill it in, or delete the row.")
    if column.data_type == "double":
        yield Rule(name, f"not isfinite({name})", "is not a number. Correct it, or leave it empty.")
    if column.data_type == "date":
        span = f"the calendar, which runs from {low} to {high}" if low else "the years 1 to 9999"
        condition = f"{name} not between '{low or '0001-01-01'}' and '{high or '9999-12-31'}'"
        yield Rule(name, condition, f"is outside {span}. Correct it, or delete the row.")
    elif high is not None:
        fault = f"is outside {low} to {high}, the range of this column. Correct it."
        yield Rule(name, f"{name} not between {low} and {high}", fault)
    elif low is not None:
        yield Rule(name, f"{name} < {low}", f"is negative. Give {low} or more.")
    if column.above is not None:
        yield Rule(name, f"{name} <= {column.above}", f"is too low. Give more than {column.above}.")
    for value, terms in column.needs.items():
        for term in terms:
            condition = f"{name} = '{value}' and {term} is null"
            fault = f"is empty, but an action of the type {value} needs its {term}. Fill it in."
            yield Rule(term, condition, fault)


def _check(
    table: Table,
    rules: list[Rule],
    target: str,
    connection: duckdb.DuckDBPyConnection,
    numbered: bool,
) -> None:
    if not rules:
        return
    cases = " ".join(f"when {rule.condition} then {index}" for index, rule in enumerate(rules))
    judged = f"(select *, case {cases} end as broken from {target}) where broken is not null"
    if not connection.execute(f"select 1 from {judged} limit 1").fetchall():
        return
    if not numbered:
        raise NeedsRowNumbers
    names = [column.name for column in table.columns]
    firsts = connection.execute(
        f"""select source_file, source_row, broken, count(*) over (partition by broken),
            {", ".join(f"{name}::varchar" for name in names)}
        from {judged}
        qualify row_number() over (partition by broken order by source_file, source_row) = 1
        order by source_file, source_row"""
    ).fetchall()
    faults = []
    for file, row, index, count, *cells in firsts:
        rule, values = rules[index], dict(zip(names, cells, strict=True))
        for name in (x for x in names if values[x] and table[x].data_type == "double"):
            values[name] = values[name].removesuffix(".0")
        value = values[rule.column]
        fault = rule.fault + _if_percent(table[rule.column], value) + _rest(table, rule, values)
        fault += f" In all, {count:,} rows have this fault." * (count > 1)
        faults.append(bad_cell(file, row, rule.column, value, fault))
    raise InputError("\n".join(map(str, faults)))


def _if_percent(column: Column, value: str | None) -> str:
    """The advice for 85 in a column of fractions, where 85% was probably meant."""
    if column.unit == "fraction" and column.maximum and value and 1 < float(value) <= 100:
        return f" If it means {value}%, write {float(value) / 100:g} or {value}%."
    return ""


def _rest(table: Table, rule: Rule, values: dict[str, str | None]) -> str:
    """A sentence with the row's key, and with the other values that the rule looks at."""
    compared = re.findall(r"\w+", rule.condition)
    parts = [
        f"{column.name} {shown(values[column.name])}"
        for column in table.columns
        if column.description and (column.key or column.name in compared)
        if column.name != rule.column and values[column.name]
    ]
    return f" The row has {', '.join(parts)}." if parts else ""
