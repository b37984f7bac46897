-- One row per case that no tilt can make beta-neutral: how many pairs it swaps, and the last in.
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
        held.case_id,
        held.place,
        count(*) over by_case as pair_count,
        (sum(held.lean_bp) over by_case) - held.lean_bp
        + (sum(coalesce(bench.lean_bp, 0) - held.lean_bp) over in_order)
        - (coalesce(bench.lean_bp, 0) - held.lean_bp) as lean_bp
    from options as held
    left join bench on held.case_id = bench.case_id and held.place = bench.place
    where held.is_held
    window
        by_case as (partition by held.case_id),
        in_order as (partition by held.case_id order by held.place)
),

landings as (
    select
        vacancies.case_id,
        vacancies.place as swap_count,
        bench.place as last_place,
        bench.score_gap,
        greatest(0e0, {{ steady(
            'abs(vacancies.lean_bp + bench.lean_bp) / 1e4 / vacancies.pair_count - cases.beta_limit'
        ) }}) as excess_beta
    from vacancies
    inner join bench on vacancies.case_id = bench.case_id and vacancies.place <= bench.place
    inner join {{ ref('int_market_neutral_cases') }} as cases on vacancies.case_id = cases.case_id
)

select
    case_id,
    swap_count,
    last_place
from landings
qualify row_number() over (
        partition by case_id
        order by excess_beta asc, swap_count asc, score_gap desc, last_place asc
    ) = 1
