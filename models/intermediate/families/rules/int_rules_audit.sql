-- One row per review of a definition and candidate.
-- The first rule that it failed. A committee's next best is the best rank that was not selected.

{{ config(materialized='view') }}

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
        group_limit is not null and group_value is null as has_no_group
    from {{ ref('int_rules_ranks') }}
),

holding as (
    select
        strategy_id,
        effective_date,
        lead(effective_date, 1, date '9999-12-31')
            over (partition by strategy_id order by effective_date) as next_date
    from {{ ref('int_rules_held') }}
    group by strategy_id, effective_date
),

last_members as (
    select
        reviews.strategy_id,
        reviews.effective_date,
        members.security_id,
        true as was_member
    from reviews
    inner join holding
        on reviews.strategy_id = holding.strategy_id
        and reviews.effective_date > holding.effective_date
        and reviews.effective_date <= holding.next_date
    inner join {{ ref('int_rules_held') }} as members
        on holding.strategy_id = members.strategy_id
        and holding.effective_date = members.effective_date
    where reviews.has_memory
),

removed as (
    select distinct
        strategy_id,
        effective_date,
        security_id,
        true as is_removed
    from {{ ref('int_rules_decisions') }}
),

judged as (
    select
        strategy_id,
        effective_date,
        security_id,
        reviews.is_reweight,
        reviews.selection_date,
        coalesce(last_members.was_member, false) as was_member,
        ranks.score,
        ranks.rank,
        failed.failed_step,
        candidates.failed_rule is null as is_eligible,
        case
            when candidates.failed_rule is not null then candidates.failed_rule
            when weights.weight is not null then null
            when removed.is_removed then 'removed_by_committee'
            when reviews.is_reweight and last_members.was_member is null then 'not_a_member'
            when failed.failed_step is not null then {{ step_rule('failed.failed_step') }}
            when ranks.rank is null then 'group_rank'
            else 'rank'
        end as failed_rule,
        case
            when ranks.has_no_group
                or (weights.group_cap is not null and weights.group_value is null)
                then 'no_group'
        end as fallbacks
    from {{ ref('int_eligibility') }} as candidates
    inner join reviews using (strategy_id, effective_date)
    left join {{ ref('int_rules_screens') }} as failed
        using (strategy_id, effective_date, security_id)
    left join removed using (strategy_id, effective_date, security_id)
    left join ranks using (strategy_id, selection_date, security_id)
    left join last_members using (strategy_id, effective_date, security_id)
    left join {{ ref('int_rules_weights') }} as weights
        using (strategy_id, effective_date, security_id)
)

select
    *,
    1e0 as coverage,
    case when failed_rule in ('rank', 'not_a_member') and rank is not null then strategy_id end
        as reserve_portfolio_id,
    case when failed_rule in ('rank', 'not_a_member') then rank end as reserve_rank
from judged
