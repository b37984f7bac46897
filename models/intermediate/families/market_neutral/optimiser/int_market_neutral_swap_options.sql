-- One row per case that no tilt can make beta-neutral, and pair that is held or on the bench.
-- The bench is the industry pairs with no stock in use, so a swap breaks no other limit. Held pairs
-- queue by how much they add to the net beta, and the bench by how much it takes away.

with ranks as (
    select * from {{ ref('int_market_neutral_case_ranks') }}
),

stuck as (
    select
        results.case_id,
        results.trial,
        trials.penalty_step
    from {{ ref('int_market_neutral_trial_results') }} as results
    inner join {{ ref('int_market_neutral_trials') }} as trials
        on results.case_id = trials.case_id and results.trial = trials.trial
    where results.is_chosen and results.tilt is null
),

held as (
    select pairs.*
    from {{ ref('int_market_neutral_trial_pairs') }} as pairs
    inner join stuck on pairs.case_id = stuck.case_id and pairs.trial = stuck.trial
),

pairs as (
    select
        case_id,
        long_rank,
        short_rank,
        pairing,
        true as is_held
    from held
    union all
    select
        bench.case_id,
        bench.long_rank,
        bench.short_rank,
        'industry' as pairing,
        false as is_held
    from {{ ref('int_market_neutral_industry_pairs') }} as bench
    inner join stuck
        on bench.case_id = stuck.case_id and bench.penalty_step = stuck.penalty_step
    left join held
        on bench.case_id = held.case_id
        and (
            bench.long_rank in (held.long_rank, held.short_rank)
            or bench.short_rank in (held.long_rank, held.short_rank)
        )
    where held.case_id is null
),

gaps as (
    select
        pairs.*,
        longs.scaled_score - shorts.scaled_score as score_gap,
        {{ in_units('longs.beta - shorts.beta', '1e-4') }} as beta_gap_bp
    from pairs
    inner join ranks as longs on pairs.case_id = longs.case_id and pairs.long_rank = longs.rank
    inner join ranks as shorts
        on pairs.case_id = shorts.case_id and pairs.short_rank = shorts.rank
),

leaning as (
    select
        *,
        beta_gap_bp * case
            when sum(beta_gap_bp * is_held::int) over (partition by case_id) < 0 then -1 else 1
        end as lean_bp
    from gaps
)

select
    case_id,
    long_rank,
    short_rank,
    pairing,
    is_held,
    score_gap,
    lean_bp,
    row_number() over (
        partition by case_id, is_held
        order by case when is_held then -lean_bp else lean_bp end, long_rank
    ) as place
from leaning
