-- One row per currency other than the market's and day on which a price, report or action needs it.

{{ config(tags='currencies') }}

select
    quotations.currency,
    days.trade_date,
    true as is_quoted,
    max(quotations.fx_rate) is null as has_no_rate
from {{ ref('int_quotations') }} as quotations
inner join {{ ref('int_listings') }} as listings
    on quotations.security_id = listings.security_id
    and quotations.day_number >= listings.first_day
inner join {{ ref('int_horizon') }} as horizon on quotations.day_number <= horizon.last_day
inner join {{ ref('int_trading_days') }} as days on quotations.day_number = days.day_number
-- A security that has left is carried for ever, and needs no rate.
where quotations.day_number <= listings.last_day + 10
group by quotations.currency, days.trade_date
union distinct
select
    reports.currency,
    reviews.reference_date as trade_date,
    false as is_quoted,
    false as has_no_rate
from (select distinct currency from {{ ref('stg_fundamentals') }}) as reports
cross join {{ if_built('selection', 'int_reviews', {'reference_date': 'date'}) }} as reviews
where reports.currency is not null
union distinct
select
    currency,
    ex_date as trade_date,
    false as is_quoted,
    false as has_no_rate
from {{ ref('stg_corporate_actions') }}
where currency is not null and amount is not null
