-- One row per change of a divisor, in order.
-- Before the open it absorbs what actions add or take away; after the close, what was owed; last,
-- a review. Each row starts from the divisor at which the one before it ended.

{{ config(materialized='view') }}

with levels as (
    select levels.* from {{ ref('int_portfolio_levels') }} as levels
    inner join {{ ref('int_horizon') }} as horizon on levels.day_number <= horizon.last_day
    where levels.market_value + levels.cash > 0
),

events as (
    select
        levels.portfolio_id,
        levels.return_type,
        levels.trade_date,
        events.moment,
        events.security_id,
        events.cause,
        events.owed > 0 as is_at_close,
        (events.absorbed - events.owed)
        * case
            when events.cause = 'dividend' then {{ dividend_share('return_types', 'taxes') }} else 1
        end as value_change,
        case
            when events.owed > 0 then levels.market_value + levels.cash + levels.owed
            else levels.value_before_open
        end as start_value,
        case when events.owed > 0 then levels.divisor else levels.previous_divisor end
            as start_divisor
    from {{ ref('int_holding_events') }} as events
    inner join levels
        on events.period_id = levels.period_id and events.day_number = levels.day_number
    inner join {{ ref('int_return_types') }} as return_types
        on levels.portfolio_id = return_types.portfolio_id
        and levels.return_type = return_types.return_type
    {{ join_dividend_tax('taxes', 'events.security_id', 'events.day_number') }}
),

valued as (
    select
        *,
        start_value + sum(value_change) over (
            partition by portfolio_id, return_type, trade_date, is_at_close order by moment
        ) as value_after
    from events
    where value_change <> 0
),

changes as (
    select
        portfolio_id,
        return_type,
        trade_date,
        moment,
        case when is_at_close then 'close' else 'open' end as timing,
        1 + is_at_close::int as phase,
        cause,
        security_id,
        value_after - value_change as value_before,
        value_after,
        start_divisor * (value_after - value_change) / start_value as divisor_before,
        start_divisor * value_after / start_value as divisor_after
    from valued
    union all
    select
        portfolio_id,
        return_type,
        trade_date,
        0::bigint as moment,
        'close' as timing,
        3 as phase,
        'review' as cause,
        null::string as security_id,
        market_value + cash as value_before,
        value_after_review as value_after,
        divisor_after_close as divisor_before,
        divisor_after_review as divisor_after
    from levels
    where value_after_review is not null
)

select
    portfolio_id,
    return_type,
    trade_date,
    (row_number() over (
        partition by portfolio_id, return_type, trade_date order by phase, moment
    ))::int as sequence,
    timing,
    cause,
    security_id,
    value_before,
    value_after,
    divisor_before,
    divisor_after
from changes
