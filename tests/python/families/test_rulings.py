"""Rulings whose results can be worked out by hand, on the market of ruled_market.py."""

import pytest
from pytest import approx

from support import build, query, run
from support.ruled_market import PARTNERSHIP, UNTYPED, write_ruled_market

FROZEN_REVIEWS = [("2020-02-07", "2020-02-10"), ("2020-02-14", "2020-02-18")]


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    return write_ruled_market(tmp_path_factory.mktemp("ruled"))


@pytest.fixture(scope="module")
def warehouse(inputs):
    build(inputs, inputs.with_suffix(".duckdb"))
    return inputs.with_suffix(".duckdb")


def return_on(warehouse, name, day, return_type=None):
    """The day's return of an index, or with `return_type` that of a portfolio."""
    levels = "marts.fct_index_levels where index_id = $name"
    if return_type:
        levels = "marts.fct_portfolio_values where portfolio_id = $name"
        levels += f" and return_type = '{return_type}'"
    [(today,), (before,)] = query(
        warehouse,
        f"select level from {levels} and trade_date <= $day order by trade_date desc limit 2",
        {"name": name, "day": day},
    )
    return today / before - 1


def verdict(warehouse, strategy, day, stock):
    [row] = query(
        warehouse,
        """select rule, rule_section, coalesce(fallbacks, ''), reason from marts.fct_selection_audit
        where strategy_id = ? and effective_date = ? and security_id = ?""",
        [strategy, day, stock],
    )
    return row


def members(warehouse, portfolio, day):
    sql = """select security_id, weight from marts.fct_target_weights
        where portfolio_id = ? and effective_date = ?"""
    return dict(query(warehouse, sql, [portfolio, day]))


# The leaver is a fifth of a long leg, and half of the basket.
@pytest.mark.parametrize(
    ("index_id", "move"), [("QUMNE", 0), ("TERMS_QUMNE", -0.2), ("LEFT_PR", -0.5)]
)
def test_only_market_neutral_ignores_a_delisting_at_0(warehouse, index_id, move):
    assert return_on(warehouse, index_id, "2020-01-28") == approx(move, abs=1e-12)


# The payer is a quarter of each, and falls by the 8 that it pays.
@pytest.mark.parametrize(
    ("index_id", "move"),
    [("STRQMT", 0), ("STRQMTTR", 0), ("FILED_STRQMT", -0.02), ("PAID_PR", -0.02), ("PAID_TR", 0)],
)
def test_only_the_rulebook_takes_an_extra_payment_as_special(warehouse, index_id, move):
    assert return_on(warehouse, index_id, "2020-01-14") == approx(move, abs=1e-12)


def test_strataquant_keeps_a_large_payment_on_its_cycle_regular(warehouse):
    assert return_on(warehouse, "STRQMT", "2020-03-03") == approx(-0.02)


def test_hedged_dividend_takes_what_it_does_not_count_as_special(warehouse):
    leg = "hedged_dividend_long"
    assert return_on(warehouse, leg, "2020-01-14", "price") == approx(0, abs=1e-12)
    # The leg is then 92 + 3 x 100. The divisor takes 7 of the 8, and the usual 1 is lost.
    assert return_on(warehouse, leg, "2020-03-03", "price") == approx(-1 / (392 - 7))
    assert return_on(warehouse, leg, "2020-03-03", "total") == approx(0, abs=1e-12)
    assert query(
        warehouse,
        """select action_type, round(amount, 9), round(price_before, 9), round(price_after, 9)
        from marts.fct_actions where portfolio_id = ? and trade_date = '2020-03-03'
        order by sequence""",
        [leg],
    ) == [("special_dividend", 7, 100, 93), ("dividend", 1, 93, 93)]
    assert query(
        warehouse,
        """select round(adjusted_close, 9), round(dividend, 9) from marts.fct_open_holdings
        where portfolio_id = ? and trade_date = '2020-03-02' and security_id = 'S11'""",
        [leg],
    ) == [(93, 1)]


def test_a_payment_that_is_probably_false_stays_regular(warehouse):
    assert query(
        warehouse,
        "select distinct action_type from marts.fct_actions where trade_date = '2020-01-22'",
    ) == [("dividend",)]


@pytest.mark.slow
def test_an_extra_payment_without_a_close_moves_no_price_return(tmp_path):
    folder = write_ruled_market(tmp_path / "inputs")
    prices = folder / "prices.csv"
    prices.write_text(prices.read_text().replace("S10,2020-01-14,92,1000000\n", ""))
    build(folder, warehouse := tmp_path / "w.duckdb")
    assert return_on(warehouse, "STRQMT", "2020-01-14") == approx(0, abs=1e-12)
    assert return_on(warehouse, "hedged_dividend_long", "2020-01-14", "price") == approx(0)


def test_a_special_payment_is_attributed_whole(warehouse):
    assert query(
        warehouse,
        """select round(sum(abs(contribution)), 12) from marts.fct_attribution
        where index_id = 'STRQMT' and trade_date = '2020-01-14'""",
    ) == [(0,)]


