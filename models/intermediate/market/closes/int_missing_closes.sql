-- One row per trading day with a close.
-- A close is due from each security that had one on the last day with closes, unless a halt or an
-- exit is filed for it or its exchange is closed.

with closes as (
    select
        prices.security_id,
        days.day_number,
        prices.close
    from {{ ref('stg_prices') }} as prices
    inner join {{ ref('int_trading_days') }} as days on prices.trade_date = days.trade_date
    where prices.close > 0
),

quoted_days as (
    select
        day_number,
        count(*) as close_count,
        case when count(*) = 1 then any_value(security_id) end as only_quoted_id,
        lag(day_number) over (order by day_number) as previous_day
    from closes
    group by day_number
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
        closes.close as previous_close
    from quoted_days
    inner join closes on quoted_days.previous_day = closes.day_number
    left join notices
        on closes.security_id = notices.security_id
        and quoted_days.day_number >= notices.from_day
        and quoted_days.day_number < notices.to_day
        and not notices.is_back
    left join {{ ref('int_own_holidays') }} as holidays
        on closes.security_id = holidays.security_id
        and quoted_days.day_number = holidays.day_number
    where notices.security_id is null and holidays.security_id is null
),

-- Only the few missing closes keep their ids, so that the list is made of few rows.
followed as (
    select
        due.day_number,
        case when closes.security_id is null then due.security_id end as missing_id,
        count(*) as due_count,
        count(case when closes.close = due.previous_close then 1 end) as unchanged_count
    from due
    left join closes on due.security_id = closes.security_id and due.day_number = closes.day_number
    group by all
),

counted as (
    select
        day_number,
        sum(due_count)::bigint as due_count,
        sum(case when missing_id is null then 0 else due_count end)::bigint as missing_count,
        sum(unchanged_count)::bigint as unchanged_count,
        {{ first_few('missing_id', 'missing_id is not null') }} as some_missing_ids
    from followed
    group by day_number
)

select
    quoted_days.*,
    counted.due_count,
    coalesce(counted.missing_count, 0) as missing_count,
    counted.some_missing_ids,
    counted.unchanged_count,
    coalesce(counted.missing_count / counted.due_count, 0) as missing_share,
    row_number() over (order by quoted_days.day_number) as place
from quoted_days
left join counted on quoted_days.day_number = counted.day_number
