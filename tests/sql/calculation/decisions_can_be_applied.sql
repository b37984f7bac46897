-- A decision names a strategy that allows one, and a replacement that can be bought.

{{ config(tags='input', meta={'empty_without': ['stg_committee_decisions']}) }}

with owners as (
    select distinct
        portfolios.strategy_id,
        families.allows_decisions
    from {{ ref('int_portfolios') }} as portfolios
    inner join {{ ref('int_families') }} as families on portfolios.family = families.family
),

unreplaced as (
    select distinct
        decisions.strategy_id,
        decisions.effective_date,
        decisions.security_id
    from {{ ref('int_decisions') }} as decisions
    inner join {{ ref('int_holding_events') }} as events
        on decisions.period_id = events.period_id and decisions.moment = events.moment
    inner join {{ ref('int_live_periods') }} as live
        on events.period_id = live.period_id and events.day_number <= live.last_day
    inner join {{ ref('int_exits') }} as exits
        on decisions.period_id = exits.period_id and decisions.moment = exits.moment
    where decisions.decision = 'replace' and not decisions.is_of_list and exits.link_kind is null
)

select
    {{ place_in_input('committee_decisions') }} || case
        when owners.strategy_id is null
            then 'strategy_id ' || strategy_id
                || ' is not a known strategy, definition or basket. Correct the id.'
        when not owners.allows_decisions
            then 'the rulebook of ' || strategy_id
                || ' does not allow committee decisions. Remove the decision.'
        when decisions.other_security_id is null
            then strategy_id || ' has no next best stock to replace ' || security_id
                || '. Name one in other_security_id, or use remove.'
        else 'other_security_id ' || decisions.other_security_id || ' has no price by '
            || effective_date::string || ', or leaves that day. Name another replacement.'
    end as message
from {{ ref('stg_committee_decisions') }} as decisions
left join owners using (strategy_id)
left join unreplaced using (strategy_id, effective_date, security_id)
where
    not owners.allows_decisions
    or unreplaced.security_id is not null
    or (owners.strategy_id is null and strategy_id not in (
        select baskets.basket_id from {{ ref('stg_baskets') }} as baskets
    ))
