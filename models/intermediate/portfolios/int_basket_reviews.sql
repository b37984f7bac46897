-- One row per basket and review.
-- A date on which the market is closed moves to the trading day before; of two that then meet,
-- the later one serves.

{{ config(meta={'empty_without': ['stg_baskets']}) }}

with reviews as (
    select
        basket_id,
        effective_date as filed_date,
        max(weight_date) as last_weight_date,
        sum(weight) filter (where weight > 0) as long_weight,
        coalesce(-sum(weight) filter (where weight < 0), 0) as short_weight
    from {{ ref('stg_baskets') }}
    where {{ is_requested("'baskets'") }}
    group by basket_id, effective_date
)

select
    reviews.*,
    days.trade_date as effective_date,
    weighing.day_number as last_weight_day
from reviews
inner join {{ ref('int_calendar') }} as calendar on reviews.filed_date = calendar.calendar_date
inner join {{ ref('int_trading_days') }} as days on calendar.day_number = days.day_number
inner join {{ ref('int_calendar') }} as weighing
    on reviews.last_weight_date = weighing.calendar_date
qualify reviews.filed_date
    = max(reviews.filed_date) over (partition by reviews.basket_id, days.trade_date)
