-- One row per selection and stock that passes every screen and has every measure.
-- The score is the weighted mean of the stock's z-scores or ranks. The column `merit` is the score
-- with its sign set so that higher is always better.

{{ config(materialized='view') }}

with parts as (
    select * from {{ ref('int_rules_score_parts') }}
)

select
    strategy_id,
    effective_date,
    security_id,
    reference_date,
    market_cap,
    steady_value as score,
    part_direction * steady_value as merit,
    part_direction * part as exact_merit
from parts
where method = 'value'
union all
select
    strategy_id,
    effective_date,
    security_id,
    reference_date,
    market_cap,
    {{ steady('sum(weight * part) / sum(weight)') }} as score,
    {{ steady('sum(part_direction * weight * part) / sum(weight)') }} as merit,
    sum(part_direction * weight * part) / sum(weight) as exact_merit
from parts
where method <> 'value'
group by strategy_id, effective_date, security_id, reference_date, market_cap
union all
-- Without a score, every stock ties.
select
    strategy_id,
    effective_date,
    security_id,
    stocks.reference_date,
    stocks.market_cap,
    null::double as score,
    0e0 as merit,
    null::double as exact_merit
from {{ ref('int_rules_universe') }} as stocks
inner join {{ ref('int_definition_reviews') }} as reviews using (strategy_id, effective_date)
inner join {{ ref('int_review_rules') }} as definitions using (strategy_id, effective_date)
left join {{ ref('int_rules_screens') }} as failed using (strategy_id, effective_date, security_id)
where failed.failed_step is null and not reviews.is_reweight and definitions.score_count = 0
