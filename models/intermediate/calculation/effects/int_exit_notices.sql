-- One row per portfolio and occasion on which a security would leave it, held or not.
-- The cause is the market, the committee or a list. A list's leaver that nothing can replace is
-- removed. One that is replaced on the morning of its takeover leaves first, at those terms.

{{ config(meta={'empty_without': ['int_departures', 'int_suspensions', 'int_decisions']}) }}

with decisions as (
    select
        decisions.*,
        coalesce(decisions.named_security_id, next_best.security_id) as replacement_id
    from {{ ref('int_decisions') }} as decisions
    left join {{ ref('int_next_best') }} as next_best
        on decisions.period_id = next_best.period_id and decisions.moment = next_best.moment
)

select * from {{ ref('int_market_exits') }}
where portfolio_id in (select periods.portfolio_id from {{ ref('int_periods') }} as periods)
union all
select
    portfolio_id,
    security_id,
    day_number,
    coalesce(case when replacement_id is not null then early_moment end, moment) as moment,
    case
        when not is_of_list then 'committee_' || decision
        when replacement_id is null then 'list_remove'
        else 'list_replace'
    end as cause,
    price as amount,
    null::double as ratio,
    replacement_id as other_security_id,
    day_number as quoted_again_day,
    day_number as reinstated_day
from decisions
