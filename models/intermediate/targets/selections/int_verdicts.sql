-- One row per review and candidate of every rulebook.
-- The family's verdict, unless the review is fixed. `own_failed_rule` is what the rules alone say.

{{ config(materialized='ephemeral') }}

with verdicts as (
    {{ union_families('int_{}_audit', {
        'strategy_id': 'string', 'effective_date': 'date', 'security_id': 'string',
        'failed_rule': 'string', 'score': 'double', 'rank': 'int', 'fallbacks': 'string',
        'reserve_portfolio_id': 'string', 'reserve_rank': 'int', 'coverage': 'double',
    }) }}
),

members as (
    select * from ({{ replacing_members() }}) as members
    qualify
        row_number() over (
            partition by strategy_id, effective_date, security_id order by portfolio_id
        ) = 1
),

replaced as (
    select distinct
        portfolio_id,
        effective_date,
        reason
    from ({{ replacing_members() }}) as members
),

weights as (
    select
        weights.*,
        replaced.reason as fixed_reason
    from {{ ref('int_rulebook_weights') }} as weights
    left join replaced
        on weights.portfolio_id = replaced.portfolio_id
        and weights.effective_date = replaced.effective_date
),

judged as (
    select
        verdicts.family,
        strategy_id,
        effective_date,
        security_id,
        verdicts.score,
        verdicts.rank,
        verdicts.coverage,
        verdicts.fallbacks,
        coalesce(
            verdicts.failed_rule, case when not weights.has_started then 'portfolio_not_started' end
        ) as own_failed_rule,
        members.weight is not null as is_put_in,
        -- A frozen holding stays, whatever rule it fails.
        coalesce(weights.has_started, false) as is_chosen,
        members.weight is null and weights.fixed_reason is not null as is_left_out,
        coalesce(members.portfolio_id, weights.portfolio_id) as chosen_portfolio_id,
        coalesce(members.weight, weights.weight) as chosen_weight,
        coalesce(members.reason, weights.fixed_reason) as fixed_reason,
        verdicts.reserve_portfolio_id,
        verdicts.reserve_rank
    from verdicts
    left join weights using (strategy_id, effective_date, security_id)
    left join members using (strategy_id, effective_date, security_id)
)

select
    *,
    case
        when is_left_out then 'fixed_review' when not (is_put_in or is_chosen) then own_failed_rule
    end as failed_rule
from judged
