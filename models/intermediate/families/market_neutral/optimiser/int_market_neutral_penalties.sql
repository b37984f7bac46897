-- One row per case and step of the beta penalty.
-- A penalty equal to the slope of strength on beta leaves a ranking with no lean to beta. The
-- middle one is that slope, eased as far as the beta limit allows; the others step away on either
-- side.

with steps as (
    select distinct penalty_step from {{ ref('market_neutral_trials') }}
),

-- Pairs form inside sectors, so differences between sectors say little about their beta.
deviations as (
    select
        case_id,
        strength - avg(strength) over by_sector as strength,
        beta - avg(beta) over by_sector as beta
    from {{ ref('int_market_neutral_case_ranks') }}
    window by_sector as (partition by case_id, sector)
),

moments as (
    select
        case_id,
        avg(strength * beta) as covariance,
        avg(strength * strength) as strength_variance,
        greatest(avg(beta * beta), 1e-6) as beta_variance
    from deviations
    group by case_id
),

fits as (
    select
        moments.case_id,
        moments.covariance / moments.beta_variance as slope,
        -- A step of 1 gives beta as much say as the part of strength that it does not explain.
        sqrt(greatest(
            1e-6, moments.strength_variance - power(moments.covariance, 2) / moments.beta_variance
        ) / moments.beta_variance) as step_size,
        -- The legs lie about three deviations apart, so that is the net beta of such a step.
        cases.beta_limit / 3 / sqrt(moments.beta_variance) as free_steps
    from moments
    inner join {{ ref('int_market_neutral_cases') }} as cases on moments.case_id = cases.case_id
)

select
    fits.case_id,
    steps.penalty_step,
    round(
        case
            -- Even a ranking by beta alone would keep so loose a limit.
            when fits.free_steps >= 1 then 0e0
            else sign(fits.slope)
                * greatest(0e0, abs(fits.slope) - fits.free_steps * fits.step_size)
        end + steps.penalty_step * fits.step_size,
        4
    ) as beta_penalty
from fits
cross join steps
