-- One row per case, trial and stock that its industry offers for pairing with another industry.
-- After the trial's industry pairs, an industry offers its best and worst remaining stocks: as many
-- as fit in the industry limit at the stock cap.

{{ config(meta={'is_scratch': true}) }}

with merits as (
    select * from {{ ref('int_market_neutral_merits') }}
),

pairs as (
    select * from {{ ref('int_market_neutral_industry_pairs') }}
),

paired as (
    select
        case_id,
        penalty_step,
        long_rank as rank,
        place
    from pairs
    union all
    select
        case_id,
        penalty_step,
        short_rank as rank,
        place
    from pairs
),

remaining as (
    select
        merits.*,
        trials.trial,
        trials.industry_room
    from merits
    left join paired
        on merits.case_id = paired.case_id
        and merits.penalty_step = paired.penalty_step
        and merits.rank = paired.rank
    inner join {{ ref('int_market_neutral_trials') }} as trials
        on merits.case_id = trials.case_id and merits.penalty_step = trials.penalty_step
    where paired.place is null or paired.place > trials.industry_pair_count
),

offers as (
    {{ best_and_worst('remaining', 'case_id, trial, industry', 'industry_room', 'case_id') }}
)

select * from offers
where can_long or can_short
