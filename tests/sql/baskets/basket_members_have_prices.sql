-- Each member of a basket has a price on or before its weight date.
-- The message says if the date moved off a closed day, or if a close was there and was set aside.

{{ config(tags='input', meta={'empty_without': ['stg_baskets']}) }}

with unpriced as (
    select
        members.*,
        weighing.trade_date as weighing_date
    from {{ ref('int_review_shares') }} as bought
    inner join {{ ref('int_periods') }} as periods on bought.period_id = periods.period_id
    inner join {{ ref('int_trading_days') }} as weighing on bought.weight_day = weighing.day_number
    inner join {{ ref('int_calendar') }} as calendar on bought.weight_day = calendar.day_number
    inner join {{ ref('stg_baskets') }} as members
        on periods.strategy_id = members.basket_id
        and bought.security_id = members.security_id
        and calendar.calendar_date = members.weight_date
    where bought.local_price is null
),

rows_given as (
    select
        security_id,
        trade_date,
        case
            when close <= 0 then 'is ' || close::string || ', which is not above zero'
            else 'falls on a day when the market was closed'
        end as fault
    from {{ ref('stg_prices') }}
    union all
    select
        security_id,
        issue_date as trade_date,
        'is empty' as fault
    from {{ ref('stg_load_issues') }}
    where issue = 'missing_close'
),

-- With no price by then, every row up to the weight date was set aside.
set_aside as (
    select
        unpriced.security_id,
        unpriced.weight_date,
        max_by(
            ' Its close of ' || rows_given.trade_date::string || ' ' || rows_given.fault
            || ', so it was rejected.',
            rows_given.trade_date
        ) as sentence
    from unpriced
    inner join rows_given
        on unpriced.security_id = rows_given.security_id
        and unpriced.weight_date >= rows_given.trade_date
    group by unpriced.security_id, unpriced.weight_date
)

select
    {{ place_in_input('baskets') }} || 'security_id ' || unpriced.security_id || ' of basket '
    || unpriced.basket_id || ' has no price on or before its weight date, '
    || unpriced.weight_date::string || '.'
    || case
        when unpriced.weight_date = unpriced.weighing_date then ''
        else ' The market was closed then, so the date moved back to '
            || unpriced.weighing_date::string || '.'
    end
    || coalesce(set_aside.sentence, '')
    || coalesce(
        ' Its prices start on ' || first_day.trade_date::string
        || '. Date the review on or after that day, or add earlier prices.',
        ' Add its prices, or correct the id or the date.'
    ) as message
from unpriced
left join set_aside
    on unpriced.security_id = set_aside.security_id and unpriced.weight_date = set_aside.weight_date
left join {{ ref('int_listings') }} as listings on unpriced.security_id = listings.security_id
left join {{ ref('int_trading_days') }} as first_day on listings.first_day = first_day.day_number
