-- One row per portfolio, review and quintile that holds a stock.
-- Rule 5.3: five groups by rank hold 5/15 down to 1/15, rescaled where some are empty.

with selected as (
    select * from {{ ref('int_strataquant_selection') }}
    where is_selected
),

parameters as (
    select * from {{ ref('int_review_parameters') }}
),

grouped as (
    select
        portfolio_id,
        strategy_id,
        effective_date,
        ceil(5e0 * sector_rank / nullif(kept_count, 0))::int as quintile,
        min(sector_rank) as first_rank,
        max(sector_rank) as last_rank,
        count(*)::int as stock_count
    from selected
    group by all
)

select
    grouped.*,
    parameters.value::double / nullif(sum(parameters.value::double) over (
        partition by grouped.portfolio_id, grouped.effective_date
    ), 0) as quintile_weight
from grouped
inner join parameters
    on grouped.strategy_id = parameters.strategy_id
    and grouped.effective_date = parameters.effective_date
    and concat('weight.quintile_', grouped.quintile) = parameters.parameter
