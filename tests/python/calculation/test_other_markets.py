"""Other calendars and currencies, on cases small enough to work out, and on Korea's market."""

import csv
import shutil
from itertools import pairwise
from math import sqrt
from statistics import stdev

import pytest
from pytest import approx

from support import ROOT, build, query, run, write_inputs

EXAMPLE = ROOT / "examples/three_countries"
LEVELS = "select level from marts.fct_index_levels where index_id = ? order by trade_date"


def printed(*arguments):
    result = run(*arguments)
    assert result.returncode == 0, result.stdout + result.stderr
    return " ".join(result.stdout.split())


@pytest.fixture(scope="module")
def world(tmp_path_factory):
    warehouse = tmp_path_factory.mktemp("world") / "world.duckdb"
    assert "No data issues" in build(EXAMPLE, warehouse).stdout
    return warehouse


@pytest.mark.slow
def test_the_example_weighs_market_caps_in_euros(world):
    weights = query(
        world,
        "select security_id, uncapped_weight from marts.fct_capped_weights "
        "where effective_date = '2024-03-18'",
    )
    pence, yen = 0.92 / 79, 0.92 / 150
    caps = {"ELBE": 84 * 9, "RHINE": 47 * 12, "SEVERN": 2310 * 8 * pence}
    caps |= {"THAMES": 415 * 60 * pence, "KAMO": 5200 * 9 * yen, "TONE": 1840 * 15 * yen}
    assert dict(weights) == approx({name: cap / sum(caps.values()) for name, cap in caps.items()})


@pytest.mark.slow
def test_the_delivery_files_rebuild_a_level_from_local_closes(world, tmp_path):
    printed("export", "--date", "2024-04-01", "--out", tmp_path, "--warehouse", world)
    holdings, values = (
        list(csv.DictReader((tmp_path / f"{name}.csv").read_text("utf-8-sig").splitlines()))
        for name in ("closing_holdings", "portfolio_values")
    )
    worth = sum(
        float(r["shares"]) * float(r["local_close"]) * float(r["fx_rate"]) for r in holdings
    )
    assert {row["currency"] for row in holdings} == {"EUR", "GBX", "JPY"}
    assert [worth / float(row["divisor"]) for row in values] == approx(
        [float(row["level"]) for row in values]
    )


@pytest.mark.slow
def test_a_holiday_leaves_only_the_currencys_part_and_the_parts_add_up(world):
    [(price, currency)] = query(
        world,
        """select price_contribution, currency_contribution from marts.fct_attribution
        where index_id = 'WORLD_PR' and security_id = 'THAMES' and trade_date = '2024-04-01'""",
    )
    assert price == approx(0, abs=1e-15)
    assert abs(currency) > 1e-5
    [(gap,)] = query(
        world,
        """select max(abs(total - daily_return)) from marts.fct_index_levels join (
            select index_id, trade_date, sum(contribution) as total
            from marts.fct_attribution group by all
        ) using (index_id, trade_date)""",
    )
    assert gap < 1e-12


@pytest.mark.slow
def test_the_commands_speak_in_local_currency(world, tmp_path):
    why = printed("explain", "WORLD_PR", "THAMES", "--date", "2024-03-18", "--warehouse", world)
    assert "That price is 415 GBX at 0.0116456 EUR each" in why
    [(close, weight)] = query(
        world,
        "select local_close, weight from marts.fct_holdings "
        "where security_id = 'THAMES' order by trade_date desc limit 1",
    )
    (tmp_path / "quotes.csv").write_text(f"ticker,price\nTHAMES,{close * 1.1}\n")
    level = query(world, LEVELS, ["WORLD_PR"])[-1][0] * (1 + weight / 10)
    quoted = printed("intraday", "--quotes", tmp_path / "quotes.csv", "--warehouse", world)
    assert f"WORLD_PR {level:.4f}" in quoted
    printed("report", "--out", tmp_path / "site", "--warehouse", world)
    assert f"{close:g} GBX" in (tmp_path / "site/factsheets/WORLD_PR.html").read_text()


@pytest.mark.slow
def test_a_year_of_weekdays_annualises_volatility(world):
    levels = [level for (level,) in query(world, LEVELS, ["WORLD_PR"])]
    daily = stdev(today / before - 1 for before, today in pairwise(levels))
    sql = "select volatility from marts.fct_performance where index_id = ? and period = 'All'"
    # The 365 days to Friday 5 April 2024 begin on a Friday.
    assert query(world, sql, ["WORLD_PR"]) == [(approx(daily * sqrt(261)),)]


