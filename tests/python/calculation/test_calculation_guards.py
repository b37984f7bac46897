"""The data tests of the calculation fire when one of its tables is spoiled."""

import duckdb
import pytest

from support import ROOT, quoted
from support.bare_sql import render

SHARES, LEVELS = "int_review_shares", "int_portfolio_levels"
WEIGHTS, DIVISORS = "weights_sum_to_one", "divisor_changes_keep_the_level"
ONE_DAY = "where trade_date = '2020-01-08' and return_type = 'price'"


@pytest.mark.parametrize(
    ("guard", "damage", "words"),
    [
        (WEIGHTS, f"update {SHARES} set weight = 0.25 where security_id = 'A'", "sum to 0.75,"),
        (WEIGHTS, f"update {SHARES} set weight = if(security_id = 'A', 2, -1)", "smallest is -1.0"),
        # The level closed at 1050, so twice the divisor opens it at 525.
        (DIVISORS, f"update {LEVELS} set divisor = 2 * divisor {ONE_DAY}", "opens at 525.0 on"),
        (DIVISORS, f"update {LEVELS} set divisor = null {ONE_DAY}", "opens at nothing on"),
    ],
)
def test_the_message_names_the_fault(tiny_warehouse, guard, damage, words):
    sql = render((ROOT / f"tests/sql/calculation/{guard}.sql").read_text())
    with duckdb.connect() as connection:
        connection.execute(f"attach {quoted(tiny_warehouse)} as built (read_only)")
        for table in (SHARES, LEVELS, "int_periods"):
            connection.execute(f"create table {table} as from built.intermediate.{table}")
        assert connection.execute(sql).fetchall() == []
        connection.execute(damage)
        [(message,)] = connection.execute(sql).fetchall()
    assert words in message
