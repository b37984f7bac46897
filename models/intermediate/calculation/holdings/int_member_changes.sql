-- One row per review and member to which something happens before the review takes effect.
-- Actions after the weight date multiply its shares. One that has left or is excluded is dropped,
-- and so is one that cannot trade where the policy freezes holdings.
-- A member that merged or delisted is kept if it has had a close again by the weight date.

{{ config(meta={'empty_without': [
    'int_policy_actions', 'int_exit_notices', 'int_suspensions', 'stg_committee_decisions',
]}) }}

with members as (
    select
        periods.period_id,
        periods.strategy_id,
        periods.start_day,
        periods.policy,
        policies.split,
        policies.halt,
        targets.*
    from {{ ref('int_target_weights') }} as targets
    inner join {{ ref('int_periods') }} as periods
        on targets.portfolio_id = periods.portfolio_id
        and targets.effective_date = periods.effective_date
    inner join {{ ref('int_policies') }} as policies on periods.policy = policies.policy
),

changes as (
    select
        members.period_id,
        members.security_id,
        actions.price_before / actions.price_after as share_multiple,
        null::string as dropped_for
    from members
    inner join {{ ref('int_policy_actions') }} as actions
        on members.policy = actions.policy
        and members.security_id = actions.security_id
        and members.weight_day < actions.day_number
        and members.start_day >= actions.day_number
    -- Where a split leaves shares alone, so does every action before a review.
    where members.split <> 'divisor' and actions.price_before <> actions.price_after
    union all
    select
        members.period_id,
        members.security_id,
        1e0 as share_multiple,
        notices.cause as dropped_for
    from members
    inner join {{ ref('int_exit_notices') }} as notices
        on members.portfolio_id = notices.portfolio_id
        and members.security_id = notices.security_id
        and members.start_day >= notices.day_number
    where notices.quoted_again_day > members.weight_day
        or notices.reinstated_day > members.start_day
    union all
    select
        members.period_id,
        members.security_id,
        1e0 as share_multiple,
        suspensions.kind as dropped_for
    from members
    inner join {{ ref('int_suspensions') }} as suspensions
        on members.security_id = suspensions.security_id
        and members.start_day >= suspensions.from_day
        and members.start_day < suspensions.to_day
    where members.halt = 'freeze'
    union all
    select
        members.period_id,
        members.security_id,
        1e0 as share_multiple,
        'committee_exclude' as dropped_for
    from members
    inner join {{ ref('stg_committee_decisions') }} as decisions
        on members.strategy_id = decisions.strategy_id
        and members.security_id = decisions.security_id
        and members.effective_date >= decisions.effective_date
        and members.effective_date < decisions.valid_to
    where decisions.decision = 'exclude'
)

select
    period_id,
    security_id,
    -- The product of P before / P after over the actions.
    exp(sum(ln(share_multiple))) as share_multiple,
    max(dropped_for) as dropped_for
from changes
group by period_id, security_id
