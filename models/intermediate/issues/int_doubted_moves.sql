-- One row per issue and security whose move of that day it puts in doubt, in money a share.
-- A doubted close or action is worth the day's move. A missing close hides the move up to the next
-- one; until that has come, it counts as a suspicious move in the worse direction. A doubted
-- exchange rate is worth its move of the day in every price that it converts.

{{ config(materialized='ephemeral') }}

with issues as (
    select distinct
        issues.issue,
        issues.security_id,
        issues.issue_date,
        issues.owner_id,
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
    where issues.security_id is not null and issues.impact <> 'rate'
    union all
    select
        issues.*,
        carried.security_id as doubted_id
    from issues
    inner join {{ ref('int_carried_prices') }} as carried on issues.day_number = carried.day_number
    where issues.security_id is null
    union all
    select
        issues.*,
        quoted.security_id as doubted_id
    from issues
    inner join {{ ref('int_quotations') }} as quoted on issues.day_number = quoted.day_number
    cross join {{ ref('int_market_settings') }} as settings
    where
        issues.impact = 'rate'
        and issues.security_id in ({{ whole_currency('quoted.currency') }}, settings.currency)
)

select
    doubted.issue,
    doubted.security_id,
    doubted.issue_date,
    doubted.owner_id,
    doubted.doubted_id,
    doubted.day_number,
    case
        when doubted.impact = 'move' then today.price - today.open_price / today.as_opened
        when doubted.impact = 'rate' then today.price * (1 - rates.previous_rate / rates.fx_rate)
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
{{ join_quotation('rates', 'doubted.doubted_id', 'doubted.day_number') }}
where doubted.impact in ('move', 'rate') or today.is_carried
