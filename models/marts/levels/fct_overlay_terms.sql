-- One row per overlay or blend, published date after its first and series under it.
-- Its level, and every term of the formula that gives it.

{{ config(materialized='view', tags=['rules', 'selection']) }}

with levels as (
    select * from {{ ref('fct_index_levels') }}
)

select
    terms.index_id,
    terms.trade_date,
    today.level,
    terms.previous_date,
    previous.level as previous_level,
    terms.underlying_id,
    terms.underlying_level,
    terms.previous_underlying_level,
    terms.volatility,
    terms.exposure,
    terms.calendar_days,
    terms.rate_id,
    terms.rate_pct,
    terms.decrement,
    terms.decrement_points,
    terms.rate_spread,
    terms.borrow_rate_id,
    terms.borrow_rate_pct,
    terms.trading_cost,
    terms.turnover,
    terms.exposure * previous.level / nullif(terms.previous_underlying_level, 0) as units
from {{ ref('int_overlay_levels') }} as terms
inner join levels as today
    on terms.index_id = today.index_id and terms.trade_date = today.trade_date
inner join levels as previous
    on terms.index_id = previous.index_id and terms.previous_date = previous.trade_date
