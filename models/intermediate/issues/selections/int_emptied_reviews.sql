-- One row per portfolio and review all of whose members are dropped before it takes effect.

{{ config(materialized='ephemeral') }}

select
    'corporate_actions' as input_table,
    null::string as security_id,
    periods.effective_date as issue_date,
    'review_holds_nothing' as issue,
    periods.portfolio_id || ', which drops ' || {{ first_few('members.security_id', 'true') }}
    || case when count(*) > 5 then ' and more' else '' end as value,
    {{ facts(
        portfolio='periods.portfolio_id',
        members=first_few('members.security_id', 'true') ~ " || if(count(*) > 5, ' and more', '')",
    ) }} as facts,
    'used' as action_taken,
    periods.portfolio_id as owner_id
from {{ ref('int_review_shares') }} as members
inner join {{ ref('int_periods') }} as periods on members.period_id = periods.period_id
where members.dropped_for <> 'halt'
group by periods.portfolio_id, periods.effective_date
having sum(members.weight) > 1 - 1e-9
