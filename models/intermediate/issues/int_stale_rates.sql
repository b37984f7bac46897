-- One row per rate and run of days on which it is too old for some use of it: over a week for a
-- currency, and over 45 days for interest. Each day on which a price's rate is carried has a row
-- too.

{{ config(materialized='ephemeral') }}

with carrying as (
    select
        indices.*,
        levels.trade_date
    from {{ ref('int_converted_levels') }} as levels
    inner join {{ ref('int_indices') }} as indices on levels.index_id = indices.index_id
    where levels.is_rate_carried or indices.cash_instrument is not null
),

uses as (
    select
        currency,
        trade_date,
        is_quoted
    from {{ ref('int_currency_uses') }}
    union all
    select
        currency,
        trade_date,
        false as is_quoted
    from carrying
),

carried as (
    select
        uses.*,
        rates.fixed_date,
        {{ days_between('rates.fixed_date', 'uses.trade_date') }} > 7 as is_stale
    from uses
    inner join {{ ref('int_exchange_rates') }} as rates
        on uses.currency = rates.currency and uses.trade_date = rates.calendar_date
    where rates.fixed_date < uses.trade_date
),

interest as (
    select
        carrying.strategy_id,
        carrying.rate_id,
        carrying.trade_date,
        rates.from_date
    from carrying
    inner join {{ ref('int_daily_rates') }} as rates
        on carrying.rate_id = rates.rate_id and carrying.trade_date = rates.calendar_date
    where {{ days_between('rates.from_date', 'carrying.trade_date') }} > 45
    {% for rate, is_used in [('rate', 'true'), ('borrow_rate', 'exposure < 0')] %}
    union all
    select
        index_id as strategy_id,
        {{ rate }}_id as rate_id,
        trade_date,
        {{ add_days('previous_date', '-' ~ rate ~ '_age') }} as from_date
    from {{ if_built('rules', 'int_overlay_levels', overlay_terms()) }}
    where {{ rate }}_age > 45 and {{ is_used }}
    {% endfor %}
)

select
    'fx_rates' as input_table,
    currency as security_id,
    min(trade_date) as issue_date,
    case when is_stale then 'stale_rate' else 'rate_carried' end as issue,
    'from ' || fixed_date::string as value,
    {{ facts(
        rate_date='fixed_date',
        until='max(trade_date)',
        age=count_of(days_between('fixed_date', 'max(trade_date)'), 'day'),
    ) }} as facts,
    case when is_stale then 'used' else 'fallback' end as action_taken,
    'currency ' || currency as owner_id,
    max(trade_date) as last_date
from carried
where is_stale or is_quoted
group by currency, fixed_date, is_stale, case when not is_stale then trade_date end
union all
select
    'rates' as input_table,
    rate_id as security_id,
    min(trade_date) as issue_date,
    'stale_interest_rate' as issue,
    strategy_id as value,
    {{ facts(
        used_for='strategy_id',
        rate_date='from_date',
        until='max(trade_date)',
        age=count_of(days_between('from_date', 'max(trade_date)'), 'day'),
    ) }} as facts,
    'used' as action_taken,
    strategy_id as owner_id,
    max(trade_date) as last_date
from interest
group by strategy_id, rate_id, from_date
union all
select
    'rates' as input_table,
    rates.rate_id as security_id,
    max(rates.calendar_date) as issue_date,
    'stale_interest_rate' as issue,
    'the Sharpe ratios' as value,
    {{ facts(
        used_for="'the Sharpe ratios'",
        rate_date='max(rates.from_date)',
        until='max(rates.calendar_date)',
        age=count_of(days_between('max(rates.from_date)', 'max(rates.calendar_date)'), 'day'),
    ) }} as facts,
    'fallback' as action_taken,
    null::string as owner_id,
    null::date as last_date
from {{ ref('int_daily_rates') }} as rates
inner join {{ ref('int_horizon') }} as horizon on rates.calendar_date = horizon.last_date
where
    rates.rate_id = 'TBILL_3M' and {{ days_between('rates.from_date', 'rates.calendar_date') }} > 45
group by rates.rate_id
