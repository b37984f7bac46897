"""Finds what a reader of each index should know about the data behind it."""

from indexhouse.index_issues import index_issues
from indexhouse.marts import Marts, Row

CAVEATS = """
    with flags as (
        select strategy_id, effective_date, portfolio_id, security_id,
            trim(unnest(string_split(fallbacks, ';'))) as flag
        from marts.fct_selection_audit where is_selected
    ),
    stand_ins as (
        select distinct strategy_id, effective_date from flags where flag = 'stand_in_model'
    ),
    reviews as (
        select strategy_id, count(*) as reviews,
            count(*) filter (universe_source = 'proxy') as proxy_reviews,
            count(stand_ins.effective_date) as stand_in_reviews,
            count(*) filter (is_short_of_target) as short_reviews,
            count(*) filter (coverage < 0.5) as thin_reviews,
            min(coverage) as lowest_coverage,
            arg_min(effective_date, (coverage, effective_date)) as thinnest_date,
            max(effective_date) filter (not is_pending) as effective_date
        -- A warehouse of format version 1 has no coverage.
        from (from marts.fct_reviews union all by name select null::double as coverage where false)
        left join stand_ins using (strategy_id, effective_date)
        group by strategy_id
    ),
    flagged as (
        select index_id, flag, count(*) as stocks from flags
        semi join reviews using (strategy_id, effective_date)
        join marts.fct_index_components using (portfolio_id)
        where flag not in ('stand_in_model', 'proxy_universe') group by all
    ),
    fallbacks as (
        select index_id, list((flag, stocks) order by stocks desc, flag) as fallbacks
        from flagged group by index_id
    ),
    overrides as (
        select strategy_id, list(parameters order by parameter, valid_from) as overrides
        from marts.dim_parameters as parameters where is_overridden and parameter <> 'benchmark'
        group by strategy_id
    ),
    carried as (
        select index_id, count(*) as carried_prices from marts.fct_holdings
        join marts.fct_index_components using (portfolio_id)
        join marts.dim_indices using (index_id)
        where trade_date = end_date and is_price_carried group by index_id
    ),
    restated as (
        select index_id, is_synthetic, count(distinct trade_date) as restated_levels
        from marts.fct_restatements group by all
    )
    from (select index_id, strategy_id, is_synthetic from marts.dim_indices)
    left join reviews using (strategy_id) left join overrides using (strategy_id)
    left join fallbacks using (index_id) left join carried using (index_id)
    left join restated using (index_id, is_synthetic)
"""
# These can change what an index holds or all its levels, and have no impact to rank them by.
SURPRISES = """
    select index_id, list((issue, message, found) order by issue) as surprises
    from (
        select index_id, issue, count(*) as found,
            first(coalesce(message, explanation) order by issue_date, message) as message
        -- An older warehouse has no messages.
        from (from {issues} union all by name select null::text as message where false)
        semi join (from seeds.issue_kinds where is_headline) using (issue)
        where impact_bp is null and not is_acknowledged and action_taken <> 'ignored'
            and (issue, action_taken) <> ('review_changed', 'fallback')
        group by all
    )
    group by index_id
"""


def read_caveats(marts: Marts) -> dict[str, Row]:
    caveats = {row["index_id"]: row | {"surprises": []} for row in marts.rows(CAVEATS)}
    for row in marts.rows_if("fct_issue_impacts", SURPRISES.format(issues=index_issues(marts))):
        caveats[row["index_id"]] |= row
    return caveats
