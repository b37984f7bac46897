-- One row per case, trial and pair, with two weightings that both keep the stock cap.
-- One favours the pairs of most merit. The other favours those that most offset the first's beta.

with ranks as (
    select * from {{ ref('int_market_neutral_case_ranks') }}
),

pairs as (
    select
        pairs.*,
        longs.scaled_score - shorts.scaled_score as score_gap,
        longs.beta - shorts.beta as beta_gap,
        count(*) over (partition by pairs.case_id, pairs.trial) as pair_count,
        row_number() over (
            partition by pairs.case_id, pairs.trial
            order by pairs.merit_gap desc, pairs.long_rank asc
        ) as merit_place
    from {{ ref('int_market_neutral_trial_pairs') }} as pairs
    inner join ranks as longs on pairs.case_id = longs.case_id and pairs.long_rank = longs.rank
    inner join ranks as shorts
        on pairs.case_id = shorts.case_id and pairs.short_rank = shorts.rank
),

bounded as (
    select
        pairs.*,
        cases.min_weight_share / pairs.pair_count as weight_floor,
        {{ leg_cap('cases.stock_cap', 'cases.names_per_side', 'pairs.pair_count') }} as weight_cap
    from pairs
    inner join {{ ref('int_market_neutral_cases') }} as cases on pairs.case_id = cases.case_id
),

by_merit as (
    select
        *,
        {{ filled_weight('merit_place') }} as merit_weight
    from bounded
),

leaning as (
    select
        *,
        sign({{ steady('sum(merit_weight * beta_gap) over (partition by case_id, trial)') }})
            as lean
    from by_merit
),

by_hedge as (
    select
        *,
        row_number() over (partition by case_id, trial order by lean * beta_gap, merit_place)
            as hedge_place
    from leaning
)

select
    case_id,
    trial,
    long_rank,
    short_rank,
    pairing,
    score_gap,
    beta_gap,
    merit_weight,
    {{ filled_weight('hedge_place') }} as hedge_weight
from by_hedge
