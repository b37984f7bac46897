"""The synthetic market is the same everywhere, and gives every rule something to do."""

import pytest

from support import query
from support.demo_plan import run_part

# These pin the generator, not a result: the golden levels hold only for exactly these inputs.
CHECKSUMS = {
    "prices": "a439d7f4349",
    "securities": "8632bdf5c999",
    "corporate_actions": "405e2c3ef07e",
    "shares": "b206aaf53eeb",
    "fundamentals": "f0c31601f1bd",
    "security_metrics": "692658843b0c",
    "universe_members": "955b2dce085e",
    "rates": "f02aeae4b3b5",
    "fx_rates": "92c24e4cbc28",
}

# No rulebook has these as screens. They catch a missing figure or score, or need another reading.
NOT_SCREENS = {
    *("no_momentum", "no_float_cap", "no_score", "no_total_return", "beta", "score"),
    "neither_liquid_nor_floated",
}
# test_rulings.py has a stock for this.
RARE = {"gone_before_review"}


def checksums(warehouse):
    """For each table, a sum that depends on every value but not on the order of rows."""
    sql = """
        select printf('%x', (sum(md5_number_lower(
            concat_ws('|', unpack(coalesce(columns(*)::string, '')))
        )) % (1::hugeint << 48))::bigint) from demo.demo_{}
    """
    return {table: query(warehouse, sql.format(table))[0][0] for table in CHECKSUMS}


def test_the_tables_match_their_checksums(demo_warehouse):
    assert checksums(demo_warehouse) == CHECKSUMS


@pytest.mark.slow
def test_one_thread_generates_the_same_tables(tmp_path):
    warehouse = tmp_path / "single.duckdb"
    run_part(warehouse, [f"demo_{table}" for table in CHECKSUMS], threads=1)
    assert checksums(warehouse) == CHECKSUMS


@pytest.mark.parametrize(
    "family", ["strataquant", "quality_momentum", "dqm", "hedged_dividend", "market_neutral"]
)
def test_each_rule_of_a_family_excludes_somebody(demo_warehouse, family):
    rules = query(demo_warehouse, f"select rule from seeds.{family}_rules where reason != ''")
    applied = query(
        demo_warehouse,
        """
        select rule from marts.fct_selection_audit where strategy_id = $1
        union
        select failed_rule from intermediate.int_hedged_dividend_shorts where strategy_id = $1
        """,
        [family],
    )
    assert rules
    assert {rule for (rule,) in set(rules) - set(applied)} - NOT_SCREENS - RARE == set()


def test_each_shared_rule_excludes_somebody(demo_warehouse):
    idle = query(
        demo_warehouse,
        "select rule from seeds.shared_rules except select rule from marts.fct_selection_audit",
    )
    # The synthetic market has no committee, and every portfolio starts at its first review.
    assert {rule for (rule,) in idle} <= {
        "committee_exclusion",
        "fixed_review",
        "portfolio_not_started",
    }


def test_snr1000_covers_one_year_and_has_no_second_class(demo_warehouse):
    assert query(
        demo_warehouse,
        """
        select valid_from::string, valid_to::string, count(*), count(distinct company_id)
        from demo.demo_universe_members join demo.demo_profiles using (security_id)
        where universe_id = 'SNR1000' group by all
        """,
    ) == [("2017-07-01", "2018-07-01", 435, 435)]


def test_every_action_type_occurs(demo_warehouse):
    types = query(demo_warehouse, "select distinct action_type from demo.demo_corporate_actions")
    assert {name for (name,) in types} == {
        *("split", "bonus", "special_dividend", "spin_off", "rights", "merger", "delisting"),
        *("dividend", "bankruptcy", "bankruptcy_exit", "halt", "resume"),
    }


@pytest.mark.parametrize(
    "action_type", ["split", "bonus", "special_dividend", "spin_off", "rights", "dividend"]
)
def test_prices_move_to_match_their_actions(demo_warehouse, action_type):
    # Once adjusted, an ex-date is an ordinary day: its mean return is noise, of 2% a stock.
    [(count, mean, deviation)] = query(
        demo_warehouse,
        """
        select count(*), avg(total_return), stddev(total_return)
        from intermediate.int_actions
        join intermediate.int_daily_returns using (security_id, day_number)
        where action_type = ? and not is_carried
        """,
        [action_type],
    )
    assert count >= 10
    assert abs(mean) < 0.001 + 3 * 0.02 / count**0.5
    assert deviation < 0.03


def test_exactly_the_planted_dirt_is_set_aside(demo_warehouse):
    found = query(
        demo_warehouse,
        "select security_id from marts.fct_data_issues where action_taken = 'set_aside' order by 1",
    )
    planted = [*range(301, 305), *range(311, 317), *range(321, 324), 1230]
    assert found == [(f"SYN{number:04}",) for number in planted]


def test_every_step_of_every_strataquant_chain_serves(demo_warehouse):
    assert not query(
        demo_warehouse,
        """
        select factor, step from seeds.strataquant_chains
        except select factor, step from intermediate.int_strataquant_ratios
        """,
    )


def test_the_planted_link_is_weak_but_there(demo_warehouse):
    [(correlation,)] = query(
        demo_warehouse,
        """
        with weeks as (
            select number, day, lead(close * split_factor) over (partition by number order by day)
                / (close * split_factor) as growth
            from demo.demo_quotes where day % 5 = 0
        )
        select avg(correlation) from (
            select corr(growth, planted_return) as correlation
            from weeks join demo.demo_days using (day) join demo.demo_traits using (number, month)
            group by day
        )
        """,
    )
    assert 0.04 < correlation < 0.08


def test_every_security_says_that_it_is_synthetic(demo_warehouse):
    assert query(
        demo_warehouse,
        """
        select count(*), count(*) filter (security_id like 'SYN%' and name like 'Synthetic %')
        from marts.dim_securities
        """,
    ) == [(1250, 1250)]
