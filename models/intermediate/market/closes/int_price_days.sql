-- One row per trading day from the first close to the last row of prices. A day is incomplete if it
-- has no close or lacks far more than is usual, and so are up to four more at the end while most of
-- those closes stay away. Every day after the last complete one is held back, unless the var
-- `allow_incomplete` is set.

with quoted as (
    select * from {{ ref('int_missing_closes') }}
),

settings as (
    select * from {{ ref('int_market_settings') }}
),

short_days as (
    select
        quoted.day_number,
        quoted.place
    from quoted
    cross join settings
    left join quoted as earlier
        on earlier.place between quoted.place - settings.incomplete_usual_days and quoted.place - 1
        and earlier.place > 1
    where
        (quoted.missing_count >= settings.incomplete_count or quoted.missing_share > 5e-1)
        and {{ steady('quoted.missing_share') }} > settings.incomplete_share
    group by quoted.day_number, quoted.place, quoted.missing_share, settings.incomplete_multiple
    having {{ steady('quoted.missing_share') }}
        > {{ steady('settings.incomplete_multiple * coalesce(median(earlier.missing_share), 0)') }}
),

-- A security is accounted for again by its next close, or by an action that explains its absence.
accounts as (
    select
        security_id,
        trade_date
    from {{ ref('stg_prices') }}
    where close > 0
    union all
    select
        security_id,
        ex_date as trade_date
    from {{ ref('stg_corporate_actions') }}
    where action_type in ('halt', 'merger', 'delisting', 'bankruptcy')
),

following as (
    select
        short_days.day_number as short_day,
        later.day_number,
        days.trade_date,
        due.missing_id
    from short_days
    inner join quoted as later on later.place between short_days.place + 1 and short_days.place + 4
    inner join {{ ref('int_trading_days') }} as days on later.day_number = days.day_number
    inner join {{ ref('int_due_closes') }} as due on short_days.day_number = due.day_number
    where due.missing_id is not null
),

absences as (
    select
        following.short_day,
        following.day_number,
        following.missing_id,
        count(accounts.security_id) over (
            partition by following.short_day, following.missing_id order by following.day_number
        ) = 0 as is_absent
    from following
    left join accounts
        on following.missing_id = accounts.security_id
        and following.trade_date = accounts.trade_date
),

-- A file may be cut in the same place again, and rows with a mistyped year land together.
thin_days as (
    select day_number from short_days
    union distinct
    select day_number from absences
    group by short_day, day_number
    having 2 * sum(is_absent::int) > count(distinct missing_id)
),

span as (
    select
        min(quoted.day_number) as first_day,
        max(quoted.day_number) filter (
            where thin_days.day_number is null or {{ option('allow_incomplete') }}
        ) as last_published_day,
        max(quoted.day_number) filter (where thin_days.day_number is null) as last_complete_day,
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
    short_days.day_number is not null
    or (quoted.day_number is not null and days.day_number > span.last_complete_day)
    or (quoted.day_number is null and span.is_daily and closed.day_number is null) as is_incomplete,
    days.day_number > span.last_published_day as is_held_back
from {{ ref('int_trading_days') }} as days
inner join span on days.day_number >= span.first_day
left join quoted on days.day_number = quoted.day_number
left join short_days on days.day_number = short_days.day_number
left join closed on days.day_number = closed.day_number
where days.trade_date <= (select max(sent.last_date) from sent)
