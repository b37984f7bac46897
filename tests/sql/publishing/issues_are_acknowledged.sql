-- With the var `stop_on_issues`, no row from `issues_since` on is held back, set aside, repeated or
-- suspicious, unless it is acknowledged.

{{ config(tags='input', meta={
    'heading': '--strict stops on data issues. Those that matter most:',
    'remedy': 'Correct them, or check them and add them to acknowledgements: '
        ~ '`indexhouse issues --format csv` writes the rows, from a build without --strict. '
        ~ 'To publish nothing meanwhile, give both commands another --warehouse. '
        ~ 'For review_changed, see --keep-reviews.',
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
    concat_ws(
        ', ', input_table, security_id, issue_date::string, issue, value, action_taken,
        round(impact_bp, 1)::string || ' bp of ' || index_id,
        source_file || coalesce(', row ' || source_row::string, '')
    ) as message
from {{ ref('fct_data_issues') }}
where
    {{ option('stop_on_issues') }}
    and action_taken not in ('ignored', 'fallback')
    and not is_acknowledged
    and coalesce(last_date >= {{ option('issues_since') }}, true)
