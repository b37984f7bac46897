-- One row per review and selected stock, with its weight after every cap.
-- A definition without screens or `select` is expected to hold its whole universe. The group shown
-- is that of the first capped field.

with bounds as (
    select
        strategy_id,
        effective_date,
        security_id as unit_id,
        weight,
        stock_cap,
        bound_by,
        group_field,
        group_value,
        group_cap,
        group_weight
    from {{ ref('int_rules_bounds') }}
    where field_number = 1
),

targets as (
    select
        reviews.strategy_id,
        reviews.effective_date,
        selections.ranked_count as candidate_count,
        case
            when definitions.has_part or definitions.is_by_coverage then null
            when coalesce(definitions.select_count, definitions.select_share) is not null
                then selections.target_count
            when not definitions.has_screens and definitions.select_per_group_max is null
                then coalesce(definitions.universe_largest, definitions.named_count)
        end as target_count
    from {{ ref('int_rules_reviews') }} as reviews
    inner join {{ ref('int_rules_reviews') }} as selections
        on reviews.strategy_id = selections.strategy_id
        and reviews.selection_date = selections.effective_date
    inner join {{ ref('int_review_rules') }} as definitions
        on reviews.strategy_id = definitions.strategy_id
        and reviews.selection_date = definitions.effective_date
),

weighted as (
    select
        strategy_id as portfolio_id,
        strategy_id,
        effective_date,
        security_id,
        stocks.reference_date,
        stocks.float_cap,
        stocks.score_tilt,
        stocks.uncapped_weight,
        coalesce(bounds.weight * units.share_of_unit, stocks.uncapped_weight) as weight,
        unit_id,
        case when units.share_of_unit < 1 then bounds.weight end as company_weight,
        bounds.stock_cap,
        bounds.bound_by,
        bounds.group_field,
        bounds.group_value,
        bounds.group_cap,
        bounds.group_weight,
        bounds.weight is not null as has_caps,
        targets.candidate_count,
        targets.target_count
    from {{ ref('int_rules_uncapped') }} as stocks
    inner join targets using (strategy_id, effective_date)
    left join {{ ref('int_rules_units') }} as units using (strategy_id, effective_date, security_id)
    left join bounds using (strategy_id, effective_date, unit_id)
)

select
    weighted.*,
    securities.sector,
    securities.industry
from weighted
left join {{ ref('stg_securities') }} as securities
    on weighted.security_id = securities.security_id
    and weighted.reference_date >= securities.valid_from
    and weighted.reference_date < securities.valid_to
