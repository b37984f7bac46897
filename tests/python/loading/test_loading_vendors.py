"""Vendors' downloads become closes as traded and actions as paid."""

from datetime import date

import pytest

from support.loaded import ACTIONS, Loaded, refusal

# As traded: 2.00 is paid on the 7th, the stock splits 4 for 1 on the 8th, 0.25 is paid on the 9th.
DAYS = ["2020-01-06", "2020-01-07", "2020-01-08", "2020-01-09"]
CLOSES, VOLUMES = [100, 104, 25, 26], [10, 20, 90, 70]
DIVIDENDS, SPLITS = [0, 2, 0, 0.25], [1, 1, 4, 1]
PAID = [(7, "dividend", 2, None), (8, "split", None, 4), (9, "dividend", 0.25, None)]
SUPPLIED = (
    ACTIONS + "X,2020-01-07,dividend,2,,\nX,2020-01-08,split,,4,\nX,2020-01-09,dividend,0.25,,\n"
)
# Yahoo divides by each later split, and multiplies by 1 - dividend / previous close.
YAHOO_CLOSES, YAHOO_VOLUMES = [25, 26, 25, 26], [40, 80, 90, 70]
ADJUSTED = [25 * 0.98 * 0.99, 26 * 0.99, 25 * 0.99, 26]
YAHOO_DIVIDENDS, YAHOO_SPLITS = [0, 0.5, 0, 0.25], [0, 0, 4, 0]
ANY = [1] * 4


def table(header, *columns, days=DAYS, step=1):
    rows = [",".join(map(str, row)) for row in zip(days, *columns, strict=True)]
    return "\n".join([header, *rows[::step]]) + "\n"


YFINANCE = table(
    "Date,Open,Close,Volume,Dividends,Stock Splits",
    *(ANY, ADJUSTED, YAHOO_VOLUMES, YAHOO_DIVIDENDS, YAHOO_SPLITS),
    days=[f"{day} 00:00:00-05:00" for day in DAYS],
)
LAYOUTS = {
    "daily_adjusted_X.csv": table(
        "timestamp,open,close,adjusted_close,volume,dividend_amount,split_coefficient",
        *(ANY, CLOSES, ADJUSTED, VOLUMES, DIVIDENDS, SPLITS),
        step=-1,
    ),
    "WIKI-X.csv": table(
        "Date,Close,Volume,Ex-Dividend,Split Ratio,Adj. Close",
        *(CLOSES, VOLUMES, DIVIDENDS, SPLITS, ADJUSTED),
    ),
    "wiki_bulk.csv": table(
        "date,ticker,close,volume,ex-dividend,split_ratio",
        *("XXXX", CLOSES, VOLUMES, DIVIDENDS, SPLITS),
    ),
    "X.csv": YFINANCE,
    "X.txt": table(
        "Date,Close,Adj Close,Volume,Dividends,Stock Splits",
        *(YAHOO_CLOSES, ADJUSTED, YAHOO_VOLUMES, YAHOO_DIVIDENDS, YAHOO_SPLITS),
    ),
    "three_rows.csv": table(
        "Price,Close,Dividends,Stock Splits,Volume\nTicker,X,X,X,X\nDate,,,,",
        *(ADJUSTED, YAHOO_DIVIDENDS, YAHOO_SPLITS, YAHOO_VOLUMES),
    ),
}
WITHOUT_ACTIONS = {
    "three_rows.csv": table("Price,Close,Volume\nTicker,X,X\nDate,,", ADJUSTED, YAHOO_VOLUMES),
    "X.csv": table(
        "Date,Open,High,Low,Close,Adj Close,Volume",
        *(ANY, ANY, ANY, YAHOO_CLOSES, ADJUSTED, YAHOO_VOLUMES),
    ),
}


def actions(loaded):
    return loaded.rows("corporate_actions", "day(ex_date), action_type, round(amount, 9), ratio")


def assert_as_traded(loaded):
    assert loaded.rows(
        "prices", "security_id, trade_date::string, round(close, 9), volume"
    ) == list(zip("XXXX", DAYS, CLOSES, VOLUMES, strict=True))
    assert actions(loaded) == PAID


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_layout_gives_what_was_traded_and_paid(tmp_path, name):
    loaded = Loaded(tmp_path, {f"prices/{name}": LAYOUTS[name]})
    assert_as_traded(loaded)
    assert loaded.issues == []


@pytest.mark.parametrize("name", LAYOUTS)
def test_supplied_actions_that_repeat_the_vendors_count_once(tmp_path, name):
    loaded = Loaded(tmp_path, {f"prices/{name}": LAYOUTS[name], "corporate_actions.csv": SUPPLIED})
    assert_as_traded(loaded)
    assert loaded.issues == [("X", "repeats_vendor_action", "used_once")] * 3


@pytest.mark.parametrize("name", WITHOUT_ACTIONS)
def test_supplied_actions_undo_a_file_that_has_none(tmp_path, name):
    files = {f"prices/{name}": WITHOUT_ACTIONS[name], "corporate_actions.csv": SUPPLIED}
    assert_as_traded(Loaded(tmp_path, files))


