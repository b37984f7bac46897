-- One row per calendar date, 1995 to 2035.
-- Trading days are the NYSE's. They are numbered, so that "three days later" is an addition.

with holidays as (
    select * from {{ ref('market_holidays') }}
),

offsets as (
    select {{ each_integer(0, days_between("date '1995-01-01'", "date '2035-12-31'")) }} as elapsed
),

dates as (
    select {{ add_days("date '1995-01-01'", 'elapsed') }} as calendar_date from offsets
),

flagged as (
    select
        dates.calendar_date,
        {{ iso_weekday('dates.calendar_date') }}::int as weekday_number,
        {{ iso_weekday('dates.calendar_date') }} <= 5
        and coalesce(holidays.kind, 'open') in ('open', 'early_close') as is_trading_day,
        coalesce(holidays.kind = 'early_close', false) as is_early_close,
        coalesce(holidays.kind = 'unscheduled_closure', false) as is_unscheduled_closure
    from dates
    left join holidays on dates.calendar_date = holidays.holiday_date
),

numbered as (
    select
        *,
        (sum(is_trading_day::int) over (order by calendar_date))::int as day_number
    from flagged
)

select
    *,
    day_number + (not is_trading_day)::int as next_day_number
from numbered
