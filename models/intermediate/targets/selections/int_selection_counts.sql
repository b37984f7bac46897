-- One row per review of a rulebook.
-- A review is short of its target when one of its portfolios holds fewer names than the rule asks.
-- Its coverage is the selected stocks' share of the data that their scores call for, by weight.

with portfolios as (
    select
        strategy_id,
        effective_date,
        count(*) < max(target_count) as is_short
    from {{ ref('int_rulebook_weights') }}
    where has_started
    group by strategy_id, effective_date, portfolio_id
),

shortfalls as (
    select
        strategy_id,
        effective_date,
        max(is_short) as is_short_of_target
    from portfolios
    group by strategy_id, effective_date
)

select
    strategy_id,
    effective_date,
    reviews.reference_date,
    selections.universe_source,
    shortfalls.is_short_of_target,
    count(*)::int as candidate_count,
    (count(*) filter (where selections.is_eligible))::int as eligible_count,
    {{ steady('sum(selections.weight * selections.coverage) / sum(selections.weight)') }}
        as coverage
from {{ ref('int_selections') }} as selections
inner join {{ ref('int_reviews') }} as reviews using (strategy_id, effective_date)
left join shortfalls using (strategy_id, effective_date)
group by all
