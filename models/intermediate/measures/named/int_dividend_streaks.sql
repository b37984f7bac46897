-- One row per security and calendar year in which it paid a regular dividend.
-- The years in a row that it has paid, and raised. A payment that slips across the new year is no
-- cut, so a year is raised if its total is, or its last payment, or if its raise went ex in the
-- December before and held to the autumn. A raise needs a whole year listed before.

{{ config(materialized='ephemeral') }}

with days as (
    select * from {{ ref('int_trading_days') }}
),

years as (
    select
        dividends.security_id,
        year(days.trade_date) as calendar_year,
        min(year(listed.trade_date)) as listing_year,
        sum(dividends.unit_amount) as paid,
        max_by(dividends.unit_amount, dividends.day_number) as last_paid,
        min_by(dividends.unit_amount, dividends.day_number) as first_paid,
        max(month(days.trade_date)) as last_month
    from {{ ref('int_dividends') }} as dividends
    inner join days on dividends.day_number = days.day_number
    inner join {{ ref('int_listings') }} as listings on dividends.security_id = listings.security_id
    inner join days as listed on listings.first_day = listed.day_number
    where dividends.unit_amount > 0
    group by dividends.security_id, year(days.trade_date)
),

compared as (
    select
        *,
        coalesce(lag(calendar_year) over by_year = calendar_year - 1, false) as follows_a_payment,
        listing_year < calendar_year - 1
        and greatest(
            {{ steady('paid / lag(paid) over by_year') }},
            {{ steady('last_paid / lag(last_paid) over by_year') }},
            case
                when
                    lag(last_month) over by_year = 12 and last_month >= 9
                    and {{ steady('last_paid / lag(last_paid) over by_year') }} = 1
                    then {{ steady('last_paid / lag(first_paid) over by_year') }}
            end
        ) > 1 as is_higher
    from years
    window by_year as (partition by security_id order by calendar_year)
)

select
    security_id,
    calendar_year,
    calendar_year + 1 - max(case when not follows_a_payment then calendar_year end) over by_year
        as dividend_years,
    calendar_year
    - max(case when not (follows_a_payment and is_higher) then calendar_year end) over by_year
        as dividend_growth_years
from compared
window by_year as (partition by security_id order by calendar_year)
