-- One row per input row that was set aside, looks wrong or needed a fallback.
-- Nothing is dropped silently. Each has its largest impact on an index, and says if it was checked.

with largest as (
    select impacts.* from {{ ref('fct_issue_impacts') }} as impacts
    inner join {{ ref('int_indices') }} as indices on impacts.index_id = indices.index_id
    cross join {{ ref('int_market_settings') }} as market
    -- Of the series that one portfolio gives, the plainest speaks for those that it ties with.
    qualify row_number() over (
            partition by impacts.issue, impacts.security_id, impacts.issue_date
            order by
                round(impacts.impact_bp, 6) desc, indices.segment is not null desc,
                indices.currency = market.currency desc,
                indices.return_type = 'price' desc, impacts.index_id asc
        ) = 1
),

acknowledged as (
    select * from {{ ref('stg_acknowledgements') }}
),

-- An issue with several owners is one row here.
issues as (
    select
        input_table,
        security_id,
        issue_date,
        issue,
        value,
        action_taken,
        source_file,
        source_row,
        min(facts) as facts,
        max(last_date) as last_date
    from {{ ref('int_data_issues') }}
    group by all
)

select distinct
    issues.input_table,
    issues.security_id,
    issues.issue_date,
    issues.issue,
    issues.value,
    issues.action_taken,
    kinds.explanation,
    largest.impact_bp,
    largest.index_id,
    acknowledged.issue is not null as is_acknowledged,
    acknowledged.reason,
    issues.source_file,
    issues.source_row,
    greatest(issues.issue_date, max(issues.last_date) over (
        partition by issues.issue, issues.security_id, issues.issue_date, issues.value
    )) as last_date,
    -- The linter cannot parse a lambda that has two parameters.
    {{ issue_message('issues', 'kinds') }} as message -- noqa: PRS
from issues
left join {{ ref('issue_kinds') }} as kinds on issues.issue = kinds.issue
{% for other in ['largest', 'acknowledged'] %}
left join {{ other }}
    on issues.issue = {{ other }}.issue
    and issues.security_id is not distinct from {{ other }}.security_id
    and issues.issue_date is not distinct from {{ other }}.issue_date
{% endfor %}
