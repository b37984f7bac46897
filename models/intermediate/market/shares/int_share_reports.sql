-- One row per reported share count, in the order in which they became known.
-- Counts are put in the units of the security's first price, so that splits do not look like jumps.

with dated as (
    select
        shares.*,
        case
            when shares.available_date > shares.as_of_date then shares.available_date
            else {{ add_days('shares.as_of_date', 'settings.report_delay_days') }}
        end as known_date,
        coalesce(calendar.day_number, 0) as day_number
    from {{ ref('stg_shares') }} as shares
    cross join {{ ref('int_market_settings') }} as settings
    left join {{ ref('int_calendar') }} as calendar on shares.as_of_date = calendar.calendar_date
    where shares.shares_outstanding > 0
)

select
    dated.security_id,
    dated.as_of_date,
    dated.known_date,
    dated.shares_outstanding,
    dated.shares_outstanding / factors.split_factor as unit_shares,
    dated.float_factor,
    row_number() over (partition by dated.security_id order by dated.known_date, dated.as_of_date)
        as report_number
from dated
inner join {{ ref('int_adjustment_factors') }} as factors
    on dated.security_id = factors.security_id
    and dated.day_number >= factors.from_day
    and dated.day_number < factors.to_day
