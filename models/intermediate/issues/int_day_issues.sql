-- One row per incomplete day, and per holding with no close on the newest published day.
-- Prices that are weekly or monthly throughout are one issue. A filed halt explains a holding.

{{ config(materialized='ephemeral') }}

with days as (
    select * from {{ ref('int_price_days') }}
),

unquoted as (
    select distinct
        holdings.security_id,
        holdings.day_number,
        holdings.price,
        horizon.last_date
    from {{ ref('int_daily_holdings') }} as holdings
    inner join {{ ref('int_horizon') }} as horizon on holdings.day_number = horizon.last_day
    where holdings.is_carried
)

select
    null::string as security_id,
    trade_date as issue_date,
    'incomplete_day' as issue,
    case
        when close_count = 0 then 'no close at all'
        else missing_count::string || ' of ' || due_count::string || ' closes missing: '
            || some_missing_ids || case when missing_count > 5 then ' and more' else '' end
            || case when close_count = 1 then '; only ' || first_quoted_id || ' has one' else '' end
    end as value,
    case when is_held_back then 'held_back' else 'used' end as action_taken
from days
where is_incomplete
union all
select
    null::string as security_id,
    min(trade_date) as issue_date,
    'prices_not_daily' as issue,
    'most trading days have no close' as value,
    'used' as action_taken
from days
group by is_daily
having not is_daily
union all
select
    unquoted.security_id,
    unquoted.last_date as issue_date,
    'holding_without_close' as issue,
    round(unquoted.price, 6)::string as value,
    case when halts.security_id is null then 'used' else 'fallback' end as action_taken
from unquoted
left join {{ ref('int_suspensions') }} as halts
    on unquoted.security_id = halts.security_id
    and unquoted.day_number >= halts.from_day
    and unquoted.day_number < halts.to_day
    and halts.kind = 'halt'
