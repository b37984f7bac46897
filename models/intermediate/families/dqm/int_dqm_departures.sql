-- One row per review and security that has left by its effective date, and so cannot be bought.
-- The security has merged or delisted, or has been removed by the committee or under the corporate
-- action policy.

with reviews as (
    select
        reviews.*,
        policies.bankruptcy_notice_days,
        policies.halt_removal_days
    from {{ ref('int_reviews') }} as reviews
    inner join {{ ref('int_portfolios') }} as portfolios using (strategy_id)
    inner join {{ ref('int_policies') }} as policies on portfolios.policy = policies.policy
    where reviews.family = 'dqm'
),

removals as (
    select
        reviews.*,
        suspensions.security_id,
        suspensions.kind,
        suspensions.to_day,
        suspensions.from_day + if(
            suspensions.kind = 'halt', reviews.halt_removal_days, reviews.bankruptcy_notice_days
        ) as removal_day
    from reviews
    cross join {{ ref('int_suspensions') }} as suspensions
)

select
    reviews.strategy_id,
    reviews.effective_date,
    departures.security_id
from reviews
inner join {{ ref('int_departures') }} as departures
    on reviews.effective_day >= departures.day_number
    and reviews.weight_day < departures.quoted_again_day
union distinct
select
    strategy_id,
    effective_date,
    security_id
from removals
where
    removal_day <= effective_day and (kind = 'bankruptcy' or removal_day < to_day)
    and (removal_day > weight_day or to_day > effective_day)
union distinct
select
    reviews.strategy_id,
    reviews.effective_date,
    decisions.security_id
from reviews
inner join {{ ref('stg_committee_decisions') }} as decisions
    on reviews.strategy_id = decisions.strategy_id
    and reviews.weight_date < decisions.effective_date
    and reviews.effective_date >= decisions.effective_date
where decisions.decision in ('remove', 'replace')
