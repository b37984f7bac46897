-- One row per period, return type and trading day, from its effective date on.
-- The day's events, summed. Cash builds up through a period; a review with nothing to buy is all
-- cash.

with shared as (
    select
        events.*,
        return_types.return_type,
        events.cash + events.owed - events.absorbed as paid,
        case
            when events.cause = 'dividend' then {{ dividend_share('return_types', 'taxes') }} else 1
        end as counted
    from {{ ref('int_holding_events') }} as events
    inner join {{ ref('int_periods') }} as periods on events.period_id = periods.period_id
    inner join {{ ref('int_return_types') }} as return_types
        on periods.portfolio_id = return_types.portfolio_id
    {{ join_dividend_tax('taxes', 'events.security_id', 'events.day_number') }}
),

events as (
    select
        period_id,
        return_type,
        day_number,
        {% for amount in ['absorbed', 'cash', 'owed', 'premium'] %}
        sum(counted * {{ amount }}) as {{ amount }},
        {% endfor %}
        sum(counted * paid) filter (where cause = 'dividend') as dividends
    from shared
    group by period_id, return_type, day_number
),

empty_reviews as (
    select period_id from {{ ref('int_review_shares') }}
    group by period_id
    having max(units) = 0
    union all
    select period_id from {{ ref('int_periods') }}
    where is_empty
),

days as (
    select
        periods.portfolio_id,
        return_types.return_type,
        periods.period_id,
        periods.previous_period_id is null as is_first_period,
        daily.day_number,
        daily.day_number = periods.start_day as is_review,
        daily.market_value,
        daily.open_value,
        daily.carried_value,
        coalesce(events.premium, 0) as premium,
        coalesce(events.absorbed, 0) as absorbed,
        coalesce(events.owed, 0) as owed,
        coalesce(events.cash, 0)
        + case
            when daily.day_number > periods.start_day or empty_reviews.period_id is null then 0
            -- Given shares have no notional to keep beside a frozen holding.
            when periods.has_given_shares and daily.market_value > 0 then 0
            else {{ notional() }} * coalesce(scales.scale, 1)
        end as cash_received,
        coalesce(events.dividends, 0) as dividends
    from {{ ref('int_daily_values') }} as daily
    inner join {{ ref('int_periods') }} as periods on daily.period_id = periods.period_id
    inner join {{ ref('int_return_types') }} as return_types
        on periods.portfolio_id = return_types.portfolio_id
    left join events
        on daily.period_id = events.period_id
        and return_types.return_type = events.return_type
        and daily.day_number = events.day_number
    left join empty_reviews on daily.period_id = empty_reviews.period_id
    left join {{ ref('int_frozen_scales') }} as scales on daily.period_id = scales.period_id
),

with_cash as (
    select
        *,
        sum(cash_received) over (partition by period_id, return_type order by day_number) as cash
    from days
)

select
    *,
    -- A portfolio ends at its first value of zero.
    min(case when market_value + cash = 0 then day_number end)
        over (partition by portfolio_id, return_type) as worthless_day
from with_cash
