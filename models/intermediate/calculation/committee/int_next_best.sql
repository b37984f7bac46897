-- One row per decision that asks for the next best stock and has one.
-- Each takes the best available reserve that no earlier decision of the period has bought.

with recursive decisions as (
    select * from {{ ref('int_decisions') }}
    where decision = 'replace'
),

reserves as (
    select * from {{ ref('int_available_reserves') }}
),

offers as (
    select
        period_id,
        moment,
        array_agg(reserve_rank) as ranks
    from reserves
    group by period_id, moment
),

-- A decision on a stock that the portfolio does not hold must not use up a reserve.
standings as (
    select
        decisions.period_id,
        decisions.moment,
        count(targets.security_id) + count(earlier.moment) > 0 as was_chosen,
        coalesce(min(own.reserve_rank), -1) as own_rank,
        row_number() over (partition by decisions.period_id order by decisions.moment) as turn
    from decisions
    left join {{ ref('int_target_weights') }} as targets
        on decisions.portfolio_id = targets.portfolio_id
        and decisions.review_date = targets.effective_date
        and decisions.security_id = targets.security_id
    left join decisions as earlier
        on decisions.period_id = earlier.period_id
        and decisions.security_id = earlier.named_security_id
        and decisions.moment > earlier.moment
    left join reserves as own
        on decisions.period_id = own.period_id and decisions.security_id = own.security_id
    inner join offers on decisions.period_id = offers.period_id and decisions.moment = offers.moment
    group by decisions.period_id, decisions.moment
),

walk as (
    select
        period_id,
        0::bigint as turn,
        null::bigint as moment,
        null::int as reserve_rank,
        -- Appending gives the array the type that Spark needs below.
        array_append(array_agg(0), 0) as bought
    from standings
    group by period_id

    union all

    select
        period_id,
        turn,
        moment,
        best_rank as reserve_rank,
        array_append(bought, coalesce(case when is_held then best_rank end, 0)) as bought
    from (
        select
            standings.period_id,
            standings.turn,
            standings.moment,
            walk.bought,
            standings.was_chosen or array_contains(walk.bought, standings.own_rank) as is_held,
            {{ least_unused('offers.ranks', 'walk.bought') }} as best_rank
        from walk
        inner join standings
            on walk.period_id = standings.period_id and walk.turn + 1 = standings.turn
        inner join offers
            on standings.period_id = offers.period_id and standings.moment = offers.moment
    ) as offered
)

select
    walk.period_id,
    walk.moment,
    reserves.security_id
from walk
inner join reserves
    on walk.period_id = reserves.period_id
    and walk.moment = reserves.moment
    and walk.reserve_rank = reserves.reserve_rank
