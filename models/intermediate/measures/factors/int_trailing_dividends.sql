-- One row per reference date of the library and security that has had a close by then.
-- Regular dividends of each of the last two years, per share of that date, if it was listed.

with dates as (
    select * from {{ ref('int_factor_dates') }}
),

dividends as (
    select * from {{ ref('int_dividends') }}
),

paid as (
    select
        dates.reference_date,
        dividends.security_id,
        sum(dividends.unit_amount) filter (where dividends.day_number > dates.day_1y) as last_year,
        sum(dividends.unit_amount) filter (where dividends.day_number <= dates.day_1y) as prior_year
    from dates
    inner join dividends
        on dates.day_2y < dividends.day_number and dates.reference_day >= dividends.day_number
    group by dates.reference_date, dividends.security_id
),

-- Until the market shows one dividend, having none means missing data and not a yield of zero.
record as (
    select min(day_number) as first_day from dividends
)

select
    snapshots.reference_date,
    snapshots.security_id,
    case
        when snapshots.first_price_day <= dates.day_1y and record.first_day <= dates.reference_day
            then coalesce(paid.last_year, 0) / snapshots.amount_factor
    end as dividends,
    case
        when snapshots.first_price_day <= dates.day_2y and record.first_day <= dates.day_1y
            then coalesce(paid.prior_year, 0) / snapshots.amount_factor
    end as dividends_1y
from {{ ref('int_snapshots') }} as snapshots
inner join dates on snapshots.reference_date = dates.reference_date
cross join record
left join paid
    on snapshots.reference_date = paid.reference_date and snapshots.security_id = paid.security_id
