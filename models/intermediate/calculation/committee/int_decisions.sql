-- One row per portfolio and committee decision to remove or replace a stock.
-- A decision acts before the open of its date, after that morning's delistings.

with decisions as (
    select
        decisions.*,
        calendar.next_day_number as day_number,
        row_number() over (
            partition by decisions.strategy_id, calendar.next_day_number
            order by decisions.security_id, decisions.effective_date
        ) as place
    from {{ ref('stg_committee_decisions') }} as decisions
    inner join {{ ref('int_calendar') }} as calendar
        on decisions.effective_date = calendar.calendar_date
    where decisions.decision in ('remove', 'replace')
)

select
    portfolios.portfolio_id,
    periods.period_id,
    periods.effective_date as review_date,
    decisions.strategy_id,
    decisions.effective_date,
    decisions.security_id,
    decisions.day_number,
    {{ moment('decisions.day_number', stage('delisting'), '9500000 + decisions.place') }} as moment,
    decisions.decision,
    case when decisions.decision = 'replace' then decisions.other_security_id end
        as named_security_id,
    decisions.price,
    decisions.reason
from decisions
inner join {{ ref('int_portfolios') }} as portfolios
    on decisions.strategy_id = portfolios.strategy_id
left join {{ ref('int_periods') }} as periods
    on portfolios.portfolio_id = periods.portfolio_id
    and decisions.day_number > periods.start_day
    and decisions.day_number <= periods.end_day
