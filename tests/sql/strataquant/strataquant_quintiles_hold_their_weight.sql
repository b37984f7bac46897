-- Taken in order of score, each fifth of a portfolio holds its share, in equal parts.

with placed as (
    select
        weights.*,
        5 * row_number() over (
            partition by weights.portfolio_id, effective_date
            order by scores.score asc, scores.company_market_cap desc nulls last, security_id asc
        ) as place,
        count(*) over (partition by weights.portfolio_id, effective_date) as held_count
    from {{ ref('int_strataquant_weights') }} as weights
    inner join {{ ref('int_strataquant_scores') }} as scores
        using (strategy_id, effective_date, security_id)
),

fifths as (
    select
        portfolio_id,
        strategy_id,
        effective_date,
        {{ whole_quotient('place - 1', 'held_count') }} + 1 as fifth,
        sum(weight) as held_weight,
        max(weight) - min(weight) as spread
    from placed
    group by all
),

compared as (
    select
        fifths.*,
        parts.value::double / nullif(sum(parts.value::double) over (
            partition by fifths.portfolio_id, fifths.effective_date
        ), 0) as due_weight
    from fifths
    left join {{ ref('int_review_parameters') }} as parts
        on fifths.strategy_id = parts.strategy_id
        and fifths.effective_date = parts.effective_date
        and concat('weight.quintile_', fifths.fifth) = parts.parameter
)

select
    concat(
        'Quintile ', fifth, ' of ', portfolio_id, ' on ', effective_date, ' holds ', held_weight,
        ' where the rule gives ', due_weight, ' in equal parts. Check int_strataquant_quintiles.'
    ) as message
from compared
where not coalesce(abs(held_weight - due_weight) < 1e-12 and spread < 1e-12, false)
