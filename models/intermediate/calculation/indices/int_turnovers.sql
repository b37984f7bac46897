-- One row per series under an overlay with a trading cost, and review after its first.
-- The turnover is that of fct_reviews.

{{ config(tags=['rules', 'selection', 'costs']) }}

select
    indices.index_id,
    periods.effective_date,
    avg(trades.turnover) as turnover
from {{ ref('int_indices') }} as indices
inner join {{ ref('int_periods') }} as periods on indices.strategy_id = periods.strategy_id
inner join {{ ref('int_review_trades') }} as trades on periods.period_id = trades.period_id
where indices.index_id in (
        select rules.underlying from {{ ref('int_definitions') }} as rules
        where rules.trading_cost > 0
    )
group by indices.index_id, periods.effective_date
