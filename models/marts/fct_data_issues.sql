-- One row per input row that was set aside, looks wrong or needed a fallback.
-- Nothing is dropped silently.

with issues as (
    select
        input_table,
        security_id,
        issue_date,
        issue,
        value,
        action_taken
    from {{ ref('stg_load_issues') }}
    {% for input, model_name in [
        ('prices', 'int_price_issues'), ('corporate_actions', 'int_action_issues'),
    ] %}
    union all
    select
        '{{ input }}' as input_table,
        security_id,
        issue_date,
        issue,
        round(value, 6)::string as value,
        action_taken
    from {{ ref(model_name) }}
    {% endfor %}
    union all
    select * from {{ ref('int_portfolio_issues') }}
    union all
    select * from {{ if_selecting('int_report_issues', {
        'input_table': 'string', 'security_id': 'string', 'issue_date': 'date', 'issue': 'string',
        'value': 'string', 'action_taken': 'string',
    }) }}
)

select
    issues.*,
    kinds.explanation
from issues
left join {{ ref('issue_kinds') }} as kinds on issues.issue = kinds.issue
