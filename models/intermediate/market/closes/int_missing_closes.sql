-- One row per trading day with a close.
-- How many of the closes that were due are missing.

with counted as (
    select
        day_number,
        sum(due_count)::bigint as due_count,
        count(missing_id) as missing_count,
        {{ first_few('missing_id', 'missing_id is not null') }} as some_missing_ids
    from {{ ref('int_due_closes') }}
    group by day_number
)

select
    quoted_days.*,
    counted.due_count,
    coalesce(counted.missing_count, 0) as missing_count,
    counted.some_missing_ids,
    coalesce(counted.missing_count / counted.due_count, 0) as missing_share
from {{ ref('int_quoted_days') }} as quoted_days
left join counted on quoted_days.day_number = counted.day_number
