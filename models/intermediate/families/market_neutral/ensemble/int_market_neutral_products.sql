-- One row per week and ordered pair of signals.
-- Sums the product of the two signals over all stocks. A missing signal counts as 0.

with signals as (
    select * from {{ ref('int_market_neutral_signals') }}
),

-- The sum is the same in either order, so it is worked out in one.
products as (
    select
        lefts.review_id as week_id,
        lefts.signal_number,
        rights.signal_number as other_number,
        sum(lefts.value * rights.value)::bigint as product_sum
    from signals as lefts
    inner join signals as rights
        on lefts.review_id = rights.review_id
        and lefts.size_rank = rights.size_rank
        and lefts.signal_number <= rights.signal_number
    group by lefts.review_id, lefts.signal_number, rights.signal_number
)

select * from products
union all
select
    week_id,
    other_number as signal_number,
    signal_number as other_number,
    product_sum
from products
where signal_number < other_number
