-- One row per case, trial and pair that stays inside one sector.
-- A trial takes its best industry pairs, then the best pairs among the offers within each sector.

with trials as (
    select * from {{ ref('int_market_neutral_trials') }}
),

offers as (
    select * from {{ ref('int_market_neutral_offers') }}
),

offered_pairs as (
    {{ pair_off('offers', 'case_id, trial, sector') }}
),

pairs as (
    select
        trials.case_id,
        trials.trial,
        'industry' as pairing,
        industry_pairs.long_rank,
        industry_pairs.short_rank,
        industry_pairs.merit_gap
    from trials
    inner join {{ ref('int_market_neutral_industry_pairs') }} as industry_pairs
        on trials.case_id = industry_pairs.case_id
        and trials.penalty_step = industry_pairs.penalty_step
        and trials.industry_pair_count >= industry_pairs.place
    union all
    select
        case_id,
        trial,
        'sector' as pairing,
        long_rank,
        short_rank,
        merit_gap
    from offered_pairs
),

placed as (
    select
        *,
        row_number() over (
            partition by case_id, trial
            order by pairing = 'sector', merit_gap desc, long_rank asc
        ) as place
    from pairs
)

select placed.*
from placed
inner join trials on placed.case_id = trials.case_id and placed.trial = trials.trial
where
    placed.pairing = 'industry'
    or placed.place <= trials.names_per_side - trials.cross_sector_pair_count
