"""The reported faults and the real price files under cases/, each built as it stands."""

import csv
import shutil

import pytest
from pytest import approx

from support import build, query, run, write_inputs
from support.loaded import Loaded

LAST_LEVELS = "select index_id, max_by(level, trade_date) from marts.fct_index_levels group by all"
PAID = {"B_PR": 980, "B_TR": 1000}
# From each case's EXPECTED.md.
LEVELS = {
    "appended_downloads": {"DIV_PR": 980, "DIV_TR": 1000, "SPL_PR": 1000},
    "appended_rows": PAID,
    "columns_that_change_the_meaning": {"PAIR_PR": 1050, "LONDON_PR": 800},
    "dividend_file_read_as_prices": PAID,
    "dividend_repeated_across_closure": {"B_TR": 1000},
    "epoch_dates": {"B_PR": 1100},
    "history_before_1995": {"B_PR": 1100},
    "id_column_called_name": {"B_PR": 1100},
    "id_from_download_name": {"B_PR": 1100},
    "raw_close_beside_adj_close": {"HALF_PR": 1100, "REV_PR": 1000, "FILED_PR": 1000},
    "split_column_beside_adjusted_close": {"ZL_PR": 1000, "OBB_PR": 1000},
    "stock_dividend_word": {"B_PR": 1000},
    "volume_with_suffix": {"B_PR": 1100},
    "yahoo_action_files": PAID,
    "yahoo_spin_off": {"B_PR": 1000},
}
REFUSALS = {
    "fund_holdings_as_basket": [
        "basket_id",
        "2021-03-01",
        "- Weight",
        "leaves out the fund's cash",
    ],
    "weekly_bars": ["is not daily"],
}


@pytest.mark.parametrize("case", LEVELS)
def test_a_fault_gives_its_levels(real_data, tmp_path, case):
    build(real_data / "cases/faults" / case, tmp_path / "out.duckdb")
    levels = dict(query(tmp_path / "out.duckdb", LAST_LEVELS))
    assert {name: levels[name] for name in LEVELS[case]} == approx(LEVELS[case])


@pytest.mark.parametrize("case", REFUSALS)
def test_a_fault_is_refused(real_data, tmp_path, case):
    result = run("build", "--data", real_data / "cases/faults" / case, cwd=tmp_path)
    assert result.returncode == 2
    assert [words for words in REFUSALS[case] if words not in result.stderr] == []


def test_a_small_split_in_adjusted_closes_heads_the_summary(real_data, tmp_path):
    folder = real_data / "cases/faults/small_split_in_adjusted_closes"
    first_line = build(folder, tmp_path / "a.duckdb").stdout.splitlines()[0]
    assert first_line.startswith("- QUIL, 2021-03-03: ") and "(split_in_adjusted" in first_line
    assert "--closes split-adjusted" in first_line
    told = build(folder, tmp_path / "b.duckdb", "--closes", "split-adjusted", "--strict")
    assert told.stdout.startswith("No data issues.")
    assert dict(query(tmp_path / "b.duckdb", LAST_LEVELS))["B_PR"] == approx(1000)


# Each file's column of adjusted closes, and why total return cannot follow it, if it cannot.
FILES = {
    "vendor_files/alpha_vantage/CTVA.csv": ("adjusted_close", None),
    "vendor_files/quandl_wiki/HLT.csv": ("AdjClose", "differs_from_adjusted_close"),
    "vendor_files/yfinance/DNUT.csv": ("Close", None),
    "vendor_files/yfinance/NVDA.csv": ("Close", None),
    "sources/eodhd/AAPL.US.csv": ("Adjusted_close", None),
    "sources/simfin/us-shareprices-daily_AAPL.csv": ("Adj. Close", "adjusted_close_is_rounded"),
    "sources/stooq/aapl_us_d.csv": ("Close", None),
    "sources/tiingo/GOOGL.csv": ("adjClose", None),
}


@pytest.mark.parametrize("name", FILES)
def test_total_return_follows_the_adjusted_close(real_data, tmp_path, name):
    column, excuse = FILES[name]
    (tmp_path / "prices").mkdir()
    shutil.copy(real_data / "cases" / name, tmp_path / "prices")
    with (real_data / "cases" / name).open() as file:
        rows = [{key.strip(): cell for key, cell in row.items()} for row in csv.DictReader(file)]
    days = [row.get("Date") or next(iter(row.values())) for row in rows]
    adjusted = {day: float(row[column]) for day, row in zip(days, rows, strict=True)}
    ticker = "AAPL" if "aapl" in name.lower() else name.split("/")[-1].removesuffix(".csv")
    write_inputs(tmp_path, baskets=f"basket_id,date,ticker,weight\nB,{min(days)},{ticker},1")
    build(tmp_path, tmp_path / "out.duckdb")

    level = dict(query(tmp_path / "out.duckdb", LAST_LEVELS))["B_TR"]
    gap_bp = 1e4 * (level / 1000 * adjusted[min(days)] / adjusted[max(days)] - 1)
    issues = {
        issue
        for (issue,) in query(tmp_path / "out.duckdb", "select issue from marts.fct_data_issues")
    }
    assert excuse in issues if excuse else abs(gap_bp) < 3
    assert ("closes_include_dividends" in issues) == ("stooq" in name)


def test_yfinance_closes_are_restated_as_traded(real_data, tmp_path):
    shutil.copytree(real_data / "cases" / "vendor_files" / "yfinance", tmp_path / "prices")
    loaded = Loaded(tmp_path, {"prices/README.md": ""})
    closes = dict(loaded.rows("prices", "security_id || ' ' || trade_date, round(close, 2)"))
    assert closes["NVDA 2021-07-19"] == 751.19
    assert loaded.rows("corporate_actions", "amount, ratio") == [(0.16, None), (None, 4)]
