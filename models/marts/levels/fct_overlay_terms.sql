-- One row per overlay and published date after its first.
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
    underlying.level as underlying_level,
    previous_underlying.level as previous_underlying_level,
    terms.volatility,
    terms.exposure,
    terms.calendar_days,
    terms.rate_id,
    terms.rate_pct,
    terms.decrement,
    terms.decrement_points
from {{ ref('int_overlay_levels') }} as terms
inner join levels as today
    on terms.index_id = today.index_id and terms.trade_date = today.trade_date
inner join levels as previous
    on terms.index_id = previous.index_id and terms.previous_date = previous.trade_date
left join levels as underlying
    on terms.underlying_id = underlying.index_id and terms.trade_date = underlying.trade_date
left join levels as previous_underlying
    on terms.underlying_id = previous_underlying.index_id
    and terms.previous_date = previous_underlying.trade_date
