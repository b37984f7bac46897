-- One row per day on which far more closes repeat than is usual, in the market or on one exchange.
-- A feed that has stalled sends the day before again. But some markets are still for days on end,
-- so the share is judged against the median of the days before.

{{ config(materialized='ephemeral') }}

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
)

select
    day_number,
    case
        when unchanged_count = close_count then 'all '
        else unchanged_count::string || ' of '
    end || close_count::string || ' closes' || coalesce(' of ' || nullif(venue, ''), '')
    || ' are those of the day before' as value
from judged
where
    usual < 5e-1
    -- Among few closes, chance alone moves the share further.
    and {{ steady(
        'share - least(greatest(3 * usual, usual + 25e-2, usual + 2 / sqrt(close_count)), 9e-1)'
    ) }} >= 0
qualify
    row_number() over (partition by day_number order by share desc, close_count desc, venue asc) = 1
