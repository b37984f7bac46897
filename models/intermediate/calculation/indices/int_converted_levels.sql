-- One row per index and published date for which its exchange or interest rate is known.
-- A currency variant is the market's level times the day's rate. Collateral adds the previous
-- published day's rate, less a spread, for the calendar days since.

with rated as (
    select
        days.*,
        fx.units as fx_rate,
        least(fx.fixed_date, overnight.from_date) < days.trade_date as is_rate_carried,
        indices.cash_exposure * (overnight.rate_pct - collateral.spread_pct) / 100
        / collateral.year_days as daily_interest
    from {{ ref('int_published_days') }} as days
    inner join {{ ref('int_indices') }} as indices on days.index_id = indices.index_id
    left join {{ ref('cash_instruments') }} as collateral
        on indices.cash_instrument = collateral.cash_instrument
        and collateral.cash_instrument = 'collateral'
    inner join {{ ref('int_exchange_rates') }} as fx
        on indices.currency = fx.currency and days.trade_date = fx.calendar_date
    left join {{ ref('int_daily_rates') }} as overnight
        on indices.rate_id = overnight.rate_id
        and days.trade_date = overnight.calendar_date
        and collateral.cash_instrument is not null
    where collateral.cash_instrument is null or overnight.rate_pct is not null
),

accrued as (
    select
        *,
        lag(level) over by_date as previous_level,
        coalesce(
            lag(daily_interest) over by_date
            * {{ days_between('lag(trade_date) over by_date', 'trade_date') }},
            0
        ) as interest
    from rated
    window by_date as (partition by index_id order by trade_date)
)

select
    *,
    -- With interest a day grows by level / previous level + interest. That is the level's own
    -- growth * (1 + interest * previous level / level), and the second part is chained here.
    level * fx_rate
    * {{ running_product('1 + interest * previous_level / nullif(level, 0)', 'by_date') }}
        as converted_level,
    -- The day's interest is part of the index too.
    coalesce(carried_weight * level / nullif(level + interest * previous_level, 0), carried_weight)
        as carried_share
from accrued
window by_date as (partition by index_id order by trade_date)
