-- One row per portfolio and decision to remove or replace a stock, by its committee or its list.
-- A decision acts before the open of its date, after that morning's delistings.

{{ config(meta={'empty_without': ['stg_committee_decisions', 'int_list_decisions']}) }}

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
),

of_committees as (
    select
        portfolios.portfolio_id,
        periods.period_id,
        decisions.strategy_id,
        decisions.effective_date,
        decisions.security_id,
        decisions.day_number,
        {{ moment('decisions.day_number', stage('delisting'), '9500000 + decisions.place') }}
            as moment,
        null::bigint as early_moment,
        decisions.decision,
        case when decisions.decision = 'replace' then decisions.other_security_id end
            as named_security_id,
        decisions.price,
        false as is_of_list
    from decisions
    inner join {{ ref('int_portfolios') }} as portfolios
        on decisions.strategy_id = portfolios.strategy_id
    left join {{ ref('int_periods') }} as periods
        on portfolios.portfolio_id = periods.portfolio_id
        and decisions.day_number > periods.start_day
        and decisions.day_number <= periods.end_day
)

select * from of_committees
union all
select
    portfolio_id,
    leavers.period_id,
    portfolio_id as strategy_id,
    leavers.effective_date,
    security_id,
    day_number,
    leavers.moment,
    leavers.early_moment,
    leavers.decision,
    null::string as named_security_id,
    leavers.price,
    true as is_of_list
from {{ if_built('rules', 'int_list_decisions', {
    'portfolio_id': 'string', 'period_id': 'int', 'effective_date': 'date', 'security_id': 'string',
    'day_number': 'int', 'moment': 'bigint', 'early_moment': 'bigint', 'decision': 'string',
    'price': 'double',
}) }} as leavers
left join of_committees using (portfolio_id, security_id, day_number)
where of_committees.moment is null
