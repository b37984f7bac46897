"""Stops at values that cannot be right, once a table is in DuckDB."""

from collections.abc import Iterator
from datetime import date, timedelta
from itertools import pairwise

import duckdb

from indexhouse.errors import InputError
from indexhouse.loading.declaration import Column, Rule, Table
from indexhouse.loading.values.names import bad_cell


class NeedsRowNumbers(Exception):
    """A table that was loaded without row numbers has a fault to locate, or ids to clean."""


def check_cells(
    table: Table, target: str, connection: duckdb.DuckDBPyConnection, numbered: bool
) -> None:
    """Each value against its column's declaration."""
    rules = [rule for column in table.columns for rule in _declared_rules(column)]
    _check(rules, target, connection, numbered)


def check_rows(
    table: Table, target: str, connection: duckdb.DuckDBPyConnection, numbered: bool
) -> None:
    """Values against each other, and closes against the clock."""
    rules = [_not_in_the_future()] if table.name == "prices" else list(table.rules)
    _check(rules, target, connection, numbered)


def check_daily(
    name: str, target: str, first_row: int, connection: duckdb.DuckDBPyConnection
) -> None:
    """Stop if the bars from this row of the table on are weeks or months, dated at their start."""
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
                    f"{name} is not daily: it has {period}ly bars of {security}, dated at their "
                    f"start. The close under {days[0]} is that of the {period}'s last day, so "
                    "levels would look ahead. Download daily prices, or keep only the closes "
                    "and date each on its own day."
                )


def _not_in_the_future() -> Rule:
    # It is tomorrow already in some time zones.
    tomorrow = date.today() + timedelta(days=1)
    return Rule(
        "trade_date",
        f"trade_date > date '{tomorrow}'",
        f"is after tomorrow, {tomorrow}, so there can be no close yet. Correct the date.",
    )


def _declared_rules(column: Column) -> Iterator[Rule]:
    name, low, high = column.name, column.minimum, column.maximum
    if column.required:
        yield Rule(name, f"{name} is null", "is empty. Fill it in, or delete the row.")
    if column.data_type == "double":
        yield Rule(name, f"not isfinite({name})", "is not a number. Correct it, or leave it empty.")
    if column.data_type == "date":
        span = f"the calendar, {low} to {high}" if low else "the years 1 to 9999"
        condition = f"{name} not between '{low or '0001-01-01'}' and '{high or '9999-12-31'}'"
        yield Rule(name, condition, f"is outside {span}. Correct it, or delete the row.")
    elif high is not None:
        hint = "Write 15% as 0.15 or with its % sign." if column.unit else "Correct it."
        yield Rule(
            name, f"{name} not between {low} and {high}", f"is outside {low} to {high}. {hint}"
        )
    elif low is not None:
        yield Rule(name, f"{name} < {low}", f"is negative. Give {low} or more.")
    if column.above is not None:
        yield Rule(
            name, f"{name} <= {column.above}", f"is impossible. Give more than {column.above}."
        )
    for value, terms in column.needs.items():
        for term in terms:
            condition = f"{name} = '{value}' and {term} is null"
            yield Rule(term, condition, f"is empty, but a {value} needs its {term}. Fill it in.")


def _check(
    rules: list[Rule], target: str, connection: duckdb.DuckDBPyConnection, numbered: bool
) -> None:
    if not rules:
        return
    cases = " ".join(f"when {rule.condition} then {index}" for index, rule in enumerate(rules))
    judged = f"(select *, case {cases} end as broken from {target}) where broken is not null"
    if not connection.execute(f"select 1 from {judged} limit 1").fetchall():
        return
    if not numbered:
        raise NeedsRowNumbers
    values = ", ".join(f"{rule.column}::varchar" for rule in rules)
    firsts = connection.execute(
        f"""select source_file, source_row, broken, [{values}][broken + 1],
            count(*) over (partition by broken)
        from {judged}
        qualify row_number() over (partition by broken order by source_file, source_row) = 1
        order by source_file, source_row"""
    ).fetchall()
    faults = []
    for file, row, index, value, count in firsts:
        rule = rules[index]
        fault = rule.fault + (f" {count:,} rows have this fault." if count > 1 else "")
        faults.append(bad_cell(file, row, rule.column, value and value.removesuffix(".0"), fault))
    raise InputError("\n".join(map(str, faults)))
