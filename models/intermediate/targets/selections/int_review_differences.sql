-- One row per portfolio and review that would not be as the record has it.
-- A stock comes or goes, or over 1e-9 of the weight moves. A whole review may come or go too, up to
-- the portfolio's last in the record. One that is beyond this build's last day is not judged.
-- Filling the place of a member that is gone changes no review.

{{ config(meta={'empty_without': ['record_reviews']}) }}

with as_recorded as (
    select standing.* from ({{ standing_reviews() }}) as standing
    inner join {{ ref('int_horizon') }} as horizon on standing.weight_date <= horizon.last_date
    where standing.strategy_id in (
            select reviews.strategy_id from {{ ref('int_reviews') }} as reviews
        )
),

standing as (
    {{ refilled('as_recorded') }}
),

recorded as (
    select
        portfolio_id,
        max(effective_date) as last_date
    from standing
    group by portfolio_id
),

fixed as (
    select distinct
        portfolio_id,
        effective_date,
        is_kept
    from {{ ref('int_fixed_reviews') }}
),

proposed as (
    select
        portfolio_id,
        effective_date,
        weights.security_id,
        weights.weight
    from {{ ref('int_rulebook_weights') }} as weights
    inner join recorded using (portfolio_id)
    left join fixed using (portfolio_id, effective_date)
    where
        weights.has_started and effective_date <= recorded.last_date
        and coalesce(fixed.is_kept, true)
    union all
    select
        portfolio_id,
        given.effective_date,
        given.security_id,
        given.weight
    from {{ ref('int_fixed_reviews') }} as given
    inner join recorded using (portfolio_id)
    where not given.is_kept and given.effective_date <= recorded.last_date
),

compared as (
    select
        portfolio_id,
        effective_date,
        {{ joined('security_id', 'standing.weight is null', ', ') }} as added_ids,
        {{ joined('security_id', 'proposed.weight is null', ', ') }} as dropped_ids,
        sum(abs(coalesce(proposed.weight, 0) - coalesce(standing.weight, 0))) / 2 as moved_weight,
        count(standing.weight) = 0 as is_new,
        count(proposed.weight) = 0 as is_gone
    from proposed
    full outer join standing using (portfolio_id, effective_date, security_id)
    group by portfolio_id, effective_date
)

select
    compared.*,
    fixed.is_kept is not null as is_fixed,
    coalesce(fixed.is_kept, false) as is_kept
from compared
left join fixed
    on compared.portfolio_id = fixed.portfolio_id and compared.effective_date = fixed.effective_date
where compared.moved_weight > 1e-9 or coalesce(compared.added_ids, compared.dropped_ids) is not null
