-- One row per calendar date: 1995 to 2035 for the NYSE, and otherwise also around all the prices.
-- Trading days are the NYSE's, or those supplied, or those with a close, or else weekdays. They are
-- numbered, so that "three days later" is an addition.

with settings as (
    select
        calendar,
        calendar = 'XNYS' and not exists (select 1 from {{ ref('stg_trading_days') }}) as is_nyse
    from {{ ref('int_market_settings') }}
),

priced as (
    select distinct trade_date from {{ ref('stg_prices') }}
    where close > 0 and not (select settings.is_nyse from settings)
),

listed as (
    select trade_date from {{ ref('stg_trading_days') }}
    union all
    select trade_date from priced
    where
        (select settings.calendar from settings) = 'prices'
        and not exists (select 1 from {{ ref('stg_trading_days') }})
),

span as (
    select
        make_date(least(1995, min(year(trade_date)) - 2), 1, 1) as first_date,
        make_date(greatest(2035, max(year(trade_date)) + 2), 12, 31) as last_date,
        (select min(listed.trade_date) from listed) as first_listed,
        (select max(listed.trade_date) from listed) as last_listed
    from priced
),

offsets as (
    select
        *,
        {{ each_integer(0, days_between('first_date', 'last_date')) }} as elapsed
    from span
),

dates as (
    select
        *,
        {{ add_days('first_date', 'elapsed') }} as calendar_date
    from offsets
),

flagged as (
    select
        dates.calendar_date,
        settings.is_nyse,
        {{ iso_weekday('dates.calendar_date') }}::int as weekday_number,
        case
            when dates.calendar_date between dates.first_listed and dates.last_listed
                then listed.trade_date is not null
            else {{ iso_weekday('dates.calendar_date') }} <= 5
                and coalesce(holidays.kind, 'open') in ('open', 'early_close')
        end as is_trading_day,
        coalesce(holidays.kind = 'early_close', false) as is_early_close,
        coalesce(holidays.kind = 'unscheduled_closure', false) as is_unscheduled_closure
    from dates
    cross join settings
    left join listed on dates.calendar_date = listed.trade_date
    left join {{ ref('market_holidays') }} as holidays
        on case when settings.is_nyse then dates.calendar_date end = holidays.holiday_date
),

numbered as (
    select
        *,
        (sum(is_trading_day::int) over (order by calendar_date))::int as day_number,
        -- Looking back, so that later prices change no annualised figure.
        case
            when is_nyse then 252
            else sum(is_trading_day::int) over (order by calendar_date rows 364 preceding)
        end::int as days_in_year
    from flagged
)

select
    *,
    day_number + (not is_trading_day)::int as next_day_number
from numbered
