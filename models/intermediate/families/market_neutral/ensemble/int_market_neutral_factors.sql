-- One row per review, stock in its universe and factor that it has.
-- The stocks are joined before the factors are unpivoted, because the query planner greatly
-- underestimates the size of the unpivoted table.

{{ config(materialized='view') }}

with joined as (
    select
        members.review_id,
        members.sector,
        members.size_rank,
        factors.*
    from {{ ref('int_factor_values') }} as factors
    inner join {{ ref('int_market_neutral_members') }} as members
        on factors.reference_date = members.reference_date
        and factors.security_id = members.security_id
)

select
    review_id,
    sector,
    size_rank,
    factor,
    value
from joined {{ unpivot_factors() }}
