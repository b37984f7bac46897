-- One row per trading day, exchange and security whose close is due and missing, and one more for
-- all the closes that came. A close is due from each security that had one on the last day with
-- closes, unless the inputs give it a halt or an exit, or its exchange is closed.

with closes as (
    select
        prices.security_id,
        prices.trade_date,
        days.day_number,
        prices.close,
        prices.currency
    from {{ ref('stg_prices') }} as prices
    inner join {{ ref('int_trading_days') }} as days on prices.trade_date = days.trade_date
    where prices.close > 0
),

notices as (
    select
        actions.security_id,
        actions.action_type in ('resume', 'bankruptcy_exit') as is_back,
        calendar.next_day_number as from_day,
        lead(calendar.next_day_number, 1, {{ never() }}) over (
            partition by actions.security_id
            order by actions.ex_date, actions.action_type in ('resume', 'bankruptcy_exit')
        ) as to_day
    from {{ ref('stg_corporate_actions') }} as actions
    inner join {{ ref('int_calendar') }} as calendar on actions.ex_date = calendar.calendar_date
    where actions.action_type
        in ('halt', 'resume', 'merger', 'delisting', 'bankruptcy', 'bankruptcy_exit')
),

due as (
    select
        quoted_days.day_number,
        closes.security_id,
        closes.close as previous_close,
        coalesce(securities.exchange, closes.currency, securities.currency) as venue
    from {{ ref('int_quoted_days') }} as quoted_days
    inner join closes on quoted_days.previous_day = closes.day_number
    left join {{ ref('stg_securities') }} as securities
        on closes.security_id = securities.security_id
        and closes.trade_date >= securities.valid_from
        and closes.trade_date < securities.valid_to
    left join notices
        on closes.security_id = notices.security_id
        and quoted_days.day_number >= notices.from_day
        and quoted_days.day_number < notices.to_day
        and not notices.is_back
    left join {{ ref('int_own_holidays') }} as holidays
        on closes.security_id = holidays.security_id
        and quoted_days.day_number = holidays.day_number
    where notices.security_id is null and holidays.security_id is null
)

select
    due.day_number,
    due.venue,
    case when closes.security_id is null then due.security_id end as missing_id,
    count(*) as due_count,
    count(case when closes.close = due.previous_close then 1 end) as unchanged_count
from due
left join closes on due.security_id = closes.security_id and due.day_number = closes.day_number
group by all
