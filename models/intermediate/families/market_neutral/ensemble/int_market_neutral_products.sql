-- One row per week and ordered pair of signals.
-- The sum over stocks of the two signals' product. A missing signal counts as 0.

with signals as (
    select * from {{ ref('int_market_neutral_signals') }}
)

select
    lefts.review_id as week_id,
    lefts.signal_number,
    rights.signal_number as other_number,
    sum(lefts.value * rights.value)::bigint as product_sum
from signals as lefts
inner join signals as rights
    on lefts.review_id = rights.review_id and lefts.size_rank = rights.size_rank
group by lefts.review_id, lefts.signal_number, rights.signal_number
