-- One row per day and exchange, or the market, on which far more closes repeat than is usual.
-- A feed that has stalled sends the day before again. But some markets are still for days on end,
-- so the share of repeated closes is compared with its median over the 20 days before.
--
-- At least 5 closes must repeat. Their share must be 3 times the median and 25 points above it, or
-- else 90%: if 10% usually repeat, 35% is reported. Among n closes, where n is under 64, the margin
-- is 2 / sqrt(n) instead, which is 50 points for 16 closes. The first three days are not tested,
-- and nor is a market in which half of the closes usually repeat.

with came as (
    select * from {{ ref('int_due_closes') }}
    where missing_id is null
),

shares as (
    select
        *,
        unchanged_count / close_count as share,
        row_number() over (partition by venue order by day_number) as place
    from (
        select
            day_number,
            '' as venue,
            sum(due_count)::bigint as close_count,
            sum(unchanged_count)::bigint as unchanged_count
        from came
        group by day_number
        union all
        select
            day_number,
            venue,
            due_count as close_count,
            unchanged_count
        from came
        where venue is not null
    ) as counted
),

looked_back as (
    select
        shares.*,
        {{ each_integer('place - settings.incomplete_usual_days', 'place - 1') }} as earlier_place
    from shares
    cross join {{ ref('int_market_settings') }} as settings
    where shares.unchanged_count >= 5 and shares.share > 25e-2 and shares.place > 3
),

judged as (
    select
        today.day_number,
        today.venue,
        today.close_count,
        today.unchanged_count,
        today.share,
        median(earlier.share) as usual
    from looked_back as today
    inner join shares as earlier
        on today.venue = earlier.venue and today.earlier_place = earlier.place
    group by all
),

stalled as (
    select
        *,
        first_value(
            case when unchanged_count = close_count then 'all ' else unchanged_count || ' of ' end
            || close_count || ' closes' || coalesce(' of ' || nullif(venue, ''), '')
        ) over by_share as worst,
        first_value(usual) over by_share as usual_of_worst
    from judged
    where
        usual < 5e-1
        -- Among few closes, chance alone moves the share further.
        and {{ steady(
            'share - least(greatest(3 * usual, usual + 25e-2, usual + 2 / sqrt(close_count)), 9e-1)'
        ) }} >= 0
    window by_share as (partition by day_number order by share desc, close_count desc, venue asc)
    -- The whole market is reported only on a day when no exchange is.
    qualify venue <> '' or count(*) over (partition by day_number) = 1
),

-- A stall soon becomes the usual, so it lasts until the share is halfway back.
ended as (
    select
        stalled.day_number,
        stalled.venue,
        stalled.worst,
        stalled.usual_of_worst,
        min(later.day_number) - 1 as last_day
    from stalled
    left join shares as later
        on stalled.venue = later.venue
        and stalled.day_number < later.day_number
        and 2 * later.share < stalled.share + stalled.usual
    group by all
)

select
    'prices' as input_table,
    null::string as security_id,
    days.trade_date as issue_date,
    'closes_repeated' as issue,
    ended.worst || ' are those of the day before' as value,
    {{ facts(closes='ended.worst', usual=rough_percentage('ended.usual_of_worst')) }} as facts,
    'used' as action_taken,
    'venue ' || nullif(ended.venue, '') as owner_id,
    last_days.trade_date as last_date
from ended
inner join {{ ref('int_horizon') }} as horizon on ended.day_number <= horizon.last_day
inner join {{ ref('int_trading_days') }} as days on ended.day_number = days.day_number
inner join {{ ref('int_trading_days') }} as last_days
    on least(ended.last_day, horizon.last_day) = last_days.day_number
