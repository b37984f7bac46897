"""No series sees the future, the order of rows, the thread count or the unit of a share.

Two builds are held to the full demo build up to the cut. One only loses the later prices, and gains
variants. The other has every input cut and shuffled, has splits inserted, and runs on one thread.
"""

import duckdb
import pytest

from conftest import SCENARIO_END
from support import build, query, quoted

pytestmark = pytest.mark.slow

FAMILIES = ["strataquant", "quality_momentum", "dqm", "hedged_dividend", "market_neutral"]

# The date from which a row could have been known.
KNOWN_FROM = {
    "prices": "trade_date",
    "securities": "valid_from",
    "corporate_actions": "ex_date",
    "shares": "greatest(as_of_date, available_date)",
    "fundamentals": "greatest(period_end, available_date)",
    "security_metrics": "as_of_date",
    "universe_members": "valid_from",
    "rates": "rate_date",
    "fx_rates": "rate_date",
}

# Held dividend payers split on each kind of day that a review reads, and on their own ex-dates.
# Others split just before an action whose terms are per share. None comes near the price screen.
SPLITS = f"""
with days as (
    select trade_date, lag(trade_date) over (order by trade_date) as day_before
    from intermediate.int_trading_days
),
actions as (from demo.demo_corporate_actions where ex_date <= '{SCENARIO_END}'),
held as (
    select strategy_id, security_id, effective_date, reviews.weight_date, reference_date
    from marts.fct_target_weights join marts.fct_reviews reviews using (strategy_id, effective_date)
    where effective_date between '2019-01-01' and '{SCENARIO_END}'
        and security_id in (select security_id from actions where action_type = 'dividend')
),
options as (
    select strategy_id, security_id, 'reference' as kind, reference_date as ex_date from held
    union all
    select strategy_id, security_id, 'effective', effective_date from held
    union all
    select strategy_id, security_id, 'after weight date', trade_date
    from held join days on weight_date = day_before
    union all
    select strategy_id, security_id, 'ex-dividend', ex_date
    from held join actions using (security_id)
    where action_type = 'dividend' and ex_date - effective_date between 1 and 7
    union all
    select 'any', security_id, action_type, ex_date - 7 from actions
    where action_type in ('merger', 'spin_off', 'rights', 'special_dividend')
    union all
    select 'any', other_security_id, 'acquirer', ex_date - 7 from actions
    where action_type = 'merger'
),
safe as (
    select options.* from options
    join days on ex_date = trade_date and day_before = ex_date - 1
    semi join (
        select security_id from demo.demo_prices group by all having min(close) > 12
    ) using (security_id)
    semi join demo.demo_prices prices
        on options.security_id = prices.security_id and ex_date = prices.trade_date
    anti join (from actions where action_type = 'split') using (security_id, ex_date)
    qualify row_number() over (
        partition by security_id order by md5(concat(security_id, strategy_id, kind, ex_date))
    ) = 1
),
picked as (
    from safe
    qualify row_number() over (partition by strategy_id, kind order by md5(security_id)) <= 3
)
select security_id, ex_date, strategy_id, kind,
    [2e0, 3e0, 25e-2, 15e-1][1 + row_number() over (order by security_id) % 4] as ratio
from picked
"""

RESTATE = """
update prices set close = close / splits.ratio, volume = volume * splits.ratio
from splits where prices.security_id = splits.security_id and trade_date >= splits.ex_date;

update shares set shares_outstanding = shares_outstanding * splits.ratio
from splits where shares.security_id = splits.security_id and as_of_date >= splits.ex_date;

update security_metrics metrics set value = case
    when metric in ('forward_eps', 'target_price') then value / splits.ratio
    when metric = 'short_interest_shares' then value * splits.ratio
    else value end
from splits where metrics.security_id = splits.security_id and as_of_date >= splits.ex_date;

update corporate_actions actions set
    amount = amount / splits.ratio,
    ratio = actions.ratio / if(action_type in ('merger', 'spin_off'), splits.ratio, 1)
from splits where actions.security_id = splits.security_id and actions.ex_date >= splits.ex_date;

update corporate_actions actions set ratio = actions.ratio * splits.ratio
from splits where other_security_id = splits.security_id and actions.ex_date >= splits.ex_date;

insert into corporate_actions by name
select security_id, ex_date, 'split' as action_type, ratio from splits;
"""


@pytest.fixture(scope="module")
def splits(demo_warehouse):
    return query(demo_warehouse, SPLITS)


