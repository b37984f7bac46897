-- A divisor change never moves a level. The divisor is set from the day's events; the holdings at
-- their opening prices must then give yesterday's level, but for what leavers gained or lost.

with levels as (
    select
        *,
        lag(level) over (partition by portfolio_id, return_type order by day_number) as last_level,
        (open_value + cash + owed - dividends) / divisor - premium / previous_divisor as open_level
    from {{ ref('int_portfolio_levels') }}
)

select
    'The ' || return_type || ' return level of ' || portfolio_id || ' opens at '
    || coalesce(open_level::string, 'nothing') || ' on ' || trade_date::string
    || ' after closing at ' || last_level::string
    || '. This is a fault in Indexhouse: please report it.' as message
from levels
where level > 0 and last_level > 0 and not coalesce(abs(open_level / last_level - 1) < 1e-9, false)
