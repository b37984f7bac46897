"""Definitions on real data: published indices from their rules, and the examples."""

import csv

import pytest

from support import ROOT, build, query


def test_sixteen_lines_give_the_published_low_volatility_index(real_data, tmp_path):
    case, warehouse = real_data / "cases/low_volatility", tmp_path / "out.duckdb"
    build(case, warehouse)
    with (case / "reference/weights.csv").open() as file:
        wanted = {(row["effective_date"], row["security_id"]) for row in csv.DictReader(file)}
    chosen = "select effective_date::text, security_id from marts.fct_target_weights"
    assert set(query(warehouse, chosen)) == wanted
    [(compared, gap)] = query(
        warehouse, "select count(level), max(abs(difference_bp)) from marts.fct_reconciliation"
    )
    assert compared == 380
    assert gap <= 0.25


@pytest.mark.parametrize(
    ("name", "closes", "median_bp", "worst_bp"),
    [
        ("nifty_equal_weight", 1853, 1.94, 2.81),
        ("nifty_high_beta", 242, 0.06, 0.33),
        ("risk_control", 437, 0.02, 0.06),
        ("kospi_daily", 31, 1.27, 2.18),
    ],
)
def test_a_published_index_from_its_rules(real_data, tmp_path, name, closes, median_bp, worst_bp):
    case, warehouse = real_data / "cases" / name, tmp_path / "out.duckdb"
    build(case, warehouse)
    [(compared, gap)] = query(
        warehouse,
        """select count(*), max(abs(ours.level / wanted.level - 1)) from read_csv(?) as wanted
        join marts.fct_index_levels as ours using (index_id, trade_date)""",
        [str(case / "reference/levels.csv")],
    )
    assert compared == closes and gap < 1e-9
    assert query(
        warehouse,
        """select count(*), round(median(abs(difference_bp)), 2), round(max(abs(difference_bp)), 2)
        from marts.fct_reconciliation where status = 'compared'""",
    ) == [(closes, median_bp, worst_bp)]


def test_the_examples_hold_what_they_say_on_the_real_market(real_data, tmp_path):
    # The real market has no ESG scores, and its list is the S&P 500.
    examples = {file.stem: file for file in (ROOT / "examples").glob("*.yml") if file.stem != "esg"}
    following = examples.pop("list_equal_weight").read_text().replace("RUSSELL1000", "SP500")
    (tmp_path / "list.yml").write_text(following)
    files = [*examples.values(), tmp_path / "list.yml"]
    warehouse = tmp_path / "out.duckdb"
    build(real_data / "market", warehouse, "--family=rules", *(f"--definitions={f}" for f in files))
    series = query(warehouse, "select status from marts.dim_indices where family = 'rules'")
    assert series == [("calculated",)] * 37
    assert query(
        warehouse,
        """select count(*) from marts.fct_holdings as held
        anti join staging.stg_universe_members as listed on held.security_id = listed.security_id
            and universe_id = 'SP500' and trade_date >= valid_from and trade_date < valid_to
        where portfolio_id = 'EQUAL1000'
            and trade_date > (
                select start_date from marts.dim_indices where index_id = 'EQUAL1000_PR'
            )
        """,
    ) == [(0,)]
    counts = query(
        warehouse,
        """select distinct strategy_id, selected_count from marts.fct_reviews
        where strategy_id in ('CALM50', 'EQUAL100', 'QUALITY50', 'TOP50') order by all""",
    )
    assert counts == [("CALM50", 50), ("EQUAL100", 100), ("QUALITY50", 50), ("TOP50", 50)]
    [(largest, large_total)] = query(
        warehouse,
        """select max(largest), max(large_total) from (
            select max(weight) as largest, sum(weight) filter (weight > 0.05) as large_total
            from marts.fct_target_weights where strategy_id = 'TECH2550' group by effective_date
        )""",
    )
    assert largest <= 0.25
    assert large_total <= 0.5
    assert query(
        warehouse,
        """select max(indices), count(*) > 10000 from (
            select count(*) as indices from marts.fct_target_weights
            where strategy_id in ('LARGE', 'SMALL') group by effective_date, security_id
        )""",
    ) == [(1, True)]
