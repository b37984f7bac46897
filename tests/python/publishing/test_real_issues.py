"""The issues and the history of inputs, on the real market."""

import shutil

import duckdb
import pytest
from pytest import approx

from support import build, query, quoted

# The stock and day of a planted false close: a week before the last one, between reviews.
STOCK, DAY = "MSFT", "2020-12-07"


def test_no_day_is_incomplete(real_warehouse):
    days = "select count(*) from marts.fct_data_issues where issue = 'incomplete_day'"
    assert query(real_warehouse, days) == [(0,)]
    last = "select max(trade_date)::text from marts.fct_index_levels"
    assert query(real_warehouse, last) == [("2020-12-11",)]


def test_the_known_false_moves_rank_near_the_top(real_warehouse):
    largest = (
        "select security_id, index_id, impact_bp from marts.fct_data_issues "
        "order by impact_bp desc limit 15"
    )
    isdr = [row for row in query(real_warehouse, largest) if row[0] == "ISDR"]
    assert len(isdr) == 9
    assert all(index.startswith("STRQTC") and 180 < bp < 230 for _, index, bp in isdr)


@pytest.fixture(scope="module")
def next_evening(real_data, real_warehouse, tmp_path_factory):
    """The same warehouse with one more day, on which nothing moves, and one false close."""
    folder = tmp_path_factory.mktemp("next_evening")
    (folder / "inputs").mkdir()
    for file in (real_data / "market").iterdir():
        if file.stem != "prices":
            shutil.copyfile(file, folder / "inputs" / file.name)
    duckdb.sql(
        f"""
        with prices as (from {quoted(real_data / "market/prices.parquet")})
        select * replace (
            close * if(security_id = '{STOCK}' and trade_date = '{DAY}', 3, 1) as close
        ) from prices
        union all
        select * replace (date '2020-12-14' as trade_date) from prices
        where trade_date = '2020-12-11'
        """
    ).write_parquet(str(folder / "inputs/prices.parquet"))
    warehouse = shutil.copy(real_warehouse, folder)
    build(folder / "inputs", warehouse, "--family=strataquant")
    return warehouse


def test_a_day_adds_a_days_rows_to_the_record(next_evening, real_warehouse):
    [(closes,)] = query(
        real_warehouse, "select count(*) from raw.prices where trade_date = '2020-12-11'"
    )
    changes = "select change, count(*) from marts.fct_input_changes group by all"
    assert dict(query(next_evening, changes)) == {"gained": closes, "changed": 1}


def test_the_impact_of_a_false_close_is_the_difference_between_two_builds(
    next_evening, real_warehouse
):
    [(index, impact_bp)] = query(
        next_evening,
        "select index_id, impact_bp from marts.fct_data_issues "
        "where security_id = ? and issue_date = ?",
        [STOCK, DAY],
    )
    move = (
        "select 1e4 * daily_return from marts.fct_index_levels "
        "where index_id = ? and trade_date = ?"
    )
    [(wrong,)], [(right,)] = (query(w, move, [index, DAY]) for w in (next_evening, real_warehouse))
    # The impact is all of the day's move, and a part of that was true.
    [(true_part,)] = query(
        real_warehouse,
        "select 1e4 * contribution from marts.fct_attribution "
        "where index_id = ? and trade_date = ? and security_id = ?",
        [index, DAY, STOCK],
    )
    assert impact_bp == approx(wrong - right, rel=0.01)
    assert impact_bp == approx(wrong - right + true_part, rel=1e-9)
