"""Under bare dbt there is no loader, so SQL alone judges the users' tables."""

import duckdb
import pytest

from support import dbt_on, query, quoted, write_inputs
from support.loaded import Loaded, refusal

# Each table's header, and each bad case with words that both routes must say.
HEADERS = {
    "prices": "security_id,trade_date,close",
    "corporate_actions": "security_id,ex_date,action_type,amount,other_security_id",
    "securities": "security_id,valid_from,valid_to,sector",
    "universe_members": "security_id,universe_id,valid_from,valid_to",
    "fx_rates": "currency,rate_date,per_usd",
    "baskets": "basket_id,effective_date,security_id,weight,shares",
}
BAD_ROWS = [
    ("prices", "TWICE,2020-01-02,1\nTWICE,2020-01-02,2", "TWICE"),
    ("corporate_actions", "TYPO,2020-01-03,divdend,1,", "divdend"),
    ("corporate_actions", "BARE,2020-01-03,split,,", "split needs its ratio"),
    ("corporate_actions", "MINUS,2020-01-03,dividend,-1,", "-1"),
    ("corporate_actions", "SELF,2020-01-03,merger,1,SELF", "is the security itself"),
    ("securities", "OPEN,2019-01-01,,\nOPEN,2020-01-01,,", "starts an interval before"),
    ("securities", "BACK,2020-01-01,2019-01-01,", "is before valid_from"),
    ("universe_members", "BACK,L,2020-01-01,2019-01-01", "is before valid_from"),
    ("fx_rates", "EURO,2020-01-02,1", "is not a currency code"),
    ("baskets", "NEITHER,2020-01-02,A,,", "is empty, and so is shares"),
    ("baskets", "BOTH,2020-01-02,A,1,1", "also has a weight"),
    ("baskets", "MIXED,2020-01-02,A,1,\nMIXED,2020-01-02,B,,1", "other members have weights"),
    ("baskets", "ZERO,2020-01-02,A,0,", "at least one constituent a value above 0"),
]
GOOD_ROWS = [
    ("corporate_actions", "GOOD,2020-01-03,Cash Dividend,1,\nGOOD,2020-01-03,dividend,2,"),
    ("securities", "GOOD,2019-01-01,,Health\u00a0Care"),
]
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


@pytest.mark.parametrize(("table", "rows", "words"), BAD_ROWS)
def test_the_loader_refuses_each_bad_row(tmp_path, table, rows, words):
    assert words in refusal(tmp_path, {f"{table}.csv": f"{HEADERS[table]}\n{rows}\n"})


def test_the_loader_takes_the_good_rows(tmp_path):
    files = {f"{table}.csv": f"{HEADERS[table]}\n{rows}\n" for table, rows in GOOD_ROWS}
    assert Loaded(tmp_path, files).column("securities", "sector") == ["Health Care"]


@pytest.mark.install
def test_bare_dbt_gives_each_bad_row_one_message(tmp_path):
    warehouse = tmp_path / "indexhouse.duckdb"
    with duckdb.connect(warehouse) as connection:
        connection.execute("create schema raw")
        for table, header in HEADERS.items():
            rows = [case[1] for case in [*BAD_ROWS, *GOOD_ROWS] if case[0] == table]
            file = write_inputs(tmp_path, **{table: "\n".join([header, *rows])}) / f"{table}.csv"
            connection.execute(f"create table raw.{table} as from {quoted(file)}")
    flags = ["--target", "local", "--select", "+inputs_follow_their_declaration"]
    with pytest.raises(AssertionError, match=f"Got {len(BAD_ROWS)} results"):
        dbt_on(warehouse, "build", *flags, "--store-failures")
    messages = query(warehouse, "from dbt_test__audit.inputs_follow_their_declaration")
    for table, rows, words in BAD_ROWS:
        [message] = (m for (m,) in messages if m.startswith(table) and rows.split(",")[0] in m)
        assert words in message
    assert query(warehouse, "select max(sector) from staging.stg_securities") == [("Health Care",)]


@pytest.mark.install
def test_bare_dbt_holds_a_day_back_and_an_empty_run_is_no_build(tmp_path):
    warehouse = tmp_path / "indexhouse.duckdb"
    with duckdb.connect(warehouse) as connection:
        connection.execute(CUT_DAY)
    command = ["build", "--target=local", "--selector=baskets", "--exclude-resource-type=unit_test"]
    dbt_on(warehouse, *command)
    issues = "select issue, action_taken, impact_bp from marts.fct_data_issues order by 1"
    assert query(warehouse, issues) == [
        ("extreme_move", "used", pytest.approx(1e4 * 3 / 40)),
        ("incomplete_day", "held_back", None),
    ]
    builds = "select build_id, last_date::text, new_levels from marts.fct_builds"
    assert query(warehouse, builds) == [(1, "2020-01-07", 4)]

    dbt_on(warehouse, *command, "--empty")
    assert query(warehouse, "select count(*) from record.record_builds") == [(1,)]
    assert query(warehouse, "select count(*) from record.record_levels") == [(4,)]
