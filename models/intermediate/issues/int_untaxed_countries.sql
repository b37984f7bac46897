-- One row per country with no tax rate, and net series into which it paid a dividend.

{{ config(tags='withholding') }}

select distinct
    'withholding_rates' as input_table,
    null::string as security_id,
    min(days.trade_date) over by_country as issue_date,
    'country_without_tax_rate' as issue,
    coalesce(securities.domicile, 'no domicile')
    || ', of ' || min(events.security_id) over by_country
        as value,
    {{ facts(
        country="coalesce(securities.domicile, 'a stock with no domicile')",
        example='min(events.security_id) over by_country',
    ) }} as facts,
    'fallback' as action_taken,
    series.index_id as owner_id
from {{ ref('int_holding_events') }} as events
inner join {{ ref('int_periods') }} as periods on events.period_id = periods.period_id
inner join {{ ref('int_return_types') }} as types on periods.portfolio_id = types.portfolio_id
inner join {{ ref('int_index_components') }} as series
    on types.portfolio_id = series.portfolio_id and types.return_type = series.return_type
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
window by_country as (partition by securities.domicile)
