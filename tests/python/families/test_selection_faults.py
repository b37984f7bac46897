"""One invented market with the cases on which a selection can go wrong in silence."""

import shutil
from datetime import date, timedelta

import pytest
from pytest import approx

from support import ROOT, build, query, run, write_inputs
from support.loaded import refusal

pytestmark = pytest.mark.slow

PEERS = [f"S{number}" for number in range(8)]
COMPANIES = {name: name for name in [*PEERS, "SPIN", "TWO"]} | {"TWO_B": "TWO"}
CALENDAR = (ROOT / "seeds/reference/market_holidays.csv").read_text().splitlines()
CLOSED = {line[:10] for line in CALENDAR if "early_close" not in line}
DATES = (date(2018, 1, 2) + timedelta(n) for n in range(760))
DAYS = [day for day in DATES if day.weekday() < 5 and str(day) not in CLOSED]
# These earn more interest than they pay.
LENDERS = {"S3": -1, "TWO": -1}
# Market Neutral's ranking on four Thursdays, best first.
SCORED = {
    "2019-10-03": "S0 S2 S1 S3 S4 S5 S6 S7",
    "2019-10-10": "S0 S1 S2 S3 S4 S5 S6 S7",
    "2019-10-17": "S3 S4 S0 S1 S2 S5 S6 S7",
    "2019-10-24": "S3 S0 S4 S1 S2 S5 S6 S7",
}


def close(name, age, day):
    spun_off = name == "SPIN" and day >= date(2019, 6, 11)
    return (100 + age % 2 / 100) / (2 if spun_off else 1)


def table(header, rows):
    return "\n".join([header, *rows])


def write_market(folder):
    reports = "company_id,period_end,period_type,sales,net_income,net_income_common,equity,"
    write_inputs(
        folder,
        prices=table(
            "security_id,trade_date,close,volume",
            (
                f"{name},{day},{close(name, age, day)},1000000"
                for name in COMPANIES
                for age, day in enumerate(DAYS)
            ),
        ),
        securities=table(
            "security_id,company_id,exchange,domicile,sector",
            (f"{name},{company},NYSE,US,Energy" for name, company in COMPANIES.items()),
        ),
        shares=table(
            "security_id,as_of_date,shares_outstanding",
            (f"{name},{2015 if name == 'S5' else 2018}-06-30,1e8" for name in COMPANIES),
        )
        + "".join(f"\n{name},2015-03-31,1e8" for name in COMPANIES),
        universe_members=table(
            "universe_id,security_id", (f"SNR1000,{name}" for name in COMPANIES if name != "TWO_B")
        ),
        corporate_actions="""
            security_id,ex_date,action_type,amount
            SPIN,2019-06-11,spin_off,50
            S7,2019-08-16,dividend,12
            S0,2019-10-10,halt,
            S0,2019-10-11,resume,
            S1,2019-10-10,halt,
            S1,2019-10-11,resume,
            S0,2019-10-18,halt,
            S0,2019-10-21,resume,
            S0,2019-10-24,halt,
            S0,2019-10-25,resume,
            S3,2019-10-18,halt,
            S3,2019-10-21,resume,
            S3,2019-10-24,halt,
            S3,2019-10-25,resume,
            """,
        classifications="""
            scheme,security_id,valid_from,value
            StrataQuant,S6,2019-12-01,None
            """,
        model_scores=table(
            "strategy_id,as_of_date,security_id,score",
            (
                f"market_neutral,{day},{name},{-place}"
                for day, names in SCORED.items()
                for place, name in enumerate(names.split())
            ),
        ),
        strategy_overrides="""
            strategy_id,parameter,value
            quality_momentum,min_candidates,5
            quality_momentum,stock_cap,1
            market_neutral,min_candidates,4
            market_neutral,names_per_side,2
            market_neutral,stock_cap,0.5
            market_neutral,beta_limit,100
            """,
    )
    # Two vendors sign a cost differently.
    for name, cost, companies in [
        ("plus", 1, PEERS[:4]),
        ("minus", -1, [*PEERS[4:], "SPIN", "TWO"]),
    ]:
        rows = (
            f"{each},{year}-12-31,A,1e9,1e8,1e8,1e9,2e10,2e8,{cost * LENDERS.get(each, 1)}"
            for each in companies
            for year in range(2015, 2019)
        )
        header = reports + "total_assets,ebit,interest_expense"
        write_inputs(folder / "fundamentals", **{name: table(header, rows)})
    return folder


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    return write_market(tmp_path_factory.mktemp("selection_inputs"))


