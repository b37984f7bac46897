-- One row per portfolio, review and quintile that holds a stock.
-- Rulebook section 5.3. A stock's quintile is ceil(5 x rank / stocks kept), so 41 stocks split 8,
-- 8, 8, 8, 9 and 37 split 7, 7, 8, 7, 8. The quintiles hold 5/15 down to 1/15 of the portfolio.
-- With fewer than five stocks, the weights of the quintiles that have a stock are rescaled to sum
-- to 1.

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
