-- One row per portfolio, trading day and later action of a security that it holds overnight or has
-- announced. Inputs do not say when an action became known, so a past evening looks a fixed number
-- of days ahead; the last evening sees all that is filed.

{{ config(materialized='view') }}

{% set notice_days = 30 %}

with periods as (
    select * from {{ ref('int_periods') }}
),

-- With the end of each evening's view as a column, the join below drops later actions at once.
days as (
    select
        calendar.trade_date,
        calendar.day_number,
        coalesce(
            case when calendar.day_number <> horizon.last_day then ahead.day_number end, 2147483647
        ) as last_notice_day
    from {{ ref('int_trading_days') }} as calendar
    cross join {{ ref('int_horizon') }} as horizon
    left join {{ ref('int_calendar') }} as ahead
        on {{ add_days('calendar.trade_date', notice_days) }} = ahead.calendar_date
),

positions as (
    select
        holdings.period_id,
        holdings.day_number,
        holdings.security_id,
        true as is_held
    from {{ ref('int_daily_holdings') }} as holdings
    inner join periods on holdings.period_id = periods.period_id
    where holdings.day_number < periods.end_day
    union all
    select
        period_id,
        day_number,
        security_id,
        false as is_held
    from {{ ref('int_announced_shares') }}
),

watched as (
    select
        periods.portfolio_id,
        periods.policy,
        days.trade_date,
        days.day_number,
        days.last_notice_day,
        positions.security_id,
        max(positions.is_held) as is_held
    from positions
    inner join periods on positions.period_id = periods.period_id
    inner join days on positions.day_number = days.day_number
    group by all
),

events as (
    select
        portfolios.portfolio_id,
        effects.security_id,
        effects.day_number,
        effects.moment,
        effects.action_type,
        effects.treatment,
        actions.amount,
        effects.ratio,
        effects.other_security_id
    from {{ ref('int_action_effects') }} as effects
    inner join {{ ref('int_actions') }} as actions on effects.moment = actions.moment
    inner join {{ ref('int_portfolios') }} as portfolios on effects.policy = portfolios.policy
    union all
    select
        portfolio_id,
        security_id,
        day_number,
        moment,
        cause as action_type,
        case when cause = 'committee_replace' then 'replacement' end as treatment,
        amount,
        ratio,
        other_security_id
    from {{ ref('int_exit_notices') }}
)

select
    watched.portfolio_id,
    watched.trade_date,
    days.trade_date as ex_date,
    watched.security_id,
    events.action_type,
    coalesce(
        events.treatment,
        case
            when acquirer.is_held and events.ratio is not null
                and policies.acquirer_stock = 'transfer' then 'transfer'
            else policies.proceeds
        end
    ) as treatment,
    events.amount,
    events.ratio,
    events.other_security_id,
    watched.is_held,
    events.moment as sequence,
    {% if is_built('currencies') %}
    coalesce(rates.open_currency, market.currency) as currency
    {% else %}
    market.currency
    {% endif %}
from watched
inner join events
    on watched.portfolio_id = events.portfolio_id
    and watched.security_id = events.security_id
    and watched.day_number < events.day_number
    and watched.last_notice_day >= events.day_number
inner join days on events.day_number = days.day_number
inner join {{ ref('policies') }} as policies on watched.policy = policies.policy
left join watched as acquirer
    on watched.portfolio_id = acquirer.portfolio_id
    and watched.trade_date = acquirer.trade_date
    and events.other_security_id = acquirer.security_id
cross join {{ ref('int_market_settings') }} as market
{% if is_built('currencies') %}
cross join {{ ref('int_horizon') }} as horizon
{{ join_quotation(
    'rates', 'events.security_id', 'least(events.day_number, horizon.last_day + 1)'
) }}
{% endif %}
