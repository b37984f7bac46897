-- One row per selection that cannot start its index or that selects nothing.
-- Gives the cause and the remedy. The cause is a measure that no stock has, or else the step that
-- rejected the most stocks.

with reviews as (
    select reviews.* from {{ ref('int_rules_reviews') }} as reviews
    where not reviews.is_reweight and not exists (
            select 1 from {{ ref('int_rules_uncapped') }} as stocks
            where stocks.strategy_id = reviews.strategy_id
                and stocks.effective_date = reviews.effective_date
        )
),

absent as (
    select
        strategy_id,
        effective_date,
        min('No stock has ' || steps.measure || coalesce(', which needs ' || case
            when steps.kind = 'window'
                then (steps.on_day - steps.start_day)::string || ' days of ' || steps.inputs
            else replace(steps.inputs, ' ', ' and ') || ' known by then'
        end, '') || '. Add that data, or choose another measure.') as obstacle
    from reviews
    inner join {{ ref('int_measure_requests') }} as steps using (strategy_id, effective_date)
    where
        steps.kind not in ('field', 'fixed', 'formula', 'operation') and not steps.passes_missing
        and steps.request_id not in (
            select measures.request_id from {{ ref('int_measure_values') }} as measures
        )
    group by strategy_id, effective_date
),

losses as (
    select
        strategy_id,
        effective_date,
        reviews.rules_id,
        failed.failed_step as step_number,
        count(*) as stock_count
    from reviews
    inner join {{ ref('int_rules_screens') }} as failed using (strategy_id, effective_date)
    group by strategy_id, effective_date, reviews.rules_id, failed.failed_step
),

turned_away as (
    select
        losses.strategy_id,
        losses.effective_date,
        'The step "' || steps.description || '" excluded ' || losses.stock_count::string
        || if(losses.stock_count = 1, ' stock', ' stocks')
        || '. Loosen that step, or add the data that it needs.' as obstacle
    from losses
    inner join {{ ref('int_rules_wording') }} as steps using (rules_id, step_number)
    qualify row_number() over (
            partition by losses.strategy_id, losses.effective_date
            order by losses.stock_count desc, step_number asc
        ) = 1
)

select
    strategy_id,
    effective_date,
    reviews.has_started,
    reviews.count_to_start,
    coalesce(
        absent.obstacle,
        case
            when reviews.has_started and least(reviews.ranked_count, reviews.target_count) > 0
                then 'The review ranked ' || reviews.ranked_count::string
                    || ' stocks, but none was left after ' || concat_ws(
                        ' or ',
                        if(definitions.select_band > 0, '`band`', null),
                        if(reviews.holds_rest, '`rest`', null),
                        if(definitions.slice_field is null, null, '`slice`'),
                        if(definitions.neutral is null, null, '`neutral`')
                    ) || '. Loosen that rule.'
        end,
        turned_away.obstacle,
        'The review had ' || reviews.ranked_count::string || ' stock'
        || case when reviews.ranked_count = 1 then '' else 's' end || ' to choose from'
        || case
            when definitions.universe_largest is null then '. Select fewer, or add stocks.'
            else '. Check that the table shares has rows, which universe.largest needs.'
        end
    ) as obstacle
from reviews
inner join {{ ref('int_review_rules') }} as definitions using (strategy_id, effective_date)
left join absent using (strategy_id, effective_date)
left join turned_away using (strategy_id, effective_date)
