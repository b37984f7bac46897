-- One row per review.
-- Its true case admits just those halted stocks that the true case of the review before selected.

with recursive cases as (
    select * from {{ ref('int_market_neutral_cases') }}
),

carried_over as (
    select
        earlier.case_id,
        halts.review_id,
        sum(case when weights.security_id is null then 0 else halts.bit end) as admitted_bits
    from {{ ref('int_market_neutral_halts') }} as halts
    inner join cases as later on halts.review_id = later.review_id and later.admitted_bits = 0
    inner join cases as earlier on later.previous_review_id = earlier.review_id
    left join {{ ref('int_market_neutral_case_weights') }} as weights
        on earlier.case_id = weights.case_id and halts.security_id = weights.security_id
    group by earlier.case_id, halts.review_id
),

walk as (
    select
        review_id,
        case_id
    from cases
    where all_bits = 0
    union all
    select
        later.review_id,
        later.case_id
    from walk
    inner join carried_over on walk.case_id = carried_over.case_id
    inner join cases as later
        on carried_over.review_id = later.review_id
        and carried_over.admitted_bits = later.admitted_bits
)

select * from walk
