-- One row per period and way in which holding one security would give birth to a new lot:
-- a spun-off child, an acquirer's stock, a replacement, or a halted stock's next period.

with periods as (
    select * from {{ ref('int_periods') }}
),

exits as (
    select * from {{ ref('int_exits') }}
),

suspensions as (
    select * from {{ ref('int_suspensions') }}
),

links as (
    select
        periods.period_id,
        periods.policy,
        effects.security_id,
        effects.day_number,
        effects.moment,
        'child' as kind,
        periods.period_id as to_period_id,
        effects.other_security_id as to_security_id,
        effects.ratio
    from {{ ref('int_action_effects') }} as effects
    inner join periods
        on effects.policy = periods.policy
        and effects.day_number > periods.start_day
        and effects.day_number <= periods.end_day
    where effects.treatment = 'hold_child'
    union all
    select
        period_id,
        policy,
        security_id,
        day_number,
        moment,
        link_kind as kind,
        period_id as to_period_id,
        other_security_id as to_security_id,
        coalesce(ratio, proceeds / other_price) as ratio
    from exits
    where link_kind is not null and proceeds > 0
    union all
    select
        periods.previous_period_id as period_id,
        periods.policy,
        halts.security_id,
        periods.start_day as day_number,
        {{ close_of('periods.start_day') }} as moment,
        'frozen' as kind,
        periods.period_id as to_period_id,
        halts.security_id as to_security_id,
        1e0 as ratio
    from periods
    inner join {{ ref('int_policies') }} as policies on periods.policy = policies.policy
    inner join suspensions as halts
        on periods.start_day >= halts.from_day and periods.start_day < halts.to_day
    left join suspensions as bankruptcies
        on halts.security_id = bankruptcies.security_id
        and periods.start_day >= bankruptcies.from_day
        and periods.start_day < bankruptcies.to_day
        and bankruptcies.kind = 'bankruptcy'
    where
        policies.halt = 'freeze' and halts.kind = 'halt'
        and bankruptcies.security_id is null and not periods.is_pending
)

select
    links.period_id,
    links.security_id,
    links.day_number,
    links.moment,
    links.kind,
    links.to_period_id,
    links.to_security_id,
    -- The ratio is in shares, and shares = units * multiplier on each side. So
    -- new units = units * the source's multiplier * ratio / the target's multiplier.
    links.ratio * coalesce(source.factor, 1) / coalesce(target.factor, 1) as unit_ratio,
    coalesce(max(exits.moment), 0) as previous_exit_moment
from links
{{ join_share_factor(
    ref('int_share_factors'), 'source', 'links.policy', 'links.security_id', 'links.moment'
) }}
{{ join_share_factor(
    ref('int_share_factors'), 'target', 'links.policy', 'links.to_security_id', 'links.moment'
) }}
left join exits
    on links.period_id = exits.period_id
    and links.security_id = exits.security_id
    and links.moment > exits.moment
group by all
