"""Under bare dbt there is no loader, so SQL alone judges the users' tables."""

import duckdb
import pytest

from indexhouse import families
from support import ROOT, dbt, query

TABLES = """
    create schema raw;
    create table raw.prices as from (values
        ('GOOD', date '2020-01-02', 1), ('TWICE', '2020-01-02', 1), ('TWICE', '2020-01-02', 2)
    ) as rows (security_id, trade_date, close);
    create table raw.corporate_actions as from (values
        ('GOOD', date '2020-01-03', 'Cash Dividend', 1), ('GOOD', '2020-01-03', 'dividend', 2),
        ('TYPO', '2020-01-03', 'divdend', 1), ('BARE', '2020-01-03', 'split', null),
        ('MINUS', '2020-01-03', 'dividend', -1)
    ) as rows (security_id, ex_date, action_type, amount);
    create table raw.securities as from (values
        ('GOOD', date '2019-01-01', 'healthcare'),
        ('OPEN', '2019-01-01', null), ('OPEN', '2020-01-01', null)
    ) as rows (security_id, valid_from, sector);
"""
# One share each of four stocks at 10. A jumps to 13, and then is the only one with a close.
CUT_DAY = """
    create schema raw;
    create table raw.baskets as
    select 'B' as basket_id, date '2020-01-06' as effective_date, 1 as shares,
        unnest(['A', 'B', 'C', 'D']) as security_id;
    create table raw.prices as
    select security_id, effective_date + age::int as trade_date,
        if(security_id = 'A' and age > 0, 13, 10) as close
    from raw.baskets, range(3) as ages (age) where age < 2 or security_id = 'A';
"""


@pytest.mark.install
def test_each_fault_in_a_table_gets_one_message(tmp_path):
    warehouse = tmp_path / "indexhouse.duckdb"
    with duckdb.connect(warehouse) as connection:
        connection.execute(TABLES)
    flags = ["--target", "local", "--select", "+inputs_follow_their_declaration"]
    with pytest.raises(AssertionError, match="Got 5 results"):
        dbt(
            *["build", *flags, "--store-failures"],
            project=ROOT,
            scratch=tmp_path,
            INDEXHOUSE_WAREHOUSE=str(warehouse),
        )
    failures = "select message from dbt_test__audit.inputs_follow_their_declaration order by 1"
    expected = [
        "corporate_actions (BARE, 2020-01-03, split): a split needs its ratio.",
        "corporate_actions (MINUS, 2020-01-03, dividend, -1.0): amount -1.0 is impossible.",
        "corporate_actions (TYPO, 2020-01-03, divdend, 1.0): action_type divdend is unknown.",
        "prices (TWICE, 2020-01-02): this key has 2 rows.",
        "securities (OPEN, 2020-01-01): the previous interval has not ended.",
    ]
    assert [text.partition(". ")[0] + "." for (text,) in query(warehouse, failures)] == expected


@pytest.mark.install
def test_bare_dbt_holds_a_day_back_and_an_empty_run_is_no_build(tmp_path):
    warehouse = tmp_path / "indexhouse.duckdb"
    with duckdb.connect(warehouse) as connection:
        connection.execute(CUT_DAY)
    flags = ["--target", "local", "--vars", "{families: [baskets]}"]
    unused = [f"--exclude=tag:{tag}" for tag in families.unused_tags(["baskets"])]
    command = ["build", *flags, *unused, "--exclude-resource-type", "unit_test"]
    place = {"project": ROOT, "scratch": tmp_path, "INDEXHOUSE_WAREHOUSE": str(warehouse)}
    dbt(*command, **place)
    issues = "select issue, action_taken, impact_bp from marts.fct_data_issues order by 1"
    assert query(warehouse, issues) == [
        ("extreme_move", "used", pytest.approx(1e4 * 3 / 40)),
        ("incomplete_day", "held_back", None),
    ]
    builds = "select build_id, last_date::text, new_levels from marts.fct_builds"
    assert query(warehouse, builds) == [(1, "2020-01-07", 4)]

    dbt(*command, "--empty", **place)
    assert query(warehouse, "select count(*) from record.record_builds") == [(1,)]
    assert query(warehouse, "select count(*) from record.record_levels") == [(4,)]
