-- One row per issue and security whose move of that day it puts in doubt, in money a share.
-- A doubted close or action is worth the day's move. A missing close hides the move up to the next
-- one; until that has come, it counts as a suspicious move in the worse direction.

{{ config(materialized='ephemeral') }}

with issues as (
    select distinct
        issues.issue,
        issues.security_id,
        issues.issue_date,
        kinds.impact,
        calendar.next_day_number as day_number
    from {{ ref('int_data_issues') }} as issues
    inner join {{ ref('issue_kinds') }} as kinds on issues.issue = kinds.issue
    inner join {{ ref('int_calendar') }} as calendar on issues.issue_date = calendar.calendar_date
    where kinds.impact is not null
),

-- An issue of a whole day concerns every security that has no close on it.
doubted as (
    select
        issues.*,
        issues.security_id as doubted_id
    from issues
    where issues.security_id is not null
    union all
    select
        issues.*,
        carried.security_id as doubted_id
    from issues
    inner join {{ ref('int_carried_prices') }} as carried on issues.day_number = carried.day_number
    where issues.security_id is null
)

select
    doubted.issue,
    doubted.security_id,
    doubted.issue_date,
    doubted.doubted_id,
    doubted.day_number,
    case
        when doubted.impact = 'move' then today.price - today.open_price / today.as_opened
        else today.price * next_close.price_return
    end * today.fx_rate as move,
    case when doubted.impact = 'move' then today.dividend else 0 end * today.fx_rate as dividend,
    today.price * today.fx_rate * settings.suspicious_move as unknown_move
from doubted
cross join {{ ref('int_market_settings') }} as settings
inner join {{ ref('int_daily_returns') }} as today
    on doubted.doubted_id = today.security_id and doubted.day_number = today.day_number
left join {{ ref('int_price_gaps') }} as gaps
    on doubted.doubted_id = gaps.security_id
    and doubted.day_number >= gaps.from_day
    and doubted.day_number < gaps.to_day
left join {{ ref('int_daily_returns') }} as next_close
    on gaps.security_id = next_close.security_id and gaps.to_day = next_close.day_number
where doubted.impact = 'move' or today.is_carried
