-- One row per portfolio and occasion on which the market would take a security out of it.
-- Mergers and delistings act at once, a bankruptcy or a long halt after the policy's notice.
-- Without an amount a leaver goes at its last close, and only a merger's counts under `last_close`.

{{ config(materialized='ephemeral') }}

with portfolios as (
    select
        portfolios.portfolio_id,
        policies.*
    from {{ ref('int_portfolios') }} as portfolios
    inner join {{ ref('int_policies') }} as policies on portfolios.policy = policies.policy
),

suspensions as (
    select
        portfolios.portfolio_id,
        portfolios.leaver_price,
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
    case
        when departures.action_type = 'merger' or portfolios.leaver_price = 'terms'
            then departures.amount
    end as amount,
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
    case when kind = 'bankruptcy' and leaver_price = 'terms' then amount end as amount,
    null::double as ratio,
    null::string as other_security_id,
    day_number as quoted_again_day,
    to_day as reinstated_day
from suspensions
where kind = 'bankruptcy' or day_number < to_day
