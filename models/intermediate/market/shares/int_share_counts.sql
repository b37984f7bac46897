-- One row per accepted share count.
-- A count serves from the day it is known until one with a later date is known.

with accepted as (
    select reports.* from {{ ref('int_share_reports') }} as reports
    left join {{ ref('int_share_jumps') }} as jumps
        on reports.security_id = jumps.security_id and reports.report_number = jumps.report_number
    where jumps.security_id is null
)

select
    security_id,
    as_of_date,
    known_date,
    coalesce(
        min(known_date) over (
            partition by security_id
            order by as_of_date rows between 1 following and unbounded following
        ),
        date '9999-12-31'
    ) as superseded_date,
    unit_shares,
    float_factor
from accepted
