-- One row per review, member and trading day from its weight date until the eve of its effect.
-- The shares as they stood that evening: only the actions and exits that had happened count.
-- A holding that is frozen that evening keeps its shares, and the members share the rest.

{{ config(materialized='view') }}

with periods as (
    select
        periods.*,
        least(periods.start_day - 1, horizon.last_day) as last_day
    from {{ ref('int_periods') }} as periods
    cross join {{ ref('int_horizon') }} as horizon
    where periods.weight_day < periods.start_day
),

members as (
    select
        members.*,
        periods.portfolio_id,
        periods.strategy_id,
        periods.start_day,
        periods.policy,
        policies.split,
        {{ each_integer('periods.weight_day', 'periods.last_day') }} as day_number
    from {{ ref('int_review_shares') }} as members
    inner join periods on members.period_id = periods.period_id
    inner join {{ ref('int_policies') }} as policies on periods.policy = policies.policy
),

causes as (
    select
        portfolio_id,
        security_id,
        cause,
        day_number
    from {{ ref('int_exit_notices') }}
    union all
    select
        portfolios.portfolio_id,
        suspensions.security_id,
        suspensions.kind as cause,
        suspensions.from_day as day_number
    from {{ ref('int_suspensions') }} as suspensions
    cross join {{ ref('int_portfolios') }} as portfolios
    inner join {{ ref('int_policies') }} as policies on portfolios.policy = policies.policy
    where policies.halt = 'freeze'
    union all
    select
        portfolios.portfolio_id,
        decisions.security_id,
        'committee_' || decisions.decision as cause,
        calendar.next_day_number as day_number
    from {{ ref('stg_committee_decisions') }} as decisions
    inner join {{ ref('int_portfolios') }} as portfolios
        on decisions.strategy_id = portfolios.strategy_id
    inner join {{ ref('int_calendar') }} as calendar
        on decisions.effective_date = calendar.calendar_date
    where decisions.decision = 'exclude'
),

drops as (
    select
        members.period_id,
        members.security_id,
        max(causes.day_number) as day_number
    from {{ ref('int_review_shares') }} as members
    inner join periods on members.period_id = periods.period_id
    inner join causes
        on periods.portfolio_id = causes.portfolio_id
        and members.security_id = causes.security_id
        and members.dropped_for = causes.cause
        and periods.start_day >= causes.day_number
    group by members.period_id, members.security_id
),

adjusted as (
    select
        members.period_id,
        members.day_number,
        members.security_id,
        members.weight,
        members.given_shares,
        members.price,
        coalesce(exp(sum(ln(actions.price_before / actions.price_after))), 1) as share_multiple
    from members
    left join drops
        on members.period_id = drops.period_id and members.security_id = drops.security_id
    left join {{ ref('int_policy_actions') }} as actions
        on members.policy = actions.policy
        and members.security_id = actions.security_id
        and members.weight_day < actions.day_number
        and members.day_number >= actions.day_number
        and members.split <> 'divisor'
        and actions.price_before <> actions.price_after
    where members.dropped_for is null or members.day_number < drops.day_number
    group by all
),

halts as (
    select
        periods.period_id,
        periods.previous_period_id,
        halts.security_id,
        {{ each_integer(
            'greatest(periods.weight_day, halts.from_day)', 'least(periods.last_day, halts.to_day - 1)'
        ) }} as day_number
    from periods
    inner join {{ ref('int_policies') }} as policies on periods.policy = policies.policy
    inner join {{ ref('int_suspensions') }} as halts
        on periods.last_day >= halts.from_day and periods.weight_day < halts.to_day
    where policies.halt = 'freeze' and halts.kind = 'halt' and halts.from_day < halts.to_day
        and periods.weight_day <= periods.last_day
),

frozen as (
    select
        halts.period_id,
        halts.day_number,
        halts.security_id,
        sum(spans.shares) as shares,
        sum(spans.shares * marks.price) / {{ notional() }} as share_of_notional
    from halts
    inner join {{ ref('int_holding_spans') }} as spans
        on halts.previous_period_id = spans.period_id
        and halts.security_id = spans.security_id
        and {{ is_in_span('halts.day_number', 'spans') }}
    inner join {{ ref('int_converted_prices') }} as marks
        on halts.security_id = marks.security_id and halts.day_number = marks.day_number
    left join adjusted
        on halts.period_id = adjusted.period_id
        and halts.day_number = adjusted.day_number
        and halts.security_id = adjusted.security_id
    where adjusted.security_id is null
    group by all
),

scales as (
    select
        period_id,
        day_number,
        1 - sum(share_of_notional) as scale
    from frozen
    group by period_id, day_number
)

select
    period_id,
    day_number,
    security_id,
    share_multiple * coalesce(
        given_shares,
        weight / sum(weight) over (partition by period_id, day_number)
        * coalesce(scales.scale, 1) * {{ notional() }} / price
    ) as shares
from adjusted
left join scales using (period_id, day_number)
union all
select
    period_id,
    day_number,
    security_id,
    shares
from frozen
