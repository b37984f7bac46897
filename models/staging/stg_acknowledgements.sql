-- One row per issue that someone has checked.
-- An issue may be named more than once.

with typed as (
    {{ input_table('acknowledgements') }}
)

select
    issue,
    security_id,
    issue_date,
    max(reason) as reason
from typed
group by issue, security_id, issue_date
