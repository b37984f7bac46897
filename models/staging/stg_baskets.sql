-- One row per basket, review and member.
-- The weight date is the effective date unless given. A short position's weight is negative.

with typed as (
    {{ input_table('baskets') }}
)

select
    basket_id,
    effective_date,
    security_id,
    case when side in ('short', '-1', '-', '-1.0') then -abs(weight) else weight end as weight,
    shares,
    weight_date,
    side,
    source_file,
    source_row
from typed
