-- One row per review and selected stock.
-- It takes the stocks ranked within `enter`, then the existing constituents ranked within `stay`,
-- and then the best of the others until the count is reached. int_rules_offers compares each rank
-- with those limits. A selection by coverage adds those others only at its first review.

with recursive offers as (
    select * from {{ ref('int_rules_offers') }}
    where not is_of_part
),

{{ walk_reviews('offers', of_parts=false) }}

select * from walked