@pytest.mark.slow
def test_a_holding_without_a_rate_stops_the_build(tmp_path):
    folder = write_inputs(
        tmp_path,
        prices="security_id,trade_date,close,currency\nA,2024-01-02,5,CAD\nA,2024-01-03,6,CAD",
        baskets="basket_id,effective_date,security_id,weight\nB,2024-01-02,A,1",
        fx_rates="currency,rate_date,per_usd\nCAD,2024-01-03,1.3",
    )
    result = run("build", "--data", folder, "--warehouse", tmp_path / "out.duckdb")
    assert result.returncode == 2
    assert "cannot convert CAD into USD on 2024-01-02, when an index holds A" in result.stderr


@pytest.mark.slow
def test_reports_are_converted_and_doubts_about_currencies_are_listed(tmp_path):
    folder = write_inputs(
        tmp_path,
        prices="""security_id,trade_date,close,currency
            A,2024-01-02,400,GBX
            A,2024-01-03,4,GBX
            B,2024-01-02,400,GBX
            B,2024-01-03,4,GBP""",
        fx_rates="currency,rate_date,per_usd\nGBP,2024-01-02,0.8\nJPY,2024-01-02,100",
        shares="security_id,as_of_date,shares_outstanding\nA,2023-06-30,100\nB,2023-06-30,100",
        fundamentals="""company_id,period_end,period_type,equity,currency
            A,2023-06-30,A,25000,JPY
            B,2023-06-30,A,100,""",
    )
    (folder / "indices").mkdir()
    (folder / "indices/book.yml").write_text("id: BOOK\nstart: 2024-01-02\nweight: book_yield")
    warehouse = tmp_path / "out.duckdb"
    build(folder, warehouse)
    # Each is worth 500 dollars, with books of 250 and 100.
    weights = query(warehouse, "select weight from marts.fct_target_weights order by security_id")
    assert weights == [(approx(5 / 7),), (approx(2 / 7),)]
    assert query(
        warehouse, "select security_id, issue from marts.fct_data_issues order by all"
    ) == [
        ("A", "probable_mix_of_pounds_and_pence"),
        ("GBP", "rate_carried"),
        ("GBX", "rate_carried"),
    ]


@pytest.mark.slow
def test_a_dividend_in_its_own_currency_counts_at_face_value_and_slips_are_listed(tmp_path):
    folder = write_inputs(
        tmp_path,
        prices="""security_id,trade_date,close,currency
            A,2024-01-02,100,USD
            A,2024-01-03,100,USD
            J,2024-01-02,3000,JPY
            J,2024-01-03,16,""",
        fx_rates="date,GBP,JPY\n2024-01-02,0.8,150\n2024-01-03,0.75,15",
        corporate_actions="security_id,ex_date,type,amount,currency\nA,2024-01-03,dividend,4,GBP",
        baskets="basket_id,effective_date,security_id,weight\nB,2024-01-02,A,1",
        withholding_rates="domicile,rate\nKR,22%",
    )
    (folder / "market.yml").write_text("currency: GBP")
    warehouse = tmp_path / "out.duckdb"
    build(folder, warehouse)
    assert query(warehouse, LEVELS, ["B_TR"])[-1] == (approx(1000 * (75 + 4) / 80),)
    assert query(warehouse, "select issue, security_id from marts.fct_data_issues order by 1") == [
        ("country_without_tax_rate", None),
        ("currency_assumed", "J"),
        ("rate_jump", "JPY"),
    ]


@pytest.mark.parametrize("calendar", ["prices", "XKRX"])
def test_the_kospi_has_its_own_days_and_currency(real_data, tmp_path, calendar):
    folder = shutil.copytree(
        real_data / "cases/kospi", tmp_path / "in", copy_function=shutil.copyfile
    )
    (folder / "market.yml").write_text(f"calendar: {calendar}\ncurrency: KRW\n")
    warehouse = tmp_path / "out.duckdb"
    build(folder, warehouse)
    assert len(query(warehouse, LEVELS, ["KOSPI_PR"])) == 25
    [(compared, gap)] = query(
        warehouse, "select count(level), max(abs(difference_bp)) from marts.fct_reconciliation"
    )
    assert (compared, gap <= 0.7) == (25, True)
    sql = "select distinct family, currency from marts.dim_indices where status = 'calculated'"
    assert query(warehouse, sql) == [("baskets", "KRW")]


def test_a_review_on_a_foreign_trading_day_needs_its_calendar(real_data, tmp_path):
    case = real_data / "cases/faults/review_on_foreign_trading_day"
    head = " ".join(build(case, tmp_path / "nyse.duckdb").stdout.split())
    assert head.startswith("- 2025-01-20: the calendar is closed on this day, but prices has 2 ")
    assert "set `calendar` in market.yml" in head
    folder = write_inputs(tmp_path / "in", **{f.stem: f.read_text() for f in case.glob("*.csv")})
    (folder / "market.yml").write_text("calendar: prices")
    build(folder, tmp_path / "own.duckdb")
    assert query(tmp_path / "own.duckdb", LEVELS, ["X_PR"])[-1] == (approx(1100),)
