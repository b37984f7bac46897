-- One row per index and published date for which its exchange or interest rate is known.
-- A currency variant is the dollar level times the day's rate. Collateral adds the previous
-- published day's rate, less a spread, for the calendar days since.

with rates as (
    select * from {{ ref('int_daily_rates') }}
),

rated as (
    select
        days.*,
        coalesce(fx.per_usd, 1) as fx_rate,
        coalesce(fx.from_date, overnight.from_date, days.trade_date) < days.trade_date
            as is_rate_carried,
        indices.cash_exposure * (overnight.rate_pct - collateral.spread_pct) / 100
        / collateral.year_days as daily_interest
    from {{ ref('int_published_days') }} as days
    inner join {{ ref('int_indices') }} as indices on days.index_id = indices.index_id
    left join {{ ref('cash_instruments') }} as collateral
        on indices.cash_instrument = collateral.cash_instrument
        and collateral.cash_instrument = 'collateral'
    left join rates as fx
        on indices.currency = fx.currency
        and days.trade_date = fx.calendar_date
        and indices.currency <> 'USD'
    left join rates as overnight
        on indices.rate_id = overnight.rate_id
        and days.trade_date = overnight.calendar_date
        and collateral.cash_instrument is not null
    where
        (indices.currency = 'USD' or fx.per_usd is not null)
        and (collateral.cash_instrument is null or overnight.rate_pct is not null)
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
