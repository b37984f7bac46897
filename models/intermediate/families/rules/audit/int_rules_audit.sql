-- One row per review of a definition and candidate.
-- Gives the first rule that the stock failed. If the committee needs a replacement, it is offered
-- the best-ranked stock that was not selected.

{{ config(materialized='view') }}

{% set is_reserve = "failed_rule in ('rank', 'coverage', 'not_a_member')
    and rank is not null and may_replace" %}

with reviews as (
    select * from {{ ref('int_rules_reviews') }}
    where has_started
),

ranks as (
    select
        strategy_id,
        effective_date as selection_date,
        security_id,
        score,
        rank,
        group_rank,
        selected.security_id is not null as is_selected,
        group_limit is not null and group_value is null as has_no_group,
        outside.security_id is not null as is_sliced_off
    from {{ ref('int_rules_ranks') }}
    left join {{ ref('int_rules_choices') }} as selected
        using (strategy_id, effective_date, security_id)
    left join {{ ref('int_rules_sliced_off') }} as outside
        using (strategy_id, effective_date, security_id)
),

reweighted as (
    select * from {{ ref('int_rules_members') }} as members
    where exists (
            select 1 from reviews
            where reviews.is_reweight and reviews.strategy_id = members.strategy_id
                and reviews.effective_date = members.effective_date
        )
),

removed as (
    select distinct
        strategy_id,
        effective_date,
        security_id,
        true as is_removed
    from {{ ref('int_rules_decisions') }}
),

ungrouped as (
    select distinct
        strategy_id,
        effective_date,
        security_id as unit_id
    from {{ ref('int_rules_bounds') }}
    where group_cap is not null and group_value is null
),

judged as (
    select
        strategy_id,
        effective_date,
        security_id,
        reviews.is_reweight,
        reviews.selection_date,
        last_members.security_id is not null as was_member,
        ranks.score,
        ranks.rank,
        failed.failed_step,
        failed.full_group,
        ranks.is_selected,
        not reviews.holds_rest and not ranks.is_sliced_off and not ranks.is_selected as may_replace,
        candidates.failed_rule is null as is_eligible,
        case
            when candidates.failed_rule is not null then candidates.failed_rule
            when weights.weight is not null then null
            when removed.is_removed then 'removed_by_committee'
            when reviews.is_reweight and last_members.security_id is null then 'not_a_member'
            when failed.failed_step is not null then {{ step_rule('failed.failed_step') }}
            -- A member that has left its list and come back is none.
            when reviews.is_reweight then if(members.security_id is null, 'not_a_member', 'neutral')
            when ranks.rank is null then 'group_rank'
            when reviews.target_count = 0 then 'rank'
            when not ranks.is_selected and not reviews.holds_rest
                then if(reviews.is_by_coverage, 'coverage', 'rank')
            when ranks.is_selected and reviews.holds_rest then 'rest'
            when ranks.is_sliced_off then 'slice_1'
            else 'neutral'
        end as failed_rule,
        case
            when ranks.has_no_group
                or ungrouped.unit_id is not null
                then 'no_group'
        end as fallbacks
    from {{ ref('int_eligibility') }} as candidates
    inner join reviews using (strategy_id, effective_date)
    left join {{ ref('int_rules_screens') }} as failed
        using (strategy_id, effective_date, security_id)
    left join removed using (strategy_id, effective_date, security_id)
    left join ranks using (strategy_id, selection_date, security_id)
    left join reweighted as members using (strategy_id, effective_date, security_id)
    left join {{ ref('int_rules_last_members') }} as last_members
        using (strategy_id, effective_date, security_id)
    left join {{ ref('int_rules_weights') }} as weights
        using (strategy_id, effective_date, security_id)
    left join ungrouped using (strategy_id, effective_date, unit_id)
)

select
    *,
    1e0 as coverage,
    case when {{ is_reserve }} then strategy_id end as reserve_portfolio_id,
    case when {{ is_reserve }} then rank end as reserve_rank
from judged
