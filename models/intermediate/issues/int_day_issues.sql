-- One row per incomplete day, and per holding with no close on a day that is new.
-- New are the newest published day and those after the record's last. A halt makes a missing
-- close a `fallback`. A close that is missing on any other day is carried forward with no issue,
-- unless that day is a review's weight date. Prices that are weekly or monthly throughout are one
-- issue, and so is a closed day on which most securities have a close.

with days as (
    select * from {{ ref('int_price_days') }}
),

recorded as (
    select max(trade_date) as last_date from ({{ standing_levels() }}) as standing
),

-- A close matters on a new day, and for good on the day that turns a weight into shares.
needed as (
    select
        holdings.security_id,
        holdings.day_number,
        'holding_without_close' as issue,
        null::string as owner_id
    from {{ ref('int_daily_holdings') }} as holdings
    inner join days on holdings.day_number = days.day_number
    cross join {{ ref('int_horizon') }} as horizon
    cross join recorded
    where
        holdings.is_carried
        and (
            days.day_number = horizon.last_day
            or (days.trade_date > recorded.last_date and days.is_daily and not days.is_incomplete)
        )
    union
    select
        members.security_id,
        members.weight_day as day_number,
        'weighed_without_close' as issue,
        periods.portfolio_id as owner_id
    from {{ ref('int_review_shares') }} as members
    inner join {{ ref('int_periods') }} as periods on members.period_id = periods.period_id
    inner join {{ ref('int_carried_prices') }} as carried
        on members.security_id = carried.security_id and members.weight_day = carried.day_number
    inner join {{ ref('int_quoted_days') }} as quoted on members.weight_day = quoted.day_number
    where members.given_shares is null and members.units > 0
)

select
    null::string as security_id,
    trade_date as issue_date,
    'incomplete_day' as issue,
    case
        when close_count = 0 then 'no close at all'
        when missing_count = 0 then 'the closes that were missing the day before are still missing'
        else missing_count::string || ' of ' || due_count::string || ' closes missing: '
            || some_missing_ids || case when missing_count > 5 then ' and more' else '' end
            || case when close_count = 1 then '; only ' || only_quoted_id || ' has one' else '' end
    end as value,
    {{ facts(
        missing="case
            when close_count = 0 then 'there is no close at all'
            when missing_count = 0 then 'the closes missing the day before are still missing'
            else missing_count::string || ' of the ' || due_count::string
                || ' expected closes are missing (' || some_missing_ids
                || if(missing_count > 5, ' and more', '')
                || if(close_count = 1, '; only ' || only_quoted_id || ' has one', '') || ')'
        end",
        outcome="case
            when not is_held_back then 'The last prices are carried forward. Add the missing closes, or '
                || 'acknowledge the issue if no more will come'
            else 'The day is held back and has no level. Complete the prices and build again'
                || if(close_count > 0, ', or publish it with --allow-incomplete', '')
        end",
    ) }} as facts,
    case when is_held_back then 'held_back' else 'used' end as action_taken,
    null::string as owner_id
from days
where
    is_incomplete
    and (
        is_held_back or close_count > 0
        -- Days with no close before the first review concern no index.
        or day_number >= (select min(r.weight_day) from {{ ref('int_review_shares') }} as r)
    )
union all
select
    null::string as security_id,
    min(trade_date) as issue_date,
    'prices_not_daily' as issue,
    'most trading days have no close' as value,
    {{ facts(quoted=count_of('sum(sign(close_count))'), days=count_of('count(*)')) }} as facts,
    'used' as action_taken,
    null::string as owner_id
from days
group by is_daily
having not is_daily
union all
select
    needed.security_id,
    days.trade_date as issue_date,
    needed.issue,
    round(carried.price, 6)::string as value,
    {{ facts(
        close=figure('carried.price'),
        advice="if(
            halts.security_id is null,
            'Add the close, or give the halt or delisting in corporate_actions.',
            'The stock is halted, so there is nothing to correct.'
        )",
    ) }} as facts,
    case when halts.security_id is null then 'used' else 'fallback' end as action_taken,
    needed.owner_id
from needed
inner join days on needed.day_number = days.day_number
inner join {{ ref('int_daily_returns') }} as carried
    on needed.security_id = carried.security_id and needed.day_number = carried.day_number
left join {{ ref('int_suspensions') }} as halts
    on needed.security_id = halts.security_id
    and needed.day_number >= halts.from_day
    and needed.day_number < halts.to_day
    and halts.kind = 'halt'
left join {{ ref('int_own_holidays') }} as holidays
    on needed.security_id = holidays.security_id and needed.day_number = holidays.day_number
where carried.is_carried and holidays.security_id is null
union all
select
    null::string as security_id,
    calendar.calendar_date as issue_date,
    'closes_on_closed_day' as issue,
    count(*)::string || ' closes' as value,
    {{ facts(closes=count_of('count(*)', 'close')) }} as facts,
    'fallback' as action_taken,
    null::string as owner_id
from {{ ref('stg_prices') }} as prices
inner join {{ ref('int_calendar') }} as calendar on prices.trade_date = calendar.calendar_date
left join days as day_before on calendar.day_number = day_before.day_number
where not calendar.is_trading_day and prices.close > 0
group by calendar.calendar_date, day_before.close_count
having 2 * count(*) > coalesce(day_before.close_count, 0)
