"""Definitions on real data: a published index from its rules, and the examples."""

import csv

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


def test_the_examples_hold_what_they_say_on_the_real_market(real_data, tmp_path):
    # The real market has no ESG scores.
    files = [file for file in (ROOT / "examples").glob("*.yml") if file.stem != "esg"]
    warehouse = tmp_path / "out.duckdb"
    build(real_data / "market", warehouse, "--family=rules", *(f"--definitions={f}" for f in files))
    series = query(warehouse, "select status from marts.dim_indices where family = 'rules'")
    assert series == [("calculated",)] * 31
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
