-- One row per halt or bankruptcy of a security.
-- A halt lasts until the next resume, and a bankruptcy until the next exit from it.
-- Entering the same halt or bankruptcy again while it lasts changes nothing.

with notices as (
    select
        *,
        case when action_type in ('halt', 'resume') then 'halt' else 'bankruptcy' end as kind
    from {{ ref('int_filed_actions') }}
    where action_type in ('halt', 'resume', 'bankruptcy', 'bankruptcy_exit')
),

spans as (
    select
        *,
        min(case when action_type <> kind then day_number else {{ never() }} end) over (
            partition by security_id, kind
            order by moment rows between current row and unbounded following
        ) as to_day
    from notices
)

select
    security_id,
    kind,
    day_number as from_day,
    to_day,
    amount
from spans
where action_type = kind
qualify row_number() over (partition by security_id, kind, to_day order by moment) = 1
