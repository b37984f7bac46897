-- One row per review.
-- Its true case admits just the halted stocks that are held: those that their deciding review
-- selected. That is the review before, in its true case, unless they were halted then too.

with recursive cases as (
    select * from {{ ref('int_market_neutral_cases') }}
),

selected as (
    select
        weights.*,
        cases.review_id
    from {{ ref('int_market_neutral_case_weights') }} as weights
    inner join cases on weights.case_id = cases.case_id
),

carried_over as (
    select
        earlier.case_id,
        halts.review_id,
        sum(distinct case when selected.security_id is null then 0 else halts.bit end)
            as admitted_bits
    from {{ ref('int_market_neutral_halts') }} as halts
    inner join cases as later on halts.review_id = later.review_id and later.admitted_bits = 0
    inner join cases as earlier on later.previous_review_id = earlier.review_id
    left join selected
        on halts.security_id = selected.security_id
        and halts.deciding_review_id = selected.review_id
        and (earlier.case_id = selected.case_id or earlier.review_id > selected.review_id)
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
