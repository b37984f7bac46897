-- One row per long/short index and trading day, starting from 1.
-- The level is the level at the last review times one plus each exposure's return since. A bill is
-- bought at the review and priced each day from the discount rate.

{{ config(meta={'empty_without': ['int_leg_returns']}) }}

with legs as (
    select
        index_id,
        day_number,
        trade_date,
        is_reset,
        reset_date,
        sum(exposure * leg_return) as legs_return,
        sum(abs(exposure) * (1 + leg_return) * carried_weight) as carried_exposure
    from {{ ref('int_leg_returns') }}
    group by all
),

bills as (
    select
        indices.index_id,
        indices.cash_exposure,
        instruments.term_days,
        rates.calendar_date,
        rates.rate_pct / 100 / instruments.year_days as daily_discount
    from {{ ref('int_indices') }} as indices
    inner join {{ ref('cash_instruments') }} as instruments
        on indices.cash_instrument = instruments.cash_instrument
    inner join {{ ref('int_daily_rates') }} as rates on indices.rate_id = rates.rate_id
    where indices.cash_instrument = 'bill'
),

-- bill price = 1 - discount rate * days left / days in the year
-- bill return = exposure * (today's price / the price at the review - 1)
with_cash as (
    select
        legs.*,
        indices.cash_instrument,
        today.cash_exposure * (
            (1 - today.daily_discount * greatest(
                0, today.term_days - {{ days_between('legs.reset_date', 'legs.trade_date') }}
            )) / (1 - bought.daily_discount * bought.term_days) - 1
        ) as bill_return
    from legs
    inner join {{ ref('int_indices') }} as indices on legs.index_id = indices.index_id
    left join bills as today
        on legs.index_id = today.index_id and legs.trade_date = today.calendar_date
    left join bills as bought
        on legs.index_id = bought.index_id and legs.reset_date = bought.calendar_date
),

growth as (
    select
        *,
        greatest(0, 1 + legs_return + coalesce(bill_return, 0)) as growth
    from with_cash
    -- An index that holds a bill starts at the first review with a rate.
    where bill_return is not null or cash_instrument is distinct from 'bill'
),

chained as (
    select
        *,
        {{ running_product('case when is_reset and growth > 0 then growth end', 'earlier_days') }}
            as level_at_reset,
        coalesce(min(growth) over earlier_days, 1) = 0 as has_ended
    from growth
    window earlier_days as (
        partition by index_id order by day_number rows between unbounded preceding and 1 preceding
    )
)

select
    index_id,
    day_number,
    reset_date,
    level_at_reset,
    coalesce(bill_return, 0) as bill_return,
    coalesce(carried_exposure / nullif(growth, 0), 0) as carried_weight,
    level_at_reset * growth as level
from chained
where not has_ended
