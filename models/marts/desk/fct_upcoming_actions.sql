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

spans as (
    select
        periods.portfolio_id,
        periods.policy,
        held.security_id,
        held.bucket,
        held.first_day,
        least(held.last_day, periods.end_day - 1) as last_day
    from {{ ref('int_holding_spans') }} as held
    inner join periods on held.period_id = periods.period_id
),

announced as (
    select distinct
        periods.portfolio_id,
        periods.policy,
        members.security_id,
        members.day_number
    from {{ ref('int_announced_shares') }} as members
    inner join periods on members.period_id = periods.period_id
),

watched as (
    select
        spans.portfolio_id,
        spans.policy,
        spans.security_id,
        days.*,
        true as is_held
    from spans
    inner join days on {{ is_in_span('days.day_number', 'spans') }}
    union all
    select
        announced.portfolio_id,
        announced.policy,
        announced.security_id,
        days.*,
        false as is_held
    from announced
    inner join days on announced.day_number = days.day_number
    left join spans
        on announced.portfolio_id = spans.portfolio_id
        and announced.security_id = spans.security_id
        and {{ is_in_span('announced.day_number', 'spans') }}
    where spans.security_id is null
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
    inner join {{ ref('int_policy_actions') }} as actions
        on effects.policy = actions.policy and effects.moment = actions.moment
    inner join {{ ref('int_portfolios') }} as portfolios on effects.policy = portfolios.policy
    union all
    select
        portfolio_id,
        security_id,
        day_number,
        moment,
        cause as action_type,
        case when cause like '%replace' then 'replacement' end as treatment,
        amount,
        ratio,
        other_security_id
    from {{ ref('int_exit_notices') }}
    qualify moment = min(moment) over (partition by portfolio_id, security_id, day_number)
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
            when acquirer.security_id is not null and events.ratio is not null
                and policies.acquirer_stock = 'transfer' then 'transfer'
            else policies.proceeds
        end
    ) as treatment,
    events.amount,
    events.ratio,
    events.other_security_id,
    watched.is_held,
    events.moment as sequence,
    {% if converts() %}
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
inner join {{ ref('int_policies') }} as policies on watched.policy = policies.policy
left join spans as acquirer
    on watched.portfolio_id = acquirer.portfolio_id
    and events.other_security_id = acquirer.security_id
    and {{ is_in_span('watched.day_number', 'acquirer') }}
cross join {{ ref('int_market_settings') }} as market
{% if converts() %}
cross join {{ ref('int_horizon') }} as horizon
{{ join_quotation(
    'rates', 'events.security_id', 'least(events.day_number, horizon.last_day + 1)'
) }}
{% endif %}
