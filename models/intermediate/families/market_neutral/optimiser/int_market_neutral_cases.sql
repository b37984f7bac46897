-- One row per review and set of its halted stocks that may be constituents. Most reviews have one.
-- Who is a constituent depends on the review before. So the optimiser solves every case, and
-- int_market_neutral_true_cases then follows the weeks in order.

with halts as (
    select
        review_id,
        sum(bit)::int as all_bits
    from {{ ref('int_market_neutral_halts') }}
    group by review_id
),

reviews as (
    select
        reviews.*,
        coalesce(halts.all_bits, 0) as all_bits
    from {{ ref('int_market_neutral_reviews') }} as reviews
    left join halts on reviews.review_id = halts.review_id
    where not reviews.is_warm_up
),

cases as (
    select
        *,
        {{ each_integer('0', 'all_bits') }} as admitted_bits
    from reviews
)

select
    (row_number() over (order by review_id, admitted_bits))::int as case_id,
    *
from cases
