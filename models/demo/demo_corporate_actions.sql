-- One row per synthetic corporate action.
-- Every type of action occurs. Some dividends and five other actions are dated in January 2021,
-- after the last price. The seed `demo_odd_actions` holds those five, and the deliberately odd
-- actions that move no price: SYN0301 and SYN0302 distribute more than their whole price, and the
-- prices of SYN0303 and SYN0304 ignore a special dividend.

with events as (
    select * from {{ ref('demo_events') }}
),

dividends as (
    select * from {{ ref('demo_dividends') }}
),

priced_actions as (
    select * from {{ ref('demo_priced_actions') }}
),

odd_actions as (
    select * from {{ ref('demo_odd_actions') }}
),

quotes as (
    select * from {{ ref('demo_quotes') }}
),

days as (
    select * from {{ ref('demo_days') }}
),

notices as (
    select
        number,
        unnest(['halt', 'resume', 'bankruptcy', 'bankruptcy_exit']) as action_type,
        unnest([
            halt_day, resume_day, bankruptcy_day, if(exit_day is null, bankruptcy_day + 130, null)
        ]) as day
    from events
),

scheduled as (
    select * from priced_actions
    union all by name
    select * from notices
    union all by name
    select
        number,
        split_day as day,
        if(split_ratio between 1 and 1.2, 'bonus', 'split') as action_type,
        if(action_type = 'bonus', round(split_ratio - 1, 2), split_ratio) as ratio
    from events
    union all by name
    select
        dividends.number,
        dividends.ex_day as day,
        'dividend' as action_type,
        round(dividends.amount / if(ex_day >= events.split_day, events.split_ratio, 1), 4) as amount
    from dividends
    inner join events using (number)
    where dividends.ex_day > events.first_day and dividends.ex_day < coalesce(events.exit_day, 9999)
),

odd_days as (
    select
        odd_actions.*,
        max(days.day) as previous_day
    from odd_actions
    inner join days on odd_actions.ex_date > days.trade_date and days.is_priced
    group by all
)

select
    printf('SYN%04d', scheduled.number) as security_id,
    days.trade_date as ex_date,
    scheduled.action_type,
    scheduled.amount,
    scheduled.ratio,
    printf('SYN%04d', scheduled.other_number) as other_security_id
from scheduled
inner join days using (day)

union all

select
    printf('SYN%04d', quotes.number) as security_id,
    odd_days.ex_date,
    odd_days.action_type,
    round(odd_days.share_of_price * quotes.close, 2) as amount,
    odd_days.ratio,
    null as other_security_id
from odd_days
inner join quotes on odd_days.security_number = quotes.number and odd_days.previous_day = quotes.day
