-- A held security's spin-off or stock merger needs a price for what it pays.

{{ config(tags='input') }}

with events as (
    select events.* from {{ ref('int_holding_events') }} as events
    inner join {{ ref('int_live_periods') }} as live
        on events.period_id = live.period_id and events.day_number <= live.last_day
    where events.cause in ('spin_off', 'merger')
)

select distinct
    {{ place_in_input('corporate_actions') }} || 'the ' || actions.action_type || ' of '
    || actions.security_id || ' on ' || actions.ex_date::string
    || ' cannot be valued, as other_security_id ' || coalesce(actions.other_security_id, '(empty)')
    || ' has no price. Add its prices, or give the value per share as amount'
    || case when actions.action_type = 'merger' then ' and no ratio.' else '.' end as message
from events
inner join {{ ref('int_walked_actions') }} as actions on events.moment = actions.moment
left join {{ ref('int_exits') }} as exits
    on events.period_id = exits.period_id and events.moment = exits.moment
where actions.outcome = 'unpriced' or (exits.ratio is not null and exits.other_price is null)
union all
select
    'Halted holdings of ' || periods.portfolio_id || ' take up all of its value at its '
    || 'review of ' || periods.effective_date::string
    || ', so nothing is left to buy the others. Enter their resume or delisting in'
    || ' corporate_actions, or use another policy.' as message
from {{ ref('int_frozen_scales') }} as scales
inner join {{ ref('int_live_periods') }} as periods on scales.period_id = periods.period_id
where scales.scale <= 0
