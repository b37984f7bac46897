-- One row per period, with what its review traded.
-- Turnover is one-way: the share of the portfolio that is bought. A first review has none.

{{ config(materialized='ephemeral') }}

select
    period_id,
    count(*) filter (where changes.change = 'add') as added_count,
    count(*) filter (where changes.change = 'delete') as deleted_count,
    sum(greatest(changes.weight_after - changes.weight_before, 0))
    filter (where periods.previous_period_id is not null) as turnover
from {{ ref('int_review_changes') }} as changes
inner join {{ ref('int_periods') }} as periods using (period_id)
group by period_id
