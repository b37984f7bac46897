-- An index has one finite level on each full trading day from its start to the last close, unless a
-- level of zero ends it. overlays_can_be_calculated judges the dates of overlays and blends.

{{ config(tags='whole_series') }}

with levels as (
    select * from {{ ref('fct_index_levels') }}
),

full_days as (
    select * from {{ ref('int_trading_days') }}
    where not is_early_close
),

ends as (
    select
        index_id,
        min(trade_date) as first_date,
        max(trade_date) as last_date,
        min(level) = 0 as is_spent
    from levels
    group by index_id
),

spans as (
    select
        ends.index_id,
        ends.first_date,
        if(ends.is_spent, ends.last_date, horizon.last_date) as last_date
    from ends
    cross join {{ ref('int_horizon') }} as horizon
    left join {{ ref('int_indices') }} as indices on ends.index_id = indices.index_id
    where indices.underlying_id is null and not coalesce(indices.is_blend, false)
)

select
    spans.index_id || ' has no level on ' || full_days.trade_date::string
    || '. This is a fault in Indexhouse: please report it.' as message
from spans
inner join full_days on full_days.trade_date between spans.first_date and spans.last_date
left join levels on spans.index_id = levels.index_id and full_days.trade_date = levels.trade_date
where levels.index_id is null
union all
select
    index_id || ' has no single, finite level on ' || trade_date::string
    || '. Check the prices, rates and actions of that day for extreme values.' as message
from levels
group by index_id, trade_date
having count(*) > 1 or not coalesce(max(level) between 0 and 1e300, false)
