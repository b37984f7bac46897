-- One row per currency in which a price is quoted and trading day whose rate is carried, and per
-- currency with prices or reports that no rate can convert. A rate over a week old is stale.
-- And one per run of closes that fall back to the market's currency, among others that do not.

{{ config(tags='currencies') }}

with quoted as (
    select
        quotations.currency,
        days.trade_date,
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
),

carried as (
    select
        quoted.*,
        rates.fixed_date,
        {{ days_between('rates.fixed_date', 'quoted.trade_date') }} > 7 as is_stale
    from quoted
    inner join {{ ref('int_exchange_rates') }} as rates
        on quoted.currency = rates.currency and quoted.trade_date = rates.calendar_date
    where rates.fixed_date < quoted.trade_date
),

found as (
    select
        currency,
        min(trade_date) as issue_date,
        case when is_stale then 'stale_rate' else 'rate_carried' end as issue,
        'from ' || fixed_date::string as value,
        case when is_stale then 'used' else 'fallback' end as action_taken
    from carried
    group by currency, fixed_date, is_stale, case when not is_stale then trade_date end
    union all
    select
        currency,
        min(trade_date) as issue_date,
        'currency_without_rate' as issue,
        'closes to ' || max(trade_date)::string as value,
        'used' as action_taken
    from quoted
    where has_no_rate
    group by currency
    union all
    select distinct
        currency,
        null::date as issue_date,
        'currency_without_rate' as issue,
        'reports' as value,
        'used' as action_taken
    from {{ ref('stg_fundamentals') }}
    where currency not in (select rates.currency from {{ ref('int_exchange_rates') }} as rates)
)

select
    'fx_rates' as input_table,
    currency as security_id,
    issue_date,
    issue,
    value,
    action_taken,
    null::string as source_file,
    null::bigint as source_row
from found
union all
select
    'prices' as input_table,
    spans.security_id,
    days.trade_date as issue_date,
    'currency_assumed' as issue,
    spans.currency as value,
    'used' as action_taken,
    null::string as source_file,
    null::bigint as source_row
from {{ ref('int_quoted_currencies') }} as spans
inner join {{ ref('int_trading_days') }} as days on spans.from_day = days.day_number
where spans.is_assumed
