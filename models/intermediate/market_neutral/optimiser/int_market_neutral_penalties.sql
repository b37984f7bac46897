-- One row per review and step of the beta penalty.
-- The middle penalty is the slope of strength on beta, which leaves a ranking with no lean to beta.
-- Steps either side of it are scaled to what the slope leaves unexplained.

with steps as (
    select distinct penalty_step from {{ ref('market_neutral_trials') }}
),

-- Pairs form inside sectors, so differences between sectors say little about their beta.
deviations as (
    select
        review_id,
        strength - avg(strength) over by_sector as strength,
        beta - avg(beta) over by_sector as beta
    from {{ ref('int_market_neutral_ranks') }}
    window by_sector as (partition by review_id, sector)
),

fits as (
    select
        review_id,
        avg(strength * beta) / greatest(avg(beta * beta), 1e-6) as slope,
        avg(strength * strength) / greatest(avg(beta * beta), 1e-6) as variance_ratio
    from deviations
    group by review_id
)

select
    fits.review_id,
    steps.penalty_step,
    round(
        fits.slope
        + steps.penalty_step * sqrt(greatest(0e0, fits.variance_ratio - fits.slope * fits.slope)),
        4
    ) as beta_penalty
from fits
cross join steps
