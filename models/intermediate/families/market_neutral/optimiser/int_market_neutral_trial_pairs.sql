-- One row per case, trial and pair.
-- The last places go to pairs across sectors. Each sector puts forward its best and worst unused
-- offers: as many as fit in the sector limit at the stock cap.

with trials as (
    select * from {{ ref('int_market_neutral_trials') }}
),

sector_pairs as (
    select * from {{ ref('int_market_neutral_sector_pairs') }}
),

unused as (
    select
        offers.*,
        trials.sector_room
    from {{ ref('int_market_neutral_offers') }} as offers
    inner join trials on offers.case_id = trials.case_id and offers.trial = trials.trial
    left join sector_pairs as longs
        on offers.case_id = longs.case_id
        and offers.trial = longs.trial
        and offers.rank = longs.long_rank
    left join sector_pairs as shorts
        on offers.case_id = shorts.case_id
        and offers.trial = shorts.trial
        and offers.rank = shorts.short_rank
    where longs.place is null and shorts.place is null
),

put_forward as (
    {{ best_and_worst('unused', 'case_id, trial, sector', 'sector_room', 'case_id') }}
),

market_pairs as (
    {{ pair_off('put_forward', 'case_id, trial') }}
),

pairs as (
    select
        case_id,
        trial,
        long_rank,
        short_rank,
        merit_gap,
        pairing
    from sector_pairs
    union all
    select
        *,
        'market' as pairing
    from market_pairs
)

select pairs.*
from pairs
inner join trials on pairs.case_id = trials.case_id and pairs.trial = trials.trial
qualify trials.names_per_side >= row_number() over (
        partition by pairs.case_id, pairs.trial
        order by pairs.pairing = 'market', pairs.merit_gap desc, pairs.long_rank asc
    )
