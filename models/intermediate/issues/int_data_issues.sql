-- One row per input row that was set aside, looks wrong or needed a fallback.
-- The issues of every step, each with the file and row behind it where the loader knew them.

{% set columns = {
    'input_table': 'string', 'security_id': 'string', 'issue_date': 'date', 'issue': 'string',
    'value': 'string', 'action_taken': 'string', 'source_file': 'string', 'source_row': 'bigint',
} %}

select * from {{ ref('stg_load_issues') }}
union all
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
union all
select
    'prices' as input_table,
    *,
    null::string as source_file,
    null::bigint as source_row
from {{ ref('int_day_issues') }}
union all
select * from {{ ref('int_action_issues') }}
union all
select * from {{ ref('int_payment_issues') }}
union all
select * from {{ ref('int_portfolio_issues') }}
union all
select * from {{ ref('int_lost_levels') }}
union all
select * from {{ if_built('selection', 'int_report_issues', columns) }}
union all
select * from {{ if_built('hedged_dividend', 'int_hedged_dividend_issues', columns) }}
union all
select * from {{ if_built('rules', 'int_definition_issues', columns) }}
union all
select * from {{ ref('int_currency_issues') }}
union all
select * from {{ ref('int_rate_jumps') }}
union all
select * from {{ ref('int_untaxed_countries') }}
