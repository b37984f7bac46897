-- One row per input row that was set aside or looks wrong, whatever the indices are.

with prices as (
    select
        'prices' as input_table,
        issues.security_id,
        issues.issue_date,
        issues.issue,
        round(issues.value, 6)::string as value,
        issues.action_taken,
        prices.source_file,
        prices.source_row
    from {{ ref('int_price_issues') }} as issues
    left join {{ ref('stg_prices') }} as prices
        on issues.security_id = prices.security_id and issues.issue_date = prices.trade_date
)

select * from prices
{% for model in ['stg_load_issues', 'int_action_issues'] %}
union all
select
    input_table,
    security_id,
    issue_date,
    issue,
    value,
    action_taken,
    source_file,
    source_row
from {{ ref(model) }}
{% endfor %}