@pytest.mark.parametrize(("review", "next_day"), FROZEN_REVIEWS)
def test_a_frozen_holding_counts_in_the_limits(warehouse, review, next_day):
    """It was a fifth of the leg and gained 10%. The best stock is of its industry, and at the least
    weight, a quarter of 19.5%, would take that over 25%."""
    sql = """select security_id, shares * close / 1e9 from marts.fct_holdings
        where portfolio_id = 'market_neutral_long' and trade_date = ?"""
    held = dict(query(warehouse, sql, [next_day]))
    assert held.pop("S00") == approx(0.22)
    assert (set(held), sum(held.values())) == ({"S02", "S03", "S04", "S05"}, approx(0.78))
    assert query(
        warehouse,
        """select exposure, is_within_limit, has_frozen_holding
        from marts.fct_market_neutral_exposures
        where strategy_id = 'market_neutral' and effective_date = ? and name = 'Steel'""",
        [review],
    ) == [(approx(0.22), True, True)]
    rule, _, fallbacks, reason = verdict(warehouse, "market_neutral", review, "S00")
    assert (rule, reason) == (None, "It is halted, so it keeps its shares.")
    assert "frozen_holding" in fallbacks


def test_the_pro_forma_keeps_a_frozen_holding(warehouse):
    assert query(
        warehouse,
        """select trade_date::text, change, shares_after / shares_before, weight_after
        from marts.fct_pro_forma where portfolio_id = 'market_neutral_long'
            and effective_date = '2020-02-14' and security_id = 'S00' order by all""",
    ) == [(day, "keep", approx(1), approx(0.22)) for day in ("2020-02-13", "2020-02-14")]
    shown = run("explain", "QUMNE", "S00", "--date=2020-02-14", "--warehouse", warehouse).stdout
    assert "keeps its shares" in shown and "dropped" not in shown


def test_a_breach_that_no_weights_can_cure_is_listed(warehouse):
    assert query(
        warehouse,
        "select issue_date::text, value from marts.fct_data_issues where issue = 'limit_exceeded' "
        "order by all",
    ) == [(day, "capped, Largest stock at 22% against a limit of 21%") for day, _ in FROZEN_REVIEWS]


@pytest.mark.parametrize(
    ("strategy", "day", "rule"),
    [
        ("market_neutral", "2020-01-24", "security_type"),
        ("dqm", "2020-02-24", "not_common_stock"),
        ("strataquant", "2020-01-06", "not_in_universe"),
    ],
)
def test_partnership_units_are_not_common_stock(warehouse, strategy, day, rule):
    assert verdict(warehouse, strategy, day, PARTNERSHIP)[0] == rule


def test_hedged_dividend_keeps_partnerships(warehouse):
    assert verdict(warehouse, "hedged_dividend", "2019-12-31", PARTNERSHIP)[0] in (
        None,
        "missed_dividend_year",
    )


def test_a_dqm_member_that_is_gone_gives_its_place_to_the_next_rank(warehouse):
    assert members(warehouse, "dqm", "2020-02-24") == dict.fromkeys(["S31", "S32", "S33"], 1 / 3)
    assert verdict(warehouse, "dqm", "2020-02-24", "S30")[0] == "gone_before_review"


@pytest.mark.slow
@pytest.mark.parametrize("is_kept", [False, True])
def test_filling_a_place_changes_no_recorded_review(tmp_path, is_kept):
    """A kept review fills it even though the scores are revised, and then keeps that stock."""
    folder, warehouse = write_ruled_market(tmp_path / "inputs"), tmp_path / "desk.duckdb"
    actions, scores = folder / "corporate_actions.csv", folder / "model_scores.csv"
    filed, flags = actions.read_text(), ["--family=dqm", *["--keep-reviews"] * is_kept]
    actions.write_text(filed.replace("S30,2020-02-20,delisting,\n", ""))
    build(folder, warehouse, "--through=2020-02-19", *flags)
    assert set(members(warehouse, "dqm", "2020-02-24")) == {"S30", "S31", "S32"}

    actions.write_text(filed)
    build(folder, warehouse, *flags)
    filled = dict.fromkeys(["S31", "S32", "S33"], approx(1 / 3))
    assert members(warehouse, "dqm", "2020-02-24") == filled
    assert not query(warehouse, "from marts.fct_data_issues where issue = 'review_changed'")
    assert query(warehouse, "select fixed_reason from marts.fct_reviews") == [(None,)]
    if is_kept:
        scores.write_text(
            scores.read_text().replace("dqm,2020-02-12,S34,-5", "dqm,2020-02-12,S34,9")
        )
        build(folder, warehouse, *flags)
        assert members(warehouse, "dqm", "2020-02-24") == filled


def test_a_defaulted_type_or_standard_is_flagged(warehouse):
    def assumed(strategy, day, stock):
        flags = verdict(warehouse, strategy, day, stock)[2].split("; ")
        return {flag for flag in flags if flag.endswith("_assumed")} - {"float_assumed"}

    both = {"security_type_assumed", "accounting_standard_assumed"}
    assert assumed("market_neutral", "2020-01-24", UNTYPED) == both
    assert assumed("dqm", "2020-02-24", UNTYPED) == {"security_type_assumed"}
    assert assumed("market_neutral", "2020-01-24", "S02") == set()


def test_our_own_rules_cite_no_rulebook(warehouse):
    sections = query(
        warehouse,
        """select distinct strategy_id, rule_section from marts.fct_selection_steps
        where rule in ('secondary_class', 'high_yield') and strategy_id in
            ('strataquant', 'hedged_dividend', 'market_neutral') order by all""",
    )
    assert sections == [
        ("hedged_dividend", "Our reading"),
        ("market_neutral", "Our reading"),
        ("strataquant", "Share classes"),
    ]
    shown = run("explain", "QUMNE", "S01", "--date=2020-02-07", "--warehouse", warehouse).stdout
    assert "(Our reading; the rulebook is silent)" in " ".join(shown.split())
