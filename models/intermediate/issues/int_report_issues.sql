-- One row per share count that is set aside, and per report whose date cannot be true.

{{ config(tags='selection') }}

select
    'shares' as input_table,
    security_id,
    as_of_date as issue_date,
    'share_count_jump' as issue,
    round(jumps.shares_outstanding)::bigint::string as value,
    'set_aside' as action_taken,
    filed.source_file,
    filed.source_row
from {{ ref('int_share_jumps') }} as jumps
inner join {{ ref('stg_shares') }} as filed using (security_id, as_of_date)
union all
select distinct
    'fundamentals' as input_table,
    company_id as security_id,
    period_end as issue_date,
    'report_dated_too_early' as issue,
    available_date::string as value,
    'fallback' as action_taken,
    source_file,
    source_row
from {{ ref('int_reports') }}
where available_date <= period_end
