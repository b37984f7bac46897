-- One row per decision that names no replacement and finds one.
-- Each takes the first stock on offer that the portfolio does not hold by then. A decision on a
-- stock that is not held uses up none.

{{ config(meta={'empty_without': ['int_available_reserves']}) }}

with recursive offers as (
    select
        period_id,
        moment,
        {{ ordered_list('security_id', 'reserve_rank', 'true') }} as stocks
    from {{ ref('int_available_reserves') }}
    group by period_id, moment
),

periods as (
    select * from {{ ref('int_periods') }}
    where period_id in (select offers.period_id from offers)
),

chosen as (
    select
        periods.*,
        targets.security_id
    from periods
    inner join {{ ref('int_target_weights') }} as targets using (portfolio_id, effective_date)
),

holdings as (
    select
        period_id,
        security_id
    from chosen
    union distinct
    select
        chosen.period_id,
        actions.other_security_id as security_id
    from chosen
    inner join {{ ref('int_policies') }} as policies on chosen.policy = policies.policy
    inner join {{ ref('int_actions') }} as actions
        on chosen.security_id = actions.security_id
        and chosen.start_day < actions.day_number
        and chosen.end_day >= actions.day_number
    where actions.action_type = 'spin_off' and policies.spin_off = 'hold_child'
        and actions.ratio is not null and actions.other_security_id is not null
),

-- A decision since the weights date has kept its stock out of the review.
decisions as (
    select
        periods.period_id,
        periods.portfolio_id,
        periods.weight_day,
        periods.start_day,
        decisions.day_number,
        decisions.moment,
        decisions.security_id,
        case when decisions.period_id = periods.period_id then decisions.named_security_id end
            as named_security_id
    from periods
    inner join {{ ref('int_decisions') }} as decisions
        on periods.portfolio_id = decisions.portfolio_id
        and (
            periods.period_id = decisions.period_id
            or decisions.day_number between periods.weight_day + 1 and periods.start_day
        )
),

turns as (
    select
        period_id,
        moment,
        decisions.security_id,
        decisions.named_security_id,
        coalesce(offers.stocks, {{ no_texts() }}) as stocks,
        {{ has_left_the_market('decisions') }} as is_gone,
        row_number() over (partition by period_id order by moment) as turn
    from decisions
    left join offers using (period_id, moment)
),

walk as (
    select
        period_id,
        0::bigint as turn,
        null::bigint as moment,
        null::string as security_id,
        {{ first_items([ordered_list('security_id', 'security_id', 'true')], 1000000) }} as held
    from holdings
    group by period_id

    union all

    select
        period_id,
        turn,
        moment,
        best_id as security_id,
        {{ first_items(['array_append(' ~ items_in('held', 'leaver', false) ~ ", coalesce(
            case when is_held then coalesce(named_security_id, best_id) end, ''
        ))"], 1000000) }} as held
    from (
        select
            turns.period_id,
            turns.turn,
            turns.moment,
            turns.named_security_id,
            walk.held,
            array_append({{ no_texts() }}, turns.security_id) as leaver,
            array_contains(walk.held, turns.security_id) and not turns.is_gone as is_held,
            {{ item_at(items_in('turns.stocks', 'walk.held', false), 1) }} as best_id
        from walk
        inner join turns on walk.period_id = turns.period_id and walk.turn + 1 = turns.turn
    ) as offered
)

select
    period_id,
    moment,
    security_id
from walk
where security_id is not null
