"""One market of several exchanges, with the faults that such markets have."""

from datetime import date, timedelta

import pytest
from pytest import approx

from support import build, query, run
from support.flat_markets import flat_prices, write_market

WEEKDAYS = [day for n in range(130) if (day := date(2023, 11, 20) + timedelta(n)).weekday() < 5]
SHUT = [day for day in WEEKDAYS if date(2024, 2, 8) <= day <= date(2024, 2, 16)]
START = "start: 2024-03-15"


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    folder = tmp_path_factory.mktemp("foreign")
    moves = [("JADE", day, None) for day in SHUT[:1]] + [("JADE", "2024-02-19", 100)]
    moves += [("GAPPY", SHUT[0], None), ("GAPPY", "2024-02-19", 100), ("OAK", "2024-03-18", 115)]
    stocks = ["JADE", "GAPPY", "OAK", "PROTEA", "CAROB", "YEW", "BOX"]
    write_market(
        folder,
        {
            "LIQUID": f"{START}, universe: {{securities: [JADE, GAPPY]}}, "
            "screens: [{measure: traded_value, min: 100000}]"
        },
        prices=flat_prices(stocks, moves, WEEKDAYS),
        securities="""
            ticker,exchange,currency
            JADE,XSHG,usd
            GAPPY,NYSE,
            OAK,NYSE,
            PROTEA,NYSE,ZAr
            CAROB,NYSE,ILs
            YEW,NYSE,GBp
            BOX,NYSE,GBp""",
        fx_rates="date,ZAR,ILS,GBP\n" + "\n".join(f"{day},20,4,0.8" for day in WEEKDAYS),
        corporate_actions="""
            ticker,date,action,amount
            YEW,2024-02-01,dividend,0.02
            BOX,2024-02-01,dividend,2
            OAK,2024-02-01,dividend,0.02""",
        shares="""
            ticker,as_of_date,available_date,shares
            OAK,2023-11-20,2023-11-20,5
            BOX,2023-11-20,,5""",
        baskets="""
            basket,date,ticker,shares
            B,2024-03-15,PROTEA,2000
            B,2024-03-15,CAROB,400
            B,2024-03-15,OAK,1""",
    )
    (folder / "market.yml").write_text("calendar: weekdays")
    build(folder, folder / "w.duckdb")
    return folder / "w.duckdb"


def issues_of(warehouse, kind):
    sql = "select security_id, value from marts.fct_data_issues where issue = ? order by all"
    return query(warehouse, sql, [kind])


def test_cents_in_mixed_case_are_hundredths(warehouse):
    # Each holding is worth 100 dollars, and OAK gains 15%.
    last = "select arg_max(level, trade_date) from marts.fct_index_levels where index_id = 'B_PR'"
    assert query(warehouse, last) == [(approx(1050),)]


def test_a_window_counts_the_days_of_the_stocks_own_exchange(warehouse):
    """Both lack 7 of 63 closes, but GAPPY's exchange was open. JADE trades just the minimum."""
    held = "select security_id from marts.fct_target_weights where strategy_id = 'LIQUID'"
    assert query(warehouse, held) == [("JADE",)]


def test_dividends_in_pounds_on_closes_in_pence_are_doubted(warehouse):
    assert issues_of(warehouse, "dividends_a_hundredth") == [
        ("YEW", "1 of at most 0.02% of the price")
    ]


def test_a_count_that_waits_although_it_is_dated_is_listed(warehouse):
    assert issues_of(warehouse, "share_counts_wait") == [(None, "1 of them, such as those of OAK")]


def test_a_word_is_suggested_only_if_it_is_near(tmp_path):
    definitions = {
        "A": "screens: [{measure: roe, min: 1}]",
        "B": "screens: [{measure: prise, min: 1}]",
        "C": "underlying: SPX_TR",
    }
    baskets = "basket,date,ticker,weight\nCVX,2024-01-02,OAK,1"
    write_market(tmp_path, definitions, prices=flat_prices(["OAK"]), baskets=baskets)
    result = run("build", "--data", tmp_path, "--warehouse", tmp_path / "w.duckdb")
    assert "'roe' is not a known measure. To use a measure of your own" in result.stderr
    assert "'prise' is not a known measure. The nearest is price." in result.stderr
    assert "CVX" not in result.stderr
