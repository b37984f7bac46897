-- One row per decision that asks for the next best stock.
-- Each takes the best available reserve below the one taken before it in the period.

with recursive requests as (
    select
        decisions.period_id,
        decisions.moment,
        decisions.security_id,
        targets.security_id is not null as is_target,
        row_number() over (partition by decisions.period_id order by decisions.moment) as turn
    from {{ ref('int_decisions') }} as decisions
    left join {{ ref('int_target_weights') }} as targets
        on decisions.portfolio_id = targets.portfolio_id
        and decisions.review_date = targets.effective_date
        and decisions.security_id = targets.security_id
    where decisions.decision = 'replace' and decisions.named_security_id is null
),

reserves as (
    select * from {{ ref('int_available_reserves') }}
),

-- A decision on a stock that the portfolio does not hold must not use up a reserve.
turns as (
    select
        requests.period_id,
        requests.moment,
        requests.turn,
        case when requests.is_target then 0 else min(own.reserve_rank) end as held_from_rank
    from requests
    left join reserves as own
        on requests.period_id = own.period_id and requests.security_id = own.security_id
    group by requests.period_id, requests.moment, requests.turn, requests.is_target
),

walk as (
    select
        period_id,
        0 as turn,
        null::bigint as moment,
        null::string as security_id,
        0 as last_rank
    from turns
    where turn = 1

    union all

    select
        turns.period_id,
        turns.turn,
        turns.moment,
        reserves.security_id,
        case
            when turns.held_from_rank <= walk.last_rank
                then coalesce(reserves.reserve_rank, walk.last_rank)
            else walk.last_rank
        end as last_rank
    from walk
    inner join turns on walk.period_id = turns.period_id and walk.turn + 1 = turns.turn
    left join reserves
        on turns.period_id = reserves.period_id
        and turns.moment = reserves.moment
        and walk.last_rank >= reserves.previous_rank
        and walk.last_rank < reserves.reserve_rank
)

select
    period_id,
    moment,
    security_id
from walk
where turn > 0
