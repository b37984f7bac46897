-- One row per review and selected stock.
-- Step 4: ranks up to `enter`, then the last review's stocks up to `stay`, then the best of the
-- others. A selection by coverage fills up only at first.

with recursive offers as (
    select * from {{ ref('int_rules_offers') }}
    where not is_of_part
),

{{ walk_reviews('offers', of_parts=false) }}

select * from walked
