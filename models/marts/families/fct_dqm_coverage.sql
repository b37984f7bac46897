-- One row per review and listed factor.
-- How many stocks of the universe were scored on it. A factor without its inputs shows zero.

with universes as (
    select
        strategy_id,
        effective_date,
        score_source,
        count(*)::int as universe_count
    from {{ ref('int_dqm_scores') }}
    group by all
),

covered as (
    select
        strategy_id,
        effective_date,
        factor,
        count(*)::int as covered_count
    from {{ ref('int_dqm_factor_scores') }}
    group by all
)

select
    strategy_id,
    effective_date,
    factor,
    listed.factor_group,
    listed.direction,
    definitions.formula,
    definitions.inputs,
    universes.score_source,
    universes.universe_count,
    coalesce(covered.covered_count, 0) as covered_count,
    coalesce(covered.covered_count, 0)::double / universes.universe_count as coverage
from universes
cross join {{ ref('dqm_factors') }} as listed
left join {{ ref('factor_definitions') }} as definitions using (factor)
left join covered using (strategy_id, effective_date, factor)
