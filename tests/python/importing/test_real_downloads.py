"""Real files of the SEC, Sharadar and three fund houses, against known cases and another vendor."""

import csv
import shutil

import duckdb
import pytest

from support import build, query, quoted, run, write_inputs
from support.imports import imported, rows_of

LEAST_AGREEMENT = {
    **dict.fromkeys(["sales", "net_income", "total_assets"], 0.93),
    **dict.fromkeys(["operating_cash_flow", "equity", "total_liabilities"], 0.85),
}


@pytest.fixture(scope="module")
def sources(real_data):
    return real_data / "cases" / "sources"


def with_prices(real_data, folder, ids=None):
    """A folder with the real market's prices and actions, of some stocks or of all."""
    folder.mkdir(exist_ok=True)
    for name in ("prices.parquet", "corporate_actions.csv"):
        rows = duckdb.sql(f"from {quoted(real_data / 'market' / name)}")
        rows = rows.filter(f"security_id in {ids}") if ids else rows
        rows.write_parquet(str(folder / f"{name.partition('.')[0]}.parquet"))
    return folder


@pytest.fixture(scope="module")
def filers(real_data, sources, tmp_path_factory):
    """The SEC's files imported beside the prices of their companies."""
    whole = with_prices(real_data, tmp_path_factory.mktemp("whole"))
    imported("edgar", sources / "edgar", "--out", whole)
    ids = [each for (each,) in rows_of(whole, "securities", "security_id")]
    folder = with_prices(real_data, tmp_path_factory.mktemp("filers"), ids)
    for table in ("fundamentals", "shares", "securities"):
        shutil.copytree(whole / table, folder / table)
    return folder


def test_the_worked_cases_hold(sources, tmp_path):
    with (sources / "edgar" / "expected.csv").open() as file:
        cases = list(csv.DictReader(file))
    names = {case["file"].partition("/")[2] for case in cases}
    (tmp_path / "ciks.csv").write_text("".join(f"X{name},{name}\n" for name in names))
    imported(
        "edgar", sources / "edgar", "--out", tmp_path / "out", "--tickers", tmp_path / "ciks.csv"
    )
    found = []
    for case in cases:
        own = f"'X{case['file'].partition('/')[2]}'"
        if case["table"] == "shares":
            row = f"security_id = {own} and as_of_date = '{case['date']}'"
        else:
            row = f"company_id = {own} and period_end = '{case['date']}'"
            row += f" and period_type = '{case['period_type']}'"
        known = f"{row} and available_date <= '{case['available_date']}'"
        latest = f"arg_max_null({case['column']}, available_date)"
        found += rows_of(tmp_path / "out", case["table"], latest, known)
    assert len(cases) == 21
    assert found == [(float(case["value"]) if case["value"] else None,) for case in cases]


@pytest.mark.parametrize("column", LEAST_AGREEMENT)
def test_first_filed_figures_agree_with_another_vendor(filers, real_data, column):
    [(pairs, agreeing)] = duckdb.sql(
        f"""with ours as (
            from {quoted(filers / "fundamentals/edgar.parquet")}
            qualify available_date = min(available_date)
                over (partition by company_id, period_end, period_type)
        )
        select count(*), avg(coalesce(abs(ours.{column} / theirs.{column} - 1) <= 0.01, false)::int)
        from ours inner join {quoted(real_data / "market/fundamentals.parquet")} as theirs
            using (company_id, period_type)
        where abs(ours.period_end - theirs.period_end::date) <= 10 and year(ours.period_end) >= 2011
            and theirs.{column} <> 0"""
    ).fetchall()
    assert pairs > 400
    assert agreeing >= LEAST_AGREEMENT[column]


def test_share_counts_agree_with_another_vendor(filers, real_data):
    """The vendor dates a filing's count at the period's end, so a split may lie between the two."""
    [(pairs, agreeing)] = duckdb.sql(
        f"""with paired as (
            select ours.shares_outstanding / theirs.shares_outstanding as ratio, (
                select coalesce(product(ratio), 1)
                from {quoted(filers / "corporate_actions.parquet")} as splits
                where splits.security_id = ours.security_id and action_type = 'split'
                    and ex_date > theirs.as_of_date and ex_date <= ours.as_of_date
            ) as split
            from {quoted(filers / "shares/edgar.parquet")} as ours
            inner join {quoted(real_data / "market/shares.parquet")} as theirs using (security_id)
            where ours.as_of_date - theirs.as_of_date between 0 and 75
                and year(ours.as_of_date) >= 2011
        )
        select count(*), avg((abs(ratio / split - 1) <= 0.01)::int) from paired"""
    ).fetchall()
    assert pairs > 400
    assert agreeing >= 0.93


