-- One row per review.
-- Its true case admits just the halted stocks that are held: those that the true case of their
-- deciding review selected, or that it was fixed with. The walk takes the reviews with several
-- cases in order.

with recursive cases as (
    select * from {{ ref('int_market_neutral_cases') }}
),

fixed as (
    select
        reviews.review_id,
        fixed.portfolio_id,
        fixed.security_id
    from {{ ref('int_fixed_reviews') }} as fixed
    inner join {{ ref('int_market_neutral_reviews') }} as reviews
        using (strategy_id, effective_date)
),

held as (
    select
        cases.case_id,
        fixed.security_id
    from cases
    inner join fixed on cases.review_id = fixed.review_id
    union distinct
    select
        cases.case_id,
        weights.security_id
    from cases
    inner join {{ ref('int_market_neutral_case_weights') }} as weights
        on cases.case_id = weights.case_id
    where not exists (
            select 1 from fixed
            where fixed.review_id = cases.review_id and fixed.portfolio_id
                = cases.strategy_id || if(weights.net_weight > 0, '_long', '_short')
        )
),

-- The earlier cases that each one contradicts. 0 stands for any that is certainly true.
doubts as (
    select
        later.review_id,
        later.case_id,
        dense_rank() over (order by later.review_id) as step,
        array_agg(case
            when ((later.admitted_bits & halts.bit) > 0) = (held.security_id is not null) then -1
            when earlier.all_bits > 0 then earlier.case_id
            else 0
        end) as contradicted
    from cases as later
    inner join {{ ref('int_market_neutral_halts') }} as halts
        on later.review_id = halts.review_id and halts.bit > 0
    left join cases as earlier on halts.deciding_review_id = earlier.review_id
    left join held on earlier.case_id = held.case_id and halts.security_id = held.security_id
    group by later.review_id, later.case_id
),

walk as (
    select
        0 as step,
        0 as case_id,
        array_append(array_agg(0), 0) as true_ids
    union all
    select
        doubts.step::int as step,
        doubts.case_id,
        array_append(walk.true_ids, doubts.case_id) as true_ids
    from walk
    inner join doubts on walk.step + 1 = doubts.step
    where not {{ share_an_item('doubts.contradicted', 'walk.true_ids') }}
)

select
    review_id,
    case_id
from cases
where all_bits = 0 or case_id in (select walk.case_id from walk)
