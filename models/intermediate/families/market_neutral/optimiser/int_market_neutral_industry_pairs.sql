-- One row per case, step of the beta penalty and long/short pair inside an industry.
-- The two stocks of a pair carry the same weight, so these pairs add nothing to any net exposure.

with merits as (
    select * from {{ ref('int_market_neutral_merits') }}
),

pairs as (
    {{ pair_off('merits', 'case_id, penalty_step, sector, industry') }}
)

select
    case_id,
    penalty_step,
    long_rank,
    short_rank,
    merit_gap,
    row_number() over (
        partition by case_id, penalty_step order by merit_gap desc, long_rank asc
    ) as place
from pairs
