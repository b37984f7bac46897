-- One row per portfolio and occasion on which a security would leave it, held or not.
-- Mergers and delistings act at once, a bankruptcy or a long halt after the policy's notice.

with portfolios as (
    select distinct
        periods.portfolio_id,
        policies.*
    from {{ ref('int_periods') }} as periods
    inner join {{ ref('policies') }} as policies on periods.policy = policies.policy
),

suspensions as (
    select
        portfolios.portfolio_id,
        suspensions.*,
        suspensions.from_day + case suspensions.kind
            when 'bankruptcy' then portfolios.bankruptcy_notice_days
            else portfolios.halt_removal_days
        end as day_number
    from portfolios
    cross join {{ ref('int_suspensions') }} as suspensions
)

select
    portfolios.portfolio_id,
    departures.security_id,
    departures.day_number,
    departures.moment,
    departures.action_type as cause,
    departures.amount,
    case when departures.action_type = 'merger' then departures.ratio end as ratio,
    departures.other_security_id,
    departures.quoted_again_day,
    departures.day_number as reinstated_day
from portfolios
cross join {{ ref('int_departures') }} as departures
union all
select
    portfolio_id,
    security_id,
    day_number,
    {{ moment('day_number', stage('delisting'), "9000000 + (kind = 'halt')::int") }} as moment,
    kind as cause,
    case when kind = 'bankruptcy' then amount end as amount,
    null::double as ratio,
    null::string as other_security_id,
    day_number as quoted_again_day,
    to_day as reinstated_day
from suspensions
where kind = 'bankruptcy' or day_number < to_day
union all
select
    decisions.portfolio_id,
    decisions.security_id,
    decisions.day_number,
    decisions.moment,
    'committee_' || decisions.decision as cause,
    decisions.price as amount,
    null::double as ratio,
    coalesce(decisions.named_security_id, next_best.security_id) as other_security_id,
    decisions.day_number as quoted_again_day,
    decisions.day_number as reinstated_day
from {{ ref('int_decisions') }} as decisions
left join {{ ref('int_next_best') }} as next_best
    on decisions.period_id = next_best.period_id and decisions.moment = next_best.moment
