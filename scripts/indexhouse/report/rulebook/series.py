"""Reads what a series adds to its strategy's rules: its base, legs, policy, tax and currency."""

from indexhouse.formats import figure
from indexhouse.marts import Marts, Row
from indexhouse.project import seed_rows
from indexhouse.report.rulebook.values import Value
from indexhouse.warehouse import relations

EXCHANGE_RATES = """
    select index_id, arg_max(fx_rate, trade_date) as last_rate,
        coalesce(
            arg_max(fx_rate, trade_date) filter (not is_rebased and trade_date <= base_date),
            arg_min(fx_rate, trade_date)
        ) as base_rate
    from marts.fct_index_levels join marts.dim_indices using (index_id)
    where currency <> $currency group by index_id
"""
# A basket's exposures are its owner's at each review, and so no rule.
LEGS = """
    select index_id, max(components.exposure) as long, -min(components.exposure) as short,
        any_value(cash_instrument) as instrument, any_value(cash_exposure) as cash,
        any_value(rate_id) as rate
    from marts.fct_index_components as components join marts.dim_indices using (index_id)
    join marts.fct_index_terms using (index_id, portfolio_id)
    where trade_date = end_date and family <> 'baskets' group by index_id having count(*) > 1
"""


def rows_outside_marts(marts: Marts, relation: str) -> list[Row]:
    """No rows if the warehouse is older than the relation, or was built without it."""
    is_there = tuple(relation.split(".")) in relations(marts.connection)
    return marts.rows(f"from {relation}") if is_there else []


def read_series(marts: Marts, indices: list[Row]) -> dict[str, dict[str, Value]]:
    """By index."""
    currency = marts.currency()
    policies = {row["policy"]: row for row in seed_rows("reference/policies.csv")}
    rates = {row["index_id"]: row for row in marts.rows(EXCHANGE_RATES, currency=currency)}
    legs = {row.pop("index_id"): row for row in marts.rows(LEGS)}
    taxes = rows_outside_marts(marts, "staging.stg_withholding_rates")
    by_country = dict(sorted((f"tax.{row['domicile']}", row["rate"]) for row in taxes))
    otherwise = {
        row["strategy_id"]: row.get("withholding_rate")
        for row in rows_outside_marts(marts, "intermediate.int_portfolios")
        if row["side"] == "long"
    }
    series = {}
    for index in indices:
        like, *own = (index["policy"] or "").split(", ")
        treatments = policies.get(like, {}) | dict(each.split(": ") for each in own)
        rate = rates.get(index["index_id"], {}) if like else {}
        facts = {f"series.{name}": fact for name, fact in index.items()} | by_country
        facts |= {f"legs.{name}": fact for name, fact in legs.get(index["index_id"], {}).items()}
        facts |= {f"policy.{name}": treatment for name, treatment in treatments.items()}
        facts |= {f"series.{name}": figure(rate.get(name)) for name in ("base_rate", "last_rate")}
        facts |= {
            "policy.like": like,
            "series.has_own_policy": bool(own),
            "series.has_taxes": bool(taxes),
            "series.is_converted": index["currency"] != currency,
            "market.currency": currency,
            "base_value": index["base_value"],
            "withholding_rate": otherwise.get(index["strategy_id"]),
        }
        series[index["index_id"]] = {
            name: Value(f"{fact:.15g}" if isinstance(fact, float) else str(fact))
            for name, fact in facts.items()
            if fact is not None and fact is not False and fact != ""
        }
    return series
