-- With the var `stop_on_issues`, no row from `issues_since` on is held back, set aside, repeated or
-- suspicious, unless it is acknowledged.

{{ config(tags='input', meta={
    'heading': '--strict stops on unacknowledged data issues. The most important are:',
    'remedy': 'Correct the data, or check each issue and add it to acknowledgements.csv. '
        ~ 'To list them all, copy the warehouse to scratch.duckdb, and repeat this command on that '
        ~ 'copy without --strict. Then run '
        ~ '`indexhouse issues --warehouse scratch.duckdb --format csv`.',
}) }}

select
    row_number() over (
        order by
            action_taken = 'held_back' desc, issue = 'review_changed' desc,
            impact_bp desc nulls last, issue_date desc nulls last, security_id asc, issue asc,
            -- A review whose members change comes before one in which only weight moves.
            contains(value, ': moves ') asc, regexp_extract(value, ' on ([0-9-]+)', 1) desc,
            value asc
    ) as place,
    message || ' (' || issue
    || coalesce(', ' || {{ figure('impact_bp', 1) }} || ' bp of ' || index_id, '') || ')' as message
from {{ ref('fct_data_issues') }}
where
    {{ option('stop_on_issues') }}
    and action_taken not in ('ignored', 'fallback')
    and not is_acknowledged
    and coalesce(last_date >= {{ option('issues_since') }}, true)