def test_dividends_are_found_from_the_steps_in_adj_close(tmp_path):
    loaded = Loaded(tmp_path, {"prices/X.csv": WITHOUT_ACTIONS["X.csv"]})
    assert actions(loaded) == [(7, "dividend", 0.5, None), (9, "dividend", 0.25, None)]


def test_a_dividend_copied_from_an_adjusted_column_counts_once(tmp_path):
    copied = ACTIONS + "X,2020-01-07,dividend,0.5,,\n"
    assert_as_traded(Loaded(tmp_path, {"prices/X.csv": YFINANCE, "corporate_actions.csv": copied}))


def test_a_days_total_gives_way_to_its_parts(tmp_path):
    parts = ACTIONS + "X,2020-01-07,dividend,0.5,,\nX,2020-01-07,special_dividend,1.5,,\n"
    loaded = Loaded(tmp_path, {"prices/X.csv": YFINANCE, "corporate_actions.csv": parts})
    assert actions(loaded)[:-2] == [(7, "dividend", 0.5, None), (7, "special_dividend", 1.5, None)]


def test_another_dividend_on_the_day_applies_too_and_is_listed(tmp_path):
    other = ACTIONS + "X,2020-01-07,dividend,3,,\n"
    loaded = Loaded(tmp_path, {"prices/X.csv": YFINANCE, "corporate_actions.csv": other})
    assert actions(loaded)[:2] == [(7, "dividend", 2, None), (7, "dividend", 3, None)]
    assert loaded.issues == [("X", "differs_from_vendor_action", "used")]


def test_the_same_dividend_a_day_out_is_listed(tmp_path):
    other = ACTIONS + "X,2020-01-06,dividend,2,,\n"
    loaded = Loaded(tmp_path, {"prices/X.csv": YFINANCE, "corporate_actions.csv": other})
    assert loaded.issues == [("X", "differs_from_vendor_action", "used")]


def test_adjusted_closes_that_nothing_undoes_are_listed(tmp_path):
    loaded = Loaded(tmp_path, {"prices/X.csv": WITHOUT_ACTIONS["three_rows.csv"]})
    assert loaded.issues == [("X", "closes_include_dividends", "used")]


@pytest.mark.parametrize(
    ("name", "row"), [("WIKI-X.csv", "-08,25,"), ("X.txt", "-08,25,"), ("X.txt", "-07,26,")]
)
def test_an_action_on_a_day_without_a_close_still_counts(tmp_path, name, row):
    loaded = Loaded(tmp_path, {f"prices/{name}": LAYOUTS[name].replace(row, row[:4] + ",")})
    assert actions(loaded) == PAID
    assert loaded.rows("prices", "trade_date::string, close")[0] == (DAYS[0], 100)
    assert loaded.issues == [("X", "missing_close", "set_aside")]


def test_a_second_pass_over_the_prices_adds_no_action_twice(tmp_path):
    files = {"prices/X.csv": YFINANCE, "prices/more.csv": "id,date,close\nY ,2020-01-06,1\n"}
    loaded = Loaded(tmp_path, files)
    assert (actions(loaded), loaded.issues) == (PAID, [])


def test_another_ratio_for_the_split_stops_the_load(tmp_path):
    other = ACTIONS + "X,2020-01-08,split,,3,\n"
    message = refusal(tmp_path, {"prices/X.csv": YFINANCE, "corporate_actions.csv": other})
    assert message.startswith("prices/X.csv, row 4, column ratio: '4' disagrees with '3'")


def test_a_repeated_vendor_row_is_undone_once(tmp_path):
    assert_as_traded(Loaded(tmp_path, {"prices/X.csv": YFINANCE + YFINANCE.splitlines()[-1]}))


@pytest.mark.parametrize(
    "header", ["Price,Close,Close\nTicker,NA,B\nDate,,", "Ticker,NA,B\nPrice,Close,Close\nDate,,"]
)
def test_several_tickers_under_three_rows(tmp_path, header):
    loaded = Loaded(tmp_path, {"prices.csv": f"{header}\n2020-01-06,1,\n2020-01-07,2,3\n"})
    assert loaded.rows("prices", "security_id, close") == [("B", 3), ("NA", 1), ("NA", 2)]


def test_fred_downloads(tmp_path):
    files = {
        "rates/OBFR.csv": "DATE,OBFR\n2020-01-01,.\n2020-01-02,1.55\n",
        "rates/fredgraph.csv": "observation_date,DTB3,DFF\n2020-01-02,1.51,\n",
        "fx_rates.csv": "DATE,DEXCAUS,DEXUSEU\n2020-01-01,.,.\n2020-01-02,1.3,1.25\n",
    }
    loaded, day = Loaded(tmp_path, files), date(2020, 1, 2)
    assert loaded.rows("rates", "#1, #2, #3") == [("OBFR", day, 1.55), ("TBILL_3M", day, 1.51)]
    assert loaded.rows("fx_rates", "#1, #2, #3") == [("CAD", day, 1.3), ("EUR", day, 0.8)]
    assert loaded.issues == []