@pytest.fixture(scope="module")
def disturbed_warehouse(demo_inputs, splits, tmp_path_factory):
    folder = tmp_path_factory.mktemp("disturbed_inputs")
    assert {file.stem for file in demo_inputs.iterdir()} == set(KNOWN_FROM)
    with duckdb.connect() as connection:
        for table, known_from in KNOWN_FROM.items():
            connection.execute(
                f"create table {table} as from {quoted(demo_inputs / f'{table}.parquet')} "
                f"where coalesce({known_from} <= '{SCENARIO_END}', true)"
            )
        for table in ("securities", "universe_members"):
            connection.execute(
                f"update {table} set valid_to = null where valid_to > '{SCENARIO_END}'"
            )
        connection.execute(
            """
            alter table prices alter volume type double;
            alter table shares alter shares_outstanding type double;
            create table splits (
                security_id text, ex_date date, strategy_id text, kind text, ratio double
            )
            """
        )
        connection.executemany("insert into splits values (?, ?, ?, ?, ?)", splits)
        connection.execute(RESTATE)
        for table in KNOWN_FROM:
            connection.execute(
                f"copy (from {table} as shuffled order by hash(shuffled)) "
                f"to {quoted(folder / f'{table}.parquet')}"
            )
    warehouse = tmp_path_factory.mktemp("disturbed") / "indexhouse.duckdb"
    build(folder, warehouse, "--threads", "1")
    return warehouse


@pytest.fixture(params=["scenario_warehouse", "disturbed_warehouse"])
def differences(request, demo_warehouse):
    """A function that gives the demo's row count for a query, and rows that the builds differ on.

    The query has the columns `key`, `fact` (held exactly) and `figure` (held to 1e-9).
    """
    other = request.getfixturevalue(request.param)

    def compare(sql):
        with duckdb.connect() as connection:
            for name, warehouse in (("whole", demo_warehouse), ("cut", other)):
                connection.execute(f"attach {quoted(warehouse)} as {name}_build (read_only)")
                connection.execute(f"use {name}_build; create temp table {name} as {sql}")
            [(count,)] = connection.execute("select count(*) from whole").fetchall()
            return count, connection.execute(
                """
                from whole full join cut using (key)
                where whole.key is null or cut.key is null
                    or whole.fact is distinct from cut.fact
                    or (whole.figure is null) <> (cut.figure is null)
                    or abs(whole.figure - cut.figure) > 1e-9 * abs(whole.figure)
                order by key limit 5
                """
            ).fetchall()

    return compare


def test_every_series_has_history_before_the_cut(demo_warehouse):
    assert query(
        demo_warehouse,
        "select count(distinct index_id) from marts.fct_index_levels where trade_date < ?",
        ["2019-02-01"],
    ) == [(43,)]


def test_splits_reach_every_family_and_kind_of_day(disturbed_warehouse, splits):
    assert {row[2] for row in splits} >= set(FAMILIES)
    assert {row[3] for row in splits} >= {"reference", "after weight date", "effective", "merger"}
    applied = query(
        disturbed_warehouse,
        "select security_id, ex_date from intermediate.int_actions where action_type = 'split'",
    )
    assert {row[:2] for row in splits} <= set(applied)


@pytest.mark.parametrize("family", FAMILIES)
def test_levels_are_unchanged(differences, family):
    count, changed = differences(
        f"""
        select concat_ws(' ', trade_date, index_id) as key, true as fact, level as figure
        from marts.fct_index_levels join marts.dim_indices using (index_id)
        where strategy_id = '{family}' and trade_date <= '{SCENARIO_END}'
        """
    )
    assert count > 150
    assert changed == []


@pytest.mark.parametrize("family", FAMILIES)
def test_target_weights_are_unchanged(differences, family):
    count, changed = differences(
        f"""
        select concat_ws(' ', effective_date, portfolio_id, security_id) as key,
            concat_ws(' ', side, sector, dropped_for) as fact, weight as figure
        from marts.fct_target_weights
        where strategy_id = '{family}' and effective_date <= '{SCENARIO_END}'
        """
    )
    assert count > 200
    assert changed == []


@pytest.mark.parametrize("family", FAMILIES)
def test_selections_are_unchanged(differences, family):
    count, changed = differences(
        f"""
        select concat_ws(' ', effective_date, security_id) as key,
            concat_ws(' ', is_selected, rule, rank, fallbacks) as fact, score as figure
        from marts.fct_selection_audit
        where strategy_id = '{family}' and effective_date <= '{SCENARIO_END}'
        """
    )
    assert count > 2000
    assert changed == []
