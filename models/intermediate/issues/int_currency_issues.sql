-- One row per currency with prices or reports that no rate can convert, and one per run of closes
-- that fall back to the market's currency, among others that do not.

{{ config(tags='currencies') }}

with found as (
    select
        currency,
        min(trade_date) as issue_date,
        'currency_without_rate' as issue,
        'closes to ' || max(trade_date)::string as value,
        {{ facts(figures="'the closes from this date to ' || max(trade_date)::string") }} as facts,
        'used' as action_taken
    from {{ ref('int_currency_uses') }}
    where has_no_rate
    group by currency
    union all
    select distinct
        currency,
        null::date as issue_date,
        'currency_without_rate' as issue,
        'reports' as value,
        {{ facts(figures="'the reports in fundamentals'") }} as facts,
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
    facts,
    action_taken,
    'currency ' || currency as owner_id
from found
union all
select
    'prices' as input_table,
    spans.security_id,
    days.trade_date as issue_date,
    'currency_assumed' as issue,
    spans.currency as value,
    {{ facts(currency='spans.currency') }} as facts,
    'used' as action_taken,
    null::string as owner_id
from {{ ref('int_quoted_currencies') }} as spans
inner join {{ ref('int_trading_days') }} as days on spans.from_day = days.day_number
where spans.is_assumed
