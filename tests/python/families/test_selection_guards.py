"""The data tests of Quality Momentum and Hedged Dividend fire when one review is spoiled."""

import duckdb
import pytest

from support import quoted
from support.bare_sql import ROOT, render

TABLES = [
    "marts.fct_capped_weights",
    "intermediate.int_quality_momentum_reviews",
    "intermediate.int_hedged_dividend_reviews",
    "intermediate.int_hedged_dividend_weights",
    "intermediate.int_candidates",
    "intermediate.int_rulebook_weights",
    "intermediate.int_fixed_reviews",
    "intermediate.int_target_weights",
    "intermediate.int_portfolios",
]
DATES = {"quality_momentum": "2019-06-21", "hedged_dividend": "2019-06-28"}
CAPPED = "fct_capped_weights"
REVIEWS = "int_hedged_dividend_reviews"
LEGS = "int_hedged_dividend_weights"
DROP_TARGETS = "delete from int_target_weights where portfolio_id like"
MACROS = ("weighting/capping.sql", "calculation/record.sql", "inputs/messages.sql")
CASES = [
    ("quality_momentum", f"update {CAPPED} set stock_cap = 0.004 where", "80% (200 x 0.4%)"),
    (
        "quality_momentum",
        f"update {CAPPED} set sector_cap = 0.05 where",
        "the cap on sector cannot",
    ),
    ("quality_momentum", f"delete from {CAPPED} where", "finds no stock"),
    ("hedged_dividend", f"update {REVIEWS} set long_count = 99 where", "too many longs"),
    ("hedged_dividend", f"update {REVIEWS} set sector_cap = 0.1 where", "the sector cap"),
    ("hedged_dividend", f"update {REVIEWS} set reit_mlp_cap = 0.01 where", "REITs and MLPs"),
    ("hedged_dividend", f"update {REVIEWS} set sector_places = 0 where", "allows no long"),
    ("hedged_dividend", f"insert into {LEGS} from {LEGS} where side = 'short' and", "both legs"),
    (
        "hedged_dividend",
        f"update {LEGS} set weight = 1 where side = 'short' and sector = 'Financials' and",
        "does not match the sectors",
    ),
    ("hedged_dividend", "update int_candidates set is_biotech = true where", "biotechnology"),
    ("hedged_dividend", f"{DROP_TARGETS} 'hedged_dividend_short' and", "no stock to short"),
    ("hedged_dividend", f"{DROP_TARGETS} 'hedged_dividend%' and", "no stock to hold long"),
]


@pytest.mark.parametrize(("family", "damage", "words"), CASES)
def test_the_message_names_the_review_and_the_fault(demo_warehouse, family, damage, words):
    with duckdb.connect() as connection:
        connection.execute(f"attach {quoted(demo_warehouse)} as built (read_only)")
        for table in TABLES:
            connection.execute(f"create table {table.split('.')[1]} as from built.{table}")
        connection.execute(f"{damage} effective_date = '{DATES[family]}'")
        [message] = [
            message
            for test in (ROOT / "tests/sql" / family).glob("*.sql")
            for (message,) in connection.execute(render(test.read_text(), *MACROS)).fetchall()
        ]
    day = DATES[family]
    assert message.startswith((f"The review of {family} on {day} ", f"{family}, review of {day}: "))
    assert words in message
