-- One row per selection that cannot start its index or holds nothing.
-- Why, in words: a measure that no stock has, or else the step that turned most stocks away.

with reviews as (
    select * from {{ ref('int_rules_reviews') }}
    where not is_reweight and (not has_started or least(ranked_count, target_count) = 0)
),

absent as (
    select
        strategy_id,
        effective_date,
        min('No stock has ' || steps.measure || coalesce(', which needs ' || case
            when steps.kind = 'window' then steps.days::string || ' days of ' || steps.inputs
            else replace(steps.inputs, ' ', ' and ')
        end, '') || '.') as obstacle
    from reviews
    inner join {{ ref('int_measure_requests') }} as steps using (strategy_id, effective_date)
    where
        steps.kind not in ('field', 'fixed') and not steps.passes_missing
        and steps.request_id not in (
            select measures.request_id from {{ ref('int_measure_values') }} as measures
        )
    group by strategy_id, effective_date
),

turned_away as (
    select
        strategy_id,
        effective_date,
        'Of its stocks, ' || count(*)::string || ' left at "' || steps.description || '".'
            as obstacle
    from reviews
    inner join {{ ref('int_rules_screens') }} as failed using (strategy_id, effective_date)
    inner join (
        select
            strategy_id,
            step_number as failed_step,
            description
        from {{ ref('int_rules_wording') }}
    ) as steps using (strategy_id, failed_step)
    group by strategy_id, effective_date, steps.description
    qualify row_number() over (
            partition by strategy_id, effective_date order by count(*) desc, steps.description asc
        ) = 1
)

select
    strategy_id,
    effective_date,
    reviews.has_started,
    reviews.count_to_start,
    coalesce(
        absent.obstacle,
        turned_away.obstacle,
        'It had ' || reviews.ranked_count::string || ' stocks to choose from'
        || case
            when definitions.universe_largest is null then '.' else '; largest needs shares.'
        end
    ) as obstacle
from reviews
inner join {{ ref('int_definitions') }} as definitions using (strategy_id)
left join absent using (strategy_id, effective_date)
left join turned_away using (strategy_id, effective_date)
