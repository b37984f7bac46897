-- One row per country that paid a dividend into a net series with no tax rate for it.

{{ config(tags='withholding') }}

select
    'withholding_rates' as input_table,
    null::string as security_id,
    min(days.trade_date) as issue_date,
    'country_without_tax_rate' as issue,
    coalesce(securities.domicile, 'no domicile') || ', of ' || min(events.security_id) as value,
    'fallback' as action_taken,
    null::string as source_file,
    null::bigint as source_row
from {{ ref('int_holding_events') }} as events
inner join {{ ref('int_periods') }} as periods on events.period_id = periods.period_id
inner join {{ ref('int_return_types') }} as types on periods.portfolio_id = types.portfolio_id
inner join {{ ref('int_portfolios') }} as owners on periods.portfolio_id = owners.portfolio_id
inner join {{ ref('int_trading_days') }} as days on events.day_number = days.day_number
left join {{ ref('stg_securities') }} as securities
    on events.security_id = securities.security_id
    and days.trade_date >= securities.valid_from
    and days.trade_date < securities.valid_to
left join {{ ref('stg_withholding_rates') }} as taxes on securities.domicile = taxes.domicile
where
    events.cause = 'dividend' and types.is_taxed
    and owners.withholding_rate is null and taxes.rate is null
group by securities.domicile
