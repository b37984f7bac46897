-- One row per review and selected stock.
-- Its weight after every cap. Without screens or `select`, it should hold its whole universe.

with screened as (
    select distinct strategy_id from {{ ref('int_definition_steps') }}
    where section = 'screens'
),

targets as (
    select
        reviews.strategy_id,
        reviews.effective_date,
        selections.ranked_count as candidate_count,
        case
            when coalesce(definitions.select_count, definitions.select_share) is not null
                then selections.target_count
            when screened.strategy_id is null and definitions.select_per_group_max is null
                then coalesce(definitions.universe_largest, definitions.named_count)
        end as target_count
    from {{ ref('int_rules_reviews') }} as reviews
    inner join {{ ref('int_rules_reviews') }} as selections
        on reviews.strategy_id = selections.strategy_id
        and reviews.selection_date = selections.effective_date
    inner join {{ ref('int_definitions') }} as definitions
        on reviews.strategy_id = definitions.strategy_id
    left join screened on reviews.strategy_id = screened.strategy_id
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
        coalesce(large.weight, capped.weight, stocks.uncapped_weight) as weight,
        coalesce(large.stock_cap, stocks.stock_cap) as stock_cap,
        case
            when large.bound_by = 'stock'
                and large.stock_cap < coalesce(stocks.stock_cap, 1) - 1e-12
                then 'large'
            else coalesce(large.bound_by, capped.bound_by)
        end as bound_by,
        stocks.group_field,
        stocks.group_value,
        stocks.group_cap,
        coalesce(stocks.stock_cap, stocks.group_cap, stocks.large_above) is not null as has_caps,
        targets.candidate_count,
        targets.target_count
    from {{ ref('int_rules_uncapped') }} as stocks
    inner join targets using (strategy_id, effective_date)
    left join {{ ref('int_rules_capped') }} as capped
        using (strategy_id, effective_date, security_id)
    left join {{ ref('int_rules_large') }} as large using (strategy_id, effective_date, security_id)
)

select
    weighted.*,
    securities.sector,
    securities.industry,
    sum(weighted.weight) over (partition by strategy_id, effective_date, group_value)
        as group_weight
from weighted
left join {{ ref('stg_securities') }} as securities
    on weighted.security_id = securities.security_id
    and weighted.reference_date >= securities.valid_from
    and weighted.reference_date < securities.valid_to
