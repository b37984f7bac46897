-- A security has an exchange rate on each day on which it is weighed or held.

{{ config(tags=['input', 'currencies']) }}

with needed as (
    select
        security_id,
        weight_day as day_number
    from {{ ref('int_review_shares') }}
    where dropped_for is null
    union all
    select
        security_id,
        first_day as day_number
    from {{ ref('int_lots') }}
    union all
    select
        security_id,
        day_number
    from {{ ref('int_daily_holdings') }}
    where price is null
)

select
    'fx_rates cannot convert ' || quotations.currency || ' into ' || settings.currency || ' on '
    || min(days.trade_date)::string || ', when an index holds '
    || min_by(needed.security_id, days.trade_date::string || needed.security_id)
    || '. Add the rates from that day or earlier, in units per US dollar and for the main unit'
    || ' of the currency (GBP, not pence). Or set'
    || ' `currency` in market.yml to that of the prices.' as message
from needed
inner join {{ ref('int_quotations') }} as quotations
    on needed.security_id = quotations.security_id and needed.day_number = quotations.day_number
inner join {{ ref('int_trading_days') }} as days on needed.day_number = days.day_number
cross join {{ ref('int_market_settings') }} as settings
where quotations.fx_rate is null
group by quotations.currency, settings.currency
