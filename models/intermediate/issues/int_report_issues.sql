-- One row per share count that is set aside, and per report whose date cannot be true.
-- The share counts that wait although they have a date are one row together.

{{ config(tags='selection') }}

select
    'shares' as input_table,
    security_id,
    as_of_date as issue_date,
    'share_count_jump' as issue,
    round(jumps.shares_outstanding)::bigint::string as value,
    {{ facts(
        shares=count_of('jumps.shares_outstanding'),
        accepted=count_of('jumps.accepted_shares'),
        times=figure(times_apart('jumps.shares_outstanding', 'jumps.accepted_shares'), 1),
    ) }} as facts,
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
    {{ facts(available_date='available_date', known_date='known_date') }} as facts,
    'fallback' as action_taken,
    source_file,
    source_row
from {{ ref('int_reports') }}
where available_date <= period_end
union all
select
    'shares' as input_table,
    null::string as security_id,
    max(as_of_date) as issue_date,
    'share_counts_wait' as issue,
    count(*)::string || ' of them, such as those of ' || min(security_id) as value,
    {{ facts(
        counts=count_of('count(*)', 'share count'),
        example='min(security_id)',
        delay=count_of('max(settings.report_delay_days)', 'day'),
    ) }} as facts,
    'fallback' as action_taken,
    null::string as source_file,
    null::bigint as source_row
from {{ ref('stg_shares') }}
cross join {{ ref('int_market_settings') }} as settings
where available_date <= as_of_date and settings.report_delay_days > 0
having count(*) > 0