@pytest.fixture(scope="module")
def warehouse(inputs, tmp_path_factory):
    warehouse = tmp_path_factory.mktemp("selection") / "out.duckdb"
    build(inputs, warehouse)
    return warehouse


def audit(warehouse, strategy, day, column):
    sql = f"""select security_id, {column} from marts.fct_selection_audit
        where strategy_id = ? and effective_date = ?"""
    return dict(query(warehouse, sql, [strategy, day]))


def flagged(warehouse, strategy, day, flag):
    flags = audit(warehouse, strategy, day, "coalesce(fallbacks, '')")
    return {name for name, text in flags.items() if flag in text}


def test_annual_reports_serve_in_january(warehouse):
    for factor in ("book_yield", "cash_flow_yield", "return_on_assets", "sales_growth"):
        names = flagged(warehouse, "strataquant", "2020-01-06", f"{factor}_from_annual_report")
        assert len(names) == 10


def test_a_review_says_how_much_data_it_had(warehouse):
    sql = """select coverage from marts.fct_reviews
        where strategy_id = 'strataquant' and effective_date = '2020-01-06'"""
    # Sales over market cap has no annual fallback.
    assert query(warehouse, sql) == [(7 / 8,)]
    assert flagged(warehouse, "strataquant", "2020-01-06", "old_share_count") == {"S5"}


def test_weights_count_eligible_classes_at_the_weight_dates_close(warehouse):
    sql = """select security_id, weight from marts.fct_target_weights
        where portfolio_id = 'quality_momentum' and effective_date = '2019-06-21'"""
    wanted = dict.fromkeys([*PEERS, "TWO"], 1 / 9.5) | {"SPIN": 0.5 / 9.5}
    assert dict(query(warehouse, sql)) == approx(wanted, rel=1e-9)


def test_net_interest_income_is_no_cost(warehouse):
    names = flagged(warehouse, "quality_momentum", "2019-06-21", "no_interest_coverage")
    assert names == set(LENDERS)


def test_a_large_dividend_without_a_fall_leaves_the_price_index_alone(warehouse):
    [(before,), (after,)] = query(
        warehouse,
        """select level from marts.fct_index_levels
        where index_id = 'VQMOM' and trade_date in ('2019-08-14', '2019-08-16')""",
    )
    assert after == approx(before, rel=1e-9)
    sql = "select security_id from marts.fct_data_issues where issue = 'probable_false_dividend'"
    assert query(warehouse, sql) == [("S7",)]


def test_a_halt_on_the_reference_date_bars_only_newcomers(warehouse):
    verdicts = audit(warehouse, "market_neutral", "2019-10-11", "coalesce(portfolio_id, rule)")
    assert [verdicts[name] for name in PEERS] == [
        *("market_neutral_long", "halted", "market_neutral_long"),
        *("rank", "rank", "rank", "market_neutral_short", "market_neutral_short"),
    ]


def test_a_constituent_is_a_stock_that_is_held(warehouse):
    # Both were halted on the 18th, which kept S0 from being sold and S3 from being bought.
    verdicts = audit(warehouse, "market_neutral", "2019-10-25", "coalesce(portfolio_id, rule)")
    assert (verdicts["S0"], verdicts["S3"]) == ("market_neutral_long", "halted")


def test_a_classification_can_take_a_stock_out_of_every_sector(warehouse):
    assert audit(warehouse, "strataquant", "2019-10-03", "rule")["S6"] != "no_sector"
    assert audit(warehouse, "strataquant", "2020-01-06", "rule")["S6"] == "no_sector"


def test_an_unknown_sector_is_refused(inputs, tmp_path):
    folder = shutil.copytree(inputs, tmp_path / "inputs")
    write_inputs(folder, classifications="scheme,security_id,value\nstrataquant,S6,Real Estate")
    result = run("build", "--data", folder, "--family", "strataquant", cwd=tmp_path)
    assert result.returncode == 2
    assert "Real Estate is not a StrataQuant sector" in " ".join(result.stderr.split())


def test_classifications_without_their_value_are_refused(tmp_path):
    assert "value" in refusal(tmp_path, {"classifications.csv": "scheme,ticker\nstrataquant,AAA\n"})
