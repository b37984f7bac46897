-- One row per trading day from the first close to the last row of prices.
-- A day is incomplete if it has no close, or lacks far more than is usual. Every day after the last
-- complete one is held back, unless the var `allow_incomplete` is set.

with quoted as (
    select * from {{ ref('int_missing_closes') }}
),

settings as (
    select * from {{ ref('int_market_settings') }}
),

short_days as (
    select quoted.day_number
    from quoted
    cross join settings
    left join quoted as earlier
        on earlier.place between quoted.place - settings.incomplete_usual_days and quoted.place - 1
        and earlier.place > 1
    where
        quoted.missing_count >= settings.incomplete_count
        and {{ steady('quoted.missing_share') }} > settings.incomplete_share
    group by quoted.day_number, quoted.missing_share, settings.incomplete_multiple
    having {{ steady('quoted.missing_share') }}
        > {{ steady('settings.incomplete_multiple * coalesce(median(earlier.missing_share), 0)') }}
),

-- Rows with a mistyped year land together after a long gap, and none makes a complete day.
thin_days as (
    select distinct later.day_number
    from short_days
    inner join quoted on short_days.day_number = quoted.day_number
    inner join quoted as later
        on later.place between quoted.place and quoted.place + 4
    where
        later.place = quoted.place
        or (
            quoted.day_number - quoted.previous_day > 25
            and later.close_count < quoted.missing_count
        )
),

span as (
    select
        min(quoted.day_number) as first_day,
        max(quoted.day_number) filter (
            where thin_days.day_number is null or {{ option('allow_incomplete') }}
        ) as last_published_day,
        -- Weekly and monthly closes are three or more trading days apart, with the odd exception.
        coalesce(avg((quoted.day_number - quoted.previous_day >= 3)::int) <= 75e-2, true)
            as is_daily
    from quoted
    left join thin_days on quoted.day_number = thin_days.day_number
),

closed as (
    select distinct day_number from {{ ref('int_own_holidays') }}
),

-- The loader drops a row whose close is empty, so only its issue shows that the day was sent.
sent as (
    select max(trade_date) as last_date from {{ ref('stg_prices') }}
    where trade_date in (select days.trade_date from {{ ref('int_trading_days') }} as days)
    union all
    select max(issue_date) as last_date from {{ ref('stg_load_issues') }}
    where issue = 'missing_close' and {{ through('issue_date') }}
)

select
    days.trade_date,
    days.day_number,
    coalesce(quoted.close_count, 0) as close_count,
    quoted.only_quoted_id,
    quoted.due_count,
    quoted.missing_count,
    quoted.some_missing_ids,
    span.is_daily,
    closed.day_number is not null as has_holiday,
    thin_days.day_number is not null
    or (quoted.day_number is null and span.is_daily and closed.day_number is null) as is_incomplete,
    days.day_number > span.last_published_day as is_held_back
from {{ ref('int_trading_days') }} as days
inner join span on days.day_number >= span.first_day
left join quoted on days.day_number = quoted.day_number
left join thin_days on days.day_number = thin_days.day_number
left join closed on days.day_number = closed.day_number
where days.trade_date <= (select max(sent.last_date) from sent)
