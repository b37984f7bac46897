-- One row per input row that was set aside or looks wrong, whatever the indices are.

select
    'prices' as input_table,
    issues.security_id,
    issues.issue_date,
    issues.issue,
    round(issues.value, 6)::string as value,
    issues.facts,
    issues.action_taken,
    prices.source_file,
    prices.source_row
from {{ ref('int_price_issues') }} as issues
left join {{ ref('stg_prices') }} as prices
    on issues.security_id = prices.security_id and issues.issue_date = prices.trade_date
union all
select
    input_table,
    security_id,
    issue_date,
    issue,
    value,
    -- The loader says what it found in the value. A message names the file at its end.
    {{ facts(
        found="replace(value, coalesce(' in ' || source_file, ''), '')",
        table='input_table',
    ) }} as facts,
    action_taken,
    source_file,
    source_row
from {{ ref('stg_load_issues') }}
union all
select * from {{ ref('int_action_issues') }}
