-- One row per case and trial; one of them is chosen.
-- A trial tilts from its merit weights towards its hedge weights until net beta is inside the
-- limit. Of the fullest trials that get there, the one with the widest score spread is chosen.

with totals as (
    select
        case_id,
        trial,
        count(*) as pair_count,
        sum(merit_weight * score_gap) as merit_spread,
        sum(hedge_weight * score_gap) as hedge_spread,
        {{ steady('sum(merit_weight * beta_gap)') }} as merit_beta,
        {{ steady('sum(hedge_weight * beta_gap)') }} as hedge_beta
    from {{ ref('int_market_neutral_trial_weights') }}
    group by case_id, trial
),

excesses as (
    select
        totals.*,
        -- Aiming a millionth inside the limit keeps rounding from crossing it.
        abs(totals.merit_beta) - greatest(0e0, cases.beta_limit - 1e-6) as excess_beta,
        sign(totals.merit_beta) * (totals.merit_beta - totals.hedge_beta) as reach
    from totals
    inner join {{ ref('int_market_neutral_cases') }} as cases on totals.case_id = cases.case_id
),

tilted as (
    select
        *,
        case
            when excess_beta <= 0 then 0e0
            when excess_beta <= reach then excess_beta / reach
        end as tilt
    from excesses
),

spreads as (
    select
        case_id,
        trial,
        pair_count,
        merit_beta,
        hedge_beta,
        tilt,
        {{ steady('(1 - tilt) * merit_spread + tilt * hedge_spread') }} as score_spread
    from tilted
)

select
    *,
    row_number() over (
        partition by case_id
        order by pair_count desc, score_spread desc nulls last, abs(merit_beta) asc, trial asc
    ) = 1 as is_chosen
from spreads
