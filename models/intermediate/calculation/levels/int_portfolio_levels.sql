-- One row per portfolio, return type and trading day, through the open after the last close.
-- Levels are scaled to the base value on the base date or, where that is out of reach, on the first
-- date published.

with days as (
    select
        divisors.*,
        days.trade_date,
        days.trade_date >= coalesce(portfolios.history_start, days.trade_date)
        and divisors.day_number <= horizon.last_day as is_published,
        divisors.day_number = base.day_number as is_base_day,
        portfolios.base_value
    from {{ ref('int_divisors') }} as divisors
    inner join {{ ref('int_trading_days') }} as days on divisors.day_number = days.day_number
    inner join {{ ref('int_portfolios') }} as portfolios
        on divisors.portfolio_id = portfolios.portfolio_id
    left join {{ ref('int_calendar') }} as base on portfolios.base_date = base.calendar_date
    cross join {{ ref('int_horizon') }} as horizon
),

scales as (
    select
        portfolio_id,
        return_type,
        max(base_value) / coalesce(
            max(level) filter (where is_base_day), min_by(level, day_number)
        ) as scale
    from days
    where is_published and level > 0
    group by portfolio_id, return_type
)

select
    portfolio_id,
    return_type,
    days.day_number,
    days.trade_date,
    days.period_id,
    days.is_published,
    days.market_value,
    days.open_value,
    days.carried_weight,
    days.cash,
    days.owed,
    days.premium,
    days.absorbed,
    days.dividends,
    days.previous_value,
    days.value_before_open,
    days.value_after_review,
    days.divisor / days.open_factor / scales.scale as previous_divisor,
    days.divisor / scales.scale as divisor,
    days.divisor * days.close_factor / scales.scale as divisor_after_close,
    days.divisor * days.close_factor * days.review_factor / scales.scale as divisor_after_review,
    days.level * scales.scale as level
from days
inner join scales using (portfolio_id, return_type)
