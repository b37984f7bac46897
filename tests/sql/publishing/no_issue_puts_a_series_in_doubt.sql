-- No issue of a kind that opens the command's summary is unacknowledged, from `issues_since` on.
-- The command prints them itself, and skips this warning.

{{ config(severity='warn', tags='headlines') }}

select
    min(issues.message) || ' (' || issues.issue
    || if(count(*) > 1, ', 1 of ' || count(*)::string, '') || ')' as message
from {{ ref('fct_data_issues') }} as issues
inner join {{ ref('issue_kinds') }} as kinds on issues.issue = kinds.issue
where
    (
        kinds.is_headline or issues.issue = 'incomplete_day'
        or (issues.issue = 'holding_without_close' and issues.action_taken = 'used')
    )
    and not issues.is_acknowledged
    and coalesce(issues.last_date >= {{ option('issues_since') }}, true)
group by issues.issue
