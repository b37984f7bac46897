-- One row per selection and stock that passes every screen and has every measure.
-- Step 3. The score is the weighted mean of its parts. A higher merit is always better.

with scored as (
    select
        strategy_id,
        effective_date,
        security_id,
        case when count(*) = 1 then max(part) else sum(weight * part) / sum(weight) end as score,
        case
            when count(*) = 1 then max(steady_value)
            else {{ steady('sum(weight * part) / sum(weight)') }}
        end as steady_score,
        max(part_direction) as direction
    from {{ ref('int_rules_score_parts') }}
    group by strategy_id, effective_date, security_id
)

select
    strategy_id,
    effective_date,
    security_id,
    stocks.reference_date,
    stocks.market_cap,
    scored.steady_score as score,
    coalesce(scored.direction * scored.steady_score, 0) as merit,
    {{ z_score('scored.direction * scored.score', 'strategy_id, effective_date', '3e0') }} as z_score
from {{ ref('int_rules_universe') }} as stocks
inner join {{ ref('int_definition_reviews') }} as reviews using (strategy_id, effective_date)
left join {{ ref('int_rules_screens') }} as failed using (strategy_id, effective_date, security_id)
left join scored using (strategy_id, effective_date, security_id)
where failed.failed_step is null and not reviews.is_reweight
