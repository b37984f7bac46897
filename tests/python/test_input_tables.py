"""Under bare dbt there is no loader, so a data test holds users' tables to the declaration."""

import duckdb
import pytest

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
