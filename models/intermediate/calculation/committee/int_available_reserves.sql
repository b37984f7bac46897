-- One row per decision that asks for the next best stock, and reserve that could serve.
-- A reserve must still trade on the day, and the committee must not have named it already.

with decisions as (
    select * from {{ ref('int_decisions') }}
),

reserves as (
    select
        decisions.period_id,
        decisions.moment,
        decisions.strategy_id,
        decisions.review_date,
        decisions.effective_date,
        decisions.day_number,
        ranking.security_id,
        row_number() over (
            partition by decisions.period_id, decisions.moment
            order by ranking.reserve_rank asc, ranking.rank asc nulls last, ranking.security_id asc
        ) as reserve_rank
    from decisions
    inner join {{ if_built('selection', 'int_selections', {
        'reserve_portfolio_id': 'string', 'effective_date': 'date', 'security_id': 'string',
        'reserve_rank': 'int', 'rank': 'int',
    }) }} as ranking
        on decisions.portfolio_id = ranking.reserve_portfolio_id
        and decisions.review_date = ranking.effective_date
    where decisions.decision = 'replace' and decisions.named_security_id is null
),

untradable as (
    select
        security_id,
        day_number as from_day,
        quoted_again_day + 1 as to_day
    from {{ ref('int_departures') }}
    union all
    select
        security_id,
        from_day,
        to_day
    from {{ ref('int_suspensions') }}
    union all
    select
        gaps.security_id,
        gaps.from_day + settings.recent_price_days as from_day,
        gaps.to_day + 1 as to_day
    from {{ ref('int_price_gaps') }} as gaps
    cross join {{ ref('int_market_settings') }} as settings
)

select
    reserves.period_id,
    reserves.moment,
    reserves.security_id,
    reserves.reserve_rank::int as reserve_rank
from reserves
left join untradable
    on reserves.security_id = untradable.security_id
    and reserves.day_number >= untradable.from_day
    and reserves.day_number < untradable.to_day
left join {{ ref('stg_committee_decisions') }} as named
    on reserves.strategy_id = named.strategy_id
    and reserves.security_id in (named.security_id, named.other_security_id)
    and reserves.effective_date >= named.effective_date
    and case
        when named.decision = 'exclude' then reserves.effective_date < named.valid_to
        else reserves.review_date < named.effective_date
    end
where untradable.security_id is null and named.security_id is null
