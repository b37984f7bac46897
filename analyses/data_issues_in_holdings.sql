-- One row per price or action issue, and portfolio that held the security that day.
-- Most issues never touch a level. These did, the heaviest first.

select
    holdings.portfolio_id,
    issues.issue_date,
    issues.security_id,
    issues.issue,
    issues.value,
    issues.action_taken,
    holdings.weight
from {{ ref('fct_data_issues') }} as issues
inner join {{ ref('fct_holdings') }} as holdings
    on issues.security_id = holdings.security_id and issues.issue_date = holdings.trade_date
where issues.input_table in ('prices', 'corporate_actions')
order by holdings.weight desc, holdings.portfolio_id asc, issues.issue_date asc, issues.issue asc