def test_the_imported_tables_build_two_families(filers, tmp_path):
    folder = shutil.copytree(filers, tmp_path / "inputs")
    write_inputs(
        folder,
        strategy_overrides="""
            strategy_id,parameter,value
            strataquant,min_candidates,1
            quality_momentum,min_candidates,10
            quality_momentum,momentum_count,12
            quality_momentum,selected_count,8
            quality_momentum,stock_cap,0.25""",
    )
    build(folder, tmp_path / "w.duckdb", "--family=strataquant", "--family=quality_momentum")
    ends = query(
        tmp_path / "w.duckdb",
        "select family, max(end_date)::text, min(start_date) < '2013-01-01' from marts.dim_indices "
        "where status = 'calculated' group by all order by all",
    )
    assert ends == [("quality_momentum", "2020-12-11", True), ("strataquant", "2020-12-11", True)]


def test_sharadars_samples_import(sources, tmp_path):
    imported("sharadar", sources / "sharadar", "--out", tmp_path)
    sample = quoted(sources / "sharadar" / "SHARADAR-SEP.csv")
    closes = duckdb.sql(f"select ticker, date, closeunadj, volume from {sample} order by all")
    paid = duckdb.sql(
        f"select ticker, date, dividends from {sample} where dividends > 0 order by all"
    )
    assert rows_of(tmp_path, "prices") == closes.fetchall()
    assert rows_of(tmp_path, "corporate_actions", "security_id, ex_date, amount") == paid.fetchall()
    assert rows_of(tmp_path, "fundamentals", "count(*), count(available_date)") == [(240, 0)]


@pytest.mark.parametrize(
    ("name", "day", "stocks"),
    [
        ("IWB_holdings_2026-04-13_excel.csv", "2026-04-13", 1003),
        ("IWB_holdings_2026-07-17.csv", "2026-07-17", 1023),
        ("IWD_holdings_2019-12-31.csv", "2019-12-31", 764),
        ("IWD_holdings_2023-10-31.csv", "2023-10-31", 846),
        ("QQQ_2023-01-13.csv", "2023-01-13", 101),
        ("SPY_2023-01-10.xlsx", "2023-01-10", 503),
    ],
)
def test_each_funds_file_imports(sources, tmp_path, name, day, stocks):
    path = sources / "holdings" / name
    imported("holdings", path, "--basket=FUND", "--date=2019-12-31", "--out", tmp_path)
    assert rows_of(tmp_path, "baskets", "effective_date::text, count(*)") == [(day, stocks)]
    assert rows_of(tmp_path, "securities", "count(sector)") == [(stocks,)]


def test_a_fund_builds_as_a_basket_without_its_unpriced_members(real_data, sources, tmp_path):
    folder = with_prices(real_data, tmp_path / "inputs")
    shutil.copy(real_data / "market" / "securities.csv", folder)
    fund = sources / "holdings" / "IWD_holdings_2019-12-31.csv"
    arguments = ("holdings", fund, "--basket=IWD", "--date=2019-12-31", "--out", folder)
    assert "Members without prices; --skip-unpriced leaves them out" in imported(*arguments)
    assert "Ignored: Members without prices" in imported(*arguments, "--skip-unpriced")
    assert run("build", "--data", folder, "--warehouse", tmp_path / "w.duckdb").returncode == 0
    # The fund's own market values give the weights that the index must start with.
    with fund.open(encoding="utf-8-sig") as file:
        values = {row["Ticker"]: row["Market Value"] for row in csv.DictReader(file)}
    weights = dict(
        query(
            tmp_path / "w.duckdb",
            "select security_id, weight from marts.fct_index_weights "
            "where index_id = 'IWD_PR' and trade_date = '2019-12-31'",
        )
    )
    xom, jpm = (float(values[ticker].replace(",", "")) for ticker in ("XOM", "JPM"))
    assert len(weights) > 400
    assert weights["XOM"] / weights["JPM"] == pytest.approx(xom / jpm, rel=1e-6)
