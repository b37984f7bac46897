-- One row per review and trial of the optimiser.
-- A trial fixes a beta penalty and how many pairs come from inside industries. Of the other pairs,
-- as many as the sector limit has room for are left to run across sectors.

with reviews as (
    select * from {{ ref('int_market_neutral_reviews') }}
),

supply as (
    select
        review_id,
        count(distinct sector) as sector_count
    from {{ ref('int_market_neutral_ranks') }}
    group by review_id
)

select
    reviews.review_id,
    trials.trial,
    trials.penalty_step,
    reviews.names_per_side,
    reviews.industry_room,
    reviews.sector_room,
    floor(reviews.names_per_side * trials.industry_pair_share)::int as industry_pair_count,
    -- The trial that takes all it can from industries is the one that must fill a thin market.
    case
        when trials.industry_pair_share = 1 then 0
        else {{ whole_quotient('supply.sector_count * reviews.sector_room', 2) }}::int
    end as cross_sector_pair_count
from reviews
inner join supply on reviews.review_id = supply.review_id
cross join {{ ref('market_neutral_trials') }} as trials
