-- One row per portfolio, review and security held just before it or just after it.
-- A pending review shows here as soon as its weight date has passed: this is the pro-forma.

{{ config(materialized='view') }}

select
    periods.portfolio_id,
    periods.effective_date,
    changes.security_id,
    periods.strategy_id,
    changes.change,
    changes.shares_before,
    changes.shares_after,
    changes.weight_before,
    changes.weight_after,
    periods.is_pending
from {{ ref('int_review_changes') }} as changes
inner join {{ ref('int_periods') }} as periods on changes.period_id = periods.period_id
