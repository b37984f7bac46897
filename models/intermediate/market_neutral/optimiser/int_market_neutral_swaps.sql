-- One row per review that no tilt can make beta-neutral: how many pairs it swaps, and the last in.
-- At equal weights, held pairs give way to the bench in queue order. The last to come in is the
-- best-scoring pair that lands net beta inside the limit, or failing that the nearest.

with options as (
    select * from {{ ref('int_market_neutral_swap_options') }}
),

bench as (
    select * from options
    where not is_held
),

-- Summed lean once the pair in this place has gone out, and before another has come in for it.
vacancies as (
    select
        held.review_id,
        held.place,
        count(*) over by_review as pair_count,
        (sum(held.lean_bp) over by_review) - held.lean_bp
        + (sum(coalesce(bench.lean_bp, 0) - held.lean_bp) over in_order)
        - (coalesce(bench.lean_bp, 0) - held.lean_bp) as lean_bp
    from options as held
    left join bench on held.review_id = bench.review_id and held.place = bench.place
    where held.is_held
    window
        by_review as (partition by held.review_id),
        in_order as (partition by held.review_id order by held.place)
),

landings as (
    select
        vacancies.review_id,
        vacancies.place as swap_count,
        bench.place as last_place,
        bench.score_gap,
        greatest(0e0, {{ steady(
            'abs(vacancies.lean_bp + bench.lean_bp) / 1e4 / vacancies.pair_count - reviews.beta_limit'
        ) }}) as excess_beta
    from vacancies
    inner join bench on vacancies.review_id = bench.review_id and vacancies.place <= bench.place
    inner join {{ ref('int_market_neutral_reviews') }} as reviews
        on vacancies.review_id = reviews.review_id
)

select
    review_id,
    swap_count,
    last_place
from landings
qualify row_number() over (
        partition by review_id
        order by excess_beta asc, swap_count asc, score_gap desc, last_place asc
    ) = 1
