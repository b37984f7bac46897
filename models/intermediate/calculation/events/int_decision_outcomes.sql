-- One row per committee decision.
-- What came of it: the portfolio that held the stock, its price, and what took its place.

{{ config(materialized='ephemeral') }}

with outcomes as (
    select
        decisions.strategy_id,
        decisions.effective_date,
        decisions.security_id,
        min(decisions.portfolio_id) as portfolio_id,
        max(exits.proceeds) as price,
        min(case when events.treatment = 'replacement' then events.other_security_id end)
            as replacement_id
    from {{ ref('int_decisions') }} as decisions
    inner join {{ ref('int_holding_events') }} as events
        on decisions.period_id = events.period_id and decisions.moment = events.moment
    inner join {{ ref('int_exits') }} as exits
        on decisions.period_id = exits.period_id and decisions.moment = exits.moment
    where not decisions.is_of_list
    group by all
)

select
    decisions.strategy_id,
    decisions.effective_date,
    decisions.security_id,
    decisions.decision,
    decisions.reason,
    nullif(decisions.valid_to, date '9999-12-31') as valid_to,
    coalesce(outcomes.portfolio_id, baskets.portfolio_id) as portfolio_id,
    coalesce(outcomes.price, decisions.price) as price,
    outcomes.replacement_id,
    case
        when decisions.effective_date > horizon.last_date then 'upcoming'
        when decisions.decision = 'exclude' or outcomes.portfolio_id is not null then 'applied'
        else 'not_held'
    end as status
from {{ ref('stg_committee_decisions') }} as decisions
cross join {{ ref('int_horizon') }} as horizon
left join outcomes
    on decisions.strategy_id = outcomes.strategy_id
    and decisions.effective_date = outcomes.effective_date
    and decisions.security_id = outcomes.security_id
left join {{ ref('int_portfolios') }} as baskets
    on decisions.strategy_id = baskets.strategy_id
    and baskets.family = 'baskets'
    and baskets.side = 'long'
where decisions.strategy_id in (select periods.strategy_id from {{ ref('int_periods') }} as periods)
