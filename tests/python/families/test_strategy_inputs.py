"""What a build does with a family's missing inputs, a bad override and a forbidden decision."""

import shutil

import pytest

from support import build, query, run
from support.tiny_basket import write_tiny_basket


def refusal(tmp_path, **tables):
    inputs = write_tiny_basket(tmp_path / "inputs", **tables)
    result = run("build", "--data", inputs, "--warehouse", tmp_path / "indexhouse.duckdb")
    assert result.returncode == 2, result.stderr
    return " ".join(result.stderr.split())


def test_every_bad_override_is_named_with_its_row(tmp_path):
    message = refusal(
        tmp_path,
        strategy_overrides="""
            strategy_id,parameter,valid_from,based_on,value
            orphan,min_candidates,,,10
            dqm,min_candidates,,,0
            dqm,base_value,2020-01-01,,50
        """,
    )
    assert "row 2: strategy_id orphan is new, so based_on must name a family" in message
    assert 'row 3: value "0" is not valid for min_candidates' in message
    assert "row 4: base_value applies to the whole history" in message


def test_market_neutral_allows_no_decision(tmp_path):
    message = refusal(
        tmp_path,
        committee_decisions="""
            strategy_id,effective_date,security_id,decision,reason
            market_neutral,2020-01-08,A,remove,Disliked
        """,
    )
    assert "row 2: the rulebook of market_neutral does not allow committee decisions" in message


@pytest.mark.real_data
def test_a_family_without_its_inputs_is_skipped_and_the_rest_are_built(real_data, tmp_path):
    without_rates = shutil.ignore_patterns("rates.csv")
    inputs = shutil.copytree(real_data / "market", tmp_path / "inputs", ignore=without_rates)
    warehouse = tmp_path / "indexhouse.duckdb"
    result = build(inputs, warehouse, "--through", "2012-03-30")
    assert "rulebook hedged_dividend (2 series): The input table rates is absent" in result.stdout
    statuses = query(warehouse, "select distinct family, status from marts.dim_indices")
    assert set(statuses) >= {
        ("hedged_dividend", "skipped"),
        *((family, "calculated") for family in ("strataquant", "quality_momentum", "dqm")),
    }
